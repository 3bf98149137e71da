// The time zone of the machine. An offset is a number of whole minutes ahead of UTC.
import { DAY, MILLISECOND, MINUTE } from '../ticks.js';
import { utcDate, utcTicks } from './calendar.js';

export function offsetTicks(minutes: number): bigint {
  return BigInt(minutes) * MINUTE;
}

/** The offset at an instant, given in UTC. */
export function offsetAt(utc: bigint): number {
  return Math.trunc(-utcDate(utc).getTimezoneOffset()) + 0;
}

/** The offset when local clocks read `ticks`. As in .NET, a time that they skip or repeat is taken as standard time. */
export function offsetOfClock(ticks: bigint): number {
  const around = [offsetAt(ticks - DAY), offsetAt(ticks + DAY)];
  const possible = around.filter((offset) => offsetAt(ticks - offsetTicks(offset)) === offset);
  return Math.min(...(possible.length > 0 ? possible : around));
}

/** The Date at which local clocks read `ticks`, or the first after that if they skip it. */
export function localDate(ticks: bigint): Date {
  const clock = utcDate(ticks);
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(clock.getUTCFullYear(), clock.getUTCMonth(), clock.getUTCDate());
  date.setHours(0, 0, 0, Number((ticks % DAY) / MILLISECOND));
  return date;
}

/** What local clocks read at a Date. Where they skip midnight, the first instant of the day stands for it. */
export function clockTicks(date: Date): bigint {
  const clock = new Date(0);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  if (new Date(+date - 1).getDate() === date.getDate())
    clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return utcTicks(clock);
}
