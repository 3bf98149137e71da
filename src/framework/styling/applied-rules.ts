import type { DependencyProperty } from '../../properties/index.js';
import { Watcher } from '../../reactive/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import type { RuleSet, TriggeredValue } from './rule-set.js';
import type { TriggerSubject } from './triggers.js';

/** A rule set on one element. It watches the triggers' conditions, and has the properties that they set refreshed. */
export class AppliedRules extends Watcher<boolean[]> implements TriggerSubject {
  #active: readonly boolean[] = [];

  constructor(
    readonly rules: RuleSet,
    readonly element: LogicalElement,
    readonly names: ReadonlyMap<string, unknown> | undefined,
  ) {
    super();
  }

  /** Starts, or goes on after `stop`. */
  start(): void {
    if (this.rules.triggers.length > 0) this.run();
  }

  /** What the last trigger that holds sets a property of a target to. */
  triggeredValue(property: DependencyProperty, target: string): TriggeredValue | undefined {
    return this.rules.triggered.get(property)?.find((entry) => entry.target === target && this.#active[entry.trigger]);
  }

  /** Refreshes each property of the element that these rules give a value now. */
  refreshAll(): void {
    const store = this.element.valueStore;
    for (const property of this.rules.values.keys()) store.refresh(property);
    this.#active.forEach((isActive, index) => {
      if (isActive)
        for (const { target, property } of this.rules.byTrigger[index]!) if (!target) store.refresh(property);
    });
  }

  override read(): boolean[] {
    return this.rules.triggers.map((trigger) => trigger.holds(this));
  }

  protected override react(active: boolean[]): void {
    const before = this.#active;
    this.#active = active;
    active.forEach((isActive, index) => {
      if (isActive === (before[index] ?? false)) return;
      for (const { target, property } of this.rules.byTrigger[index]!) {
        const element = target ? (this.names?.get(target) as LogicalElement | undefined) : this.element;
        element?.valueStore.refresh(property);
      }
    });
  }
}
