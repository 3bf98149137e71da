import { CultureInfo } from '../culture-info.js';
import { orderOf, parsed } from '../exact-value.js';
import { $convertFrom, $formatted, $fromJson, $isSameData, $withTicks } from '../internals.js';
import { unknownLetter } from '../invalid-format.js';
import { MILLISECOND, MINUTE, SECOND } from '../ticks.js';
import { TimeSpan } from '../time-spans/time-span.js';
import { formatTicks, inCalendar, isInCalendar, offsetText, typedTicks, UNIX_EPOCH, utcDate } from './calendar.js';
import { DateAndTime, isIsoDate } from './date-and-time.js';
import { DateTime } from './date-time.js';
import { clockTicks, offsetAt, offsetOfClock, offsetTicks } from './local-zone.js';
import { parseDateAs } from './parse-date.js';

const MOST_HOURS = 14;

/** .NET's `DateTimeOffset`: an instant, and how far ahead of UTC its clock is. It never changes. Comparisons go by the instant. */
export class DateTimeOffset extends DateAndTime {
  readonly offset: TimeSpan;

  /** With no offset, a DateTime in UTC has zero, and any other has that of the local zone. */
  constructor(dateTime: DateTime, offset?: TimeSpan) {
    super(dateTime.ticks);
    const isFree = offset && dateTime.kind === 'Unspecified';
    const own = isFree ? offset : TimeSpan.fromTicks(offsetOf(dateTime));
    if (offset && !offset.equals(own))
      throw new RangeError(
        `The offset of this ${dateTime.kind} time is ${own.toString()}, and not ${offset.toString()}.`,
      );
    if (own.ticks % MINUTE || Math.abs(own.totalHours) > MOST_HOURS)
      throw new RangeError(`An offset is in whole minutes and at most ${MOST_HOURS} hours, and not ${own.toString()}.`);
    this.offset = own;
    inCalendar(this.utcTicks);
  }

  static get now(): DateTimeOffset {
    return new DateTimeOffset(DateTime.now);
  }

  static get utcNow(): DateTimeOffset {
    return new DateTimeOffset(DateTime.utcNow);
  }

  static get minValue(): DateTimeOffset {
    return at(0n, 0);
  }

  static get maxValue(): DateTimeOffset {
    return at(DateTime.maxValue.ticks, 0);
  }

  static get unixEpoch(): DateTimeOffset {
    return at(UNIX_EPOCH, 0);
  }

  /** The instant of a Date, in the local zone. */
  static fromDate(date: Date): DateTimeOffset {
    return new DateTimeOffset(DateTime.fromDate(date));
  }

  static fromUnixTimeSeconds(seconds: number | bigint): DateTimeOffset {
    return at(UNIX_EPOCH + BigInt(seconds) * SECOND, 0);
  }

  static fromUnixTimeMilliseconds(milliseconds: number | bigint): DateTimeOffset {
    return at(UNIX_EPOCH + BigInt(milliseconds) * MILLISECOND, 0);
  }

  /** Reads what `parseDate` reads. Text that names no zone is in the local one. Throws on anything else. */
  static parse(text: string, culture: CultureInfo = CultureInfo.currentCulture): DateTimeOffset {
    return parsed(DateTimeOffset.tryParse(text, culture), text, 'a date');
  }

  /** The same, with undefined in place of an error. */
  static tryParse(text: string, culture: CultureInfo = CultureInfo.currentCulture): DateTimeOffset | undefined {
    return parseDateAs(text, culture.name, (day, time) => {
      const ticks = typedTicks(day, time);
      const offset = time?.offset ?? offsetOfClock(ticks);
      return isInCalendar(ticks) && isInCalendar(ticks - offsetTicks(offset)) ? at(ticks, offset) : undefined;
    });
  }

  /** @internal A DatePicker knows no offsets, so the one that was there stays. */
  static [$convertFrom](value: unknown, culture: CultureInfo, present?: unknown): DateTimeOffset | undefined {
    if (typeof value === 'string') return DateTimeOffset.tryParse(value, culture);
    const offset = present instanceof DateTimeOffset ? present.offset : undefined;
    return value instanceof Date ? new DateTimeOffset(new DateTime(clockTicks(value)), offset) : undefined;
  }

  /** @internal */
  static [$fromJson](json: unknown): DateTimeOffset | undefined {
    return isIsoDate(json) ? DateTimeOffset.tryParse(json, CultureInfo.invariantCulture) : undefined;
  }

  /** What its clock reads. */
  get dateTime(): DateTime {
    return new DateTime(this.ticks);
  }

  /** The start of its day. */
  get date(): DateTime {
    return this.dateTime.date;
  }

  get utcTicks(): bigint {
    return this.ticks - this.offset.ticks;
  }

  get utcDateTime(): DateTime {
    return new DateTime(this.utcTicks, 'Utc');
  }

  get localDateTime(): DateTime {
    return this.utcDateTime.toLocalTime();
  }

  /** The same instant on another clock. */
  toOffset(offset: TimeSpan): DateTimeOffset {
    return new DateTimeOffset(new DateTime(this.utcTicks + offset.ticks), offset);
  }

  toLocalTime(): DateTimeOffset {
    return at(this.localDateTime.ticks, offsetAt(this.utcTicks));
  }

  toUniversalTime(): DateTimeOffset {
    return at(this.utcTicks, 0);
  }

  toUnixTimeSeconds(): number {
    return Math.floor(this.toUnixTimeMilliseconds() / 1000);
  }

  toUnixTimeMilliseconds(): number {
    return +this.toDate();
  }

  /** The same instant as a Date, to the millisecond. */
  toDate(): Date {
    return utcDate(this.utcTicks);
  }

  /** -1, 0 or 1, as this instant is before the other, the same or after it. */
  compareTo(other: DateTimeOffset | null): number {
    return orderOf(this.utcTicks, other?.utcTicks);
  }

  equals(other: unknown): boolean {
    return other instanceof DateTimeOffset && this.utcTicks === other.utcTicks;
  }

  /** Whether the offsets are the same too. */
  equalsExact(other: DateTimeOffset): boolean {
    return this.equals(other) && this.ticks === other.ticks;
  }

  override valueOf(): bigint {
    return this.utcTicks;
  }

  /** @internal */
  [$isSameData](other: DateTimeOffset): boolean {
    return this.equalsExact(other);
  }

  /** @internal */
  override [$formatted](format: string, culture: string): string {
    if (format === 'U') unknownLetter(format);
    const minutes = this.offset.totalMinutes;
    const zone = offsetText(minutes);
    const text = formatTicks(
      /^[rRu]$/.test(format) ? this.utcTicks : this.ticks,
      format || 'G',
      culture,
      minutes,
      zone,
    );
    return format ? text : `${text} ${zone}`;
  }

  /** @internal */
  protected override [$withTicks](ticks: bigint): this {
    return at(ticks, this.offset.totalMinutes) as this;
  }
}

function at(ticks: bigint, minutes: number): DateTimeOffset {
  return new DateTimeOffset(new DateTime(ticks), TimeSpan.fromMinutes(minutes));
}

/** At the ends of the calendar `toUniversalTime` stops short, and so does not tell the offset. */
function offsetOf(value: DateTime): bigint {
  const standard = offsetTicks(offsetOfClock(value.ticks));
  return value.kind === 'Utc' || isInCalendar(value.ticks - standard)
    ? value.ticks - value.toUniversalTime().ticks
    : standard;
}
