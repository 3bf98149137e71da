import { $plainValue, CultureInfo, type ExactValue, isExactValue } from '../../format/index.js';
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
  if (isExactValue(right) && !isExactValue(left) && left !== null && typeof left !== 'string')
    left = readAs(right, left);
  const other = typeof right === 'string' || isExactValue(left) ? readAs(left, right) : right;
  if (operator === 'Equal' || operator === 'NotEqual') return valuesEqual(left, other) === (operator === 'Equal');
  if (left === null || other === null) return false;
  const isOwn = isExactValue(left) && left.constructor === Object(other).constructor;
  const sides = isOwn ? [(left as ExactValue).compareTo(other as ExactValue), 0] : [left, other];
  const [one, two] = sides.map((value) =>
    isExactValue(value) && $plainValue in value ? value : Object(value).valueOf(),
  ) as [number, number];
  if (typeof one !== typeof two || typeof one === 'object')
    throw new TypeError(`${operator} cannot compare ${describeValue(left)} with ${describeValue(right)}.`);
  if (operator === 'LessThan') return one < two;
  if (operator === 'LessThanOrEqual') return one <= two;
  return operator === 'GreaterThan' ? one > two : one >= two;
}

function readAs(model: unknown, value: unknown): unknown {
  try {
    return convertValue(value, typeOfValue(model) ?? Object, CultureInfo.invariantCulture);
  } catch {
    return value;
  }
}
