// The area that a tip covers as it moves: between each two places, the convex hull of the tip at both.
import { type Matrix, Point, Rect } from '../../../media/index.js';
import type { XamlDescription } from '../../../properties/index.js';
import type { StylusTip } from './drawing-attributes.js';

/** A place that a pen has passed, and how hard it was pressed, from 0 to 1. */
export class StylusPoint {
  static readonly isStruct = true;
  static readonly xaml: XamlDescription = { members: { X: Number, Y: Number, PressureFactor: Number } };

  constructor(
    readonly x: number = 0,
    readonly y: number = 0,
    readonly pressureFactor: number = 0.5,
  ) {}

  toPoint(): Point {
    return new Point(this.x, this.y);
  }
}

/** The corners of a tip around the origin. */
export function tipCorners(tip: StylusTip, width: number, height: number, matrix: Matrix): Point[] {
  const count = 4 * Math.min(Math.ceil(Math.sqrt(Math.max(width, height)) + 0.5), 12);
  const corners =
    tip === 'Rectangle'
      ? new Rect(-width / 2, -height / 2, width, height).corners
      : Array.from({ length: count }, (_, index) => {
          const angle = (2 * Math.PI * index) / count;
          return new Point((Math.cos(angle) * width) / 2, (Math.sin(angle) * height) / 2);
        });
  return corners.map((corner) => matrix.transform(corner));
}

/** All the hulls are wound alike, so the nonzero rule joins them. */
export function sweep(points: readonly StylusPoint[], corners: readonly Point[], usesPressure: boolean): Point[][] {
  const tips = points.map(({ x, y, pressureFactor }) => {
    const scale = usesPressure ? 0.25 + 1.5 * pressureFactor : 1;
    return corners.map((corner) => new Point(x + corner.x * scale, y + corner.y * scale));
  });
  return tips.length === 1
    ? tips.map(convexHull)
    : tips.slice(1).map((tip, index) => convexHull([...tips[index]!, ...tip]));
}

export function convexHull(points: readonly Point[]): Point[] {
  const half = (ordered: readonly Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of ordered) {
      while (chain.length > 1 && !turnsClockwise(chain.at(-2)!, chain.at(-1)!, point)) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  return [...half(sorted), ...half(sorted.reverse())];
}

function turnsClockwise(from: Point, via: Point, to: Point): boolean {
  return (via.x - from.x) * (to.y - from.y) - (via.y - from.y) * (to.x - from.x) > 0;
}

export function between(from: StylusPoint, to: StylusPoint, part: number): StylusPoint {
  const mix = (start: number, end: number): number => start + (end - start) * part;
  return new StylusPoint(mix(from.x, to.x), mix(from.y, to.y), mix(from.pressureFactor, to.pressureFactor));
}

/** Cuts the corners off a line, and keeps its ends. */
export function cutCorners(points: readonly StylusPoint[]): readonly StylusPoint[] {
  if (points.length < 3) return points;
  const cuts = points.slice(1).flatMap((to, index) => [0.25, 0.75].map((part) => between(points[index]!, to, part)));
  return [points[0]!, ...cuts.slice(1, -1), points.at(-1)!];
}
