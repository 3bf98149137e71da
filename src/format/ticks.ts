// .NET counts time in ticks, of which a second has ten million. A date's ticks count from the start of the year 1.
export const MILLISECOND = 10_000n;
export const SECOND = 10_000_000n;
export const MINUTE = 600_000_000n;
export const HOUR = 36_000_000_000n;
export const DAY = 864_000_000_000n;

/** The ticks of some whole units, such as hours and minutes. Throws for a count with a fraction. */
export function ticksOf(...parts: (readonly [count: number, unit: bigint])[]): bigint {
  return parts.reduce((sum, [count, unit]) => sum + BigInt(count) * unit, 0n);
}
