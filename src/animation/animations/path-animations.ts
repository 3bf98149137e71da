import { $outline, Matrix, PathGeometry, Point, Route } from '../../media/index.js';
import { dependencyProperty, enumeration, type ValueOf } from '../../properties/index.js';
import { $valueAt } from '../internals.js';
import type { Clock } from '../timing/clock.js';
import { AnimationTimeline } from './animation-timeline.js';

export const PathAnimationSource = enumeration('X', 'Y', 'Angle');
export type PathAnimationSource = ValueOf<typeof PathAnimationSource>;

/** A place on a path, with the direction there in degrees. */
type Place = Readonly<Record<PathAnimationSource, number>>;

const routes = new WeakMap<Clock, Route>();

/** Travels along a path at an even speed. */
export abstract class PathAnimation<T> extends AnimationTimeline<T> {
  static readonly pathGeometryProperty = dependencyProperty(this, 'PathGeometry', PathGeometry);

  declare pathGeometry: PathGeometry | null;

  override getCurrentValue(origin: T, destination: T, clock: Clock): T {
    if (!routes.has(clock)) routes.set(clock, new Route(this.pathGeometry?.[$outline].contours ?? []));
    const route = routes.get(clock)!;
    if (route.length === 0) return destination;
    const { progress, iteration } = clock.moment!;
    const [now, start, end] = [progress, 0, 1].map((part): Place => {
      const { point, angle } = route.at(part)!;
      return { X: point.x, Y: point.y, Angle: (angle * 180) / Math.PI };
    });
    return this[$valueAt](
      origin,
      (source, isCumulative) => now![source] + (isCumulative ? (iteration - 1) * (end![source] - start![source]) : 0),
    );
  }

  /** @internal */
  protected abstract [$valueAt](origin: T, read: Reader): T;
}

type Reader = (source: PathAnimationSource, isCumulative: boolean) => number;

/** Gives the X, the Y or the direction of a point that travels along a path. */
export class DoubleAnimationUsingPath extends PathAnimation<number> {
  static readonly sourceProperty = dependencyProperty(this, 'Source', PathAnimationSource);

  declare source: PathAnimationSource;

  /** @internal */
  protected override [$valueAt](origin: number, read: Reader): number {
    return read(this.source, this.isCumulative) + (this.isAdditive ? origin : 0);
  }
}

/** Gives a point that travels along a path. */
export class PointAnimationUsingPath extends PathAnimation<Point> {
  /** @internal */
  protected override [$valueAt](origin: Point, read: Reader): Point {
    const { x, y } = this.isAdditive ? origin : Point.origin;
    return new Point(x + read('X', this.isCumulative), y + read('Y', this.isCumulative));
  }
}

/** Gives a matrix that carries an element along a path. */
export class MatrixAnimationUsingPath extends PathAnimation<Matrix> {
  static readonly doesRotateWithTangentProperty = dependencyProperty(this, 'DoesRotateWithTangent', Boolean);
  static readonly isOffsetCumulativeProperty = dependencyProperty(this, 'IsOffsetCumulative', Boolean);
  static readonly isAngleCumulativeProperty = dependencyProperty(this, 'IsAngleCumulative', Boolean);

  declare doesRotateWithTangent: boolean;
  declare isOffsetCumulative: boolean;
  declare isAngleCumulative: boolean;

  /** @internal */
  protected override [$valueAt](origin: Matrix, read: Reader): Matrix {
    const angle = this.doesRotateWithTangent ? (read('Angle', this.isAngleCumulative) * Math.PI) / 180 : 0;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const matrix = new Matrix(
      cos,
      sin,
      -sin,
      cos,
      read('X', this.isOffsetCumulative),
      read('Y', this.isOffsetCumulative),
    );
    return this.isAdditive ? matrix.append(origin) : matrix;
  }
}
