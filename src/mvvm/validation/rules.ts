import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Decimal } from '../../format/index.js';
import { $addCheck } from '../internals.js';
import { Check, type Issue, whenAnswered } from './check.js';
import { ObservableValidator } from './observable-validator.js';

/** True for a good value, and else what is wrong with it. */
export type Verdict = true | string;

/** Judges a value. What it reads before its first `await` is tracked. The signal aborts once the answer is stale. */
export type Rule<Value, Model> = (value: Value, model: Model, signal: AbortSignal) => Verdict | Promise<Verdict>;

/** A decorator for an `@observable accessor` of an ObservableValidator. */
export type RuleDecorator<Value, Model = ObservableValidator> = <This extends Model, Field extends Value>(
  field: unknown,
  context: ClassAccessorDecoratorContext<This, Field>,
) => void;

/** Checks a field with a function, which may be asynchronous, or with a schema of any Standard Schema library. */
export function rule(schema: StandardSchemaV1): RuleDecorator<unknown>;
export function rule<Value, Model = ObservableValidator>(judge: Rule<Value, Model>): RuleDecorator<Value, Model>;
export function rule(judge: Rule<unknown, unknown> | StandardSchemaV1): RuleDecorator<unknown, unknown> {
  return (_, context) => {
    if (context?.kind !== 'accessor') throw new TypeError("A rule goes before '@observable accessor name = value'.");
    const member = String(context.name);
    context.addInitializer(function () {
      if (!(this instanceof ObservableValidator))
        throw new TypeError(`'${member}' has a rule, so its class must extend ObservableValidator.`);
      const ask = (signal: AbortSignal): readonly Issue[] | Promise<readonly Issue[]> => {
        const value = context.access.get(this);
        if (!('~standard' in judge))
          return whenAnswered(judge(value, this, signal), (message) => (message === true ? [] : [{ member, message }]));
        return whenAnswered(judge['~standard'].validate(value), ({ issues = [] }) =>
          issues.map(({ message }) => ({ member, message })),
        );
      };
      this[$addCheck](new Check(member, ask));
    });
  };
}

/** Refuses null, undefined and text that is only white space. The other stock rules let a missing value pass. */
export function required(message = 'A value is needed.'): RuleDecorator<unknown> {
  return rule((value: unknown) => (typeof value === 'string' ? value.trim() !== '' : value != null) || message);
}

/** A value with an order of its own, as a Decimal and a DateTime have. */
interface Ordered<Limit> {
  compareTo(other: Limit): number;
}

/** Takes a number or a Decimal from `min` to `max`. */
export function range(
  min: number,
  max: number,
  message?: string,
): RuleDecorator<number | bigint | Decimal | null | undefined>;
/** Takes a Decimal, a date or a time from `min` to `max`, which are of its own type. */
export function range<T extends Ordered<T>>(min: T, max: T, message?: string): RuleDecorator<T | null | undefined>;
export function range<T extends { toString(): string }>(min: T, max: T, message?: string): RuleDecorator<unknown> {
  return rule((value: unknown) => {
    if (value == null) return true;
    const own = value as Partial<Ordered<T>>;
    const isWithin = own.compareTo ? own.compareTo(min) >= 0 && own.compareTo(max) <= 0 : value >= min && value <= max;
    const kind = typeof min === 'number' || 'toNumber' in min ? 'number' : 'value';
    return isWithin || (message ?? `Enter a ${kind} from ${min.toString()} to ${max.toString()}.`);
  });
}

/** Takes text of `min` to `max` characters. */
export function length(
  min: number,
  max: number,
  message = `Enter ${min === max ? min : `${min} to ${max}`} characters.`,
): RuleDecorator<string | null | undefined> {
  return rule((text: string | null | undefined) => !text || (text.length >= min && text.length <= max) || message);
}

/** Takes text in which the expression is found. */
export function pattern(expression: RegExp, message: string): RuleDecorator<string | null | undefined> {
  return rule((text: string | null | undefined) => !text || text.search(expression) >= 0 || message);
}
