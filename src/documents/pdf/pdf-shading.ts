import type { Dictionary } from 'pdfkit';
import { distance, pointBetween, type Rect } from '../../media/index.js';
import { decimal, type Gradient, type Solid } from '../export/marks.js';

/** Past this, the bands of a gradient that repeats are too fine to see. */
const MOST_CYCLES = 200;

/** The whole cycles that a gradient goes through over an area. PDF only pads, so those that repeat are written out. */
function cyclesOver({ kind, from, to, toRadius, spread, matrix }: Gradient, area: Rect): [first: number, last: number] {
  if (spread === 'Pad') return [0, 1];
  const corners = area.corners.map((corner) => matrix.inverse()!.transform(corner));
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const places = corners.map((corner) =>
    kind === 'linear'
      ? ((corner.x - from.x) * dx + (corner.y - from.y) * dy) / (dx * dx + dy * dy)
      : distance(corner, from) / Math.max(toRadius - distance(from, to), 1 / MOST_CYCLES),
  );
  const first = kind === 'linear' ? Math.floor(Math.min(...places)) : 0;
  return [first, Math.min(Math.max(Math.ceil(Math.max(...places)), first + 1), first + MOST_CYCLES)];
}

function stitched(
  functions: readonly Dictionary[],
  bounds: readonly number[],
  encode: readonly number[],
  end: number,
): Dictionary {
  return { FunctionType: 3, Domain: [0, end], Functions: functions, Bounds: bounds, Encode: encode };
}

/** A gradient's colours, or with `isAlpha` its opacities as grey. */
export function shadingOf(gradient: Gradient, area: Rect, isAlpha: boolean): Dictionary {
  const { kind, from, to, fromRadius, toRadius, spread } = gradient;
  const channels = ({ rgb, alpha }: Solid): number[] => (isAlpha ? [alpha] : rgb.map((value) => value / 255));
  const stops = [{ ...gradient.stops[0]!, offset: 0 }, ...gradient.stops, { ...gradient.stops.at(-1)!, offset: 1 }];
  const steps = stops
    .slice(1)
    .flatMap((stop, index) => (stop.offset > stops[index]!.offset ? [[stops[index]!, stop] as const] : []));
  const once = stitched(
    steps.map(([start, end]) => ({
      FunctionType: 2,
      Domain: [0, 1],
      C0: channels(start.color),
      C1: channels(end.color),
      N: 1,
    })),
    steps.slice(1).map(([{ offset }]) => offset),
    steps.flatMap(() => [0, 1]),
    1,
  );

  const [first, last] = cyclesOver(gradient, area);
  const cycles = Array.from({ length: last - first }, (_, index) => index);
  const directions = cycles.flatMap((index) => (spread === 'Reflect' && (first + index) % 2 !== 0 ? [1, 0] : [0, 1]));
  const ends = [first, last].flatMap((place) => {
    const { x, y } = pointBetween(from, to, place);
    return kind === 'linear' ? [x, y] : [x, y, fromRadius + (toRadius - fromRadius) * place];
  });
  return {
    ShadingType: kind === 'linear' ? 2 : 3,
    ColorSpace: isAlpha ? 'DeviceGray' : 'DeviceRGB',
    Coords: ends.map((value) => decimal(value, 1e6)),
    Domain: [0, cycles.length],
    Function: stitched(
      cycles.map(() => once),
      cycles.slice(1),
      directions,
      cycles.length,
    ),
    Extend: [true, true],
  };
}
