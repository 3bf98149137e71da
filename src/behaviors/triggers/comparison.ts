import { CultureInfo } from '../../format/index.js';
import { convertValue, typeOfValue } from '../../framework/index.js';
import { describeValue, enumeration, type ValueOf, valuesEqual } from '../../properties/index.js';

export const ComparisonConditionType = enumeration(
  'Equal',
  'NotEqual',
  'LessThan',
  'LessThanOrEqual',
  'GreaterThan',
  'GreaterThanOrEqual',
);
export type ComparisonConditionType = ValueOf<typeof ComparisonConditionType>;

/** XAML gives the right side as text, and only the left says what type it should have. Null is in no order. */
export function compare(left: unknown, operator: ComparisonConditionType, right: unknown): boolean {
  const other = typeof right === 'string' ? readAs(left, right) : right;
  if (operator === 'Equal' || operator === 'NotEqual') return valuesEqual(left, other) === (operator === 'Equal');
  if (left === null || other === null) return false;
  const [one, two] = [left, other].map((value) => (Object(value) as object).valueOf() as unknown) as [number, number];
  if (typeof one !== typeof two || typeof one === 'object')
    throw new TypeError(`${operator} cannot compare ${describeValue(left)} with ${describeValue(right)}.`);
  if (operator === 'LessThan') return one < two;
  if (operator === 'LessThanOrEqual') return one <= two;
  return operator === 'GreaterThan' ? one > two : one >= two;
}

function readAs(model: unknown, text: string): unknown {
  try {
    return convertValue(text, typeOfValue(model) ?? Object, CultureInfo.invariantCulture);
  } catch {
    return text;
  }
}
