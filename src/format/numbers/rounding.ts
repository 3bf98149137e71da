/** Which way a number goes when it loses digits. The first two differ only for a half. */
export const MidpointRounding = {
  ToEven: 'ToEven',
  AwayFromZero: 'AwayFromZero',
  ToZero: 'ToZero',
  ToNegativeInfinity: 'ToNegativeInfinity',
  ToPositiveInfinity: 'ToPositiveInfinity',
} as const;
export type MidpointRounding = keyof typeof MidpointRounding;

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** A quotient as a whole number. The divisor is above zero. */
export function roundedQuotient(dividend: bigint, divisor: bigint, mode: MidpointRounding = 'ToEven'): bigint {
  const [quotient, twiceRest] = [dividend / divisor, magnitude(dividend % divisor) * 2n];
  const away = twiceRest ? quotient + (dividend < 0n ? -1n : 1n) : quotient;
  switch (mode) {
    case 'ToEven':
      return twiceRest > divisor || (twiceRest === divisor && quotient % 2n) ? away : quotient;
    case 'AwayFromZero':
      return twiceRest >= divisor ? away : quotient;
    case 'ToZero':
      return quotient;
    case 'ToNegativeInfinity':
      return dividend < 0n ? away : quotient;
    case 'ToPositiveInfinity':
      return dividend < 0n ? quotient : away;
    default:
      throw new RangeError(`'${String(mode)}' is not one of ${Object.keys(MidpointRounding).join(', ')}.`);
  }
}

/** The nearest whole number, and the even one of two. */
export function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return (rounded - value === 0.5 && rounded % 2 ? rounded - 1 : rounded) + 0;
}
