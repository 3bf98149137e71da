// The time is found first. What is left must then be wholly made of numbers, punctuation and words that the culture
// writes in a date. A word that is not understood refuses the text, since it may be what tells 5:00 from 17:00.
import { cached } from '../cached.js';
import type { CultureInfo } from '../culture-info.js';
import { dateSymbols } from './date-symbols.js';
import { dateWords, normalize } from './date-words.js';
import { findTime, type FoundTime } from './find-time.js';

type Role = 'y' | 'M' | 'd';
export type Day = Record<Role, number>;

/** A number or a month's name. Its role is known if it is a name, has a unit, or is too long for anything but a year. */
interface Part {
  readonly value: number;
  readonly role: Role | undefined;
  readonly digits: number;
}

const UNITS: Readonly<Record<string, Role>> = { 年: 'y', 년: 'y', 月: 'M', 월: 'M', 日: 'd', 일: 'd' };
/** Far longer than any date, and short enough that no expression takes long. */
const MAX_LENGTH = 200;

/**
 * Reads a date, a time or both, as a person types them: in the culture's order or year first, with the month as a
 * number or a name. What is left out is today, or midnight. Gives undefined for anything else.
 */
export function parseDate(text: string, culture: CultureInfo): Date | undefined {
  return parseDateAs(text, culture.name, dateOf);
}

/** Makes a value of a day and a time that were typed, or gives undefined if its type has no such value. */
type Make<T> = (day: Day, time: FoundTime | undefined) => T | undefined;

/** The same for any type of date. */
export function parseDateAs<T extends object>(text: string, culture: string, make: Make<T>): T | undefined {
  const typed = normalize(text);
  if (typed.length > MAX_LENGTH) return undefined;
  const date = read(typed, findTime(typed, culture), culture, make);
  // Where times have dots, 17.06 is a time, and 17.06.07 could be a time or a day.
  const time = dateSymbols(culture)[0]('T').includes('"."') ? findTime(typed, culture, true) : undefined;
  const other = time && read(typed, time, culture, make);
  return date && other && date.valueOf() !== other.valueOf() && /^\d+\.\d+\.\d/.test(typed)
    ? undefined
    : (other ?? date);
}

function read<T>(text: string, time: FoundTime | undefined, culture: string, make: Make<T>): T | undefined {
  const [before, after] = time ? [time.before, time.after] : [text, ''];
  // Only a year may stand apart from its day, as in `Mar 4 17:06 2024`.
  if (/\d/.test(before) && /\d/.test(after) && !/^ \d{4}$/.test(after)) return undefined;
  const rest = `${before} ${after}`;
  const { weekdays } = dateWords(culture);
  // A word may be a weekday or something else, as the Spanish `mar` is, and so each reading is tried.
  for (const weekday of [undefined, ...rest.matchAll(new RegExp(weekdays.source, 'gu'))]) {
    const parts = partsOf(
      weekday ? `${rest.slice(0, weekday.index)} ${rest.slice(weekday.index + weekday[0].length)}` : rest,
      culture,
    );
    const day = parts && dayOf(parts, !!time, culture);
    if (day && (!weekday || weekdays.meaningOf(weekday[0]) === inUtc(day).getUTCDay())) return make(day, time);
  }
  return undefined;
}

const partExpression = /* @__PURE__ */ cached((culture) => {
  const { months, fillers } = dateWords(culture);
  const units = Object.keys(UNITS).join('');
  return new RegExp(
    String.raw`(?<month>${months.source})|(?<digits>\d+)(?: ?(?<unit>[${units}]))?|${fillers.source}|(?<stray>[^ ,./()'’،、-])`,
    'gu',
  );
});

function partsOf(text: string, culture: string): Part[] | undefined {
  const parts: Part[] = [];
  for (const { groups } of text.matchAll(partExpression(culture))) {
    const { month, digits, unit = '', stray } = groups!;
    if (stray) return undefined;
    if (month) parts.push({ value: dateWords(culture).months.meaningOf(month)!, role: 'M', digits: 0 });
    if (digits)
      parts.push({ value: +digits, role: UNITS[unit] ?? (digits.length > 2 ? 'y' : undefined), digits: digits.length });
  }
  return parts;
}

/** The roles that the parts have between them, in the order in which those with no role of their own take them. */
function rolesFor(parts: readonly Part[], hasTime: boolean, culture: string): Role[] {
  const orderOf = (letter: string): string =>
    dateSymbols(culture)[0](letter)
      .replaceAll(/".*?"|ddd+/g, '')
      .match(/([yMd])(?!\1)/g)!
      .join('');
  const order = (): string => {
    const known = parts.map(({ role }) => role ?? '_').join('');
    if (parts.length === 3) return known === '_y_' ? '' : known[0] === 'y' ? 'yMd' : orderOf('d');
    if (known.includes('y')) return hasTime ? '' : 'yM';
    // As in .NET, `Mar 24` is a month of 2024 where months are written so and days are not.
    const isMonth = !hasTime && known.replace('_', 'y') === orderOf('Y') && known.replace('_', 'd') !== orderOf('M');
    return isMonth ? 'yM' : orderOf('M');
  };
  return order().split('') as Role[];
}

function dayOf(parts: readonly Part[], hasTime: boolean, culture: string): Day | undefined {
  const now = new Date();
  if (parts.length === 0)
    return hasTime ? { y: now.getFullYear(), M: now.getMonth() + 1, d: now.getDate() } : undefined;
  const roles = rolesFor(parts, hasTime, culture);
  const free = roles.filter((role) => !parts.some((part) => part.role === role));
  if (roles.length !== parts.length || free.length !== parts.filter(({ role }) => !role).length) return undefined;

  const day = { y: now.getFullYear(), M: 1, d: 1 };
  for (const { value, digits, role = free.shift()! } of parts)
    day[role] = role === 'y' && digits <= 2 ? value + (value < 50 ? 2000 : 1900) : value;
  const date = inUtc(day);
  return day.y >= 1 && day.y <= 9999 && date.getUTCMonth() + 1 === day.M && date.getUTCDate() === day.d
    ? day
    : undefined;
}

/** `Date.UTC` would take the year 24 for 1924. */
export function inUtc({ y, M, d }: Day): Date {
  return new Date(new Date(0).setUTCFullYear(y, M - 1, d));
}

function dateOf(day: Day, time: FoundTime | undefined): Date | undefined {
  const [hours, minutes, seconds, milliseconds] = time?.clock ?? [0, 0, 0, 0];
  if (time?.offset !== undefined)
    return new Date(inUtc(day).setUTCHours(hours, minutes - time.offset, seconds, milliseconds));
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(day.y, day.M - 1, day.d);
  date.setHours(hours, minutes, seconds, milliseconds);
  // A Date cannot hold a time that the clocks skipped. Where they skip midnight, that stands for the start of the day.
  const isSkipped = hours + minutes > 0 && (date.getHours() !== hours || date.getMinutes() !== minutes);
  return isSkipped || date.getDate() !== day.d ? undefined : date;
}
