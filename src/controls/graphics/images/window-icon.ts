import { Feature } from '../../../framework/index.js';
import { ImageSource } from '../../../media/index.js';
import { dependencyProperty, type DependencyProperty } from '../../../properties/index.js';
import { Window } from '../../windows/window.js';

declare module '../../windows/window.js' {
  namespace Window {
    export const iconProperty: DependencyProperty<ImageSource | null>;
  }
}

/** Gives Window its Icon, which would otherwise bring the code for pictures to every application. */
export const windowIcons = new Feature(['Icon'], () => {
  Object.assign(Window, { iconProperty: dependencyProperty(Window, 'Icon', ImageSource) });
});
