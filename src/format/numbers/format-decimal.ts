import { unknownLetter } from '../invalid-format.js';
import { formatNumber } from './format-number.js';
import { numberSymbols } from './number-symbols.js';
import { magnitude, roundedQuotient } from './rounding.js';
import { type Scaled, tenTo } from './scaled.js';

/** Writes a Decimal. Unlike a number, it keeps its zeros in the general format, rounds a half up, and is never `-0`. */
export function formatDecimal([units, scale]: Scaled, format: string, culture: string): string {
  const digits = `${magnitude(units)}`;
  const [, letter = '', precision] = /^([a-z])(\d*)$/i.exec(format || 'G') ?? [];
  const kind = letter.toUpperCase();
  if (/[BDX]/.test(kind)) unknownLetter(format);
  if (/[GR]/.test(kind) && !precision) {
    const [point, , , minus] = numberSymbols(culture)('');
    const all = digits.padStart(scale + 1, '0');
    return (units < 0n ? minus : '') + (scale ? all.slice(0, -scale) + point + all.slice(-scale) : all);
  }
  let isNegative = units < 0n;
  if (isNegative && /[CFNP]/.test(kind)) {
    const places = precision ? +precision : numberSymbols(culture)(kind === 'C' ? 'currency' : '')[5];
    const dropped = scale - places - (kind === 'P' ? 2 : 0);
    isNegative = dropped <= 0 || roundedQuotient(units, tenTo(dropped), 'AwayFromZero') < 0n;
  }
  const exponent = units ? digits.length - 1 - scale : 0;
  const text = `${isNegative ? '-' : ''}${digits[0]}.${digits.slice(1)}e${exponent}` as `${number}`;
  return formatNumber(text, kind === 'R' ? (letter === kind ? 'G' : 'g') + precision : format, culture);
}
