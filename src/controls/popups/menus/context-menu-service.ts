import { LogicalElement, UIElement } from '../../../framework/index.js';
import { Rect } from '../../../media/index.js';
import { type AttachedGetter, attachedProperty, type AttachedSetter, lengthType } from '../../../properties/index.js';
import { PlacementMode } from '../placement.js';

/** When and where the context menu of an element opens. Set these on the element. */
export class ContextMenuService {
  static readonly contextMenuProperty = LogicalElement.contextMenuProperty;
  static readonly isEnabledProperty = attachedProperty(this, 'IsEnabled', Boolean, { default: true });
  static readonly showOnDisabledProperty = attachedProperty(this, 'ShowOnDisabled', Boolean);
  static readonly placementProperty = attachedProperty(this, 'Placement', PlacementMode, { default: 'MousePoint' });
  static readonly placementTargetProperty = attachedProperty(this, 'PlacementTarget', UIElement);
  static readonly placementRectangleProperty = attachedProperty(this, 'PlacementRectangle', Rect, {
    default: Rect.empty,
  });
  static readonly horizontalOffsetProperty = attachedProperty(this, 'HorizontalOffset', lengthType);
  static readonly verticalOffsetProperty = attachedProperty(this, 'VerticalOffset', lengthType);
  static readonly hasDropShadowProperty = attachedProperty(this, 'HasDropShadow', Boolean);
  /** A handler can give the element another menu, or set `handled` to keep any from opening. */
  static readonly contextMenuOpeningEvent = LogicalElement.contextMenuOpeningEvent;
  static readonly contextMenuClosingEvent = LogicalElement.contextMenuClosingEvent;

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
}
