import { padded } from '../field-pattern.js';
import { invalidFormat, unknownLetter } from '../invalid-format.js';
import { type Digits, type Numeric, round, toDigits } from './digits.js';
import { decimalPoint, numberSymbols } from './number-symbols.js';
import { fillPicture, parsePictures, type Picture } from './picture.js';

/** Writes a number in a standard format, which is a letter and an optional precision, or else in a custom one. */
export function formatNumber(value: Numeric, format: string, culture: string): string {
  // The commonest case: JavaScript writes these as .NET does, and a whole one needs no culture data.
  if (format === 'G' && Number(value) >= 1e-4 && Number(value) < 1e15)
    return `${value}`.replace('.', () => decimalPoint(culture));

  const [, letter, precision] = /^([a-z])(\d*)$/i.exec(format) ?? [];
  const kind = letter?.toUpperCase();
  const symbols = numberSymbols(culture)(kind === 'C' ? 'currency' : kind === 'P' ? 'percent' : '');
  const [, , , minus, , places, patterns] = symbols;
  const negative = Number(value) < 0 || Object.is(value, -0);
  const sign = negative ? minus : '';
  if (typeof value === 'number' && !Number.isFinite(value)) return value ? sign + (culture ? '∞' : 'Infinity') : 'NaN';

  if (!kind) {
    const pictures = parsePictures(format);
    const digits = roundFor(pictures[+negative]!, value);
    const picture = pictures[digits[0] ? +negative : 2]!;
    const text = fillPicture(picture, digits, symbols);
    // Only a double can be a negative zero.
    const signed = picture === pictures[0] && (digits[0] || (text && typeof value === 'number'));
    return signed ? sign + text : text;
  }

  const write = (pattern: string, digits?: Digits): string => {
    const picture = parsePictures(pattern)[0]!;
    return fillPicture(picture, digits ?? roundFor(picture, value, true), symbols);
  };
  const count = +precision!;
  if (count > 999) invalidFormat(format, 'the precision is above 999');
  const decimals = '0.' + '0'.repeat(precision ? count : kind === 'E' ? 6 : places);
  const exponent = letter === kind ? 'E+00' : 'e+00';

  if (kind === 'F') return sign + write(decimals);
  if (kind === 'E') return sign + write(decimals + exponent + '0');
  if ('CNP'.includes(kind)) {
    const text = write('#,' + decimals + (kind === 'P' ? '%' : '')).replace('%', '');
    return patterns[+negative]!.replace('#', text);
  }
  if ('GR'.includes(kind)) {
    const limit = kind === 'G' && count;
    const [digits, point] = limit ? round(value, () => limit, true) : toDigits(value);
    const plain = point > -4 && point <= (limit || (typeof value === 'number' ? 17 : point));
    return sign + write('0.' + '#'.repeat(digits.length + 3) + (plain ? '' : exponent), [digits, point]);
  }
  if (!'BDX'.includes(kind)) unknownLetter(format);
  if (typeof value === 'number' && value % 1) invalidFormat(format, `${value} is not a whole number`);
  const whole = BigInt(value);
  if (kind === 'D') return whole < 0 ? sign + padded(-whole, count) : padded(whole, count);
  // Two's complement: of an Int32 for a number that fits one, else of an Int64.
  const bits = whole < 0 ? BigInt.asUintN(value === (Number(value) | 0) ? 32 : 64, whole) : whole;
  const text = padded(bits.toString(kind === 'X' ? 16 : 2), count);
  return letter === kind ? text.toUpperCase() : text;
}

function roundFor([, whole, fraction, scientific, shift]: Picture, value: Numeric, exact?: boolean): Digits {
  return round(value, (point) => (scientific ? whole.length : point + shift) + fraction.length, exact);
}
