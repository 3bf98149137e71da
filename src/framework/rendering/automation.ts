import { Reaction } from '../../reactive/index.js';
import { guarded } from '../dispatch/problems.js';
import type { UIElement } from '../elements/ui-element.js';
import { $ownSemantics } from '../internals.js';
import type { Semantics } from './semantics.js';

/** What a screen reader or a UI test is told about a control of your own. It takes the place of WPF's AutomationPeer. */
export interface AutomationDescription {
  /** A role of WAI-ARIA, such as `slider` or `switch`. Without one, the control keeps that of its base class. */
  readonly role?: string;
  /** `AutomationProperties.Name` and a Label that targets the control come before this. */
  readonly name?: string;
  /** A number between `minimum` and `maximum`. */
  readonly value?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  /** What to say in place of the number: `3 of 5 stars`. */
  readonly valueText?: string;
  /** Null is the mixed state. */
  readonly isChecked?: boolean | null;
  readonly isExpanded?: boolean;
  readonly isSelected?: boolean;
  readonly isReadOnly?: boolean;
  /** The default action, which a screen reader runs in place of a click. */
  invoke?(this: void): unknown;
}

const followed = new WeakMap<UIElement, Reaction<AutomationDescription | undefined>>();
const descriptions = new WeakMap<UIElement, AutomationDescription | undefined>();

/** Keeps an element's description up to date, or with no `describe` stops doing so. */
export function followAutomation(element: UIElement, describe?: () => AutomationDescription | undefined): void {
  followed.get(element)?.stop();
  if (!describe) return;
  const reaction = new Reaction(describe, (description) => {
    descriptions.set(element, description);
    element.invalidateVisual();
  });
  followed.set(element, reaction);
  guarded(() => reaction.run());
}

/** What an element's class says about it, and what a subclass has added to that. */
export function semanticsOf(element: UIElement): Semantics | undefined {
  const [own, told] = [element[$ownSemantics]?.(), descriptions.get(element)];
  if (!told) return own;
  const states = Object.entries({
    'aria-valuenow': told.value,
    'aria-valuemin': told.minimum,
    'aria-valuemax': told.maximum,
    'aria-valuetext': told.valueText,
    'aria-checked': told.isChecked === null ? 'mixed' : told.isChecked,
    'aria-expanded': told.isExpanded,
    'aria-selected': told.isSelected,
    'aria-readonly': told.isReadOnly,
  }).filter(([, state]) => state !== undefined);
  // The states of another role would not fit.
  const kept = told.role && told.role !== own?.role ? undefined : own?.attributes;
  return {
    ...own,
    role: told.role ?? own?.role,
    label: told.name ?? own?.label,
    attributes: { ...kept, ...Object.fromEntries(states) },
    ...(told.invoke && { activate: () => guarded(told.invoke!) }),
  };
}
