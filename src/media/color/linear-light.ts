// scRGB, whose channels run from 0 to 1 and are linear in light. WPF animates colours there, in single precision.
import { Color, fromLinear } from './color.js';

/** A colour that has been worked out in scRGB. It keeps those channels, which may lie outside what sRGB can show. */
export class ScRgbColor extends Color {
  constructor(readonly channels: readonly number[]) {
    const { a, r, g, b } = fromLinear(channels);
    super(a, r, g, b);
  }

  override equals(other: Color): boolean {
    const others = linearChannels(other);
    return this.channels.every((channel, index) => channel === others[index]);
  }

  /** `sc#1, 0.5, 0.25, 0`, as in WPF. */
  override toString(): string {
    return `sc#${this.channels.map(singleText).join(', ')}`;
  }
}

/** The shortest text that reads back as the same number in single precision, in .NET's notation. */
function singleText(value: number): string {
  let digits = 1;
  while (digits < 9 && Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  const shortest = Number(value.toPrecision(digits));
  if (shortest === 0 || Math.abs(shortest) >= 1e-4) return String(shortest);
  return shortest.toExponential().replace(/e-(\d+)/, (_, power: string) => `E-${power.padStart(2, '0')}`);
}

/** Alpha, red, green and blue. */
export function linearChannels(color: Color): number[] {
  if (color instanceof ScRgbColor) return [...color.channels];
  const [alpha, ...others] = [color.a, color.r, color.g, color.b].map((byte) => Math.fround(byte / 255));
  const decode = (value: number): number =>
    Math.fround(value <= 0.04045 ? value / Math.fround(12.92) : ((value + 0.055) / 1.055) ** 2.4);
  return [alpha!, ...others.map(decode)];
}
