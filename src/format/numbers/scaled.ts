// The arithmetic of Decimal. Each operation finds its exact result as a bigint, and then gives up as few decimal places as
// it must to fit 96 bits and 28 places, rounding once, a half to even. How many zeros a result ends in shows in its text,
// so those follow .NET too.
import { magnitude, roundedQuotient, roundToEven } from './rounding.js';

/** A number as a count of units, and the decimal places of one unit: 1.50 is `[150n, 2]`. */
export type Scaled = readonly [units: bigint, scale: number];

export const MOST_UNITS = 79228162514264337593543950335n;
export const MOST_PLACES = 28;
const ZERO: Scaled = [0n, 0];

const POWERS: bigint[] = [];

export function tenTo(power: number): bigint {
  return (POWERS[power] ??= 10n ** BigInt(power));
}

/** The nearest that a Decimal can hold to `units / divisor` at a scale, or undefined if it is too large. */
export function fit(units: bigint, scale: number, divisor = 1n): Scaled | undefined {
  if (scale < 0) return fit(units * tenTo(-scale), 0, divisor);
  if (divisor === 1n && scale <= MOST_PLACES && magnitude(units) <= MOST_UNITS) return [units, scale];
  for (let places = Math.min(scale, MOST_PLACES); places >= 0; places--) {
    const kept = roundedQuotient(units, divisor * tenTo(scale - places));
    if (magnitude(kept) <= MOST_UNITS) return [kept, places];
  }
  return undefined;
}

/** The units of two numbers at the larger of their scales, and that scale. */
export function aligned([one, oneScale]: Scaled, [other, otherScale]: Scaled): [bigint, bigint, number] {
  const scale = Math.max(oneScale, otherScale);
  return [one * tenTo(scale - oneScale), other * tenTo(scale - otherScale), scale];
}

export function withoutZeros([units, scale]: Scaled): Scaled {
  for (; scale > 0 && units % 10n === 0n; scale--) units /= 10n;
  return [units, scale];
}

export function product([one, oneScale]: Scaled, [other, otherScale]: Scaled): Scaled | undefined {
  const [units, scale] = [one * other, oneScale + otherScale];
  // A zero keeps its places only when both factors fit 32 bits, and then not from 48 places on.
  const areSmall = (magnitude(one) | magnitude(other)) >> 32n === 0n;
  return (areSmall ? scale >= 48 : units === 0n) ? ZERO : fit(units, scale);
}

export function quotient([one, oneScale]: Scaled, [other, otherScale]: Scaled): Scaled | undefined {
  const [dividend, divisor, scale] = [other < 0n ? -one : one, magnitude(other), oneScale - otherScale];
  if (dividend % divisor === 0n) return fit(dividend / divisor, scale);
  const nearest = fit(dividend * tenTo(MOST_PLACES - scale), MOST_PLACES, divisor);
  return nearest && withoutZeros(nearest);
}

export function remainder(one: Scaled, other: Scaled): Scaled {
  const [dividend, divisor, scale] = aligned(one, other);
  return magnitude(dividend) < magnitude(divisor) ? one : [dividend % divisor, scale];
}

/** Reads the likes of `-1.50e3`. */
export function scaledOfText(text: string): Scaled | undefined {
  const [, whole, fraction = '', exponent = 0] = /^([+-]?(?=\.?\d)\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const units = BigInt(whole + fraction);
  // A power of ten beyond these gives zero or an overflow all the same, and would take long to find.
  const scale = Math.min(Math.max(fraction.length - +exponent, -30), text.length + 30);
  return fit(units, scale);
}

/** The first 15 digits of a number. They are found in floating point, since .NET's last digit depends on that. */
export function scaledOfNumber(value: number): Scaled | undefined {
  const size = Math.abs(value);
  if (!(size < 2 ** 96)) return undefined;
  if (size < 2 ** -95) return ZERO;
  const wholeBits = BigInt(Math.floor(size * 2 ** 95)).toString(2).length - 95;
  let scale = Math.min(14 - Math.floor(wholeBits * Math.log10(2)), MOST_PLACES);
  if (scale === -1 && size < 1e15) scale = 0;
  let digits = scale < 0 ? size / Number(tenTo(-scale)) : size * Number(tenTo(scale));
  if (digits < 1e14 && scale < MOST_PLACES) [digits, scale] = [digits * 10, scale + 1];
  const nearest = fit(BigInt(Math.sign(value) * roundToEven(digits)), scale);
  return nearest && withoutZeros(nearest);
}

/** Rounds as often as .NET does: each part of the units, their sum, and the quotient. */
export function numberOfScaled([units, scale]: Scaled): number {
  const size = magnitude(units);
  const result = (Number(BigInt.asUintN(64, size)) + Number(size >> 64n) * 2 ** 64) / Number(tenTo(scale));
  return units < 0n ? -result : result;
}
