import { enumeration, type ValueOf } from '../../../properties/index.js';
import type { UIElement } from '../../elements/ui-element.js';
import { $addFallback, $visualParent } from '../../internals.js';
import { ArrowOrder, type Direction } from './arrow-order.js';
import type { KeyEventArgs } from '../input-event-args.js';
import { KeyboardNavigation, lastVisited } from './keyboard-navigation.js';
import { Keyboard } from '../keyboard.js';
import { TabOrder } from './tab-order.js';

export const FocusNavigationDirection = /* @__PURE__ */ enumeration(
  'Next',
  'Previous',
  'First',
  'Last',
  'Left',
  'Right',
  'Up',
  'Down',
);
export type FocusNavigationDirection = ValueOf<typeof FocusNavigationDirection>;

export function isArrow(key: string): key is Direction {
  return /^(Left|Right|Up|Down)$/.test(key);
}

/** The element that the focus would go to from `start`. First and Last look inside it. */
export function predictFocus(start: UIElement, direction: FocusNavigationDirection): UIElement | undefined {
  if (isArrow(direction)) return new ArrowOrder(direction).after(start);
  const order = new TabOrder(direction === 'Previous' || direction === 'Last');
  return direction === 'First' || direction === 'Last' || !start[$visualParent]
    ? order.firstIn(start)
    : order.after(start);
}

/** Where a key that nothing has handled takes the focus. */
function destination(start: UIElement, { key, modifiers }: KeyEventArgs): UIElement | undefined {
  if (/Alt|Windows/.test(modifiers)) return undefined;
  if (isArrow(key)) return predictFocus(start, key);
  if (key !== 'Tab') return undefined;
  const isControl = modifiers.includes('Control');
  const mode = isControl ? KeyboardNavigation.controlTabNavigationProperty : KeyboardNavigation.tabNavigationProperty;
  const order = new TabOrder(modifiers.includes('Shift'), mode);
  return start[$visualParent] ? order.after(start) : order.firstIn(start);
}

Keyboard.keyDownEvent[$addFallback]((_, args) => {
  const next = destination(args.originalSource as UIElement, args);
  next?.focus();
  args.handled = next !== undefined;
});

Keyboard.gotKeyboardFocusEvent[$addFallback]((_, { newFocus }) => {
  const stop = new WeakRef(newFocus!);
  for (let group = newFocus![$visualParent]; group; group = group[$visualParent]) lastVisited.set(group, stop);
});
