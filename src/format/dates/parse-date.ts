import type { CultureInfo } from '../culture-info.js';
import { dateSymbols } from './date-symbols.js';
import { formatDate } from './format-date.js';

// An hour with minutes, or before AM or PM. Some cultures write 5.06, which can be told from a date only after a year.
const TIME =
  /(\d\d?)(?:(?::| h |(?<=\d{4} \d+)\.)(\d\d?)(?:(?:[:.]| min )(\d\d?)(?:[.,](\d+))?)?|(?=\s*[ap]\.?m))\s*(z|gmt|([+-]\d\d?):?(\d\d)?)?/;

/**
 * Reads a date, a time or both, as a person types them: in the culture's order or year first, with the month as a
 * number or a name. What is left out is today, or midnight. Gives undefined for anything else.
 */
export function parseDate(text: string, culture: CultureInfo): Date | undefined {
  const [pattern, names] = dateSymbols(culture.name);
  const cultures = [culture.name, ''];
  const months = cultures.flatMap((name) => ['MMM', 'MMMM', 'dMMM', 'dMMMM'].flatMap(dateSymbols(name)[1]));
  const monthOf = (word: string): number =>
    +word ? 0 : (months.findIndex((name) => tokenize(name).join() === word) % 12) + 1;

  const [time = '', hour = 0, minute = 0, second = 0, fraction = 0, zone, zoneHours = '0', zoneMinutes = 0] =
    TIME.exec(text.toLowerCase()) ?? [];
  // Hebrew joins the word for "in" to the month's name.
  const tokens = tokenize(text.toLowerCase().replace(TIME, ' ').replace(' \u05d1', ' '));
  const parts = tokens.filter((token) => +token >= 0 || monthOf(token));
  const words = tokens.filter((token) => !parts.includes(token));
  if (parts.length === 1 || parts.length > 3 || !(parts[0] || time)) return undefined;

  // A name is the month and a long number the year. The other parts take the roles left, in the culture's order.
  const roles = parts.map((part): string => (monthOf(part) ? 'M' : part.length > 2 ? 'y' : ''));
  const absent = parts.length < 3 && (roles.includes('y') ? 'd' : 'y');
  const order = (roles[0] === 'y' ? 'yMd' : pattern('d').replace(/".*?"/g, '')).match(/([yMd])(?!\1)/g)!;
  const free = order.filter((role) => role !== absent && !roles.includes(role));
  const now = new Date();
  const day: Record<string, number> = { y: now.getFullYear(), M: now.getMonth() + 1, d: parts[0] ? 1 : now.getDate() };
  for (const [index, part] of parts.entries()) {
    const role = roles[index] || free.shift()!;
    day[role] = monthOf(part) || +part + (role === 'y' && !part[2] ? (+part < 50 ? 2000 : 1900) : 0);
  }

  const says = (half: number, english: string): boolean =>
    words.includes(english) || `,${words.join()},`.includes(`,${tokenize(names('t')[half]!).join()},`);
  const hours = +hour < 13 && (says(0, 'am') || says(1, 'pm')) ? (+hour % 12) + 12 * +says(1, 'pm') : +hour;
  const date = new Date(day.y!, day.M! - 1, day.d, hours, +minute, +second, +`.${fraction}e3`);
  if ((parts[0] && free[0]) || date.getFullYear() % 1e4 !== day.y) return undefined;
  if (date.getMonth() + 1 !== day.M || hours > 23 || +minute > 59 || +second > 59) return undefined;

  // Any other word, such as the weekday, has to be one that this very date is written with.
  const written = cultures.flatMap((name) => ['F', 'r', 'ddd tt'].map((format) => formatDate(date, format, name)));
  if (words.some((word) => !written.join().toLowerCase().includes(word))) return undefined;
  const offset = +zoneHours * 60 + +zoneMinutes * (zoneHours[0] === '-' ? -1 : 1);
  return zone ? new Date(+date - (date.getTimezoneOffset() + offset) * 6e4) : date;
}

function tokenize(text: string): string[] {
  return text.toLowerCase().match(/\d+|[^\d\s\p{Cf},./-]+/gu) ?? [];
}
