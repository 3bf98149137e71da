import { CultureInfo } from '../culture-info.js';
import { orderOf, parsed } from '../exact-value.js';
import { $convertFrom, $formatted, $fromJson, $plainValue, $units, $valueKey } from '../internals.js';
import { formatDecimal } from './format-decimal.js';
import { numberSymbols } from './number-symbols.js';
import { invariantNumber } from './parse-number.js';
import { type MidpointRounding, magnitude, roundedQuotient } from './rounding.js';
import {
  aligned,
  fit,
  MOST_PLACES,
  MOST_UNITS,
  numberOfScaled,
  product,
  quotient,
  remainder,
  type Scaled,
  scaledOfNumber,
  scaledOfText,
  tenTo,
  withoutZeros,
} from './scaled.js';

/** What a Decimal takes as the other side of an operation. It is converted as by `Decimal.from`. */
type Operand = Decimal | number | bigint;

/**
 * .NET's `decimal`: an exact number of up to 28 or 29 digits, which remembers its decimal places. It never changes.
 * A result that is too large, and a division by zero, throw a `RangeError`.
 */
export class Decimal {
  /** @internal */
  declare readonly [$units]: bigint;
  /** How many decimal places it has: 2 for 1.50. */
  readonly scale: number;

  private constructor(value: Scaled | undefined) {
    if (!value) throw new RangeError('The value is too large or too small for a Decimal.');
    this[$units] = value[0];
    this.scale = value[1];
  }

  /** No property of this type holds null. */
  static get isStruct(): true {
    return true;
  }

  static get zero(): Decimal {
    return new Decimal([0n, 0]);
  }

  static get one(): Decimal {
    return new Decimal([1n, 0]);
  }

  static get minusOne(): Decimal {
    return new Decimal([-1n, 0]);
  }

  static get maxValue(): Decimal {
    return new Decimal([MOST_UNITS, 0]);
  }

  static get minValue(): Decimal {
    return new Decimal([-MOST_UNITS, 0]);
  }

  /**
   * `Decimal.from('1.50')` is C#'s `1.50m`, in any culture. A bigint or a safe integer is taken exactly, and any other
   * number to 15 digits, as by C#'s cast.
   */
  static from(value: Decimal | string | number | bigint): Decimal {
    if (value instanceof Decimal) return value;
    if (typeof value === 'string')
      return new Decimal(parsed(scaledOfText(value), value, "a Decimal such as '1.50', of at most 29 digits"));
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return new Decimal(fit(BigInt(value), 0));
    if (typeof value !== 'number') throw new TypeError(`${String(value)} is not a Decimal, a number or text.`);
    return new Decimal(scaledOfNumber(value));
  }

  /** Reads text in a culture, with a sign and group separators. Throws on anything else. */
  static parse(text: string, culture: CultureInfo = CultureInfo.currentCulture): Decimal {
    return parsed(Decimal.tryParse(text, culture), text, 'a Decimal');
  }

