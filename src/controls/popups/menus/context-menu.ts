import {
  $defaultStyle,
  $openFor,
  $ownSemantics,
  CommandManager,
  type LogicalElement,
  RoutedEvent,
  RoutedEventArgs,
  type Semantics,
  type UIElement,
} from '../../../framework/index.js';
import type { Rect } from '../../../media/index.js';
import { $leave, type DependencyProperty } from '../../../properties/index.js';
import { $commandOrigin, $enter, $isActive, $level, $popup } from '../../internals.js';
import { FloatingPopup, hasDropShadowProperty, isFloatingProperty } from '../floating.js';
import type { CustomPopupPlacementCallback, PlacementMode } from '../placement.js';
import { Popup } from '../popup.js';
import { ContextMenuService } from './context-menu-service.js';
import defaultStyle from './context-menu.theme.js';
import { MenuBase } from './menu-base.js';

/** A menu that opens where it is asked for. It has the data context of the element that it was opened for. */
export class ContextMenu extends MenuBase {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly openedEvent = new RoutedEvent('Opened', 'Bubble');
  static readonly closedEvent = new RoutedEvent('Closed', 'Bubble');
  static readonly isOpenProperty = isFloatingProperty.addOwner(this, { changed: (menu) => menu.#openChanged() });
  static readonly placementProperty = Popup.placementProperty.addOwner(this, { default: 'MousePoint' });
  static readonly placementTargetProperty = Popup.placementTargetProperty.addOwner(this);
  static readonly placementRectangleProperty = Popup.placementRectangleProperty.addOwner(this);
  static readonly horizontalOffsetProperty = Popup.horizontalOffsetProperty.addOwner(this);
  static readonly verticalOffsetProperty = Popup.verticalOffsetProperty.addOwner(this);
  static readonly customPopupPlacementCallbackProperty = Popup.customPopupPlacementCallbackProperty.addOwner(this);
  static readonly staysOpenProperty = Popup.staysOpenProperty.addOwner(this);
  static readonly hasDropShadowProperty = hasDropShadowProperty.addOwner(this);

  declare isOpen: boolean;
  declare placement: PlacementMode;
  declare placementTarget: UIElement | null;
  declare placementRectangle: Rect;
  declare horizontalOffset: number;
  declare verticalOffset: number;
  declare customPopupPlacementCallback: CustomPopupPlacementCallback | null;
  declare staysOpen: boolean;
  declare hasDropShadow: boolean;

  /** @internal */
  readonly [$popup]: FloatingPopup = new FloatingPopup(this);

  /** @internal Opens at the pointer, or below `focused` if a key has asked. Returns whether its owner allows that. */
  [$openFor](owner: LogicalElement, focused: UIElement | undefined): boolean {
    const isAllowed =
      ContextMenuService.getIsEnabled(owner) &&
      (owner.getValue(ContextMenu.isEnabledProperty) || ContextMenuService.getShowOnDisabled(owner));
    if (!isAllowed) return false;
    const below: [DependencyProperty, unknown][] = [
      [Popup.placementProperty, 'Bottom'],
      [Popup.placementTargetProperty, focused],
    ];
    this[$popup].prepare(owner, ContextMenuService, new Map(focused ? below : []));
    this.setCurrentValue(ContextMenu.isOpenProperty, true);
    if (focused) this[$level].step(null, 1);
    return true;
  }

  /** @internal */
  override [$leave](): void {
    super[$leave]();
    if (this.isOpen) this.setCurrentValue(ContextMenu.isOpenProperty, false);
  }

  /** @internal */
  override get [$commandOrigin](): UIElement | null {
    return this.placementTarget;
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'menu' };
  }

  #openChanged(): void {
    const { isOpen } = this;
    const popup = this[$popup];
    const owner = popup.owner;
    if (!isOpen && this[$isActive]) this[$leave]();
    popup.setShown(isOpen);
    if (isOpen) {
      this[$enter]();
      CommandManager.invalidateRequerySuggested();
      this.focus();
    }
    this.raiseEvent(new RoutedEventArgs(isOpen ? ContextMenu.openedEvent : ContextMenu.closedEvent));
    if (!isOpen) owner?.raiseEvent(new RoutedEventArgs(ContextMenuService.contextMenuClosingEvent));
  }

  static {
    this.keyDownEvent.addClassHandler(this, (menu, args) => {
      const { key } = args;
      if (key === 'Escape' || key === 'Tab') menu[$leave]();
      else if (/^(Up|Down|Home|End)$/.test(key)) menu[$level].step(null, key === 'Down' || key === 'Home' ? 1 : -1);
      else return;
      args.handled = true;
    });
  }
}
