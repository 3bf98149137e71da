import { type DependencyProperty, unsetValue } from '../../properties/index.js';
import type { HandlerEntry } from '../events/routed-event.js';
import { type EventSetter, Setter, type SetterBase, valueFor } from './setter.js';
import type { TriggerBase } from './triggers.js';

export interface TriggeredValue {
  readonly trigger: number;
  /** Empty for the styled element itself. */
  readonly target: string;
  readonly property: DependencyProperty;
  readonly value: unknown;
}

/** The setters and triggers of a style or a template as tables, built once and shared by all its users. */
export class RuleSet {
  readonly values = new Map<DependencyProperty, unknown>();
  /** For each property, later triggers first, since they win. */
  readonly triggered = new Map<DependencyProperty, TriggeredValue[]>();
  readonly byTrigger: readonly (readonly TriggeredValue[])[];
  readonly handlers: HandlerEntry[] = [];

  constructor(
    setters: readonly SetterBase[],
    readonly triggers: readonly TriggerBase[],
  ) {
    for (const setter of setters) {
      if (!(setter instanceof Setter)) this.#addHandler(setter as EventSetter);
      else if (setter.value !== unsetValue)
        this.values.set(propertyOf(setter), valueFor(propertyOf(setter), setter.value));
    }
    this.byTrigger = triggers.map((trigger, index) =>
      trigger.setters.flatMap((setter) => {
        if (!(setter instanceof Setter)) throw new Error('A trigger can hold only Setters.');
        if (setter.value === unsetValue) return [];
        const property = propertyOf(setter);
        const entry = {
          trigger: index,
          target: setter.targetName ?? '',
          property,
          value: valueFor(property, setter.value),
        };
        this.triggered.set(property, [entry, ...(this.triggered.get(property) ?? [])]);
        return [entry];
      }),
    );
  }

  #addHandler({ event, handler, handledEventsToo }: EventSetter): void {
    if (!event) throw new Error('An EventSetter needs an Event.');
    if (handler) this.handlers.unshift({ event, handler, handledToo: handledEventsToo });
  }
}

function propertyOf({ property }: Setter): DependencyProperty {
  if (!property) throw new Error('A Setter needs a Property.');
  if (property.isReadOnly) throw new Error(`${property.name} is read-only, so a Setter cannot set it.`);
  return property;
}
