import { CultureInfo } from '../culture-info.js';
import { $formatted, $plainValue, $units, $valueKey, $withTicks } from '../internals.js';
import { DAY, HOUR, MILLISECOND, MINUTE, SECOND } from '../ticks.js';
import { TimeSpan } from '../time-spans/time-span.js';
import {
  dayName,
  type DayName,
  dayOfYear,
  inCalendar,
  lengthOf,
  monthsLater,
  utcDate,
  yearsLater,
} from './calendar.js';
import { localDate } from './local-zone.js';

/**
 * What DateTime and DateTimeOffset share: a reading of a calendar and a clock. Arithmetic moves that reading and knows
 * nothing of daylight saving, so a day is always 24 hours. A result outside the years 1 to 9999 throws a `RangeError`.
 */
export abstract class DateAndTime {
  /** @internal */
  declare readonly [$units]: bigint;

  protected constructor(ticks: bigint) {
    this[$units] = inCalendar(ticks);
  }

  /** No property of this type holds null. */
  static get isStruct(): true {
    return true;
  }

  /** The tenths of a microsecond since the start of the year 1. */
  get ticks(): bigint {
    return this[$units];
  }

  get year(): number {
    return utcDate(this.ticks).getUTCFullYear();
  }

  /** From 1 to 12. */
  get month(): number {
    return utcDate(this.ticks).getUTCMonth() + 1;
  }

  get day(): number {
    return utcDate(this.ticks).getUTCDate();
  }

  get dayOfWeek(): DayName {
    return dayName(this.ticks);
  }

  get dayOfYear(): number {
    return dayOfYear(this.ticks);
  }

  get timeOfDay(): TimeSpan {
    return TimeSpan.fromTicks(this.ticks % DAY);
  }

  get hour(): number {
    return this.timeOfDay.hours;
  }

  get minute(): number {
    return this.timeOfDay.minutes;
  }

  get second(): number {
    return this.timeOfDay.seconds;
  }

  get millisecond(): number {
    return this.timeOfDay.milliseconds;
  }

  get microsecond(): number {
    return this.timeOfDay.microseconds;
  }

  add(span: TimeSpan): this {
    return this.addTicks(span.ticks);
  }

  /** 29 February becomes the 28th in a year that has none. */
  addYears(years: number): this {
    return this[$withTicks](yearsLater(this.ticks, years));
  }

  /** A day that the other month lacks becomes its last. */
  addMonths(months: number): this {
    return this[$withTicks](monthsLater(this.ticks, months));
  }

  addDays(days: number): this {
    return this.addTicks(lengthOf(days, DAY));
  }

  addHours(hours: number): this {
    return this.addTicks(lengthOf(hours, HOUR));
  }

  addMinutes(minutes: number): this {
    return this.addTicks(lengthOf(minutes, MINUTE));
  }

  addSeconds(seconds: number): this {
    return this.addTicks(lengthOf(seconds, SECOND));
  }

  addMilliseconds(milliseconds: number): this {
    return this.addTicks(lengthOf(milliseconds, MILLISECOND));
  }

  addTicks(ticks: bigint | number): this {
    return this[$withTicks](this.ticks + BigInt(ticks));
  }

  /** An earlier time, or the span since another. */
  subtract(span: TimeSpan): this;
  subtract(earlier: this): TimeSpan;
  subtract(other: TimeSpan | this): this | TimeSpan {
    if (other instanceof TimeSpan) return this.addTicks(-other.ticks);
    return TimeSpan.fromTicks(this.valueOf() - other.valueOf());
  }

  /** Its text in a .NET format, such as `d` or `yyyy-MM-dd`. */
  toString(format = '', culture: CultureInfo = CultureInfo.currentCulture): string {
    return this[$formatted](format, culture.name);
  }

  /** ISO 8601, as System.Text.Json writes it. */
  toJSON(): string {
    return this[$formatted]('yyyy-MM-ddTHH:mm:ss.FFFFFFFK', '');
  }

  /** The ticks by which it is compared, so that `<` and `>` work. */
  abstract valueOf(): bigint;

  /** Joined to text with `+`, it is its own text, as a Date is. */
  [Symbol.toPrimitive](hint: string): string | bigint {
    return hint === 'number' ? this.valueOf() : this.toString();
  }

  /** @internal */
  [$plainValue](): Date {
    return localDate(this.ticks);
  }

  /** @internal */
  [$valueKey](): string {
    return `${this.valueOf()}`;
  }

  /** @internal */
  abstract [$formatted](format: string, culture: string): string;

  /** @internal */
  protected abstract [$withTicks](ticks: bigint): this;
}

/** Whether stored JSON is a date in ISO 8601, which is read the same in every culture and every year. */
export function isIsoDate(json: unknown): json is string {
  return typeof json === 'string' && /^\d{4}-\d\d-\d\d($|[T ])/.test(json);
}
