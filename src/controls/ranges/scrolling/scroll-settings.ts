import { attachedProperty, enumeration, type ValueOf } from '../../../properties/index.js';

export const ScrollBarVisibility = enumeration('Disabled', 'Auto', 'Hidden', 'Visible');
export type ScrollBarVisibility = ValueOf<typeof ScrollBarVisibility>;

/** ScrollViewer's attached properties. They stand apart so that a TextBox can have them without bringing it in. */
export class ScrollSettings {
  static readonly horizontalScrollBarVisibilityProperty = attachedProperty(
    this,
    'HorizontalScrollBarVisibility',
    ScrollBarVisibility,
    {
      affects: 'measure',
    },
  );
  static readonly verticalScrollBarVisibilityProperty = attachedProperty(
    this,
    'VerticalScrollBarVisibility',
    ScrollBarVisibility,
    {
      default: 'Visible',
      affects: 'measure',
    },
  );
}
