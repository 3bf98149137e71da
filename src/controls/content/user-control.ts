import { $defaultStyle } from '../../framework/index.js';
import { ContentControl } from './content-control.js';
import defaultStyle from './user-control.theme.js';

/** The base of a view that is made of other elements. */
export class UserControl extends ContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
    this.isTabStopProperty.overrideMetadata(this, { default: false });
    this.horizontalContentAlignmentProperty.overrideMetadata(this, { default: 'Stretch' });
    this.verticalContentAlignmentProperty.overrideMetadata(this, { default: 'Stretch' });
  }
}
