import { acceptsValue, parseDouble, parseText, type PropertyType, type ValueOf, ValueType } from './property-type.js';

const PIXELS_PER_UNIT: Readonly<Record<string, number>> = { px: 1, in: 96, cm: 96 / 2.54, pt: 96 / 72 };

/** Reads a number with an optional unit (px, in, cm, pt) as pixels, and `Auto` as NaN. */
export function parseLength(text: string): number {
  const trimmed = text.trim().toLowerCase();
  if (trimmed === 'auto') return NaN;
  const unit = /(px|in|cm|pt)$/.exec(trimmed)?.[0];
  try {
    return unit ? parseDouble(trimmed.slice(0, -2)) * PIXELS_PER_UNIT[unit]! : parseDouble(trimmed);
  } catch {
    throw new Error(`'${text}' is not a length. Write a number such as 12, 0.5in or 10pt, or Auto.`);
  }
}

/** Splits at commas and white space, and checks that the number of parts is one of `counts`. */
export function splitList(text: string, counts?: readonly number[], example?: string): string[] {
  const trimmed = text.trim();
  const parts = trimmed ? trimmed.split(/\s*,\s*|\s+/) : [];
  if (counts && !counts.includes(parts.length)) {
    throw new Error(`'${text}' should have ${counts.join(' or ')} numbers, as in ${example}.`);
  }
  return parts;
}

/** A number of pixels, which XAML may give with a unit or as `Auto`. */
export const lengthType: ValueType<number> = new ValueType('Number', (value) => typeof value === 'number', parseLength);

/** A whole number. */
export const integerType: ValueType<number> = new ValueType('whole number', Number.isInteger, (text) => {
  const match = /^\s*(?:([+-]?\d+)|(?:0x|#)([\da-f]+))\s*$/i.exec(text);
  if (!match) throw new Error(`'${text}' is not a whole number. Write one such as 0 or 2.`);
  return Number(match[1] ?? `0x${match[2]}`);
});

/** The same type with null as well, which empty text stands for. */
export function nullable<Type extends PropertyType>(type: Type): ValueType<ValueOf<Type> | null> {
  return new ValueType(
    `${type.name ?? 'name'} or null`,
    (value) => value === null || acceptsValue(type, value),
    (text) => (text.trim() ? (parseText(type, text) as ValueOf<Type>) : null),
  );
}

/** The type of objects that have a certain method, such as commands and converters. */
export function interfaceType<T extends object>(name: string, method: keyof T): ValueType<T | null> {
  return new ValueType<T | null>(
    name,
    (value) => value === null || typeof (value as T | undefined)?.[method] === 'function',
    (text) => {
      throw new Error(`'${text}' is not a ${name}. Use a binding, a resource or x:Static.`);
    },
  );
}

/** A member that holds a function. In XAML it takes the name of a method of the code-behind. */
export const handlerType = new ValueType<unknown>(
  'method',
  (value) => typeof value === 'function',
  (name) => name,
);
