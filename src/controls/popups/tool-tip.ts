import { $visualStates } from '../../animation/index.js';
import {
  $defaultStyle,
  $ownSemantics,
  RoutedEvent,
  RoutedEventArgs,
  type Semantics,
  type UIElement,
} from '../../framework/index.js';
import type { Rect } from '../../media/index.js';
import { attachedProperty, nullable } from '../../properties/index.js';
import { ContentControl } from '../content/content-control.js';
import { $popup } from '../internals.js';
import { FloatingPopup, hasDropShadowProperty, isFloatingProperty } from './floating.js';
import type { CustomPopupPlacementCallback, PlacementMode } from './placement.js';
import { Popup } from './popup.js';
import defaultStyle from './tool-tip.theme.js';

/** The small window in which a tool tip's content is shown. */
export class ToolTip extends ContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly openedEvent = new RoutedEvent('Opened', 'Bubble');
  static readonly closedEvent = new RoutedEvent('Closed', 'Bubble');
  static readonly isOpenProperty = isFloatingProperty.addOwner(this, {
    changed(tip, { newValue }) {
      tip[$popup].setShown(newValue);
      tip.raiseEvent(new RoutedEventArgs(newValue ? ToolTip.openedEvent : ToolTip.closedEvent));
    },
  });
  static readonly placementProperty = Popup.placementProperty.addOwner(this, { default: 'Mouse' });
  static readonly placementTargetProperty = Popup.placementTargetProperty.addOwner(this);
  static readonly placementRectangleProperty = Popup.placementRectangleProperty.addOwner(this);
  static readonly horizontalOffsetProperty = Popup.horizontalOffsetProperty.addOwner(this);
  static readonly verticalOffsetProperty = Popup.verticalOffsetProperty.addOwner(this);
  static readonly customPopupPlacementCallbackProperty = Popup.customPopupPlacementCallbackProperty.addOwner(this);
  static readonly staysOpenProperty = Popup.staysOpenProperty.addOwner(this);
  static readonly hasDropShadowProperty = hasDropShadowProperty.addOwner(this);
  static readonly showsToolTipOnKeyboardFocusProperty = attachedProperty(
    this,
    'ShowsToolTipOnKeyboardFocus',
    nullable(Boolean),
  ).addOwner(this);

  declare isOpen: boolean;
  declare placement: PlacementMode;
  /** It keeps its owner's data context, whatever it is placed by. */
  declare placementTarget: UIElement | null;
  declare placementRectangle: Rect;
  declare horizontalOffset: number;
  declare verticalOffset: number;
  declare customPopupPlacementCallback: CustomPopupPlacementCallback | null;
  declare staysOpen: boolean;
  declare hasDropShadow: boolean;
  declare showsToolTipOnKeyboardFocus: boolean | null;

  /** @internal */
  readonly [$popup]: FloatingPopup = new FloatingPopup(this);

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'tooltip' };
  }

  /** @internal */
  override [$visualStates](): string[] {
    return [this.isOpen ? 'Open' : 'Closed'];
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
  }
}
