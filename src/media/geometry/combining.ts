// Set operations on areas, under either fill rule.
import { enumeration, type ValueOf } from '../../properties/index.js';
import { Point } from '../primitives/point.js';
import { Rect } from '../primitives/rect.js';
import { distance, pointBetween } from './contour.js';
import { type Region, regionContains } from './polylines.js';

export const GeometryCombineMode = enumeration('Union', 'Intersect', 'Xor', 'Exclude');
export type GeometryCombineMode = ValueOf<typeof GeometryCombineMode>;

const KEEPS: Record<GeometryCombineMode, (inFirst: boolean, inSecond: boolean) => boolean> = {
  Union: (first, second) => first || second,
  Intersect: (first, second) => first && second,
  Xor: (first, second) => first !== second,
  Exclude: (first, second) => first && !second,
};

interface Side {
  readonly from: Point;
  readonly to: Point;
  /** Where other sides meet it. */
  readonly cuts: Point[];
}

/**
 * The polygons around a combination of two regions. None crosses another, and each has the area on its right.
 *
 * Every side is cut wherever another meets it. A part then belongs to the result if the combined area lies on just
 * one side of it, and the parts that do are chained end to end.
 */
export function combineRegions(first: Region, second: Region, mode: GeometryCombineMode): Point[][] {
  const polygons = [...first.polygons, ...second.polygons];
  const { width, height } = Rect.around(polygons.flat());
  // A power of two, so that round coordinates stay as they are.
  const grain = 2 ** Math.floor(Math.log2(Math.max(width, height)) - 30);
  if (!(grain > 0 && grain < Infinity)) return [];
  const snap = ({ x, y }: Point): Point => new Point(Math.round(x / grain) * grain, Math.round(y / grain) * grain);
  const sides = polygons
    .flatMap((polygon) =>
      polygon.map((to, index): Side => ({ from: snap(polygon.at(index - 1)!), to: snap(to), cuts: [] })),
    )
    .filter(({ from, to }) => !from.equals(to));
  cutAtMeetings(sides, grain, snap);

  const isInside = (point: Point): boolean => KEEPS[mode](regionContains(first, point), regionContains(second, point));
  const onward = new Map<string, Point[]>();
  for (const { from: start, to: end, cuts } of sides) {
    const stops = [start, ...cuts.sort((a, b) => distance(start, a) - distance(start, b)), end];
    const scale = (8 * grain) / distance(start, end);
    const [dx, dy] = [(start.y - end.y) * scale, (end.x - start.x) * scale];
    for (let index = 1; index < stops.length; index++) {
      const [one, other] = [stops[index - 1]!, stops[index]!];
      const { x, y } = pointBetween(one, other, 0.5);
      const isOnRight = isInside(new Point(x + dx, y + dy));
      if (one.equals(other) || isOnRight === isInside(new Point(x - dx, y - dy))) continue;
      const [from, to] = isOnRight ? [one, other] : [other, one];
      const known = onward.get(from.toString()) ?? [];
      if (!known.some((point) => point.equals(to))) onward.set(from.toString(), [...known, to]);
    }
  }
  return chain(onward, grain);
}

function cutAtMeetings(sides: Side[], grain: number, snap: (point: Point) => Point): void {
  const left = ({ from, to }: Side): number => Math.min(from.x, to.x);
  /** How far a point lies to the right of a side's line. */
  const offset = ({ from, to }: Side, { x, y }: Point): number =>
    ((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)) / distance(from, to);
  const touch = (side: Side, point: Point, away: number): void => {
    const length = distance(side.from, side.to);
    if (Math.abs(away) <= grain && distance(side.from, point) < length && distance(side.to, point) < length)
      side.cuts.push(point);
  };
  const straddles = (a: number, b: number): boolean => Math.min(a, b) < -grain && Math.max(a, b) > grain;
  sides.sort((a, b) => left(a) - left(b));
  sides.forEach((side, index) => {
    const right = Math.max(side.from.x, side.to.x) + grain;
    for (let next = index + 1; next < sides.length && left(sides[next]!) <= right; next++) {
      const other = sides[next]!;
      const [a, b, c, d] = [
        offset(side, other.from),
        offset(side, other.to),
        offset(other, side.from),
        offset(other, side.to),
      ];
      touch(side, other.from, a);
      touch(side, other.to, b);
      touch(other, side.from, c);
      touch(other, side.to, d);
      if (!straddles(a, b) || !straddles(c, d)) continue;
      const crossing = snap(pointBetween(other.from, other.to, a / (a - b)));
      side.cuts.push(crossing);
      other.cuts.push(crossing);
    }
  });
}

/** Joins parts into polygons. Where several leave a point it turns the furthest right, so that areas which touch stay apart. */
function chain(onward: Map<string, Point[]>, grain: number): Point[][] {
  const polygons: Point[][] = [];
  // Where three sides cross at one point, rounding can leave the next part a few grains away.
  const leaving = (at: Point): Point[] | undefined => {
    const exact = onward.get(at.toString());
    if (exact?.length) return exact;
    return [...onward].find(([key, ends]) => ends.length > 0 && distance(Point.parse(key), at) < 64 * grain)?.[1];
  };
  for (const [key, firsts] of onward) {
    while (firsts.length > 0) {
      const polygon = [Point.parse(key), firsts.pop()!];
      while (distance(polygon.at(-1)!, polygon[0]!) > 64 * grain) {
        const [before, at] = polygon.slice(-2) as [Point, Point];
        const next = leaving(at)
          ?.sort((a, b) => turnAt(before, at, a) - turnAt(before, at, b))
          .pop();
        if (!next) break;
        polygon.push(next);
      }
      if (polygon.length > 3) polygons.push(polygon.slice(0, -1));
    }
  }
  return polygons;
}

function turnAt(before: Point, at: Point, after: Point): number {
  const [ax, ay, bx, by] = [at.x - before.x, at.y - before.y, after.x - at.x, after.y - at.y];
  return Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
}

/** The area of polygons as `combineRegions` gives them, less that of their holes. */
export function areaOf(polygons: readonly (readonly Point[])[]): number {
  let doubled = 0;
  for (const polygon of polygons)
    polygon.forEach((to, index) => (doubled += polygon.at(index - 1)!.x * to.y - to.x * polygon.at(index - 1)!.y));
  return doubled / 2;
}

export function overlapOf(one: Region, other: Region): Region {
  return { polygons: combineRegions(one, other, 'Intersect'), fillRule: 'Nonzero' };
}
