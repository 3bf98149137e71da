import { describeValue } from '../../properties/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import type { UIElement } from '../elements/ui-element.js';
import { RoutedEvent, RoutedEventArgs } from '../events/routed-event.js';
import { $isPopup, $openFor, $routeParent } from '../internals.js';
import type { KeyEventArgs, MouseButtonEventArgs } from './input-event-args.js';
import { Mouse } from './mouse.js';

export const contextMenuOpeningEvent = new RoutedEvent('ContextMenuOpening', 'Bubble');

export function openMenuForMouse(_root: unknown, args: MouseButtonEventArgs): void {
  const source = args.changedButton === 'Right' && Mouse.elementBeneath(true);
  args.handled = !!source && openNearestMenu(source, false);
}

export function openMenuForKey(_root: unknown, args: KeyEventArgs): void {
  const isAsked = args.key === 'Apps' || (args.key === 'F10' && args.modifiers === 'Shift');
  args.handled = isAsked && openNearestMenu(args.originalSource as UIElement, true);
}

/** Returns whether a menu has opened, or a handler has taken over. */
function openNearestMenu(source: UIElement, isForKeyboard: boolean): boolean {
  const args = new RoutedEventArgs(contextMenuOpeningEvent);
  source.raiseEvent(args);
  if (args.handled) return true;
  // The items of an open list or menu do not take the menu of the control that it drops from.
  for (let owner: LogicalElement | undefined = source; owner && !($isPopup in owner); owner = owner[$routeParent]) {
    const menu: LogicalElement['contextMenu'] = owner.contextMenu;
    if (!menu) continue;
    if (!menu[$openFor]) throw new TypeError(`ContextMenu takes a ContextMenu, and ${describeValue(menu)} is not one.`);
    if (menu[$openFor](owner, isForKeyboard ? source : undefined)) return true;
  }
  return false;
}
