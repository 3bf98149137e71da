import {
  $addFallback,
  $routeParent,
  Feature,
  Keyboard,
  LogicalElement,
  Mouse,
  RoutedEvent,
  RoutedEventArgs,
  UIElement,
} from '../../../framework/index.js';
import { Rect } from '../../../media/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  type DependencyProperty,
  describeValue,
  lengthType,
} from '../../../properties/index.js';
import { $level, $popup } from '../../internals.js';
import { isFloatingProperty } from '../floating.js';
import { PlacementMode } from '../placement.js';
import { Popup } from '../popup.js';
import type { ContextMenu } from './context-menu.js';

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
  static readonly contextMenuOpeningEvent = new RoutedEvent('ContextMenuOpening', 'Bubble');
  static readonly contextMenuClosingEvent = new RoutedEvent('ContextMenuClosing', 'Bubble');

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

declare module '../../../framework/elements/logical-element.js' {
  interface LogicalElement {
    /** What the right button and the menu key open. */
    contextMenu: ContextMenu | null;
  }

  namespace LogicalElement {
    export const contextMenuOpeningEvent: RoutedEvent;
    export const contextMenuClosingEvent: RoutedEvent;
  }
}

function ownerAround(element: LogicalElement | undefined): LogicalElement | undefined {
  if (!element || element instanceof Popup) return undefined;
  const isAllowed =
    element.getValue(ContextMenuService.isEnabledProperty) &&
    (element.getValue(UIElement.isEnabledProperty) || element.getValue(ContextMenuService.showOnDisabledProperty));
  return element.contextMenu && isAllowed ? element : ownerAround(element[$routeParent]);
}

/** Returns whether a menu has opened, or a handler has taken over. */
function openFor(source: UIElement | null, isForKeyboard: boolean): boolean {
  const args = new RoutedEventArgs(ContextMenuService.contextMenuOpeningEvent);
  source?.raiseEvent(args);
  const owner = args.handled ? undefined : ownerAround(source ?? undefined);
  if (!owner) return args.handled;
  if (!($popup in Object(owner.contextMenu)))
    throw new TypeError(`ContextMenu takes a ContextMenu, and ${describeValue(owner.contextMenu)} is not one.`);
  const menu = owner.contextMenu!;
  const below: [DependencyProperty, unknown][] = [
    [Popup.placementProperty, 'Bottom'],
    [Popup.placementTargetProperty, source],
  ];
  menu[$popup].prepare(owner, ContextMenuService, new Map(isForKeyboard ? below : []));
  menu.setCurrentValue(isFloatingProperty, true);
  if (isForKeyboard) menu[$level].step(null, 1);
  return true;
}

export const contextMenus = new Feature(['ContextMenu(?!Property)', 'contextMenuProperty'], () => {
  const { contextMenuOpeningEvent, contextMenuClosingEvent } = ContextMenuService;
  Object.assign(LogicalElement, { contextMenuOpeningEvent, contextMenuClosingEvent });
  Mouse.mouseUpEvent[$addFallback](
    (_, args) => (args.handled = args.changedButton === 'Right' && openFor(Mouse.elementBeneath(true), false)),
  );
  Keyboard.keyDownEvent[$addFallback]((_, args) => {
    const isAsked = args.key === 'Apps' || (args.key === 'F10' && args.modifiers === 'Shift');
    args.handled = isAsked && openFor(args.originalSource as UIElement, true);
  });
});
