import { CultureInfo } from '../../format/index.js';
import { type DependencyProperty, unsetValue, valuesEqual, type XamlDescription } from '../../properties/index.js';
import { BindingBase } from '../binding/binding-base.js';
import { type BindingSite, reportFailure } from '../binding/binding-site.js';
import { convertValue, typeOfValue } from '../binding/conversion.js';
import { $holds, $read } from '../internals.js';
import { PROPERTY_CONDITION, propertyMatches, TriggerBase, type TriggerSubject } from './triggers.js';

function boundValueMatches(
  binding: BindingBase | null,
  expected: unknown,
  { element, names }: TriggerSubject,
): boolean {
  if (!binding) return false;
  const read = (fail: BindingSite['fail']): unknown =>
    binding[$read]({ target: element, property: undefined, names, fail }, Object);
  const value = read((failed, reason, thrown) => {
    const persists = (): boolean => {
      let again = false;
      read((_, other) => (again ||= other === reason));
      return again;
    };
    reportFailure({ target: element, property: undefined, fail() {} }, failed, reason, persists, thrown);
  });
  // XAML gives the value as text, and only the data says what type it should have.
  const type = typeOfValue(value);
  if (value === unsetValue) return expected === null;
  if (typeof expected !== 'string' || !type || type === String) return valuesEqual(value, expected);
  try {
    return valuesEqual(value, convertValue(expected, type, CultureInfo.invariantCulture));
  } catch {
    return false;
  }
}

/** Applies while a binding has a certain value. */
export class DataTrigger extends TriggerBase {
  static override readonly xaml: XamlDescription = {
    members: { Binding: BindingBase, Value: Object },
    essential: ['Binding', 'Value'],
  };

  constructor(
    public binding: BindingBase | null = null,
    public value: unknown = null,
  ) {
    super();
  }

  /** @internal */
  override [$holds](subject: TriggerSubject): boolean {
    return boundValueMatches(this.binding, this.value, subject);
  }
}

/** One test of a MultiTrigger, on a property, or of a MultiDataTrigger, on a binding. */
export class Condition {
  static readonly xaml: XamlDescription = {
    members: { ...PROPERTY_CONDITION.members, Binding: BindingBase },
    essential: ['Property', 'Binding', 'Value'],
  };

  property: DependencyProperty | null = null;
  binding: BindingBase | null = null;
  sourceName: string | null = null;
  value: unknown = null;
}

/** Applies while all its conditions hold. */
export class MultiTrigger extends TriggerBase {
  static override readonly xaml: XamlDescription = {
    members: { Conditions: { listOf: Condition } },
    essential: ['Conditions'],
  };

  readonly conditions: Condition[] = [];

  /** @internal */
  override [$holds](subject: TriggerSubject): boolean {
    return this.conditions.every((condition) =>
      condition.property
        ? propertyMatches(condition, subject)
        : boundValueMatches(condition.binding, condition.value, subject),
    );
  }
}

/** Applies while all its bindings have their values. */
export class MultiDataTrigger extends MultiTrigger {}
