import {
  $convertFrom,
  $plainValue,
  type ConvertingType,
  type CultureInfo,
  type ExactValue,
  formatComposite,
  formatValue,
  parseDate,
  parseNumber,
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

/**
 * Converts a value as a binding does when it has no converter. `present` is the value that it is to replace.
 * Throws an error that gives the cause.
 */
export function convertValue(value: unknown, type: PropertyType, culture: CultureInfo, present?: unknown): unknown {
  if (acceptsValue(type, value)) return value;
  if (type === String) return formatValue(value, undefined, culture);
  const isText = typeof value === 'string';
  // Text that a person may have typed is read in their culture.
  const parse = isText && (type === Number ? parseNumber : type === Date && parseDate);
  let result: unknown;
  if (parse) result = parse(value, culture);
  else if ($convertFrom in type) result = (type as ConvertingType)[$convertFrom](value, culture, present);
  else if (isText) return type === (BigInt as unknown) ? BigInt(value.trim() || 'empty text') : parseText(type, value);
  else result = convertOther((value as Partial<ExactValue> | null)?.[$plainValue]?.() ?? value, type);
  if (result === undefined)
    throw new Error(`${describeValue(value)} is not ${parse ? describeType(type).toLowerCase() : describeType(type)}.`);
  return result;
}

function convertOther(value: unknown, type: PropertyType): unknown {
  if (acceptsValue(type, value)) return value;
  if (typeof value === 'number') {
    if (type === integerType) return roundToPixel(value);
    if (type === Boolean) return value !== 0;
  }
  if (typeof value === 'boolean' && (type === Number || type === integerType || type === lengthType))
    return Number(value);
  // A number makes a Thickness or a GridLength, and a Color a brush, by way of its text.
  const hasText =
    typeof value === 'number' || (value !== null && 'isStruct' in Object((Object(value) as object).constructor));
  return hasText ? parseText(type, (value as { toString(): string }).toString()) : undefined;
}
