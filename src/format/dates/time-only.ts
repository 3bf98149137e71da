import { CultureInfo } from '../culture-info.js';
import { orderOf, parsed } from '../exact-value.js';
import { $convertFrom, $formatted, $fromJson, $units, $valueKey } from '../internals.js';
import { DAY, HOUR, MINUTE } from '../ticks.js';
import { TimeSpan } from '../time-spans/time-span.js';
import { formatTicks, timeTicks, typedTicks } from './calendar.js';
import type { DateTime } from './date-time.js';
import { parseDateAs } from './parse-date.js';
import { partialFormat } from './partial-format.js';

/** .NET's `TimeOnly`: a time of day. It never changes. Arithmetic goes round the clock. */
export class TimeOnly {
  /** @internal */
  declare readonly [$units]: bigint;

  constructor(ticks: bigint);
  constructor(hour: number, minute: number, second?: number, millisecond?: number);
  constructor(hour: number | bigint, minute?: number, second = 0, millisecond = 0) {
    const ticks = typeof hour === 'bigint' ? hour : timeTicks(hour, minute!, second, millisecond);
    if (ticks < 0n || ticks >= DAY) throw new RangeError('A time of day must be from 0:00 to before 24:00.');
    this[$units] = ticks;
  }

  /** No property of this type holds null. */
  static get isStruct(): true {
    return true;
  }

  static get minValue(): TimeOnly {
    return new TimeOnly(0n);
  }

  static get maxValue(): TimeOnly {
    return new TimeOnly(DAY - 1n);
  }

  static fromDateTime(dateTime: DateTime): TimeOnly {
    return new TimeOnly(dateTime.ticks % DAY);
  }

  static fromTimeSpan(span: TimeSpan): TimeOnly {
    return new TimeOnly(span.ticks);
  }

  /** Reads a time with no date, as `parseDate` does. Throws on anything else. */
  static parse(text: string, culture: CultureInfo = CultureInfo.currentCulture): TimeOnly {
    return parsed(TimeOnly.tryParse(text, culture), text, 'a time of day');
  }

  /** The same, with undefined in place of an error. */
  static tryParse(text: string, culture: CultureInfo = CultureInfo.currentCulture): TimeOnly | undefined {
    return parseDateAs(text, culture.name, (day, time) => {
      const isAlone = time && time.offset === undefined && !/\d/.test(time.before + time.after);
      return isAlone ? new TimeOnly(typedTicks(day, time) % DAY) : undefined;
    });
  }

  /** @internal */
  static [$convertFrom](value: unknown, culture: CultureInfo): TimeOnly | undefined {
    return typeof value === 'string' ? TimeOnly.tryParse(value, culture) : undefined;
  }

  /** @internal */
  static [$fromJson](json: unknown): TimeOnly | undefined {
    return TimeOnly[$convertFrom](json, CultureInfo.invariantCulture);
  }

  /** The tenths of a microsecond since midnight. */
  get ticks(): bigint {
    return this[$units];
  }

  get hour(): number {
    return this.toTimeSpan().hours;
  }

  get minute(): number {
    return this.toTimeSpan().minutes;
  }

  get second(): number {
    return this.toTimeSpan().seconds;
  }

  get millisecond(): number {
    return this.toTimeSpan().milliseconds;
  }

  get microsecond(): number {
    return this.toTimeSpan().microseconds;
  }

  add(span: TimeSpan): TimeOnly {
    return new TimeOnly(aroundClock(this.ticks + span.ticks));
  }

  addHours(hours: number): TimeOnly {
    return this.add(TimeSpan.fromTicks(Math.trunc(hours * Number(HOUR))));
  }

  addMinutes(minutes: number): TimeOnly {
    return this.add(TimeSpan.fromTicks(Math.trunc(minutes * Number(MINUTE))));
  }

  /** The time since clocks last read `earlier`, which is never negative. */
  subtract(earlier: TimeOnly): TimeSpan {
    return TimeSpan.fromTicks(aroundClock(this.ticks - earlier.ticks));
  }

  /** Whether it is from `start` to before `end`, which may be after midnight. */
  isBetween(start: TimeOnly, end: TimeOnly): boolean {
    return this.subtract(start).ticks < end.subtract(start).ticks;
  }

  toTimeSpan(): TimeSpan {
    return TimeSpan.fromTicks(this.ticks);
  }

  /** -1, 0 or 1, as this time is before the other, the same or after it. */
  compareTo(other: TimeOnly | null): number {
    return orderOf(this.ticks, other?.ticks);
  }

  equals(other: unknown): boolean {
    return other instanceof TimeOnly && this.ticks === other.ticks;
  }

  /** The ticks, so that `<` and `>` work. */
  valueOf(): bigint {
    return this.ticks;
  }

  /** Joined to text with `+`, it is its own text, as a Date is. */
  [Symbol.toPrimitive](hint: string): string | bigint {
    return hint === 'number' ? this.valueOf() : this.toString();
  }

  toShortTimeString(): string {
    return this.toString('t');
  }

  toLongTimeString(): string {
    return this.toString('T');
  }

  /** Its text in a .NET format, such as `T` or `HH:mm`. */
  toString(format = '', culture: CultureInfo = CultureInfo.currentCulture): string {
    return this[$formatted](format, culture.name);
  }

  /** Text such as `17:30:00`. */
  toJSON(): string {
    return this.toTimeSpan().toString();
  }

  /** @internal */
  [$formatted](format: string, culture: string): string {
    const fixed = { o: 'HH:mm:ss.fffffff', r: 'HH:mm:ss' };
    return formatTicks(this.ticks, ...partialFormat(format || 't', culture, fixed, 'tT', 'dMy/zk'));
  }

  /** @internal */
  [$valueKey](): string {
    return `${this.ticks}`;
  }
}

function aroundClock(ticks: bigint): bigint {
  return ((ticks % DAY) + DAY) % DAY;
}
