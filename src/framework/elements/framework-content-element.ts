import type { DependencyProperty } from '../../properties/index.js';
import { FrameworkElement } from './framework-element.js';
import { LogicalElement } from './logical-element.js';

/** An element that takes no part in layout itself, such as a run of text or a grid's column. */
export class FrameworkContentElement extends LogicalElement {
  // Only a Hyperlink takes the pointer or the focus, but a style for any run of text may set these.
  /** @internal */
  static readonly cursorProperty: DependencyProperty = FrameworkElement.cursorProperty;
  /** @internal */
  static readonly focusVisualStyleProperty = FrameworkElement.focusVisualStyleProperty;
  /** @internal */
  static readonly flowDirectionProperty = FrameworkElement.flowDirectionProperty;
}
