/** A number to write. Text is an exact one, with one digit before its point and an exponent: `-1.50e2`. */
export type Numeric = number | bigint | `${number}`;

/** A magnitude in decimal: its digits, with no zero at either end, and how many of them come before the point. */
export type Digits = [digits: string, point: number];

/** The digits of a number, to `places` after the first one, or else the fewest that read back as the same number. */
export function toDigits(value: Numeric, places?: number): Digits {
  const [mantissa, exponent] = (typeof value === 'number' ? value.toExponential(places) : `${value}`).split('e');
  const digits = mantissa!.replace(/\D/g, '');
  return [digits.replace(/0+$/, ''), exponent ? +exponent + 1 : digits.length];
}

/**
 * Rounds a number to the count of digits that `countAt` gives for its position of the point.
 *
 * Standard formats are `exact`: they round the binary value, a tie to even, so 1.005 (really 1.00499…) goes down. The
 * shortest digits give the same answer far faster, unless they look like a tie or more are wanted than a double holds.
 * Custom formats take 15 digits and round a half up.
 */
export function round(value: Numeric, countAt: (point: number) => number, exact?: boolean): Digits {
  let [digits, point] = toDigits(value, exact ? undefined : 14);
  if (exact && (countAt(point) > 15 || point < -307 || digits.slice(countAt(point)) === '5')) {
    [digits, point] = toDigits(value, 100);
  }
  const count = countAt(point);
  if (count < 0) return ['', point];
  const kept = digits.slice(0, count);
  const rest = digits.slice(count);
  const evenTie = exact && typeof value === 'number' && rest === '5' && +kept.slice(-1) % 2 === 0;
  if (rest < '5' || evenTie) return [kept.replace(/0+$/, ''), point];
  const stem = kept.replace(/9+$/, '');
  return [stem.slice(0, -1) + (+stem.slice(-1) + 1), stem ? point : point + 1];
}
