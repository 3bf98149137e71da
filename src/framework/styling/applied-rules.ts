import type { DependencyProperty } from '../../properties/index.js';
import { type Subscription, Watcher } from '../../reactive/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { $act } from '../internals.js';
import { type Rule, type RuleSet, targetOf } from './rule-set.js';
import type { TriggerSubject } from './triggers.js';

/** A rule set on one element. It watches the conditions, and has the properties that depend on them refreshed. */
export class AppliedRules extends Watcher<boolean[]> implements TriggerSubject {
  declare subscriptions?: Subscription[] | undefined;
  #holding: readonly boolean[] = [];

  constructor(
    readonly rules: RuleSet,
    readonly element: LogicalElement,
    readonly names: ReadonlyMap<string, unknown> | undefined,
  ) {
    super();
  }

  /** Starts, or goes on after `stop`. */
  start(): void {
    if (this.rules.conditions.length > 0) this.run();
  }

  /** The rule that gives a property of a target its value now. */
  ruleFor(property: DependencyProperty, target: string): Rule | undefined {
    return this.rules.byProperty.get(property)?.find((rule) => rule.target === target && this.#applies(rule));
  }

  /** Refreshes each property of the element that these rules give a value now. */
  refreshAll(): void {
    for (const property of this.rules.byProperty.keys())
      if (this.ruleFor(property, '')) this.element.xamletStore.refresh(property);
  }

  override read(): boolean[] {
    return this.rules.conditions.map(({ holds }) => holds(this));
  }

  protected override react(holding: boolean[]): void {
    const before = this.#holding;
    this.#holding = holding;
    this.rules.conditions.forEach(({ rules, trigger }, index) => {
      if (holding[index] === (before[index] ?? false)) return;
      for (const rule of rules) {
        const store = targetOf(rule, this)?.xamletStore;
        // A trigger cannot outrank a local value, and so must not end a current value that lies over one.
        if (store?.find(rule.property)?.source !== 'Local') store?.refresh(rule.property);
      }
      trigger?.[$act](this, holding[index]!);
    });
  }

  #applies({ needs }: Rule): boolean {
    return needs.every((index) => this.#holding[index]);
  }
}
