import { CultureInfo } from '../culture-info.js';
import { orderOf, parsed } from '../exact-value.js';
import { $convertFrom, $formatted, $fromJson, $isSameData, $plainValue, $units, $withTicks } from '../internals.js';
import { DAY } from '../ticks.js';
import {
  daysInMonth,
  dayTicks,
  formatTicks,
  isInCalendar,
  LAST_TICK,
  offsetText,
  timeTicks,
  typedTicks,
  UNIX_EPOCH,
  utcDate,
  utcTicks,
} from './calendar.js';
import { DateAndTime, isIsoDate } from './date-and-time.js';
import { clockTicks, offsetAt, offsetOfClock, offsetTicks } from './local-zone.js';
import { parseDateAs } from './parse-date.js';

/** Whose clock a DateTime is a reading of. */
export const DateTimeKind = { Unspecified: 'Unspecified', Utc: 'Utc', Local: 'Local' } as const;
export type DateTimeKind = keyof typeof DateTimeKind;

/** .NET's `DateTime`: a date and a time of day. It never changes. As in .NET, comparisons ignore its `kind`. */
export class DateTime extends DateAndTime {
  readonly kind: DateTimeKind;
  /** Whether it came from the first of two instants at which local clocks read the same. */
  #isEarlier = false;

  constructor(ticks: bigint, kind?: DateTimeKind);
  /** The month is from 1 to 12. */
  constructor(
    year: number,
    month: number,
    day: number,
    hour?: number,
    minute?: number,
    second?: number,
    millisecond?: number,
    kind?: DateTimeKind,
  );
  constructor(
    year: number | bigint,
    month?: number | DateTimeKind,
    day?: number,
    hour = 0,
    minute = 0,
    second = 0,
    millisecond = 0,
    kind: DateTimeKind = 'Unspecified',
  ) {
    const isTicks = typeof year === 'bigint';
    super(isTicks ? year : dayTicks(year, month as number, day!) + timeTicks(hour, minute, second, millisecond));
    this.kind = (isTicks ? (month as DateTimeKind | undefined) : undefined) ?? kind;
    if (!Object.hasOwn(DateTimeKind, this.kind))
      throw new RangeError(`'${this.kind}' is not Unspecified, Utc or Local.`);
  }

  static get now(): DateTime {
    return DateTime.utcNow.toLocalTime();
  }

  static get utcNow(): DateTime {
    return new DateTime(utcTicks(new Date()), 'Utc');
  }

  static get today(): DateTime {
    return DateTime.now.date;
  }

  static get minValue(): DateTime {
    return new DateTime(0n);
  }

  static get maxValue(): DateTime {
    return new DateTime(LAST_TICK);
  }

  static get unixEpoch(): DateTime {
    return new DateTime(UNIX_EPOCH, 'Utc');
  }

  /** The local time of a Date. */
  static fromDate(date: Date): DateTime {
    return new DateTime(utcTicks(date), 'Utc').toLocalTime();
  }

  static daysInMonth(year: number, month: number): number {
    return daysInMonth(year, month);
  }

  static isLeapYear(year: number): boolean {
    return daysInMonth(year, 2) === 29;
  }

  static specifyKind(value: DateTime, kind: DateTimeKind): DateTime {
    return new DateTime(value.ticks, kind);
  }

  /** Reads what `parseDate` reads. Text that names a zone gives local time. Throws on anything else. */
  static parse(text: string, culture: CultureInfo = CultureInfo.currentCulture): DateTime {
    return parsed(DateTime.tryParse(text, culture), text, 'a date');
  }

  /** The same, with undefined in place of an error. */
  static tryParse(text: string, culture: CultureInfo = CultureInfo.currentCulture): DateTime | undefined {
    return parseDateAs(text, culture.name, (day, time) => {
      const ticks = typedTicks(day, time) - offsetTicks(time?.offset ?? 0);
      if (!isInCalendar(ticks)) return undefined;
      return time?.offset === undefined ? new DateTime(ticks) : new DateTime(ticks, 'Utc').toLocalTime();
    });
  }

  /** @internal */
  static [$convertFrom](value: unknown, culture: CultureInfo): DateTime | undefined {
    if (value instanceof Date) return new DateTime(clockTicks(value));
    return typeof value === 'string' ? DateTime.tryParse(value, culture) : undefined;
  }

  /** @internal */
  static [$fromJson](json: unknown): DateTime | undefined {
    if (!isIsoDate(json)) return undefined;
    const value = DateTime.tryParse(json.replace(/Z$/, ''), CultureInfo.invariantCulture);
    return value && json.endsWith('Z') ? DateTime.specifyKind(value, 'Utc') : value;
  }

  /** The start of its day. */
  get date(): DateTime {
    return this[$withTicks](this.ticks - (this.ticks % DAY));
  }

  /** Takes an unspecified time as UTC. */
  toLocalTime(): DateTime {
    if (this.kind === 'Local') return this;
    const offset = offsetAt(this.ticks);
    const local = new DateTime(clamped(this.ticks + offsetTicks(offset)), 'Local');
    local.#isEarlier = offset > offsetOfClock(local.ticks);
    return local;
  }

  /** Takes an unspecified time as local. */
  toUniversalTime(): DateTime {
    return new DateTime(clamped(this.ticks - offsetTicks(this.#offset)), 'Utc');
  }

  /** The same instant as a Date, to the millisecond. Takes an unspecified time as local. */
  toDate(): Date {
    return this.kind === 'Unspecified' ? this[$plainValue]() : utcDate(this.toUniversalTime().ticks);
  }

  toShortDateString(): string {
    return this.toString('d');
  }

  toLongDateString(): string {
    return this.toString('D');
  }

  toShortTimeString(): string {
    return this.toString('t');
  }

  toLongTimeString(): string {
    return this.toString('T');
  }

  /** -1, 0 or 1, as this time is before the other, the same or after it. */
  compareTo(other: DateTime | null): number {
    return orderOf(this.ticks, other?.[$units]);
  }

  equals(other: unknown): boolean {
    return other instanceof DateTime && this.ticks === other.ticks;
  }

  override valueOf(): bigint {
    return this.ticks;
  }

  /** @internal */
  [$isSameData](other: DateTime): boolean {
    return this.equals(other) && this.kind === other.kind;
  }

  /** @internal */
  override [$formatted](format: string, culture: string): string {
    // Finding the offset takes longer than the rest, and few formats show it.
    const offset = /[zKoO]/.test(format) ? this.#offset : 0;
    const zone = this.kind === 'Local' ? offsetText(offset) : this.kind === 'Utc' ? 'Z' : '';
    return formatTicks((format === 'U' ? this.toUniversalTime() : this).ticks, format || 'G', culture, offset, zone);
  }

  /** @internal */
  protected override [$withTicks](ticks: bigint): this {
    const other = new DateTime(ticks, this.kind);
    other.#isEarlier = this.#isEarlier;
    return other as this;
  }

  get #offset(): number {
    if (this.kind === 'Utc') return 0;
    const earlier = this.#isEarlier ? offsetAt(this.ticks - DAY) : undefined;
    const fits = earlier !== undefined && offsetAt(this.ticks - offsetTicks(earlier)) === earlier;
    return fits ? earlier : offsetOfClock(this.ticks);
  }
}

function clamped(ticks: bigint): bigint {
  return ticks < 0n ? 0n : ticks > LAST_TICK ? LAST_TICK : ticks;
}
