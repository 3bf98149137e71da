import { CultureInfo } from '../culture-info.js';
import { orderOf, parsed } from '../exact-value.js';
import { $convertFrom, $formatted, $fromJson, $valueKey } from '../internals.js';
import { decimalPoint } from '../numbers/number-symbols.js';
import { magnitude, roundToEven } from '../numbers/rounding.js';
import { DAY, HOUR, MILLISECOND, MINUTE, SECOND, ticksOf } from '../ticks.js';
import { formatTimeSpan } from './format-time-span.js';

const MOST_TICKS = 9223372036854775807n;
const MOST_DAYS = 10675199;
const MOST_MILLISECONDS = 922337203685477;

/** A length of time, exact to a tenth of a microsecond. It never changes. A result that is too long throws a `RangeError`. */
export class TimeSpan {
  static readonly zero: TimeSpan = /* @__PURE__ */ new TimeSpan(0);

  readonly totalMilliseconds: number;
  readonly #ticks: bigint;

  constructor(milliseconds: number);
  /** @internal */
  constructor(milliseconds: 0, ticks: bigint);
  constructor(milliseconds: number, ticks?: bigint) {
    if (!Number.isFinite(milliseconds)) throw new Error(`'${milliseconds}' is not a time span.`);
    ticks ??= BigInt(Math.trunc(milliseconds)) * MILLISECOND + BigInt(Math.round((milliseconds % 1) * 1e4));
    if (ticks !== BigInt.asIntN(64, ticks)) throw new RangeError('The time span is too long.');
    this.#ticks = ticks;
    this.totalMilliseconds = Math.min(Math.max(Number(ticks) / 1e4, -MOST_MILLISECONDS), MOST_MILLISECONDS);
  }

  static get maxValue(): TimeSpan {
    return TimeSpan.fromTicks(MOST_TICKS);
  }

  static get minValue(): TimeSpan {
    return TimeSpan.fromTicks(-MOST_TICKS - 1n);
  }

  /** The sum of some whole units, as by C#'s `new TimeSpan(days, hours, minutes, seconds)`. */
  static of(days: number, hours: number, minutes: number, seconds = 0, milliseconds = 0): TimeSpan {
    return TimeSpan.fromTicks(
      ticksOf([days, DAY], [hours, HOUR], [minutes, MINUTE], [seconds, SECOND], [milliseconds, MILLISECOND]),
    );
  }

  static fromDays(days: number): TimeSpan {
    return spanOf(days, DAY);
  }

  static fromHours(hours: number): TimeSpan {
    return spanOf(hours, HOUR);
  }

  static fromMinutes(minutes: number): TimeSpan {
    return spanOf(minutes, MINUTE);
  }

  static fromSeconds(seconds: number): TimeSpan {
    return spanOf(seconds, SECOND);
  }

  static fromMilliseconds(milliseconds: number): TimeSpan {
    return spanOf(milliseconds, MILLISECOND);
  }

  static fromTicks(ticks: bigint | number): TimeSpan {
    return new TimeSpan(0, BigInt(ticks));
  }

  /** Reads `[-][d.]h:m[:s[.f]]` or a number of days, as XAML writes them. Throws on anything else. */
  static parse(text: string): TimeSpan {
    return parsed(TimeSpan.tryParse(text), text, 'a time span');
  }

  /** The same, with undefined in place of an error. */
  static tryParse(text: string, culture: CultureInfo = CultureInfo.invariantCulture): TimeSpan | undefined {
    return parseTimeSpan(text, culture);
  }

  /** @internal */
  static [$convertFrom](value: unknown, culture: CultureInfo): TimeSpan | undefined {
    return typeof value === 'string' || typeof value === 'number' ? parseTimeSpan(`${value}`, culture) : undefined;
  }

  /** @internal */
  static [$fromJson](json: unknown): TimeSpan | undefined {
    return typeof json === 'string' ? TimeSpan.tryParse(json) : undefined;
  }

  /** Its length in tenths of a microsecond. */
  get ticks(): bigint {
    return this.#ticks;
  }

