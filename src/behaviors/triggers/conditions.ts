import {
  $parts,
  dependencyProperty,
  enumeration,
  Freezable,
  FreezableCollection,
  typeNameOf,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { type Subscription, subscription } from '../../reactive/index.js';
import { Behavior, InteractionTrigger } from '../attaching/base-classes.js';
import { $catchUp, $conditions } from '../internals.js';
import { compare, ComparisonConditionType } from './comparison.js';

export const ForwardChaining = enumeration('And', 'Or');
export type ForwardChaining = ValueOf<typeof ForwardChaining>;

/** One comparison of a ConditionalExpression. */
export class ComparisonCondition extends Freezable {
  static readonly leftOperandProperty = dependencyProperty(this, 'LeftOperand', Object);
  static readonly operatorProperty = dependencyProperty(this, 'Operator', ComparisonConditionType);
  static readonly rightOperandProperty = dependencyProperty(this, 'RightOperand', Object);

  declare leftOperand: unknown;
  declare operator: ComparisonConditionType;
  declare rightOperand: unknown;

  evaluate(): boolean {
    return compare(this.leftOperand, this.operator, this.rightOperand);
  }
}

/** Comparisons of which all must hold, or one. With none it does not hold. */
export class ConditionalExpression extends Freezable {
  static override readonly xaml: XamlDescription = {
    content: 'Conditions',
    members: { Conditions: { listOf: ComparisonCondition } },
  };
  static readonly forwardChainingProperty = dependencyProperty(this, 'ForwardChaining', ForwardChaining);

  declare forwardChaining: ForwardChaining;
  readonly conditions = new FreezableCollection<ComparisonCondition>(this);
  /** @internal */
  override readonly [$parts]: FreezableCollection<Freezable> = this.conditions;

  evaluate(): boolean {
    const results = this.conditions.map((condition) => condition.evaluate());
    return results.includes(true) && (this.forwardChaining === 'Or' || !results.includes(false));
  }
}

/** A behaviour of a trigger, which lets its actions run only while a condition holds. */
export class ConditionBehavior extends Behavior<InteractionTrigger> {
  static override readonly xaml: XamlDescription = { content: 'Condition' };
  static readonly conditionProperty = dependencyProperty(this, 'Condition', ConditionalExpression);

  declare condition: ConditionalExpression | null;

  protected override onAttached(): Subscription {
    const trigger: object = this.associatedObject;
    if (!(trigger instanceof InteractionTrigger))
      throw new TypeError(`A ConditionBehavior belongs on a trigger, and not on a ${typeNameOf(trigger)}.`);
    const holds = (): boolean => {
      this[$catchUp]();
      return this.condition?.evaluate() ?? true;
    };
    trigger[$conditions].add(holds);
    return subscription(() => trigger[$conditions].delete(holds));
  }
}
