import { $defaultStyle } from '../../../framework/index.js';
import { Control } from '../../content/control.js';
import defaultStyle from './resize-grip.theme.js';

/** A corner by which a floating window is resized. */
export class ResizeGrip extends Control {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}
