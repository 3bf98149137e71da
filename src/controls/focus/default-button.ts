import {
  $addFallback,
  $viewHost,
  $visualChildren,
  Dispatcher,
  Feature,
  Keyboard,
  KeyboardNavigation,
  type UIElement,
} from '../../framework/index.js';
import { readOnlyAttachedProperty, unsetValue } from '../../properties/index.js';
import { Button } from '../buttons/button.js';

declare module '../buttons/button.js' {
  interface Button {
    /** Whether Enter would click it now, though it does not have the focus. */
    readonly isDefaulted: boolean;
  }
}

const isDefaultedProperty = readOnlyAttachedProperty(Button, 'IsDefaulted', Boolean).property;

let defaulted: Button[] = [];

function defaultButtonsIn(element: UIElement): Button[] {
  if (!element.isVisible || !element.isEnabled) return [];
  return element instanceof Button
    ? element.isDefault
      ? [element]
      : []
    : element[$visualChildren].flatMap(defaultButtonsIn);
}

function markDefaulted(): void {
  const focused = Keyboard.focusedElement;
  const usesEnter =
    focused?.getValue(KeyboardNavigation.acceptsReturnProperty) ||
    (focused as { acceptsReturn?: boolean } | null)?.acceptsReturn;
  const buttons = focused?.[$viewHost] && !usesEnter ? defaultButtonsIn(focused[$viewHost].root) : [];
  for (const button of defaulted)
    if (!buttons.includes(button)) button.xamletStore.set(isDefaultedProperty, unsetValue);
  for (const button of (defaulted = buttons)) button.xamletStore.set(isDefaultedProperty, true);
}

export const defaultedButtons = new Feature(['IsDefaulted'], () => {
  Object.assign(Button, { isDefaultedProperty: isDefaultedProperty.addOwner(Button) });
  for (const event of [Keyboard.gotKeyboardFocusEvent, Keyboard.lostKeyboardFocusEvent])
    event[$addFallback](() => Dispatcher.current.post(markDefaulted, 'Input'));
});