  /** The same, with undefined in place of an error. */
  static tryParse(text: string, culture: CultureInfo = CultureInfo.currentCulture): Decimal | undefined {
    const isPlain = !/[(e]|[+-]\s+[\d.,]/i.test(text) && !text.includes(numberSymbols(culture.name)('currency')[4]);
    return isPlain ? Decimal[$convertFrom](text, culture) : undefined;
  }

  static min(one: Operand, other: Operand): Decimal {
    return Decimal.from(Decimal.from(one).compareTo(other) < 0 ? one : other);
  }

  static max(one: Operand, other: Operand): Decimal {
    return Decimal.from(Decimal.from(one).compareTo(other) >= 0 ? one : other);
  }

  static sum(values: Iterable<Operand>): Decimal {
    let total = Decimal.zero;
    for (const value of values) total = total.add(value);
    return total;
  }

  /** @internal */
  static [$convertFrom](value: unknown, culture: CultureInfo): Decimal | undefined {
    if (typeof value === 'bigint' || typeof value === 'number') return Decimal.from(value);
    const scaled = typeof value === 'string' ? scaledOfText(invariantNumber(value, culture) ?? '') : undefined;
    return scaled && new Decimal(scaled);
  }

  /** @internal A record may be from when the member was a number. */
  static [$fromJson](json: unknown): Decimal | undefined {
    const scaled = typeof json === 'string' || typeof json === 'number' ? scaledOfText(`${json}`) : undefined;
    return scaled && new Decimal(scaled);
  }

  /** -1, 0 or 1. */
  get sign(): number {
    return orderOf(this[$units], 0n);
  }

  get isInteger(): boolean {
    return this[$units] % tenTo(this.scale) === 0n;
  }

  add(other: Operand): Decimal {
    const [one, two, scale] = aligned(scaledOf(this), scaledOf(other));
    return new Decimal(fit(one + two, scale));
  }

  subtract(other: Operand): Decimal {
    return this.add(Decimal.from(other).negate());
  }

  multiply(other: Operand): Decimal {
    return new Decimal(product(scaledOf(this), scaledOf(other)));
  }

  divide(other: Operand): Decimal {
    return new Decimal(quotient(scaledOf(this), divisorOf(other)));
  }

  /** What C#'s `%` gives. It has the sign of this number. */
  remainder(other: Operand): Decimal {
    return new Decimal(remainder(scaledOf(this), divisorOf(other)));
  }

  negate(): Decimal {
    return new Decimal([-this[$units], this.scale]);
  }

  abs(): Decimal {
    return new Decimal([magnitude(this[$units]), this.scale]);
  }

  /** To at most so many decimal places. A half goes to the even digit, unless `mode` says otherwise. */
  round(decimals = 0, mode: MidpointRounding = 'ToEven'): Decimal {
    if (!Number.isInteger(decimals) || decimals < 0 || decimals > MOST_PLACES)
      throw new RangeError(`A Decimal has from 0 to ${MOST_PLACES} decimal places, and not ${decimals}.`);
    const scale = Math.min(decimals, this.scale);
    return new Decimal([roundedQuotient(this[$units], tenTo(this.scale - scale), mode), scale]);
  }

  floor(): Decimal {
    return this.round(0, 'ToNegativeInfinity');
  }

  ceiling(): Decimal {
    return this.round(0, 'ToPositiveInfinity');
  }

  truncate(): Decimal {
    return this.round(0, 'ToZero');
  }

  /** -1, 0 or 1, as this number is less than the other, equal to it or greater. */
  compareTo(other: Operand | null): number {
    if (other === null) return 1;
    const [one, two] = aligned(scaledOf(this), scaledOf(other));
    return orderOf(one, two);
  }

  /** Whether it is the same number: 1.5 equals 1.50. */
  equals(other: unknown): boolean {
    const isNumber = other instanceof Decimal || typeof other === 'bigint' || Number.isFinite(other);
    return isNumber && this.compareTo(other as Operand) === 0;
  }

  /** What C#'s cast to `double` gives. */
  toNumber(): number {
    return numberOfScaled(scaledOf(this));
  }

  /** The whole part. */
  toBigInt(): bigint {
    return this[$units] / tenTo(this.scale);
  }

  /** Its text in a .NET format, such as `C` or `0.00`. With none, it shows all of its decimal places. */
  toString(format = '', culture: CultureInfo = CultureInfo.currentCulture): string {
    return this[$formatted](format, culture.name);
  }

  /** Text such as `1.50`, since a number in JSON would lose digits. */
  toJSON(): string {
    return this[$formatted]('', '');
  }

  /** Throws where JavaScript wants a number, as for `<` and `*`, whose results would not be exact. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new TypeError(
      'Operators do not work on a Decimal. Use its methods, such as compareTo, multiply or toNumber.',
    );
  }

  /** @internal */
  [$formatted](format: string, culture: string): string {
    return formatDecimal(scaledOf(this), format, culture);
  }

  /** @internal */
  [$plainValue](): number {
    return this.toNumber();
  }

  /** @internal */
  [$valueKey](): string {
    return withoutZeros(scaledOf(this)).join();
  }
}

function scaledOf(value: Operand): Scaled {
  const { [$units]: units, scale } = Decimal.from(value);
  return [units, scale];
}

function divisorOf(value: Operand): Scaled {
  const divisor = scaledOf(value);
  if (!divisor[0]) throw new RangeError('A Decimal cannot be divided by zero.');
  return divisor;
}
