import { padded, parseFields, secondsFraction } from '../field-pattern.js';
import { unknownLetter } from '../invalid-format.js';
import { dateSymbols } from './date-symbols.js';

export type DatePart = 'FullYear' | 'Month' | 'Date' | 'Day' | 'Hours' | 'Minutes' | 'Seconds' | 'Milliseconds';

/** The standard formats that are the same in every culture. */
const FIXED: Record<string, string> = {
  o: 'yyyy-MM-ddTHH:mm:ss.fffffffK',
  r: 'ddd, dd MMM yyyy HH:mm:ss "GMT"',
  s: 'yyyy-MM-ddTHH:mm:ss',
  u: 'yyyy-MM-dd HH:mm:ssZ',
};

/** The standard formats that stand for one or two of a culture's patterns. */
const COMBINED: Record<string, string> = { f: 'Dt', F: 'DT', g: 'dt', G: 'dT', U: 'DT', m: 'M', y: 'Y' };

/** Writes a date in local time, in a standard format (one letter) or a custom one. */
export function formatDate(date: Date, format: string, culture: string): string {
  const zone = format === 'U' ? 'UTC' : '';
  return formatClock((part) => date[`get${zone}${part}`](), -date.getTimezoneOffset(), '', format, culture);
}

/** The same for what any clock reads. `offset` is its minutes ahead of UTC, and `zone` is the text of the field `K`. */
export function formatClock(
  read: (part: DatePart) => number,
  offset: number,
  zone: string,
  format: string,
  culture: string,
): string {
  const [pattern, names] = dateSymbols(culture);
  if (format.length < 2) {
    const fixed = FIXED[/[OR]/.test(format) ? format.toLowerCase() : format];
    if (fixed) return formatClock(read, offset, zone, fixed, '');
    if (!/[dftgmy]|U/i.test(format)) unknownLetter(format);
    format = (COMBINED[format] ?? format).split('').map(pattern).join(' ');
  }

  const fields = parseFields(format);
  const numbers: Record<string, number> = {
    y: read('FullYear') % 100,
    M: read('Month') + 1,
    d: read('Date'),
    h: read('Hours') % 12 || 12,
    H: read('Hours'),
    m: read('Minutes'),
    s: read('Seconds'),
  };
  let text = '';
  for (const [letter, count] of fields) {
    const field = letter.repeat(Math.min(count, 4));
    if (!count) {
      text += letter;
    } else if (letter === 'y' && count > 2) {
      text += padded(read('FullYear'), count);
    } else if (letter === 'd' && count > 2) {
      text += names(field)[read('Day')];
    } else if (letter === 'M' && count > 2) {
      const besideDay = fields.some(([letter, count]) => letter === 'd' && count && count < 3);
      text += names(besideDay ? 'd' + field : field)[read('Month')];
    } else if (letter in numbers) {
      text += padded(numbers[letter]!, Math.min(count, 2));
    } else if (letter === 'f' || letter === 'F') {
      const digits = secondsFraction(read('Milliseconds'), letter, count, format);
      text = digits ? text + digits : text.replace(/\.$/, '');
    } else if (letter === 't') {
      text += names('t')[+(read('Hours') > 11)]!.slice(0, count > 1 ? undefined : 1);
    } else if (letter === 'g') {
      text += names('g')[0];
    } else if (letter === 'z') {
      text += (offset < 0 ? '-' : '+') + padded(Math.abs(offset / 60) | 0, Math.min(count, 2));
      if (count > 2) text += ':' + padded(Math.abs(offset % 60) | 0, 2);
    } else if (letter === '/') {
      text += (/[dMy]"(.*?)"/.exec(pattern('d'))?.[1] ?? letter).repeat(count);
    } else if (letter === ':') {
      text += (pattern('T').includes('"."') ? '.' : letter).repeat(count);
    } else {
      text += (letter === 'K' ? zone : letter).repeat(count);
    }
  }
  return text;
}
