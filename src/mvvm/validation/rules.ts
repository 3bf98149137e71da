import type { StandardSchemaV1 } from '@standard-schema/spec';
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

/** Takes a number from `min` to `max`. */
export function range(
  min: number,
  max: number,
  message = `Enter a number from ${min} to ${max}.`,
): RuleDecorator<number | null | undefined> {
  return rule((value: number | null | undefined) => value == null || (value >= min && value <= max) || message);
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
