import { Point, type Rect } from '../../media/index.js';

/** The part of a convex polygon that lies in a rectangle. */
export function clipPolygon(polygon: readonly Point[], { x, y, right, bottom }: Rect): Point[] {
  const depths: ((point: Point) => number)[] = [
    (p) => p.x - x,
    (p) => right - p.x,
    (p) => p.y - y,
    (p) => bottom - p.y,
  ];
  return depths.reduce(keepSide, [...polygon]);
}

function keepSide(polygon: Point[], depth: (point: Point) => number): Point[] {
  return polygon.flatMap((from, index) => {
    const to = polygon[(index + 1) % polygon.length]!;
    const [start, end] = [depth(from), depth(to)];
    const kept = start >= 0 ? [from] : [];
    if (start * end >= 0) return kept;
    const part = start / (start - end);
    return [...kept, new Point(from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part)];
  });
}

export function polygonContains(polygon: readonly Point[], { x, y }: Point): boolean {
  const turns = polygon.map((from, index) => {
    const to = polygon[(index + 1) % polygon.length]!;
    return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
  });
  return turns.some((turn) => turn > 0) !== turns.some((turn) => turn < 0);
}
