import {
  type CultureInfo,
  formatComposite,
  formatValue,
  parseDate,
  parseNumber,
  type TimeSpan,
} from '../../format/index.js';
import {
  acceptsValue,
  type Class,
  describeType,
  describeValue,
  integerType,
  lengthType,
  parseText,
  type PropertyType,
} from '../../properties/index.js';
import { roundToPixel } from '../layout/lengths.js';

/** The type that a plain member is taken to have, from a value that it holds. */
export function typeOfValue(value: unknown): PropertyType | undefined {
  if (value === null || value === undefined) return undefined;
  const type = (Object(value) as object).constructor as Class | undefined;
  return type && (typeof value !== 'object' || 'parse' in type) ? type : Object;
}

/** Applies a StringFormat: either a whole template, `Total: {0:C}`, or a bare format, `C`. */
export function applyFormat(format: string, value: unknown, culture: CultureInfo): string {
  return format.includes('{') ? formatComposite(format, [value], culture) : formatValue(value, format, culture);
}

/** Converts a value as a binding does when it has no converter. Throws an error that gives the cause. */
export function convertValue(value: unknown, type: PropertyType, culture: CultureInfo): unknown {
  if (acceptsValue(type, value)) return value;
  if (type === String) return formatValue(value, undefined, culture);
  if (typeof value === 'string') return parseTyped(value, type, culture);
  if (typeof value === 'number') {
    if (type === integerType) return roundToPixel(value);
    if (type === Boolean) return value !== 0;
  }
  if (typeof value === 'boolean' && (type === Number || type === integerType || type === lengthType))
    return Number(value);
  // A number makes a Thickness or a GridLength, and a Color a brush, by way of its text.
  const hasText =
    typeof value === 'number' || (value !== null && 'isStruct' in Object((Object(value) as object).constructor));
  if (hasText) return parseText(type, (value as { toString(): string }).toString());
  throw new Error(`${describeValue(value)} is not ${describeType(type)}.`);
}

/** Reads text that a person may have typed, in their culture. */
function parseTyped(text: string, type: PropertyType, culture: CultureInfo): unknown {
  const parse =
    type === Number ? parseNumber : type === Date ? parseDate : (type as Partial<typeof TimeSpan>).parseInCulture;
  if (type === (BigInt as unknown)) return BigInt(text.trim() || 'empty text');
  if (!parse) return parseText(type, text);
  const value = parse(text, culture);
  if (value === undefined) throw new Error(`'${text}' is not ${describeType(type).toLowerCase()}.`);
  return value;
}
