import { Feature } from '../../framework/index.js';
import { ImageSource } from '../../media/index.js';
import { dependencyProperty } from '../../properties/index.js';
import { Window } from '../windows/window.js';

/** Gives Window its Icon, which would otherwise bring the code for pictures to every application. */
export const windowIcons = new Feature(['Icon'], () => {
  Object.assign(Window, { iconProperty: dependencyProperty(Window, 'Icon', ImageSource) });
});