  /** The whole days. This and the smaller parts all have the sign of the span. */
  get days(): number {
    return Number(this.#ticks / DAY);
  }

  get hours(): number {
    return Number((this.#ticks % DAY) / HOUR);
  }

  get minutes(): number {
    return Number((this.#ticks % HOUR) / MINUTE);
  }

  get seconds(): number {
    return Number((this.#ticks % MINUTE) / SECOND);
  }

  get milliseconds(): number {
    return Number((this.#ticks % SECOND) / MILLISECOND);
  }

  get microseconds(): number {
    return Number((this.#ticks % MILLISECOND) / 10n);
  }

  /** The whole span in days, with a fraction. */
  get totalDays(): number {
    return Number(this.#ticks) / Number(DAY);
  }

  get totalHours(): number {
    return Number(this.#ticks) / Number(HOUR);
  }

  get totalMinutes(): number {
    return Number(this.#ticks) / Number(MINUTE);
  }

  get totalSeconds(): number {
    return Number(this.#ticks) / Number(SECOND);
  }

  add(other: TimeSpan): TimeSpan {
    return new TimeSpan(0, this.#ticks + other.#ticks);
  }

  subtract(other: TimeSpan): TimeSpan {
    return new TimeSpan(0, this.#ticks - other.#ticks);
  }

  multiply(factor: number): TimeSpan {
    return nearestSpan(roundToEven(Number(this.#ticks) * factor));
  }

  /** A part of the span, or how often another span goes into it. */
  divide(divisor: number): TimeSpan;
  divide(divisor: TimeSpan): number;
  divide(divisor: number | TimeSpan): TimeSpan | number {
    const ticks = Number(this.#ticks);
    return typeof divisor === 'number' ? nearestSpan(roundToEven(ticks / divisor)) : ticks / Number(divisor.#ticks);
  }

  negate(): TimeSpan {
    return new TimeSpan(0, -this.#ticks);
  }

  /** The span with no sign. */
  duration(): TimeSpan {
    return new TimeSpan(0, magnitude(this.#ticks));
  }

  /** -1, 0 or 1, as this span is less than the other, equal to it or greater. */
  compareTo(other: TimeSpan | null): number {
    return orderOf(this.#ticks, other?.ticks);
  }

  equals(other: unknown): boolean {
    return other instanceof TimeSpan && this.#ticks === other.#ticks;
  }

  /** The total milliseconds, so that `<` and `>` compare spans. */
  valueOf(): number {
    return this.totalMilliseconds;
  }

  /** Its text in a .NET format, and with none as `[-][d.]hh:mm:ss[.fffffff]`. */
  toString(format = '', culture: CultureInfo = CultureInfo.currentCulture): string {
    return this[$formatted](format, culture.name);
  }

  /** @internal */
  [$formatted](format: string, culture: string): string {
    return formatTimeSpan(this.#ticks, format || 'c', culture);
  }

  /** @internal */
  [$valueKey](): string {
    return `${this.#ticks}`;
  }
}

/** As in .NET, what is less than a tick is cut off, and not rounded. */
function spanOf(count: number, unit: bigint): TimeSpan {
  if (Number.isSafeInteger(count)) return new TimeSpan(0, BigInt(count) * unit);
  return nearestSpan(Math.trunc(count * Number(unit)));
}

/** The longest span has no number of its own, and 2 to the 63rd stands for it. */
function nearestSpan(ticks: number): TimeSpan {
  if (!Number.isFinite(ticks)) throw new RangeError(`'${ticks}' is not a time span.`);
  return new TimeSpan(0, ticks === 2 ** 63 ? MOST_TICKS : BigInt(ticks));
}

/** Reads a number of days, or `[-][d.]h:m[:s[.f]]`, as a person types it. Gives undefined for anything else. */
export function parseTimeSpan(text: string, culture: CultureInfo): TimeSpan | undefined {
  const [, sign, clock, point, fraction = ''] =
    /^(-?)(\d+|(?:\d+[.:])?\d+:\d+:\d*|(?:\d+\.)?\d+:\d+)(?:([.,])(\d{1,7}))?$/.exec(text.trim()) ?? [];
  if (!clock || (point ? !/:.*:/.test(clock) : clock.endsWith(':'))) return undefined;
  if (point === ',' && decimalPoint(culture.name) !== point) return undefined;
  const parts = clock.split(/\D/).map(Number);
  // Of three numbers, the first counts days when it is too large to be an hour.
  const startsWithDays =
    parts.length === 1 || parts.length > 3 || clock.includes('.') || (parts.length > 2 && !point && parts[0]! > 23);
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = startsWithDays ? parts : [0, ...parts];
  if (days > MOST_DAYS || hours > 23 || minutes > 59 || seconds > 59) return undefined;
  const length = ticksOf(
    [days, DAY],
    [hours, HOUR],
    [minutes, MINUTE],
    [seconds, SECOND],
    [+fraction.padEnd(7, '0'), 1n],
  );
  const ticks = sign ? -length : length;
  return ticks === BigInt.asIntN(64, ticks) ? new TimeSpan(0, ticks) : undefined;
}
