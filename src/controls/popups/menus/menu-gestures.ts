// What the pointer and the keys do to the items of a menu.
import {
  $invoke,
  $visualParent,
  isArrow,
  type Key,
  type KeyEventArgs,
  type RoutedEventArgs,
  type UIElement,
} from '../../../framework/index.js';
import { $leave, $owner } from '../../../properties/index.js';
import { $isActive, $level, $menu, $setOpen } from '../../internals.js';
import type { MenuItem } from './menu-item.js';
import type { MenuParent } from './menu-level.js';

export function listenToMenuItems(type: typeof MenuItem, click: (item: MenuItem) => void): void {
  const setPressed = (item: MenuItem, isPressed: boolean): void =>
    item.xamletStore.set(type.isPressedProperty, isPressed);
  /** An event from a submenu passes through its header too, which must leave it alone. */
  const isOwn = (item: MenuItem, { originalSource }: RoutedEventArgs): boolean => {
    let part = originalSource as UIElement | undefined;
    while (part && part !== item) part = part[$visualParent];
    return part === item;
  };

  type.mouseEnterEvent.addClassHandler(type, pointerEntered);
  type.mouseLeaveEvent.addClassHandler(type, (item) => {
    setPressed(item, false);
    const keepsHighlight = item.isSubmenuOpen || (isInBar(item) && item.isKeyboardFocused);
    if (item[$owner]?.[$level].current === item && !keepsHighlight) item[$owner][$level].highlight(null);
  });
  type.mouseDownEvent.addClassHandler(type, (item, args) => {
    args.handled = true;
    if (!isOwn(item, args) || args.changedButton !== 'Left') return;
    setPressed(item, true);
    if (!item.role.endsWith('Header')) return;
    if (isInBar(item) && item.isSubmenuOpen) return item[$menu]?.[$leave]();
    item.focus();
    item[$setOpen](true);
  });
  type.mouseUpEvent.addClassHandler(type, (item, args) => {
    args.handled = true;
    setPressed(item, false);
    if (isOwn(item, args) && args.changedButton === 'Left' && item.role.endsWith('Item')) click(item);
  });
  type.gotKeyboardFocusEvent.addClassHandler(type, (item) => item[$owner]?.[$level].highlight(item));
  type.keyDownEvent.addClassHandler(
    type,
    (item, args) => (args.handled = args.originalSource === item && keyDown(item, args)),
  );
}

const isInBar = (item: MenuItem): boolean => item.role.startsWith('TopLevel');

function pointerEntered(item: MenuItem): void {
  const level = item[$owner]?.[$level];
  const opensAtOnce = isInBar(item) && level?.hasOpenSubmenu;
  if (item[$menu]?.[$isActive] && !item.isKeyboardFocusWithin) item.focus();
  level?.highlight(item);
  if (!isInBar(item)) level?.rest(item);
  else if (opensAtOnce && item.hasItems) item[$setOpen](true);
}

function keyDown(item: MenuItem, { key: pressed, modifiers }: KeyEventArgs): boolean {
  const owner = item[$owner];
  const menu = item[$menu];
  const mirrored: Partial<Record<Key, Key>> =
    item.flowDirection === 'RightToLeft' ? { Left: 'Right', Right: 'Left' } : {};
  const key = mirrored[pressed] ?? pressed;
  const isHeader = item.role.endsWith('Header');
  if (!owner || modifiers.includes('Alt')) return false;
  if (key === 'Enter' || key === 'Space') item[$invoke]();
  else if (key === 'Home' || key === 'End') owner[$level].step(null, key === 'Home' ? 1 : -1);
  else if (key === 'Tab' && menu?.[$isActive]) menu[$leave]();
  else if (key === 'Escape') escape(item, owner);
  else if (!isArrow(key)) return false;
  else if (isInBar(item) && (key === 'Left' || key === 'Right')) moveAlongBar(item, key === 'Right' ? 1 : -1);
  else if (isInBar(item) || key === 'Right') {
    if (isHeader) item[$invoke](key === 'Up' ? -1 : 1);
    else if (!isInBar(item)) moveAlongBar(item, 1);
  } else if (key !== 'Left') owner[$level].step(item, key === 'Down' ? 1 : -1);
  else if ('role' in owner && !isInBar(owner)) owner[$setOpen](false);
  else moveAlongBar(item, -1);
  return true;
}

/** Closes one level. */
function escape(item: MenuItem, owner: MenuParent): void {
  if (item.isSubmenuOpen) item[$setOpen](false);
  else if ('role' in owner) owner[$setOpen](false);
  else owner[$leave]();
}

/** Goes to the neighbour in the menu bar, and opens it if this one was open. A context menu has no bar. */
function moveAlongBar(item: MenuItem, step: 1 | -1): void {
  const owner = item[$owner];
  if (owner && 'role' in owner) return moveAlongBar(owner, step);
  if (!isInBar(item)) return;
  const wasOpen = item.isSubmenuOpen;
  const next = owner?.[$level].step(item, step);
  item[$setOpen](false);
  if (wasOpen && next?.hasItems) next[$invoke]();
}
