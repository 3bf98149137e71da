import { Matrix } from '../primitives/matrix.js';
import { Point } from '../primitives/point.js';
import type { Rect } from '../primitives/rect.js';
import type { Size } from '../primitives/size.js';
import { type Contour, type Piece, polygonContour } from './contour.js';

const QUARTER = Math.PI / 2;

/** Curves that follow an arc of the unit circle, a quarter turn at most each, as `matrix` places them. */
function unitArc(matrix: Matrix, start: number, sweep: number): Point[][] {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / QUARTER - 1e-6));
  const step = sweep / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  const at = (angle: number, along: number): Point => {
    // Rounded, so that a quarter turn ends exactly on an axis.
    const [cos, sin] = [Math.round(Math.cos(angle) * 1e15) / 1e15, Math.round(Math.sin(angle) * 1e15) / 1e15];
    return matrix.transform(new Point(cos - along * sin, sin + along * cos));
  };
  return Array.from({ length: count }, (_, index) => {
    const from = start + index * step;
    return [at(from, handle), at(from + step, -handle), at(from + step, 0)];
  });
}

/** The points of each piece of an elliptical arc between two points. Radii too small to reach are enlarged. */
export function arcBetween(
  from: Point,
  to: Point,
  radii: Size,
  degrees: number,
  isLarge: boolean,
  isClockwise: boolean,
): Point[][] {
  if (from.equals(to)) return [];
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [rx, ry] = [Math.abs(radii.width), Math.abs(radii.height)];
  const ellipse = new Matrix(rx * cos, rx * sin, -ry * sin, ry * cos, (from.x + to.x) / 2, (from.y + to.y) / 2);
  // In the ellipse's own space it is a circle, and the chord runs through the origin to `end`.
  const end = ellipse.inverse()?.transform(to);
  if (!end) return [[to]];
  const half = Math.hypot(end.x, end.y);
  const radius = Math.max(1, half);
  const aside = ((isLarge === isClockwise ? -1 : 1) * Math.sqrt(radius * radius - half * half)) / half;
  const center = new Point(-end.y * aside, end.x * aside);
  const minor = 2 * Math.asin(half / radius);
  const curves = unitArc(
    new Matrix(radius, 0, 0, radius, center.x, center.y).append(ellipse),
    Math.atan2(-end.y - center.y, -end.x - center.x),
    (isLarge ? 2 * Math.PI - minor : minor) * (isClockwise ? 1 : -1),
  );
  curves.at(-1)![2] = to;
  return curves;
}

const smooth = (points: Point[]): Piece => ({ points, isStroked: true, isSmoothJoin: true });

/** Runs clockwise from the right, which is where dashes start. */
export function ellipseContour({ x, y }: Point, radiusX: number, radiusY: number): Contour {
  const [rx, ry] = [Math.abs(radiusX), Math.abs(radiusY)];
  const pieces = unitArc(new Matrix(rx, 0, 0, ry, x, y), 0, 4 * QUARTER).map(smooth);
  return { start: new Point(x + rx, y), pieces, isClosed: true, isFilled: true, isEllipse: true };
}

/** Runs clockwise from the top left corner. The corners are round when there are both radii. */
export function rectangleContour(rect: Rect, radiusX: number, radiusY: number): Contour {
  if (!radiusX || !radiusY) return { ...polygonContour(rect.corners), isFlatBox: !rect.width || !rect.height };
  const [rx, ry] = [Math.min(Math.abs(radiusX), rect.width / 2), Math.min(Math.abs(radiusY), rect.height / 2)];
  const corners = rect.inflate(-rx, -ry).corners.map(({ x, y }, index) => {
    const matrix = new Matrix(rx, 0, 0, ry, x, y);
    const lead = [new Point(-1, 0), new Point(0, -1), new Point(1, 0), new Point(0, 1)][index]!;
    return [[matrix.transform(lead)], ...unitArc(matrix, (index + 2) * QUARTER, QUARTER)];
  });
  const [first, ...rest] = corners.flat();
  return { start: first![0]!, pieces: rest.map(smooth), isClosed: true, isFilled: true };
}
