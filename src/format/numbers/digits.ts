import type { NumberSymbols } from './number-symbols.js';

/** A magnitude in decimal: its digits, with no zero at either end, and how many of them come before the point. */
export type Digits = [digits: string, point: number];

/** The digits of a number: `count` of them, or else the fewest that read back as the same number. */
export function toDigits(value: number | bigint, count?: number): Digits {
  const text = typeof value === 'bigint' ? String(value) : value.toExponential(count && count - 1);
  const [mantissa, exponent] = text.split('e');
  const digits = mantissa!.replace(/\D/g, '');
  return [digits.replace(/0+$/, ''), exponent ? +exponent + 1 : digits.length];
}

/** Keeps the first `count` digits. A half goes away from zero, unless `toEven`. */
export function round([digits, point]: Digits, count: number, toEven?: boolean): Digits {
  if (count < 0) return ['', 1];
  const kept = digits.slice(0, count);
  const rest = digits.slice(count);
  if (rest < '5' || (toEven && rest === '5' && !/[13579]$/.test(kept))) return [kept.replace(/0+$/, ''), point];
  const stem = kept.replace(/9+$/, '');
  return stem ? [stem.slice(0, -1) + (+stem.slice(-1) + 1), point] : ['1', point + 1];
}

/** The digits before the point (none below one), and those after it. */
export function splitAtPoint([digits, point]: Digits): [whole: string, fraction: string] {
  if (!digits) return ['', ''];
  return point > 0
    ? [digits.slice(0, point).padEnd(point, '0'), digits.slice(point)]
    : ['', '0'.repeat(-point) + digits];
}

/** The group separator, if one belongs after a digit that has `following` whole digits to its right. */
export function separatorAt(following: number, symbols: NumberSymbols): string {
  return following > 2 && (following - 3) % symbols.groupSize === 0 ? symbols.group : '';
}

/** An exponent with its sign, where `plus` is the sign of one that is not negative. */
export function writeExponent(exponent: number, width: number, plus: string, symbols: NumberSymbols): string {
  return (exponent < 0 ? symbols.minus : plus) + String(Math.abs(exponent)).padStart(width, '0');
}
