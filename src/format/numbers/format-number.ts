import { invalidFormat } from '../invalid-format.js';
import { formatCustomNumber } from './custom-number-format.js';
import { type Digits, round, separatorAt, splitAtPoint, toDigits, writeExponent } from './digits.js';
import { currencySymbols, type NumberSymbols, percentSymbols, plainSymbols } from './number-symbols.js';

/** Writes a number in a standard format, which is a letter and an optional precision, or else in a custom one. */
export function formatNumber(value: number | bigint, format: string, culture: string): string {
  // The commonest case needs no culture data.
  if (format === 'G' && value > 0 && value < 1e15 && Number.isInteger(value)) return String(value);

  const symbols = plainSymbols(culture);
  const negative = value < 0 || Object.is(value, -0);
  const sign = negative ? symbols.minus : '';
  if (typeof value === 'number' && !Number.isFinite(value)) return value ? sign + (culture ? '∞' : 'Infinity') : 'NaN';

  const [, letter, precisionText] = /^([a-z])(\d*)$/i.exec(format) ?? [];
  if (!letter) return formatCustomNumber(value, negative, format, culture);
  const kind = letter.toUpperCase();
  const precision = precisionText ? +precisionText : undefined;
  if (precision! > 1e6) invalidFormat(format, 'the precision is too large');
  const e = letter === kind ? 'E' : 'e';

  switch (kind) {
    case 'C':
    case 'F':
    case 'N':
    case 'P': {
      const style = kind === 'C' ? currencySymbols(culture) : kind === 'P' ? percentSymbols(culture) : symbols;
      const places = precision ?? style.places;
      const shift = kind === 'P' ? 2 : 0;
      const [digits, point] = roundExactly(value, (point) => point + shift + places);
      const text = writeDigits([digits, point + shift], places, style, kind !== 'F');
      return kind === 'F' ? sign + text : (negative ? style.negative : style.positive).replace('#', text);
    }
    case 'E': {
      const places = precision ?? 6;
      const [digits, point] = roundExactly(value, () => places + 1);
      return sign + writeDigits([digits, 1], places, symbols) + e + writeExponent(point - 1, 3, '+', symbols);
    }
    case 'G':
    case 'R': {
      const count = kind === 'G' && precision;
      const [digits, point] = count ? roundExactly(value, () => count) : toDigits(value);
      const widest = count || (typeof value === 'bigint' ? point : Math.max(digits.length, 15));
      if (point <= widest && point >= -3) return sign + writeDigits([digits, point], 0, symbols);
      return sign + writeDigits([digits, 1], 0, symbols) + e + writeExponent(point - 1, 2, '+', symbols);
    }
    case 'B':
    case 'D':
    case 'X': {
      if (typeof value === 'number' && value % 1) invalidFormat(format, `${value} is not a whole number`);
      const whole = BigInt(value);
      const width = precision ?? 0;
      if (kind === 'D')
        return whole < 0 ? sign + String(-whole).padStart(width, '0') : String(whole).padStart(width, '0');
      // A negative number is written in two's complement: as an Int32 if it is a number that fits one, else as an Int64.
      const bits = whole < 0 ? BigInt.asUintN(value === (Number(value) | 0) ? 32 : 64, whole) : whole;
      const text = bits.toString(kind === 'X' ? 16 : 2).padStart(width, '0');
      return letter === kind ? text.toUpperCase() : text;
    }
  }
  return invalidFormat(format, `numbers have no standard format '${letter}'`);
}

/**
 * Rounds the number's exact binary value, so 1.005 goes down: it is really 1.00499…. The shortest digits give the same
 * answer far faster, except when they look like a tie or more digits are wanted than a double holds.
 */
function roundExactly(value: number | bigint, countAt: (point: number) => number): Digits {
  let digits = toDigits(value);
  const count = countAt(digits[1]);
  if (count > 15 || digits[0].slice(count) === '5' || digits[1] < -307) digits = toDigits(value, 101);
  return round(digits, countAt(digits[1]), typeof value === 'number');
}

function writeDigits(digits: Digits, places: number, symbols: NumberSymbols, grouped?: boolean): string {
  const [whole, fraction] = splitAtPoint(digits);
  let text = grouped ? '' : whole;
  for (let at = 0; grouped && at < whole.length; at++) text += whole[at] + separatorAt(whole.length - at - 1, symbols);
  return (text || '0') + (places || fraction ? symbols.decimal + fraction.padEnd(places, '0') : '');
}
