// Contours as straight lines, which is how they are measured, widened, combined and hit.
import type { Matrix } from '../primitives/matrix.js';
import type { Point } from '../primitives/point.js';
import {
  type Contour,
  distance,
  eachPiece,
  type FillRule,
  type Outline,
  pointBetween,
  pointOnCurve,
} from './contour.js';

/** How far a line may stray from the curve that it stands for. */
export const TOLERANCE = 0.02;
/** So near the end of a curve that the line to it has the curve's own direction. */
const NEAR_END = 1e-5;

export interface Vertex {
  readonly point: Point;
  /** False inside a curve and at a smooth join, where a pen turns round. */
  isCorner: boolean;
}

/** The points of a piece after `from`. The count follows from the curve's second differences. */
function piecePoints(from: Point, points: readonly Point[], keepsDirections: boolean): readonly Point[] {
  if (points.length === 1) return points;
  const [first, second, to] = points as [Point, Point, Point];
  const bend = Math.max(
    distance(first, pointBetween(from, second, 0.5)),
    distance(second, pointBetween(first, to, 0.5)),
  );
  // A small figure is likely to be scaled up, and a vast one must not take for ever.
  const count = Math.min(Math.max(Math.ceil(Math.sqrt((1.5 * bend) / TOLERANCE)) || 0, 8), 200);
  const inner = Array.from({ length: count - 1 }, (_, index) => (index + 1) / count);
  return [
    ...(keepsDirections ? [NEAR_END, ...inner, 1 - NEAR_END] : inner).map((t) => pointOnCurve(from, points, t)),
    to,
  ];
}

/** The vertices of a contour, with no two in a row the same. A closed one ends where it starts. */
export function flatten(contour: Contour, keepsDirections = false): Vertex[] {
  const vertices: Vertex[] = [{ point: contour.start, isCorner: true }];
  eachPiece(contour, ({ points, isSmoothJoin }, from) => {
    vertices.at(-1)!.isCorner = !isSmoothJoin;
    for (const point of piecePoints(from, points, keepsDirections))
      if (distance(point, vertices.at(-1)!.point) > 1e-11) vertices.push({ point, isCorner: false });
  });
  return vertices;
}

/** An area: polygons, and the rule for where they overlap. */
export interface Region {
  readonly polygons: readonly (readonly Point[])[];
  readonly fillRule: FillRule;
}

export function filledRegion({ contours, fillRule }: Outline): Region {
  const filled = contours.filter(({ isFilled }) => isFilled);
  return { polygons: filled.map((contour) => flatten(contour).map(({ point }) => point)), fillRule };
}

export function regionContains({ polygons, fillRule }: Region, { x, y }: Point): boolean {
  let winding = 0;
  for (const polygon of polygons) {
    let from = polygon.at(-1)!;
    for (const to of polygon) {
      if (from.y <= y !== to.y <= y && from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x) > x)
        winding += to.y > from.y ? 1 : -1;
      from = to;
    }
  }
  return (fillRule === 'EvenOdd' ? winding % 2 : winding) !== 0;
}

/** A way along contours, by the distance travelled. The gaps between contours have no length. */
export class Route {
  readonly length: number = 0;
  readonly #legs: { readonly from: Point; readonly to: Point; readonly end: number; readonly angle: number }[] = [];

  constructor(contours: readonly Contour[]) {
    for (const vertices of contours.map((contour) => flatten(contour, true))) {
      for (let index = 1; index < vertices.length; index++) {
        const [from, to] = [vertices[index - 1]!.point, vertices[index]!.point];
        const heading = Math.atan2(to.y - from.y, to.x - from.x);
        const turns = Math.round(((this.#legs.at(-1)?.angle ?? heading) - heading) / (2 * Math.PI));
        this.#legs.push({ from, to, end: (this.length += distance(from, to)), angle: heading + 2 * Math.PI * turns });
      }
    }
  }

  /** The place at a part of the length, unless there is none. Its direction is in radians, and counts whole turns. */
  at(part: number): { readonly point: Point; readonly angle: number } | undefined {
    const travelled = Math.min(Math.max(part, 0), 1) * this.length;
    const leg = this.#legs.find(({ end }) => end >= travelled);
    if (!leg) return undefined;
    const { from, to, end, angle } = leg;
    return { point: pointBetween(to, from, (end - travelled) / distance(from, to)), angle };
  }
}

export function transformRegion({ polygons, fillRule }: Region, matrix: Matrix): Region {
  return { polygons: polygons.map((polygon) => polygon.map((point) => matrix.transform(point))), fillRule };
}
