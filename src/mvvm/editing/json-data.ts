import { $isSameData, isExactValue } from '../../format/index.js';
import { RefusedValueError } from '../../reactive/index.js';

/** The members of an object of JSON data. */
export type Fields = Record<string, unknown>;

/** Whether a value is an object or an array. A Decimal and its like are single values, as numbers are. */
export function isComposite(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !isExactValue(value);
}

export function isFields(value: unknown): value is Fields {
  return isComposite(value) && !Array.isArray(value);
}

/** A member that the object itself has, even one named `__proto__` or `toString`. */
export function fieldOf(holder: unknown, name: string): unknown {
  return isFields(holder) && Object.hasOwn(holder, name) ? holder[name] : undefined;
}

/** Gives an object a member of its own, whatever the name. */
export function setField(holder: object, name: string, value: unknown): void {
  Object.defineProperty(holder, name, { value, writable: true, enumerable: true, configurable: true });
}

export function namesIn(...objects: Fields[]): string[] {
  return [...new Set(objects.flatMap((fields) => Object.keys(fields)))];
}

/** An object with a member for each name, but for those whose value is undefined. */
export function fieldsFrom(names: readonly string[], valueOf: (name: string) => unknown): Fields {
  return Object.fromEntries(names.map((name) => [name, valueOf(name)]).filter(([, value]) => value !== undefined));
}

/** A deep copy. Throws for what JSON would not give back as it is, such as a Date or NaN. */
export function copyData<T>(value: T, name: string): T {
  if (Array.isArray(value)) return Array.from(value, (item, at) => copyData(item ?? null, `${name}[${at}]`)) as T;
  if (isFields(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value))) {
    const copyField = (key: string): unknown =>
      value[key] === undefined ? undefined : copyData(value[key], `${name}.${key}`);
    return fieldsFrom(Object.keys(value), copyField) as T;
  }
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (isExactValue(value)) return value;
  if (typeof value === 'number') throw new RefusedValueError(`${name} cannot be ${value}.`);
  const what = isComposite(value) ? value.constructor?.name : typeof value;
  throw new TypeError(
    `${name} cannot be a ${what}. A record holds text, numbers, booleans, null, arrays and plain objects.`,
  );
}

export function sameData(one: unknown, other: unknown): boolean {
  if (Array.isArray(one) && Array.isArray(other))
    return one.length === other.length && one.every((item, at) => sameData(item, other[at]));
  if (isExactValue(one) && isExactValue(other)) return one.equals(other) && (one[$isSameData]?.(other) ?? true);
  if (!isFields(one) || !isFields(other)) return one === other;
  return namesIn(one, other).every((name) => sameData(fieldOf(one, name), fieldOf(other, name)));
}
