import { Color, fromLinear } from '../color/color.js';
import { linearChannels } from '../color/linear-light.js';

export interface Stop {
  readonly color: Color;
  readonly offset: number;
}

/** How many steps stand for a blend in linear light. */
const STEPS = 16;

/** Stops as SVG needs them: in order, none outside 0 to 1, and with nothing but sRGB blends between them. */
export function stopsInRange(given: readonly Stop[], isLinearLight: boolean): Stop[] {
  const stops = given.map(({ color, offset }) => ({ color, offset })).sort((a, b) => a.offset - b.offset);
  return stops.flatMap((to, index) => {
    const from = stops[index - 1];
    if (!from) return [to];
    const span = to.offset - from.offset;
    const steps = isLinearLight ? Array.from({ length: STEPS }, (_, step) => from.offset + (span * step) / STEPS) : [];
    const between = [0, ...steps, 1]
      .filter((offset) => offset > from.offset && offset < to.offset)
      .sort((a, b) => a - b);
    return [
      ...between.map((offset) => ({
        offset,
        color: blend(from.color, to.color, (offset - from.offset) / span, isLinearLight),
      })),
      to,
    ];
  });
}

function blend(from: Color, to: Color, part: number, isLinearLight: boolean): Color {
  const [start, end] = [from, to].map((color) =>
    isLinearLight ? linearChannels(color) : [color.a, color.r, color.g, color.b],
  );
  const channels = start!.map((channel, index) => channel + (end![index]! - channel) * part);
  return isLinearLight ? fromLinear(channels) : new Color(...channels.map(Math.round));
}
