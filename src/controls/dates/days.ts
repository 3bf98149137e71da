// Days as whole numbers, which compare and step more easily than dates do. All are in local time.
import type { CultureInfo } from '../../format/index.js';
import { SystemStatics } from '../../framework/index.js';
import type { ValueOf } from '../../properties/index.js';

const DAY = 86_400_000;

/** The days since 1 January 1970. */
export function dayOf(date: Date): number {
  return new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate()) / DAY;
}

export function dateOf(day: number): Date {
  const utc = new Date(day * DAY);
  return localDate(utc.getUTCFullYear(), utc.getUTCMonth(), utc.getUTCDate());
}

export function localDate(year: number, month: number, day = 1): Date {
  const date = new Date(2000, 0, 1);
  date.setFullYear(year, month, day);
  return date;
}

/** The same day of another month, or that month's last. */
export function addMonths(date: Date, count: number): Date {
  const [year, month] = [date.getFullYear(), date.getMonth() + count];
  return localDate(year, month, Math.min(date.getDate(), localDate(year, month + 1, 0).getDate()));
}

export function today(): Date {
  return dateOf(dayOf(new Date()));
}

export const DayOfWeek = SystemStatics.DayOfWeek;
export type DayOfWeek = ValueOf<typeof DayOfWeek>;

/** The day on which a culture starts its week. */
export function firstDayIn({ name }: CultureInfo): DayOfWeek {
  const locale = new Intl.Locale(name || 'en-US') as {
    getWeekInfo?(): { firstDay: number };
    weekInfo?: { firstDay: number };
  };
  return Object.values(DayOfWeek)[((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 0) % 7]!;
}
