import { padded, parseFields, secondsFraction } from '../field-pattern.js';
import { invalidFormat } from '../invalid-format.js';
import { dateSymbols } from './date-symbols.js';

/** The standard formats that are the same in every culture. */
const FIXED: Record<string, string> = {
  o: 'yyyy-MM-ddTHH:mm:ss.fffffff',
  r: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: 'yyyy-MM-ddTHH:mm:ss',
  u: 'yyyy-MM-dd HH:mm:ssZ',
};

/** The standard formats that stand for one or two of a culture's patterns. */
const COMBINED: Record<string, string> = { f: 'Dt', F: 'DT', g: 'dt', G: 'dT', U: 'DT', m: 'M', y: 'Y' };

/** Writes a date in local time, in a standard format (one letter) or a custom one. */
export function formatDate(date: Date, format: string, culture: string): string {
  const offset = -date.getTimezoneOffset();
  // A clock whose UTC fields are the ones to show.
  const clock = new Date(+date + (format === 'U' ? 0 : offset * 6e4));
  if (format.length > 1) return writeFields(clock, offset, format, culture);
  const fixed = FIXED[/[OR]/.test(format) ? format.toLowerCase() : format];
  if (fixed) return writeFields(clock, offset, fixed, '');
  if (!/[dDtTMYfFgGUmy]/.test(format)) invalidFormat(format, `dates have no standard format '${format}'`);
  const patterns = (COMBINED[format] ?? format).split('').map(dateSymbols(culture).pattern);
  return writeFields(clock, offset, patterns.join(' '), culture);
}

function writeFields(clock: Date, offset: number, format: string, culture: string): string {
  const { names, pattern } = dateSymbols(culture);
  const fields = parseFields(format);
  const hours = clock.getUTCHours();
  const separator = (letter: string): string => parseFields(pattern(letter)).find(([, count]) => count < 1)?.[0] ?? '';
  let text = '';
  for (const [letter, count] of fields) {
    const short = Math.min(count, 2);
    const field = letter.repeat(Math.min(count, 4));
    switch (count && letter) {
      case 'y':
        text += padded(clock.getUTCFullYear() % (count > 2 ? Infinity : 100), count);
        break;
      case 'M': {
        const besideDay = fields.some(([other, length]) => other === 'd' && (length === 1 || length === 2));
        const month = clock.getUTCMonth();
        text += count > 2 ? names(besideDay ? `d${field}` : field)[month] : padded(month + 1, count);
        break;
      }
      case 'd':
        text += count > 2 ? names(field)[clock.getUTCDay()] : padded(clock.getUTCDate(), count);
        break;
      case 'h':
        text += padded(hours % 12 || 12, short);
        break;
      case 'H':
        text += padded(hours, short);
        break;
      case 'm':
        text += padded(clock.getUTCMinutes(), short);
        break;
      case 's':
        text += padded(clock.getUTCSeconds(), short);
        break;
      case 'f':
      case 'F': {
        const digits = secondsFraction(clock.getUTCMilliseconds(), letter, count, format);
        text = digits ? text + digits : text.replace(/\.$/, '');
        break;
      }
      case 't':
        text += names('tt')[+(hours > 11)]!.slice(0, count > 1 ? undefined : 1);
        break;
      case 'g':
        text += names('g')[0];
        break;
      case 'z':
        text += (offset < 0 ? '-' : '+') + padded(Math.abs(offset / 60) | 0, short);
        if (count > 2) text += `:${padded(Math.abs(offset % 60) | 0, 2)}`;
        break;
      case 'K':
        break;
      case '/':
      case ':':
        text += (culture ? separator(letter === '/' ? 'd' : 'T') : letter).repeat(count);
        break;
      default:
        text += letter.repeat(count || 1);
    }
  }
  return text;
}
