import { enumeration, type ValueOf } from '../../properties/index.js';
import type { Point } from '../primitives/point.js';
import type { Size } from '../primitives/size.js';
import { arcBetween } from './arcs.js';
import { type Contour, type Piece, pointBetween } from './contour.js';

export const SweepDirection = enumeration('Counterclockwise', 'Clockwise');
export type SweepDirection = ValueOf<typeof SweepDirection>;

/** Takes the figures of a StreamGeometry, which has them once the context is closed or disposed. */
export class StreamGeometryContext {
  /** @internal */
  readonly contours: (Contour & { pieces: Piece[]; isClosed: boolean })[] = [];
  readonly #done: ((contours: readonly Contour[]) => void) | undefined;

  /** @internal */
  constructor(done?: (contours: readonly Contour[]) => void) {
    this.#done = done;
  }

  beginFigure(start: Point, isFilled = true, isClosed = false): void {
    this.contours.push({ start, pieces: [], isFilled, isClosed });
  }

  lineTo(point: Point, isStroked = true, isSmoothJoin = false): void {
    this.#figure.pieces.push({ points: [point], isStroked, isSmoothJoin });
  }

  bezierTo(point1: Point, point2: Point, point3: Point, isStroked = true, isSmoothJoin = false): void {
    this.#figure.pieces.push({ points: [point1, point2, point3], isStroked, isSmoothJoin });
  }

  quadraticBezierTo(point1: Point, point2: Point, isStroked = true, isSmoothJoin = false): void {
    const [first, second] = [pointBetween(this.#end, point1, 2 / 3), pointBetween(point2, point1, 2 / 3)];
    this.bezierTo(first, second, point2, isStroked, isSmoothJoin);
  }

  polyLineTo(points: Iterable<Point>, isStroked = true, isSmoothJoin = false): void {
    for (const point of points) this.lineTo(point, isStroked, isSmoothJoin);
  }

  /** Takes three points for each curve. */
  polyBezierTo(points: Iterable<Point>, isStroked = true, isSmoothJoin = false): void {
    const all = [...points];
    for (let at = 2; at < all.length; at += 3)
      this.bezierTo(all[at - 2]!, all[at - 1]!, all[at]!, isStroked, isSmoothJoin);
  }

  /** Takes two points for each curve. */
  polyQuadraticBezierTo(points: Iterable<Point>, isStroked = true, isSmoothJoin = false): void {
    const all = [...points];
    for (let at = 1; at < all.length; at += 2) this.quadraticBezierTo(all[at - 1]!, all[at]!, isStroked, isSmoothJoin);
  }

  /** `size` holds the radii of the ellipse. */
  arcTo(
    point: Point,
    size: Size,
    rotationAngle: number,
    isLargeArc: boolean,
    sweepDirection: SweepDirection,
    isStroked = true,
    isSmoothJoin = false,
  ): void {
    const curves = arcBetween(this.#end, point, size, rotationAngle, isLargeArc, sweepDirection === 'Clockwise');
    for (const points of curves) this.#figure.pieces.push({ points, isStroked, isSmoothJoin });
  }

  close(): void {
    this.#done?.([...this.contours]);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  get #figure(): Contour & { pieces: Piece[] } {
    const figure = this.contours.at(-1);
    if (!figure) throw new Error('There is no figure to add to. Call beginFigure first.');
    return figure;
  }

  get #end(): Point {
    const { start, pieces } = this.#figure;
    return pieces.at(-1)?.points.at(-1) ?? start;
  }
}
