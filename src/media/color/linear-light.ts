// scRGB, whose channels run from 0 to 1 and are linear in light. WPF animates colours there.
import type { Color } from './color.js';

/** Alpha, red, green and blue. */
export function linearChannels({ a, r, g, b }: Color): number[] {
  const decode = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  return [a / 255, decode(r / 255), decode(g / 255), decode(b / 255)];
}
