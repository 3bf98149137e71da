import { $defaultStyle, $standsIn } from '../../framework/index.js';
import { dependencyProperty } from '../../properties/index.js';
import { ContentControl } from './content-control.js';
import defaultStyle from './placeholder.theme.js';

/** Stands, in a preview, where an element would be that Xamlet or the project does not have. */
export class Placeholder extends ContentControl {
  static override [$defaultStyle] = defaultStyle;
  static readonly captionProperty = dependencyProperty(this, 'Caption', String);

  declare caption: string;

  override get [$standsIn](): boolean {
    return true;
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}
