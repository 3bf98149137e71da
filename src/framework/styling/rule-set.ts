import { type DependencyProperty, unsetValue } from '../../properties/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import type { HandlerEntry } from '../events/routed-event.js';
import { $holds, $trackPlace, $whenHandled } from '../internals.js';
import { DynamicResourceExtension } from '../resources/dynamic-resource.js';
import { findResource } from '../resources/resource-lookup.js';
import { type EventSetter, Setter, type SetterBase, valueFor } from './setter.js';
import type { TriggerBase, TriggerSubject } from './triggers.js';

/** One setter, ready for use. */
export interface Rule {
  /** The name of a template's part. Empty for the styled element itself. */
  readonly target: string;
  readonly property: DependencyProperty;
  readonly value: unknown;
  readonly isTriggered: boolean;
  /** The indexes of the conditions that must all hold for it to apply. */
  readonly needs: readonly number[];
}

export interface RuleCondition {
  readonly holds: (subject: TriggerSubject) => boolean;
  readonly rules: Rule[];
  readonly trigger: TriggerBase | undefined;
}

export function targetOf({ target }: Rule, { element, names }: TriggerSubject): LogicalElement | undefined {
  return target ? (names?.get(target) as LogicalElement | undefined) : element;
}

/** The setters and triggers of a style or a template as tables, built once and shared by all its users. */
export class RuleSet {
  /** For each property, the rules from the last to the first, since a later one wins. */
  readonly byProperty = new Map<DependencyProperty, Rule[]>();
  readonly conditions: RuleCondition[] = [];
  readonly handlers: HandlerEntry[] = [];

  constructor(setters: readonly SetterBase[], triggers: readonly TriggerBase[]) {
    for (const setter of setters) {
      if (setter instanceof Setter) this.#addRule(setter, []);
      else this.#addHandler(setter as EventSetter);
    }
    for (const trigger of triggers) {
      const condition = this.#addCondition((subject) => trigger[$holds](subject), trigger);
      for (const setter of trigger.setters) {
        if (!(setter instanceof Setter)) throw new Error('A trigger can hold only Setters.');
        this.#addRule(setter, [condition]);
      }
    }
  }

  #addCondition(holds: RuleCondition['holds'], trigger?: TriggerBase): number {
    return this.conditions.push({ holds, rules: [], trigger }) - 1;
  }

  #addRule({ property, value, targetName }: Setter, needs: number[]): void {
    if (value === unsetValue) return;
    if (!property) throw new Error('A Setter needs a Property.');
    if (property.isReadOnly) throw new Error(`${property.name} is read-only, so a Setter cannot set it.`);
    const rule = {
      target: targetName ?? '',
      property,
      value: valueFor(property, value),
      isTriggered: needs.length > 0,
      needs,
    };
    // A setter whose dynamic resource does not exist gives way to the setter before it.
    if (value instanceof DynamicResourceExtension)
      needs.push(this.#addCondition((subject) => exists(value, targetOf(rule, subject))));
    for (const index of needs) this.conditions[index]!.rules.push(rule);
    this.byProperty.set(property, [rule, ...(this.byProperty.get(property) ?? [])]);
  }

  #addHandler({ event, handler, handledEventsToo }: EventSetter): void {
    if (!event) throw new Error('An EventSetter needs an Event.');
    if (handler) this.handlers.unshift({ event, handler, handledToo: handledEventsToo });
    event[$whenHandled]?.();
  }
}

function exists({ resourceKey }: DynamicResourceExtension, element: LogicalElement | undefined): boolean {
  element?.[$trackPlace]();
  const value = findResource(element, resourceKey);
  return value !== undefined && value !== unsetValue;
}
