import {
  type AriaAttributes,
  AutomationProperties,
  captionOf,
  LogicalElement,
  UIElement,
} from '../../framework/index.js';
import { Rect } from '../../media/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  type DependencyObject,
  integerType,
  lengthType,
  readOnlyAttachedProperty,
} from '../../properties/index.js';
import { $isAddition } from '../internals.js';
import { PlacementMode } from './placement.js';
import { ToolTip } from './tool-tip.js';
import { offerToolTip } from './tool-tips.js';

/** When and where the tool tip of an element shows. Set these on the element. */
export class ToolTipService {
  static readonly toolTipProperty = LogicalElement.toolTipProperty;
  static readonly isEnabledProperty = attachedProperty(this, 'IsEnabled', Boolean, { default: true });
  static readonly showOnDisabledProperty = attachedProperty(this, 'ShowOnDisabled', Boolean);
  static readonly showsToolTipOnKeyboardFocusProperty = ToolTip.showsToolTipOnKeyboardFocusProperty;
  /** Milliseconds, as are the next two. */
  static readonly initialShowDelayProperty = attachedProperty(this, 'InitialShowDelay', integerType, { default: 400 });
  static readonly showDurationProperty = attachedProperty(this, 'ShowDuration', integerType, { default: 5000 });
  /** For this long after its tool tip has closed, the next opens at once. */
  static readonly betweenShowDelayProperty = attachedProperty(this, 'BetweenShowDelay', integerType, { default: 100 });
  static readonly placementProperty = attachedProperty(this, 'Placement', PlacementMode, { default: 'Mouse' });
  static readonly placementTargetProperty = attachedProperty(this, 'PlacementTarget', UIElement);
  static readonly placementRectangleProperty = attachedProperty(this, 'PlacementRectangle', Rect, {
    default: Rect.empty,
  });
  static readonly horizontalOffsetProperty = attachedProperty(this, 'HorizontalOffset', lengthType);
  static readonly verticalOffsetProperty = attachedProperty(this, 'VerticalOffset', lengthType);
  static readonly hasDropShadowProperty = attachedProperty(this, 'HasDropShadow', Boolean);
  static readonly isOpenProperty = readOnlyAttachedProperty(this, 'IsOpen', Boolean).property;
  /** A handler that sets `handled` keeps the tool tip from opening. */
  static readonly toolTipOpeningEvent = LogicalElement.toolTipOpeningEvent;
  static readonly toolTipClosingEvent = LogicalElement.toolTipClosingEvent;

  declare static getIsEnabled: AttachedGetter<boolean>;
  declare static setIsEnabled: AttachedSetter<boolean>;
  declare static getShowOnDisabled: AttachedGetter<boolean>;
  declare static setShowOnDisabled: AttachedSetter<boolean>;
  declare static getPlacement: AttachedGetter<PlacementMode>;
  declare static setPlacement: AttachedSetter<PlacementMode>;
  declare static getPlacementTarget: AttachedGetter<UIElement | null>;
  declare static setPlacementTarget: AttachedSetter<UIElement | null>;
  declare static getPlacementRectangle: AttachedGetter<Rect>;
  declare static setPlacementRectangle: AttachedSetter<Rect>;
  declare static getHorizontalOffset: AttachedGetter<number>;
  declare static setHorizontalOffset: AttachedSetter<number>;
  declare static getVerticalOffset: AttachedGetter<number>;
  declare static setVerticalOffset: AttachedSetter<number>;
  declare static getInitialShowDelay: AttachedGetter<number>;
  declare static setInitialShowDelay: AttachedSetter<number>;
  declare static getShowDuration: AttachedGetter<number>;
  declare static setShowDuration: AttachedSetter<number>;
  declare static getBetweenShowDelay: AttachedGetter<number>;
  declare static setBetweenShowDelay: AttachedSetter<number>;

  static getToolTip(element: DependencyObject): unknown {
    return element.getValue(ToolTipService.toolTipProperty);
  }

  static setToolTip(element: DependencyObject, toolTip: unknown): void {
    element.setValue(ToolTipService.toolTipProperty, toolTip);
  }

  static getIsOpen(element: DependencyObject): boolean {
    return element.getValue(ToolTipService.isOpenProperty);
  }
}

/** `xl:Disabled.ToolTip`: a tool tip for while an element is disabled, which can say why it is. */
export class Disabled {
  /** @internal */
  static readonly [$isAddition] = true;
  static readonly toolTipProperty = attachedProperty(this, 'ToolTip', Object, {
    changed: (element) => element instanceof LogicalElement && offerToolTip(element),
  });

  declare static getToolTip: AttachedGetter<unknown>;
  declare static setToolTip: AttachedSetter<unknown>;
}

/** What an element's tool tip would show now, or null. */
export function toolTipOf(element: LogicalElement): unknown {
  if (!element.getValue(ToolTipService.isEnabledProperty)) return null;
  if (element.getValue(UIElement.isEnabledProperty)) return element.toolTip;
  return (
    element.getValue(Disabled.toolTipProperty) ??
    (element.getValue(ToolTipService.showOnDisabledProperty) ? element.toolTip : null)
  );
}

/** A screen reader gets the text as a description, or as the name of a button that shows only a picture. */
export function describeToolTip(element: UIElement): AriaAttributes {
  const text = captionOf(toolTipOf(element));
  if (!text) return {};
  const isNameless = element.focusable && !captionOf(element) && !element.getValue(AutomationProperties.nameProperty);
  const isLabeled = element.getValue(AutomationProperties.labeledByProperty);
  return isNameless && !isLabeled ? { 'aria-label': text } : { 'aria-description': text };
}
