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
  const own = takesPlainValues(right) && typeof left !== 'string' ? readAs(right, left) : left;
  const other = typeof right === 'string' || takesPlainValues(own) ? readAs(own, right) : right;
  if (operator === 'Equal' || operator === 'NotEqual') return valuesEqual(own, other) === (operator === 'Equal');
  if (own === null || other === null) return false;
  const areAlike = isExactValue(own) && own.constructor === Object(other).constructor;
  const [one, two] = (areAlike ? [own.compareTo(other as ExactValue), 0] : [own, other]).map((value) =>
    takesPlainValues(value) ? value : Object(value).valueOf(),
  ) as [number, number];
  if (typeof one !== typeof two || typeof one === 'object')
    throw new TypeError(`${operator} cannot compare ${describeValue(left)} with ${describeValue(right)}.`);
  if (operator === 'LessThan') return one < two;
  if (operator === 'LessThanOrEqual') return one <= two;
  return operator === 'GreaterThan' ? one > two : one >= two;
}

/** A Decimal may be compared with a number, and a DateTime or its like with a Date. */
function takesPlainValues(value: unknown): boolean {
  return isExactValue(value) && $plainValue in value;
}

function readAs(model: unknown, value: unknown): unknown {
  try {
    return convertValue(value, typeOfValue(model) ?? Object, CultureInfo.invariantCulture);
  } catch {
    return value;
  }
}
