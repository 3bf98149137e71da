import { padded, parseFields, secondsFraction } from '../field-pattern.js';
import { invalidFormat, unknownLetter } from '../invalid-format.js';
import { decimalPoint } from '../numbers/number-symbols.js';

/** For each field: its length in seconds, the count at which it starts over, and how often it may be repeated. */
const UNITS: Record<string, [length: number, cycle: number, widest: number]> = {
  d: [86400, Infinity, 8],
  h: [3600, 24, 2],
  m: [60, 60, 2],
  s: [1, 60, 2],
};

/** Writes a length of time in a standard format (one letter) or a custom one, which shows no sign. */
export function formatTimeSpan(ticks: bigint, format: string, culture: string): string {
  const length = ticks < 0 ? -ticks : ticks;
  const [seconds, milliseconds] = [Number(length / 10_000_000n), Number(length % 10_000_000n) / 1e4];
  const custom = format.length > 1;
  let text = ticks < 0 && !custom ? '-' : '';
  for (const [letter, count] of parseFields(custom ? format : expand(format, seconds, milliseconds, culture))) {
    const unit = UNITS[letter];
    if (!count) text += letter;
    else if (letter === 'f' || letter === 'F') text += secondsFraction(milliseconds, letter, count, format);
    else if (!unit) invalidFormat(format, `'${letter}' is not quoted`);
    else if (count > unit[2]) invalidFormat(format, `'${letter}' is repeated too often`);
    else text += padded(Math.floor(seconds / unit[0]) % unit[1], count);
  }
  return text;
}

function expand(format: string, seconds: number, milliseconds: number, culture: string): string {
  const constant = /[ctT]/.test(format);
  const long = format === 'G';
  if (!constant && !long && format !== 'g') unknownLetter(format);
  const days = long || seconds >= 86400 ? `d\\${constant ? '.' : ':'}` : '';
  const point = constant ? '.' : decimalPoint(culture);
  const fraction = long || milliseconds ? `\\${point}${(format === 'g' ? 'F' : 'f').repeat(7)}` : '';
  return `${days}${format === 'g' ? 'h' : 'hh'}\\:mm\\:ss${fraction}`;
}
