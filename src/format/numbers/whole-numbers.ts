// C#'s whole numbers. Each name is a type, for annotations, and also the value by which a binding knows its range.
import type { CultureInfo } from '../culture-info.js';
import { $convertFrom, $plainValue } from '../internals.js';
import type { ExactValue } from '../exact-value.js';
import { invariantNumber } from './parse-number.js';
import { roundToEven } from './rounding.js';
import { scaledOfText, withoutZeros } from './scaled.js';

/** What `int` and its kin are at run time. */
export class WholeNumberType<T extends number | bigint = number | bigint> {
  // An object with fields of its own would be taken for an enum.
  readonly #facts: readonly [name: string, min: T, max: T];

  /** @internal */
  constructor(...facts: [name: string, min: T, max: T]) {
    this.#facts = facts;
  }

  get name(): string {
    return this.#facts[0];
  }

  get minValue(): T {
    return this.#facts[1];
  }

  get maxValue(): T {
    return this.#facts[2];
  }

  /** @internal As in WPF, text must be a whole number, and a control's number is rounded, a half to even. */
  [$convertFrom](value: unknown, culture: CultureInfo): T | undefined {
    const whole = wholeOf((value as Partial<ExactValue> | null)?.[$plainValue]?.() ?? value, culture);
    if (whole === undefined || whole < this.minValue || whole > this.maxValue) return undefined;
    return (typeof this.minValue === 'number' ? Number(whole) : whole) as T;
  }
}

function wholeOf(value: unknown, culture: CultureInfo): bigint | undefined {
  if (typeof value === 'bigint' || typeof value === 'boolean') return BigInt(value);
  if (typeof value === 'number') return Number.isFinite(value) ? BigInt(roundToEven(value)) : undefined;
  const scaled = typeof value === 'string' ? scaledOfText(invariantNumber(value, culture) ?? '') : undefined;
  const [units, scale] = scaled ? withoutZeros(scaled) : [];
  return scale === 0 ? units : undefined;
}

/** Any number can be assigned to it, and it to a number. The mark only lets `xamlet check` tell the two apart. */
type Whole<T> = T & { readonly xamletWhole?: true };

export type sbyte = Whole<number>;
export const sbyte: WholeNumberType<number> = /* @__PURE__ */ new WholeNumberType('sbyte', -128, 127);
export type byte = Whole<number>;
export const byte: WholeNumberType<number> = /* @__PURE__ */ new WholeNumberType('byte', 0, 255);
export type short = Whole<number>;
export const short: WholeNumberType<number> = /* @__PURE__ */ new WholeNumberType('short', -32768, 32767);
export type ushort = Whole<number>;
export const ushort: WholeNumberType<number> = /* @__PURE__ */ new WholeNumberType('ushort', 0, 65535);
/** A number that a binding keeps whole, and within 32 bits. */
export type int = Whole<number>;
export const int: WholeNumberType<number> = /* @__PURE__ */ new WholeNumberType('int', -2147483648, 2147483647);
export type uint = Whole<number>;
export const uint: WholeNumberType<number> = /* @__PURE__ */ new WholeNumberType('uint', 0, 4294967295);
/** A bigint that a binding keeps within 64 bits. */
export type long = Whole<bigint>;
export const long: WholeNumberType<bigint> = /* @__PURE__ */ new WholeNumberType(
  'long',
  -9223372036854775808n,
  9223372036854775807n,
);
export type ulong = Whole<bigint>;
export const ulong: WholeNumberType<bigint> = /* @__PURE__ */ new WholeNumberType('ulong', 0n, 18446744073709551615n);
