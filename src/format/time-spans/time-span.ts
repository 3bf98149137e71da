import { CultureInfo } from '../culture-info.js';
import { $formatSpan } from '../internals.js';
import { decimalPoint } from '../numbers/number-symbols.js';
import { formatTimeSpan } from './format-time-span.js';

const SECOND = 1e3;
const MINUTE = 6e4;
const HOUR = 36e5;
const DAY = 864e5;
const MOST_DAYS = 10675199;

/** A length of time, exact to a tenth of a microsecond. It never changes. */
export class TimeSpan {
  static readonly zero: TimeSpan = /* @__PURE__ */ new TimeSpan(0);

  readonly totalMilliseconds: number;

  constructor(milliseconds: number) {
    if (!Number.isFinite(milliseconds)) throw new Error(`'${milliseconds}' is not a time span.`);
    this.totalMilliseconds = (milliseconds % 1 ? Math.round(milliseconds * 1e4) / 1e4 : milliseconds) || 0;
  }

  /** @internal For bindings, which must not import the class. */
  static readonly parseInCulture = parseTimeSpan;

  static fromDays(days: number): TimeSpan {
    return new TimeSpan(days * DAY);
  }

  static fromHours(hours: number): TimeSpan {
    return new TimeSpan(hours * HOUR);
  }

  static fromMinutes(minutes: number): TimeSpan {
    return new TimeSpan(minutes * MINUTE);
  }

  static fromSeconds(seconds: number): TimeSpan {
    return new TimeSpan(seconds * SECOND);
  }

  static fromMilliseconds(milliseconds: number): TimeSpan {
    return new TimeSpan(milliseconds);
  }

  /** Reads `[-][d.]h:m[:s[.f]]` or a number of days, as XAML writes them. Throws on anything else. */
  static parse(text: string): TimeSpan {
    const span = parseTimeSpan(text, CultureInfo.invariantCulture);
    if (!span) throw new Error(`'${text}' is not a time span.`);
    return span;
  }

  /** The whole days. This and the smaller parts all have the sign of the span. */
  get days(): number {
    return whole(this.totalDays);
  }

  get hours(): number {
    return whole(this.totalHours % 24);
  }

  get minutes(): number {
    return whole(this.totalMinutes % 60);
  }

  get seconds(): number {
    return whole(this.totalSeconds % 60);
  }

  get milliseconds(): number {
    return whole(this.totalMilliseconds % SECOND);
  }

  /** The whole span in days, with a fraction. */
  get totalDays(): number {
    return this.totalMilliseconds / DAY;
  }

  get totalHours(): number {
    return this.totalMilliseconds / HOUR;
  }

  get totalMinutes(): number {
    return this.totalMilliseconds / MINUTE;
  }

  get totalSeconds(): number {
    return this.totalMilliseconds / SECOND;
  }

  add(other: TimeSpan): TimeSpan {
    return new TimeSpan(this.totalMilliseconds + other.totalMilliseconds);
  }

  subtract(other: TimeSpan): TimeSpan {
    return new TimeSpan(this.totalMilliseconds - other.totalMilliseconds);
  }

  equals(other: unknown): boolean {
    return other instanceof TimeSpan && this.totalMilliseconds === other.totalMilliseconds;
  }

  /** The total milliseconds, so that `<` and `>` compare spans. */
  valueOf(): number {
    return this.totalMilliseconds;
  }

  /** The span as `[-][d.]hh:mm:ss[.fffffff]`. */
  toString(): string {
    return this[$formatSpan]('c', '');
  }

  /** @internal */
  [$formatSpan](format: string, culture: string): string {
    return formatTimeSpan(this.totalMilliseconds, format, culture);
  }
}

function whole(value: number): number {
  return Math.trunc(value) || 0;
}

/** Reads a number of days, or `[-][d.]h:m[:s[.f]]`, as a person types it. Gives undefined for anything else. */
export function parseTimeSpan(text: string, culture: CultureInfo): TimeSpan | undefined {
  const [, sign, clock, point, fraction = 0] =
    /^(-?)(\d+|(?:\d+[.:])?\d+:\d+:\d*|(?:\d+\.)?\d+:\d+)(?:([.,])(\d{1,7}))?$/.exec(text.trim()) ?? [];
  if (!clock || (point ? !/:.*:/.test(clock) : clock.endsWith(':'))) return undefined;
  if (point === ',' && decimalPoint(culture.name) !== point) return undefined;
  const parts = clock.split(/\D/).map(Number);
  // Of three numbers, the first counts days when it is too large to be an hour.
  const startsWithDays =
    parts.length === 1 || parts.length > 3 || clock.includes('.') || (parts.length > 2 && !point && parts[0]! > 23);
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = startsWithDays ? parts : [0, ...parts];
  if (days > MOST_DAYS || hours > 23 || minutes > 59 || seconds > 59) return undefined;
  const length = days * DAY + hours * HOUR + minutes * MINUTE + seconds * SECOND + +`.${fraction}e3`;
  return new TimeSpan(sign ? -length : length);
}
