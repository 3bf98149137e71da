// How a grid's values become cells. A value that Excel would change, as a number or a date, is written as text.
import {
  $plainValue,
  CultureInfo,
  type DateTime,
  type Decimal,
  type ExactValue,
  formatValue,
  isExactValue,
} from '../../../format/index.js';
import type { Cell } from './workbook.js';

/** What a grid exports. Numbers are finite, and dates are valid. */
export type GridValue = null | string | boolean | number | bigint | Date | ExactValue;

/** Excel keeps this many digits of a number. */
const DIGITS = 15;
/** From here on, a number with no format shows as 1E+11. */
const SCIENTIFIC_FROM = 1e11;

const DAY = 86_400_000;
/** Day 0 of the dates from March 1900 on. Before that, Excel counts a 29 February that never was, and others do not. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const FIRST_DATE = new Date(1900, 2, 1);
const LAST_YEAR = 9999;

export function cellOf(value: GridValue, numberFormat: string | undefined): Cell {
  if (value instanceof Date) return dateCell(value);
  if (isExactValue(value)) return exactCell(value, numberFormat);
  if (typeof value !== 'number' && typeof value !== 'bigint') return value;
  const number = Number(value);
  const isExact = typeof value === 'bigint' || Number.isSafeInteger(value);
  // The last digits of a fraction are noise, and those of a whole number, such as a card's, are not.
  if (isExact && Math.abs(number) >= 10 ** DIGITS) return String(value);
  return { number, format: numberFormat ?? (isExact && Math.abs(number) >= SCIENTIFIC_FROM ? '0' : undefined) };
}

/** A Decimal or a day, with or without a time. Times alone are exported as the grid shows them. */
export function isExactCell(value: unknown): value is ExactValue {
  return isExactValue(value) && $plainValue in value;
}

/** A Decimal with all its digits, or a day as its own clock reads. */
export function exactText(value: ExactValue, decimalMark = '.'): string {
  if ('toNumber' in value) return (value as unknown as Decimal).toJSON().replace('.', decimalMark);
  const { hour = 0, minute = 0, second = 0 } = value as Partial<DateTime>;
  return formatValue(
    value,
    hour + minute + second > 0 ? 'yyyy-MM-dd HH:mm:ss' : 'yyyy-MM-dd',
    CultureInfo.invariantCulture,
  );
}

function exactCell(value: ExactValue, numberFormat: string | undefined): Cell {
  const text = exactText(value);
  if ('toNumber' in value) {
    if (text.replace(/\D/g, '').replace(/^0+|0+$/g, '').length > DIGITS) return text;
    return { number: Number(text), format: numberFormat ?? text.replace(/^-?\d+/, '0').replace(/\d/g, '0') };
  }
  const { year, month, day, hour = 0, minute = 0, second = 0, millisecond = 0 } = value as Partial<DateTime>;
  if (text < '1900-03') return text;
  const number = (Date.UTC(year!, month! - 1, day, hour, minute, second, millisecond) - DAY_ZERO) / DAY;
  return { number, format: text.includes(':') ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd' };
}

/** A sheet has no time zones, and is to show the time that the grid shows. */
function dateCell(date: Date): Cell {
  if (date < FIRST_DATE || date.getFullYear() > LAST_YEAR) return dateText(date);
  const day = Date.UTC(date.getFullYear(), date.getMonth(), date.getDate());
  const time = Date.UTC(1970, 0, 1, date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return { number: (day + time - DAY_ZERO) / DAY, format: hasTime(date) ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd' };
}

export function dateText(date: Date): string {
  return formatValue(date, hasTime(date) ? 'yyyy-MM-dd HH:mm:ss' : 'yyyy-MM-dd', CultureInfo.invariantCulture);
}

function hasTime(date: Date): boolean {
  return date.getHours() + date.getMinutes() + date.getSeconds() > 0;
}

/** A sheet's format for the standard numeric formats. Any other leaves the number plain. */
export function numberFormatOf(stringFormat: string | null | undefined, culture: CultureInfo): string | undefined {
  const [, kind, digits] = /^(?:\{0:)?([CFNP])(\d?)\}?$/i.exec(stringFormat ?? '') ?? [];
  if (!kind) return undefined;
  const decimals = '0'.repeat(digits ? Number(digits) : 2);
  const plain = decimals ? `0.${decimals}` : '0';
  const [before, after] = formatValue(1, 'C0', culture)
    .split('1')
    .map((text) => text && `"${text}"`);
  return { F: plain, N: `#,##${plain}`, P: `${plain}%`, C: `${before}#,##${plain}${after}` }[kind.toUpperCase()];
}
