import { $convertFrom, CultureInfo, parseDate } from '../../format/index.js';
import { suggest } from '../../syntax/index.js';

/** Any class, abstract or not. A static `parse(text)` lets XAML give its values as text. */
export interface Class<T = unknown> extends Function {
  readonly prototype: T;
}

/** An object whose values are the members of an enum. A TypeScript `enum` is one. */
export type EnumObject = Readonly<Record<string, string | number>>;

/** A property type that is not a class or an enum: which values it takes, and how it reads text. */
export class ValueType<T> {
  constructor(
    readonly name: string,
    readonly accepts: (value: unknown) => boolean,
    readonly parse: (text: string) => T,
  ) {}
}

/** The type of a property: a class (`Number`, `String`, `Boolean` and `Object` too), an enum or a `ValueType`. */
export type PropertyType = Class | EnumObject | ValueType<unknown>;

/** The values of a property type. */
export type ValueOf<Type> = Type extends NumberConstructor
  ? number
  : Type extends StringConstructor
    ? string
    : Type extends BooleanConstructor
      ? boolean
      : Type extends ObjectConstructor
        ? unknown
        : Type extends ValueType<infer T>
          ? T
          : Type extends { readonly prototype: infer T }
            ? T
            : Type[keyof Type];

/** Makes a string-valued enum: `enumeration('Left', 'Right').Left` is `'Left'`. */
export function enumeration<const Name extends string>(...names: Name[]): { readonly [Key in Name]: Key } {
  return Object.fromEntries(names.map((name) => [name, name])) as { [Key in Name]: Key };
}

/** Reads a number as XAML writes it, in the invariant culture. */
export function parseDouble(text: string): number {
  const trimmed = text.trim();
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(trimmed)) return Number(trimmed);
  if (/^[+-]?(infinity|∞)$/i.test(trimmed)) return trimmed.startsWith('-') ? -Infinity : Infinity;
  if (/^nan$/i.test(trimmed)) return NaN;
  throw new Error(`'${text}' is not a number. Write one such as 12 or 0.5.`);
}

/** Finds the name that `text` spells, in any letter case. */
export function parseName<Name extends string>(text: string, names: readonly Name[]): Name {
  const wanted = text.trim().toLowerCase();
  const name = names.find((each) => each.toLowerCase() === wanted);
  if (name !== undefined) return name;
  const choices = names.length <= 12 ? `one of ${names.join(', ')}` : 'a known name';
  throw new Error(`'${text}' is not ${choices}.${suggest(text.trim(), names)}`);
}

/** The names of an enum, without the reverse entries of a numeric one. */
export function enumNames(type: EnumObject): string[] {
  return Object.keys(type).filter((name) => Number.isNaN(Number(name)));
}

export function isEnum(type: PropertyType): type is EnumObject {
  return typeof type === 'object' && !(type instanceof ValueType);
}

/** A class such as Decimal reads text in the user's culture unless it is given another. */
interface CultureReader {
  parse(text: string, culture: CultureInfo): unknown;
}

/** Converts XAML text to a value of `type`. Throws an error that gives the cause. */
export function parseText(type: PropertyType, text: string): unknown {
  if (type === Object || type === String) return text;
  if (type === Number) return parseDouble(text);
  if (type === Boolean) return parseName(text, ['True', 'False']) === 'True';
  if (isEnum(type)) {
    const names = enumNames(type);
    // The members of an enum of texts count from 0, as they would in C#.
    const byNumber = names.find((name, at) => `${typeof type[name] === 'number' ? type[name] : at}` === text.trim());
    return type[byNumber ?? parseName(text, names)];
  }
  if (type === Date) return parseDateText(text);
  if ($convertFrom in type) return (type as unknown as CultureReader).parse(text, CultureInfo.invariantCulture);
  if ('parse' in type) return (type as ValueType<unknown>).parse(text);
  throw new Error(`Text cannot stand for a ${type.name}. Use a property element, a resource or a binding.`);
}

function parseDateText(text: string): Date {
  const date = parseDate(text, CultureInfo.invariantCulture);
  if (!date) throw new Error(`'${text}' is not a date. Write one such as 2024-03-14 or 3/14/2024.`);
  return date;
}

/** Whether a property of `type` can hold `value`. Classes that declare `static isStruct` refuse null. */
export function acceptsValue(type: PropertyType, value: unknown): boolean {
  if (type === Object) return true;
  if (type === Number) return typeof value === 'number';
  if (type === Boolean) return typeof value === 'boolean';
  if (type === String) return typeof value === 'string' || value === null;
  if (typeof type === 'function') return value instanceof type || (value === null && !('isStruct' in type));
  if (type instanceof ValueType) return type.accepts(value);
  return (typeof value === 'string' && type[value] === value) || Object.values(type).includes(value as string);
}

/** Names a type for a message: `a Brush`, `one of Left, Right`. */
export function describeType(type: PropertyType): string {
  return isEnum(type) ? `one of ${enumNames(type).join(', ')}` : `a ${type.name}`;
}

/** Names a value for a message: `'abc'`, `12`, `a Button`. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return value.name;
  if (typeof value === 'object' && value) return `a ${typeNameOf(value)}`;
  return String(value);
}

export function typeNameOf(value: unknown): string {
  return (Object(value) as object).constructor?.name ?? 'Object';
}

/** Equality as properties see it: identity, or the `equals` method of a value such as a Thickness. */
export function valuesEqual(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return Object.is(one, other);
  if (one instanceof Date) return other instanceof Date && one.getTime() === other.getTime();
  const comparable = one as { equals?: (other: unknown) => boolean };
  return typeof comparable.equals === 'function' && one.constructor === other.constructor && comparable.equals(other);
}
