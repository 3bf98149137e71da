// What JSON cannot be trusted with: dates, which it lacks, and numbers with more digits than JavaScript keeps.
import { CultureInfo, parseDate } from '../../format/index.js';
import type { SourceText } from '../../syntax/index.js';
import { parseJson } from './parse-json.js';

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
/** In valid JSON: each `$date` with its value, each other string, and each number. */
const VALUES = new RegExp(
  String.raw`"\$date"\s*:\s*(?<date>${STRING}|[^\s,}]+)|${STRING}|(?<number>-?\d[\d.eE+-]*)`,
  'g',
);

/** The most digits that `toPrecision` gives. */
const MAX_PRECISION = 100;

function isLongInteger(written: string): boolean {
  return /^-?\d+(\.0+)?$/.test(written) && !Number.isSafeInteger(Number(written));
}

/** Whether a number, once read, still has each digit that was written. */
function isKept(written: string): boolean {
  const digitsOf = (text: string): string => text.replaceAll(/e.*|\D/gi, '').replaceAll(/^0+|0+$/g, '');
  const [digits, value] = [digitsOf(written), Number(written)];
  if (digits === digitsOf(String(value))) return true;
  return digits.length <= MAX_PRECISION && digits === digitsOf(value.toPrecision(digits.length));
}

/** The year comes first, since any other order of day and month would be a guess. With no zone, it is local time. */
function dateOf(value: unknown): Date | undefined {
  const isIso = typeof value === 'string' && /^\d{4}-\d\d-\d\d([T ]|$)/.test(value);
  return isIso ? parseDate(value, CultureInfo.invariantCulture) : undefined;
}

/** Throws at the first `$date` that is no date, or number that would be rounded, in text that is valid JSON. */
export function checkValues(source: SourceText, { allowsLongIntegers = false } = {}): void {
  for (const { 0: whole, index, groups } of source.text.matchAll(VALUES)) {
    const { date, number } = groups!;
    if (date && !(date.startsWith('"') && dateOf(JSON.parse(date))))
      throw source.error(
        index + whole.length - date.length,
        /^"\d{4}-\d\d-\d\d([T ][\d:.]+)?"$/.test(date)
          ? `${date} is not a $date, since there is no such day or local time.`
          : `${date} is not a $date. Write one such as "2020-03-04" or "2020-03-04T05:06:07".`,
      );
    if (number && !isKept(number) && !(allowsLongIntegers && isLongInteger(number)))
      throw source.error(
        index,
        `${number} would be rounded to ${Number(number)}. Write it in quotes, or with fewer digits.`,
      );
  }
}

/** The data of a file of JSON, with a Date for each `{"$date": …}` and a bigint for each whole number past 2^53. */
export function readValues(source: SourceText): unknown {
  parseJson(source);
  checkValues(source, { allowsLongIntegers: true });
  const text = source.text.replaceAll(VALUES, (value) => (isLongInteger(value) ? `{"$bigint":"${value}"}` : value));
  return JSON.parse(text, (_, value: unknown) => {
    if (typeof value !== 'object' || value === null) return value;
    if ('$bigint' in value) return BigInt(String(value.$bigint).replace(/\.0+$/, ''));
    return '$date' in value ? dateOf(value.$date) : value;
  });
}
