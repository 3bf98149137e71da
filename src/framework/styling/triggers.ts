import { DependencyProperty, valuesEqual, type XamlDescription } from '../../properties/index.js';
import type { Subscription } from '../../reactive/index.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { $act, $holds, $invoke } from '../internals.js';
import type { RuleSet } from './rule-set.js';
import { SetterBase, valueFor } from './setter.js';

/** What a condition is tested on: the styled element, and the named parts of its template. */
export interface TriggerSubject {
  readonly element: LogicalElement;
  readonly names: ReadonlyMap<string, unknown> | undefined;
  /** Those of the style or template. An element's own triggers have none. */
  readonly rules?: RuleSet;
  /** What is to be disposed when the triggers no longer apply. */
  subscriptions?: Subscription[] | undefined;
}

/** Something that a trigger does, such as beginning a storyboard. */
export abstract class TriggerAction {
  /** @internal */
  abstract [$invoke](subject: TriggerSubject, trigger: TriggerBase): void;
}

/** Setters that apply while a condition holds. */
export abstract class TriggerBase {
  static readonly xaml: XamlDescription = {
    content: 'Setters',
    members: {
      Setters: { listOf: SetterBase },
      EnterActions: { listOf: TriggerAction },
      ExitActions: { listOf: TriggerAction },
    },
  };

  readonly setters: SetterBase[] = [];
  /** These run when the condition comes to hold, and the exit actions when it ceases to. */
  readonly enterActions: TriggerAction[] = [];
  readonly exitActions: TriggerAction[] = [];

  /** @internal Whatever this reads is tracked. */
  abstract [$holds](subject: TriggerSubject): boolean;

  /** @internal */
  [$act](subject: TriggerSubject, holds: boolean): void {
    for (const action of holds ? this.enterActions : this.exitActions) action[$invoke](subject, this);
  }
}

export interface PropertyCondition {
  readonly property: DependencyProperty | null;
  readonly sourceName: string | null;
  value: unknown;
}

export const PROPERTY_CONDITION: XamlDescription = {
  members: { Property: DependencyProperty, Value: Object, SourceName: String },
  essential: ['Property', 'Value'],
};

export function propertyMatches(condition: PropertyCondition, { element, names }: TriggerSubject): boolean {
  const { property, sourceName } = condition;
  if (!property) throw new Error('A trigger needs a Property.');
  const source = sourceName ? (names?.get(sourceName) as LogicalElement | undefined) : element;
  if (typeof condition.value === 'string') condition.value = valueFor(property, condition.value);
  return !!source && valuesEqual(source.getValue(property), condition.value);
}

/** Applies while a property of the element has a certain value. */
export class Trigger extends TriggerBase {
  static override readonly xaml: XamlDescription = PROPERTY_CONDITION;

  constructor(
    public property: DependencyProperty | null = null,
    public value: unknown = null,
    /** In a template, the part whose property is tested. */
    public sourceName: string | null = null,
  ) {
    super();
  }

  /** @internal */
  override [$holds](subject: TriggerSubject): boolean {
    return propertyMatches(this, subject);
  }
}
