import type { CultureInfo } from '../culture-info.js';
import { parseFields } from '../field-pattern.js';
import { dateSymbols } from './date-symbols.js';

const TIME = /t?(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,](\d+))?)?/;
const ZONE = /@\s*(?:z|gmt|([+-])(\d\d?):?(\d\d)?)/;

/**
 * Reads a date, a time or both, as a person types them: in the culture's order or year first, with the month as a
 * number or a name. What is left out is today, or midnight. Gives undefined for anything else.
 */
export function parseDate(text: string, culture: CultureInfo): Date | undefined {
  const { names, pattern } = dateSymbols(culture.name);
  let rest = text.toLowerCase();

  /** Takes the longest of these fields' names out of the text, in the culture or in English, and gives its index. */
  const takeName = (mark: string, ...fields: string[]): number | undefined => {
    const found = fields
      .flatMap((field) => [...names(field).entries(), ...dateSymbols('').names(field).entries()])
      .map(([index, name]) => [index, wordPattern(name)] as const)
      .sort(([, one], [, other]) => other.source.length - one.source.length)
      .find(([, word]) => word.test(rest));
    if (found) rest = rest.replace(found[1], mark);
    return found?.[0];
  };
  const take = (part: RegExp, mark: string): (string | undefined)[] => {
    const match = part.exec(rest) ?? [];
    rest = rest.replace(part, mark);
    return match;
  };

  // `@` marks where the time was and `#` where the month was, since what stands beside them depends on it.
  if (/[@#~]/.test(rest)) return undefined;
  const half = takeName('~', 'tt');
  const [time, hour = take(/(\d\d?)\s*~/, '@')[1], minute = 0, second = 0, fraction = 0] = take(TIME, '@');
  rest = rest.replace('~', '');
  const [zone, zoneSign, zoneHours = 0, zoneMinutes = 0] = take(ZONE, ' ');
  let weekday = takeName(' ', 'dddd');
  const month = takeName('#', 'dMMMM', 'MMMM', 'dMMM', 'MMM');
  weekday ??= takeName(' ', 'ddd');
  const words = (pattern('D') + pattern('d')).replace(/\\(.)|./g, '$1').toLowerCase();
  if (rest.match(/[^\d\s@#,./-]+/g)?.some((word) => !words.includes(word))) return undefined;

  const parts = rest.match(/\d+|#/g) ?? [];
  const order = parseFields(pattern('d'))
    .map(([letter, count]) => (count ? letter : ''))
    .join('')
    .replace(/[^yMd]/g, '');
  const day = parts.length > 0 ? readDay(parts, order, month) : time || hour ? new Date() : undefined;
  let hours = +(hour ?? 0);
  if (half === 1 && hours < 12) hours += 12;
  if (half === 0 && hours > 11) hours = hours > 12 ? 24 : 0;
  if (!day || (weekday ?? day.getDay()) !== day.getDay() || hours > 23 || +minute > 59 || +second > 59)
    return undefined;

  const milliseconds = +`${fraction}00`.slice(0, 3);
  if (!zone) return new Date(day.setHours(hours, +minute, +second, milliseconds));
  const offset = (+zoneHours * 60 + +zoneMinutes) * (zoneSign === '-' ? -1 : 1);
  day.setUTCFullYear(day.getFullYear(), day.getMonth(), day.getDate());
  return new Date(day.setUTCHours(hours, +minute - offset, +second, milliseconds));
}

function wordPattern(name: string): RegExp {
  const word = name.toLowerCase().replace(/\./g, '\\.?').replace(/\s/g, '\\s?');
  return new RegExp(`(?<!${/^\d/.test(name) ? '\\d' : '\\p{Ll}'})${word}(?!\\p{Ll})`, 'u');
}

/** Decides which of two or three parts is the year, the month and the day. */
function readDay(parts: string[], cultureOrder: string, namedMonth: number | undefined): Date | undefined {
  const year = parts.find((part) => part.length > 2);
  let order = parts[0] === year ? 'yMd' : cultureOrder;
  const roles: Record<string, string | number> = { y: new Date().getFullYear(), d: 1 };
  if (parts.length < 2 || parts.length > 3) return undefined;
  if (parts.length < 3) order = order.replace(year ? 'd' : 'y', '');
  if (year) order = order.replace('y', '');
  if (namedMonth !== undefined) order = order.replace('M', '');
  let next = 0;
  for (const part of parts) {
    if (part === '#') roles.M = namedMonth! + 1;
    else if (part === year) roles.y = part;
    else roles[order[next++]!] = order[next - 1] === 'y' ? +part + (+part < 50 ? 2000 : 1900) : part;
  }
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(+roles.y!, +roles.M! - 1, +roles.d!);
  const exists = date.getMonth() + 1 === +roles.M! && date.getDate() === +roles.d! && +roles.y! > 0 && +roles.y! < 1e4;
  return exists ? date : undefined;
}
