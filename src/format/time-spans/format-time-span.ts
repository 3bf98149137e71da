import { padded, parseFields, secondsFraction } from '../field-pattern.js';
import { invalidFormat, unknownLetter } from '../invalid-format.js';
import { decimalPoint } from '../numbers/number-symbols.js';

/** For each field: its length in milliseconds, the count at which it starts over, and how often it may be repeated. */
const UNITS: Record<string, [length: number, cycle: number, widest: number]> = {
  d: [864e5, Infinity, 8],
  h: [36e5, 24, 2],
  m: [6e4, 60, 2],
  s: [1e3, 60, 2],
};

/** Writes a length of time in a standard format (one letter) or a custom one, which shows no sign. */
export function formatTimeSpan(milliseconds: number, format: string, culture: string): string {
  const length = Math.abs(milliseconds);
  const custom = format.length > 1;
  let text = milliseconds < 0 && !custom ? '-' : '';
  for (const [letter, count] of parseFields(custom ? format : expand(format, length, culture))) {
    const unit = UNITS[letter];
    if (!count) text += letter;
    else if (letter === 'f' || letter === 'F') text += secondsFraction(length, letter, count, format);
    else if (!unit) invalidFormat(format, `'${letter}' is not quoted`);
    else if (count > unit[2]) invalidFormat(format, `'${letter}' is repeated too often`);
    else text += padded(Math.floor(length / unit[0]) % unit[1], count);
  }
  return text;
}

function expand(format: string, length: number, culture: string): string {
  const constant = /[ctT]/.test(format);
  const long = format === 'G';
  if (!constant && !long && format !== 'g') unknownLetter(format);
  const days = long || length >= 864e5 ? `d\\${constant ? '.' : ':'}` : '';
  const point = constant ? '.' : decimalPoint(culture);
  const fraction = long || length % 1000 ? `\\${point}${(format === 'g' ? 'F' : 'f').repeat(7)}` : '';
  return `${days}${format === 'g' ? 'h' : 'hh'}\\:mm\\:ss${fraction}`;
}
