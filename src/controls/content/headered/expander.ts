import { $visualStates } from '../../../animation/index.js';
import {
  $defaultStyle,
  $ownSemantics,
  RoutedEvent,
  RoutedEventArgs,
  type Semantics,
  type UIElement,
} from '../../../framework/index.js';
import { dependencyProperty, enumeration, type ValueOf } from '../../../properties/index.js';
import { ToggleButton } from '../../buttons/toggle-button.js';
import { $partSemantics } from '../../internals.js';
import { HeaderedContentControl } from '../headered-content-control.js';
import defaultStyle from './expander.theme.js';

export const ExpandDirection = enumeration('Down', 'Up', 'Left', 'Right');
export type ExpandDirection = ValueOf<typeof ExpandDirection>;

/** A header that shows and hides its content. */
export class Expander extends HeaderedContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly expandedEvent = new RoutedEvent('Expanded', 'Bubble');
  static readonly collapsedEvent = new RoutedEvent('Collapsed', 'Bubble');
  static readonly isExpandedProperty = dependencyProperty(this, 'IsExpanded', Boolean, {
    twoWayByDefault: true,
    changed: (expander, { newValue }) =>
      expander.raiseEvent(new RoutedEventArgs(newValue ? this.expandedEvent : this.collapsedEvent)),
  });
  static readonly expandDirectionProperty = dependencyProperty(this, 'ExpandDirection', ExpandDirection, {
    twoWayByDefault: true,
  });

  declare isExpanded: boolean;
  declare expandDirection: ExpandDirection;

  /** @internal */
  override [$partSemantics](part: UIElement): Semantics | undefined {
    return part instanceof ToggleButton
      ? { attributes: { 'aria-expanded': this.isExpanded }, standsFor: this }
      : undefined;
  }

  /** @internal The header's button has the name. */
  override [$ownSemantics](): Semantics {
    return { role: 'none', attributes: { tabindex: undefined } };
  }

  /** @internal */
  override [$visualStates](): string[] {
    return [...super[$visualStates](), this.isExpanded ? 'Expanded' : 'Collapsed', `Expand${this.expandDirection}`];
  }

  static {
    this.isTabStopProperty.overrideMetadata(this, { default: false });
  }
}
