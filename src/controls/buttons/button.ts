import { $addFallback, $visualChildren, type UIElement } from '../../framework/index.js';
import { dependencyProperty } from '../../properties/index.js';
import { ButtonBase } from './button-base.js';

/** A push button. */
export class Button extends ButtonBase {
  static readonly isDefaultProperty = dependencyProperty(this, 'IsDefault', Boolean);
  static readonly isCancelProperty = dependencyProperty(this, 'IsCancel', Boolean);

  /** Whether Enter clicks it, when the focused element has no use for that key. */
  declare isDefault: boolean;
  /** Whether Escape clicks it. */
  declare isCancel: boolean;

  /** Clicks the first button in `element` that answers to a key, and returns whether there was one. */
  static #answer(element: UIElement, role: 'isDefault' | 'isCancel'): boolean {
    if (!element.isVisible || !element.isEnabled) return false;
    if (!(element instanceof Button && element[role]))
      return element[$visualChildren].some((child) => Button.#answer(child, role));
    element.onClick();
    return true;
  }

  static {
    this.keyDownEvent[$addFallback]((root, args) => {
      if (args.key === 'Enter' || args.key === 'Escape') {
        args.handled = Button.#answer(root as UIElement, args.key === 'Enter' ? 'isDefault' : 'isCancel');
      }
    });
  }
}
