import { CultureInfo } from '../culture-info.js';
import { orderOf, parsed } from '../exact-value.js';
import { $convertFrom, $formatted, $fromJson, $plainValue, $valueKey } from '../internals.js';
import { DAY } from '../ticks.js';
import { type DayName, formatTicks, typedTicks } from './calendar.js';
import { isIsoDate } from './date-and-time.js';
import { DateTime, type DateTimeKind } from './date-time.js';
import { clockTicks, localDate } from './local-zone.js';
import { parseDateAs } from './parse-date.js';
import { partialFormat } from './partial-format.js';
import type { TimeOnly } from './time-only.js';

/** .NET's `DateOnly`: a day of the calendar, with no time and no zone. It never changes. */
export class DateOnly {
  readonly year: number;
  /** From 1 to 12. */
  readonly month: number;
  readonly day: number;
  readonly #start: DateTime;

  constructor(year: number, month: number, day: number) {
    this.#start = new DateTime(year, month, day);
    this.year = year;
    this.month = month;
    this.day = day;
  }

  /** No property of this type holds null. */
  static get isStruct(): true {
    return true;
  }

  static get minValue(): DateOnly {
    return new DateOnly(1, 1, 1);
  }

  static get maxValue(): DateOnly {
    return new DateOnly(9999, 12, 31);
  }

  static fromDateTime({ year, month, day }: DateTime): DateOnly {
    return new DateOnly(year, month, day);
  }

  static fromDayNumber(dayNumber: number): DateOnly {
    return DateOnly.fromDateTime(new DateTime(BigInt(dayNumber) * DAY));
  }

  /** Reads a date with no time, as `parseDate` does. Throws on anything else. */
  static parse(text: string, culture: CultureInfo = CultureInfo.currentCulture): DateOnly {
    return parsed(DateOnly.tryParse(text, culture), text, 'a date');
  }

  /** The same, with undefined in place of an error. */
  static tryParse(text: string, culture: CultureInfo = CultureInfo.currentCulture): DateOnly | undefined {
    return parseDateAs(text, culture.name, (day, time) =>
      time ? undefined : DateOnly.fromDateTime(new DateTime(typedTicks(day, time))),
    );
  }

  /** @internal */
  static [$convertFrom](value: unknown, culture: CultureInfo): DateOnly | undefined {
    if (value instanceof Date) return DateOnly.fromDateTime(new DateTime(clockTicks(value)));
    return typeof value === 'string' ? DateOnly.tryParse(value, culture) : undefined;
  }

  /** @internal */
  static [$fromJson](json: unknown): DateOnly | undefined {
    return isIsoDate(json) ? DateOnly.tryParse(json, CultureInfo.invariantCulture) : undefined;
  }

  /** The days since the start of the year 1. */
  get dayNumber(): number {
    return Number(this.#start.ticks / DAY);
  }

  get dayOfWeek(): DayName {
    return this.#start.dayOfWeek;
  }

  get dayOfYear(): number {
    return this.#start.dayOfYear;
  }

  addDays(days: number): DateOnly {
    return DateOnly.fromDayNumber(this.dayNumber + days);
  }

  /** A day that the other month lacks becomes its last. */
  addMonths(months: number): DateOnly {
    return DateOnly.fromDateTime(this.#start.addMonths(months));
  }

  addYears(years: number): DateOnly {
    return DateOnly.fromDateTime(this.#start.addYears(years));
  }

  toDateTime(time: TimeOnly, kind: DateTimeKind = 'Unspecified'): DateTime {
    return new DateTime(this.#start.ticks + time.ticks, kind);
  }

  /** -1, 0 or 1, as this day is before the other, the same or after it. */
  compareTo(other: DateOnly | null): number {
    return orderOf(this.dayNumber, other?.dayNumber);
  }

  equals(other: unknown): boolean {
    return other instanceof DateOnly && this.dayNumber === other.dayNumber;
  }

  /** The day number, so that `<` and `>` work. */
  valueOf(): number {
    return this.dayNumber;
  }

  /** Joined to text with `+`, it is its own text, as a Date is. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === 'number' ? this.valueOf() : this.toString();
  }

  toShortDateString(): string {
    return this.toString('d');
  }

  toLongDateString(): string {
    return this.toString('D');
  }

  /** Its text in a .NET format, such as `D` or `yyyy-MM-dd`. */
  toString(format = '', culture: CultureInfo = CultureInfo.currentCulture): string {
    return this[$formatted](format, culture.name);
  }

  /** Text such as `2024-03-14`. */
  toJSON(): string {
    return this[$formatted]('o', '');
  }

  /** @internal */
  [$formatted](format: string, culture: string): string {
    const fixed = { o: 'yyyy-MM-dd', r: 'ddd, dd MMM yyyy' };
    return formatTicks(this.#start.ticks, ...partialFormat(format || 'd', culture, fixed, 'dDmMyY', ':tfFhHmszK'));
  }

  /** @internal */
  [$plainValue](): Date {
    return localDate(this.#start.ticks);
  }

  /** @internal */
  [$valueKey](): string {
    return `${this.dayNumber}`;
  }
}
