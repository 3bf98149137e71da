// The Gregorian calendar from the year 1 to 9999, on ticks. A Date in UTC does the counting, since UTC has no daylight saving.
import { roundToEven } from '../numbers/rounding.js';
import { DAY, HOUR, MILLISECOND, MINUTE, SECOND, ticksOf } from '../ticks.js';
import type { FoundTime } from './find-time.js';
import { formatClock } from './format-date.js';
import { type Day, inUtc } from './parse-date.js';

export type DayName = 'Sunday' | 'Monday' | 'Tuesday' | 'Wednesday' | 'Thursday' | 'Friday' | 'Saturday';

const DAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'] as const;

export const LAST_TICK = 3155378975999999999n;
/** The start of 1970, from which a Date counts. */
export const UNIX_EPOCH = 621355968000000000n;

export function isInCalendar(ticks: bigint): boolean {
  return ticks >= 0n && ticks <= LAST_TICK;
}

export function inCalendar(ticks: bigint): bigint {
  if (!isInCalendar(ticks)) throw new RangeError('A date must be in the years from 1 to 9999.');
  return ticks;
}

function within(name: string, value: number, low: number, high: number): number {
  if (!Number.isInteger(value) || value < low || value > high)
    throw new RangeError(`The ${name} must be a whole number from ${low} to ${high}, and not ${value}.`);
  return value;
}

/** A Date that has these ticks in UTC, to the millisecond. */
export function utcDate(ticks: bigint): Date {
  return new Date(Number(ticks / MILLISECOND - UNIX_EPOCH / MILLISECOND));
}

export function utcTicks(date: Date): bigint {
  if (Number.isNaN(+date)) throw new RangeError('The Date is not valid.');
  return BigInt(+date) * MILLISECOND + UNIX_EPOCH;
}

export function daysInMonth(year: number, month: number): number {
  return inUtc({ y: within('year', year, 1, 9999), M: within('month', month, 1, 12) + 1, d: 0 }).getUTCDate();
}

export function dayTicks(year: number, month: number, day: number): bigint {
  return utcTicks(inUtc({ y: year, M: month, d: within('day', day, 1, daysInMonth(year, month)) }));
}

export function timeTicks(hour: number, minute: number, second: number, millisecond: number): bigint {
  return ticksOf(
    [within('hour', hour, 0, 23), HOUR],
    [within('minute', minute, 0, 59), MINUTE],
    [within('second', second, 0, 59), SECOND],
    [within('millisecond', millisecond, 0, 999), MILLISECOND],
  );
}

/** The ticks of a day and a time that have been read from text. */
export function typedTicks({ y, M, d }: Day, time: FoundTime | undefined): bigint {
  const [hour, minute, second] = time?.clock ?? [0, 0, 0];
  // .NET adds the digits up in floating point, which decides where half a tick goes.
  let [fraction, place] = [0, 0.1];
  for (const digit of time?.fraction ?? '') [fraction, place] = [fraction + +digit * place, place * 0.1];
  return dayTicks(y, M, d) + timeTicks(hour, minute, second, 0) + BigInt(roundToEven(fraction * 1e7));
}

export function dayName(ticks: bigint): DayName {
  return DAY_NAMES[utcDate(ticks).getUTCDay()]!;
}

export function dayOfYear(ticks: bigint): number {
  return Number((ticks - dayTicks(utcDate(ticks).getUTCFullYear(), 1, 1)) / DAY) + 1;
}

/** A day that the other month lacks becomes its last. */
export function monthsLater(ticks: bigint, months: number): bigint {
  const date = utcDate(ticks);
  const count = date.getUTCFullYear() * 12 + date.getUTCMonth() + within('count of months', months, -120_000, 120_000);
  const [year, month] = [Math.floor(count / 12), (count % 12) + 1];
  return dayTicks(year, month, Math.min(date.getUTCDate(), daysInMonth(year, month))) + (ticks % DAY);
}

export function yearsLater(ticks: bigint, years: number): bigint {
  return monthsLater(ticks, within('count of years', years, -10_000, 10_000) * 12);
}

/** The ticks of a count of units. The whole units are exact, and what is less than a tick is cut off. */
export function lengthOf(count: number, unit: bigint): bigint {
  if (!Number.isFinite(count)) throw new RangeError(`${count} is not a length of time.`);
  return BigInt(Math.trunc(count)) * unit + BigInt(Math.trunc((count % 1) * Number(unit)));
}

/** Writes ticks in a .NET format. `offset` is their minutes ahead of UTC, and `zone` is the text of the field `K`. */
export function formatTicks(ticks: bigint, format: string, culture: string, offset = 0, zone = ''): string {
  const [date, milliseconds] = [utcDate(ticks), Number(ticks % SECOND) / 1e4];
  const read: Parameters<typeof formatClock>[0] = (part) =>
    part === 'Milliseconds' ? milliseconds : date[`getUTC${part}`]();
  return formatClock(read, offset, zone, format, culture);
}

/** An offset as `+01:00`. */
export function offsetText(minutes: number): string {
  return formatTicks(0n, 'zzz', '', minutes);
}
