import { $defaultStyle } from '../../../framework/index.js';
import { Control } from '../../content/control.js';
import defaultStyle from './navigation-bar.theme.js';

/** The back and forward buttons of a Frame or a NavigationWindow. */
export class NavigationBar extends Control {
  static override [$defaultStyle] = defaultStyle;

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}
