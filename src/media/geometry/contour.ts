// The one form to which every geometry is reduced: runs of lines and cubic curves.
import { enumeration, type ValueOf } from '../../properties/index.js';
import type { Matrix } from '../primitives/matrix.js';
import { Point } from '../primitives/point.js';
import { Rect } from '../primitives/rect.js';

export const FillRule = enumeration('EvenOdd', 'Nonzero');
export type FillRule = ValueOf<typeof FillRule>;

/** A line to one point, or a curve through two control points to a third. */
export interface Piece {
  readonly points: readonly Point[];
  readonly isStroked: boolean;
  /** Whether the corner at its start is round, whatever the pen's join. */
  readonly isSmoothJoin: boolean;
}

export interface Contour {
  readonly start: Point;
  readonly pieces: readonly Piece[];
  readonly isClosed: boolean;
  readonly isFilled: boolean;
  /** A rectangle with no width or no height. Its ends are two square corners each, and not one that doubles back. */
  readonly isFlatBox?: boolean;
  /** Whether its four curves stand for an ellipse. */
  readonly isEllipse?: boolean;
}

export interface Outline {
  readonly contours: readonly Contour[];
  readonly fillRule: FillRule;
}

export const NO_OUTLINE: Outline = { contours: [], fillRule: 'EvenOdd' };

export function polygonContour(points: readonly Point[], isClosed = true): Contour {
  const pieces = points.slice(1).map((point) => ({ points: [point], isStroked: true, isSmoothJoin: false }));
  return { start: points[0]!, pieces, isClosed, isFilled: true };
}

/** Calls `visit` with each piece and the point that it starts from, and last with the line that closes the contour. */
export function eachPiece({ start, pieces, isClosed }: Contour, visit: (piece: Piece, from: Point) => void): void {
  let from = start;
  for (const piece of pieces) {
    visit(piece, from);
    from = piece.points.at(-1)!;
  }
  if (isClosed && !from.equals(start)) visit({ points: [start], isStroked: true, isSmoothJoin: false }, from);
}

export function transformOutline(outline: Outline, matrix: Matrix): Outline {
  if (matrix.isIdentity) return outline;
  const move = (point: Point): Point => matrix.transform(point);
  const contours = outline.contours.map((contour) => ({
    ...contour,
    start: move(contour.start),
    pieces: contour.pieces.map((piece) => ({ ...piece, points: piece.points.map(move) })),
  }));
  return { ...outline, contours };
}

export function pointBetween(from: Point, to: Point, part: number): Point {
  return new Point(from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part);
}

export function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

export function pointOnCurve(from: Point, [first, second, to]: readonly Point[], t: number): Point {
  const u = 1 - t;
  const [a, b, c, d] = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
  return new Point(
    a * from.x + b * first!.x + c * second!.x + d * to!.x,
    a * from.y + b * first!.y + c * second!.y + d * to!.y,
  );
}

/** Where one coordinate of a curve turns back: the roots of its derivative. */
function turningPoints(from: Point, points: readonly Point[], axis: 'x' | 'y'): number[] {
  const [p0, p1, p2, p3] = [from[axis], points[0]![axis], points[1]![axis], points[2]![axis]];
  const [a, b, c] = [p3 - 3 * p2 + 3 * p1 - p0, p2 - 2 * p1 + p0, p1 - p0];
  // This form of the roots stays exact as the curve nears a parabola.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c));
  return [q / a, c / q].filter((t) => t > 0 && t < 1);
}

/** The smallest rectangle that holds the contours themselves, though not always their control points. */
export function contourBounds(contours: readonly Contour[]): Rect {
  const extremes: Point[] = [];
  for (const contour of contours) {
    extremes.push(contour.start);
    eachPiece(contour, ({ points }, from) => {
      extremes.push(points.at(-1)!);
      if (points.length === 1) return;
      for (const t of [...turningPoints(from, points, 'x'), ...turningPoints(from, points, 'y')])
        extremes.push(pointOnCurve(from, points, t));
    });
  }
  return Rect.around(extremes);
}

/** The contours in the path syntax that XAML and SVG share. */
export function pathData(contours: readonly Contour[]): string {
  const number = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(9)));
  const pair = ({ x, y }: Point): string => `${number(x)},${number(y)}`;
  const command = ({ points }: Piece): string => (points.length === 1 ? 'L' : 'C') + points.map(pair).join(' ');
  return contours
    .map(({ start, pieces, isClosed }) => `M${pair(start)}${pieces.map(command).join('')}${isClosed ? 'z' : ''}`)
    .join(' ');
}
