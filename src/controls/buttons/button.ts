import {
  $addFallback,
  $viewHost,
  $visualChildren,
  Dispatcher,
  Keyboard,
  KeyboardNavigation,
  type UIElement,
} from '../../framework/index.js';
import { dependencyProperty, readOnlyProperty, unsetValue } from '../../properties/index.js';
import { $cancelDialog } from '../internals.js';
import type { WindowLayer } from '../windows/window-layer.js';
import { ButtonBase } from './button-base.js';

/** A push button. */
export class Button extends ButtonBase {
  static readonly isDefaultProperty = dependencyProperty(this, 'IsDefault', Boolean, {
    changed: () => (Button.#hasDefaults = true),
  });
  static readonly isCancelProperty = dependencyProperty(this, 'IsCancel', Boolean);
  static readonly isDefaultedProperty = readOnlyProperty(this, 'IsDefaulted', Boolean).property;
  /** Until some button has IsDefault, a move of the focus needs no search. */
  static #hasDefaults = false;
  static #defaulted: Button[] = [];

  /** Whether Enter clicks it, when the focused element has no use for that key. */
  declare isDefault: boolean;
  /** Whether Escape clicks it. */
  declare isCancel: boolean;
  /** Whether Enter would click it now, though it does not have the focus. */
  declare readonly isDefaulted: boolean;

  static #markDefaulted(this: void): void {
    const focused = Keyboard.focusedElement;
    const usesEnter =
      focused?.getValue(KeyboardNavigation.acceptsReturnProperty) ||
      (focused as { acceptsReturn?: boolean } | null)?.acceptsReturn;
    const buttons = focused?.[$viewHost] && !usesEnter ? buttonsIn(focused[$viewHost].root, 'isDefault') : [];
    for (const button of Button.#defaulted)
      if (!buttons.includes(button)) button.xamletStore.set(Button.isDefaultedProperty, unsetValue);
    Button.#defaulted = buttons;
    for (const button of buttons) button.xamletStore.set(Button.isDefaultedProperty, true);
  }

  static {
    this.clickEvent[$addFallback]((_, { originalSource: button }) => {
      if (button instanceof Button && button.isCancel && !button.command)
        (button[$viewHost]?.root as Partial<WindowLayer> | undefined)?.[$cancelDialog]?.();
    });
    this.keyDownEvent[$addFallback]((root, args) => {
      if (args.key !== 'Enter' && args.key !== 'Escape') return;
      const [button] = buttonsIn(root as UIElement, args.key === 'Enter' ? 'isDefault' : 'isCancel');
      button?.onClick();
      args.handled = !!button;
    });
    for (const event of [this.gotKeyboardFocusEvent, this.lostKeyboardFocusEvent])
      event[$addFallback](() => Button.#hasDefaults && Dispatcher.current.post(Button.#markDefaulted, 'Input'));
  }
}

/** The buttons in `element` that answer to Enter or to Escape, and can be clicked now. */
function buttonsIn(element: UIElement, role: 'isDefault' | 'isCancel', found: Button[] = []): Button[] {
  if (!element.isVisible || !element.isEnabled) return found;
  if (element instanceof Button && element[role]) found.push(element);
  else for (const child of element[$visualChildren]) buttonsIn(child, role, found);
  return found;
}
