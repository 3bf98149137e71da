import { $assign, $visit, dependencyProperty, Freezable, type XamlDescription } from '../../properties/index.js';
import { $addTo, $given } from '../internals.js';
import { Point } from '../primitives/point.js';
import { editablePoints, PointCollection, pointsType } from '../primitives/point-collection.js';
import { Size } from '../primitives/size.js';
import { type StreamGeometryContext, SweepDirection } from './stream-geometry-context.js';

const ORIGIN = { default: Point.origin };

/** One part of a PathFigure. It starts where the one before it ends. */
export abstract class PathSegment extends Freezable {
  static readonly isStrokedProperty = dependencyProperty(this, 'IsStroked', Boolean, { default: true });
  static readonly isSmoothJoinProperty = dependencyProperty(this, 'IsSmoothJoin', Boolean);

  declare isStroked: boolean;
  declare isSmoothJoin: boolean;

  /** @internal */
  abstract [$addTo](context: StreamGeometryContext): void;
}

/** Groups segments in XAML. */
export class PathSegmentCollection extends Array<PathSegment> {
  static readonly xaml: XamlDescription = { isList: true };
}

/** A straight line. */
export class LineSegment extends PathSegment {
  static readonly pointProperty = dependencyProperty(this, 'Point', Point, ORIGIN);

  declare point: Point;

  constructor(point?: Point, isStroked?: boolean) {
    super();
    this[$assign]({ point, isStroked });
  }

  /** @internal */
  override [$addTo](context: StreamGeometryContext): void {
    context.lineTo(this.point, this.isStroked, this.isSmoothJoin);
  }
}

/** A curve with one control point. */
export class QuadraticBezierSegment extends PathSegment {
  static readonly point1Property = dependencyProperty(this, 'Point1', Point, ORIGIN);
  static readonly point2Property = dependencyProperty(this, 'Point2', Point, ORIGIN);

  declare point1: Point;
  declare point2: Point;

  constructor(point1?: Point, point2?: Point, isStroked?: boolean) {
    super();
    this[$assign]({ point1, point2, isStroked });
  }

  /** @internal */
  override [$addTo](context: StreamGeometryContext): void {
    context.quadraticBezierTo(this.point1, this.point2, this.isStroked, this.isSmoothJoin);
  }
}

/** A curve with two control points. */
export class BezierSegment extends PathSegment {
  static readonly point1Property = dependencyProperty(this, 'Point1', Point, ORIGIN);
  static readonly point2Property = dependencyProperty(this, 'Point2', Point, ORIGIN);
  static readonly point3Property = dependencyProperty(this, 'Point3', Point, ORIGIN);

  declare point1: Point;
  declare point2: Point;
  declare point3: Point;

  constructor(point1?: Point, point2?: Point, point3?: Point, isStroked?: boolean) {
    super();
    this[$assign]({ point1, point2, point3, isStroked });
  }

  /** @internal */
  override [$addTo](context: StreamGeometryContext): void {
    context.bezierTo(this.point1, this.point2, this.point3, this.isStroked, this.isSmoothJoin);
  }
}

/** A part of an ellipse. */
export class ArcSegment extends PathSegment {
  static readonly pointProperty = dependencyProperty(this, 'Point', Point, ORIGIN);
  static readonly sizeProperty = dependencyProperty(this, 'Size', Size, { default: Size.zero });
  static readonly rotationAngleProperty = dependencyProperty(this, 'RotationAngle', Number);
  static readonly isLargeArcProperty = dependencyProperty(this, 'IsLargeArc', Boolean);
  static readonly sweepDirectionProperty = dependencyProperty(this, 'SweepDirection', SweepDirection);

  declare point: Point;
  /** The radii. */
  declare size: Size;
  declare rotationAngle: number;
  declare isLargeArc: boolean;
  declare sweepDirection: SweepDirection;

  constructor(
    point?: Point,
    size?: Size,
    rotationAngle?: number,
    isLargeArc?: boolean,
    sweepDirection?: SweepDirection,
    isStroked?: boolean,
  ) {
    super();
    this[$assign]({ point, size, rotationAngle, isLargeArc, sweepDirection, isStroked });
  }

  /** @internal */
  override [$addTo](context: StreamGeometryContext): void {
    const { point, size, rotationAngle, isLargeArc, sweepDirection } = this;
    context.arcTo(point, size, rotationAngle, isLargeArc, sweepDirection, this.isStroked, this.isSmoothJoin);
  }
}

/** A segment made of a list of points. */
export abstract class PolySegment extends PathSegment {
  static override readonly xaml: XamlDescription = { members: { Points: { listOf: Point } } };
  static readonly pointsProperty = dependencyProperty(this, 'Points', pointsType);

  constructor(points?: Iterable<Point>, isStroked?: boolean) {
    super();
    this[$assign]({ points: points && new PointCollection(points), isStroked });
  }

  get points(): PointCollection {
    const { pointsProperty } = PolySegment;
    return editablePoints(this.getValue(pointsProperty), (points) => this.setCurrentValue(pointsProperty, points));
  }

  set points(points: Iterable<Point>) {
    this.setValue(PolySegment.pointsProperty, points);
  }

  /** @internal Reading the points makes whoever tracks this segment depend on them. */
  override [$visit](action: (part: Freezable) => void): void {
    this[$given][Symbol.iterator]();
    super[$visit](action);
  }

  /** @internal */
  protected get [$given](): Iterable<Point> {
    return this.getValue(PolySegment.pointsProperty) ?? [];
  }
}

/** Straight lines through all its points. */
export class PolyLineSegment extends PolySegment {
  /** @internal */
  override [$addTo](context: StreamGeometryContext): void {
    context.polyLineTo(this[$given], this.isStroked, this.isSmoothJoin);
  }
}

/** A curve for every two points. */
export class PolyQuadraticBezierSegment extends PolySegment {
  /** @internal */
  override [$addTo](context: StreamGeometryContext): void {
    context.polyQuadraticBezierTo(this[$given], this.isStroked, this.isSmoothJoin);
  }
}

/** A curve for every three points. */
export class PolyBezierSegment extends PolySegment {
  /** @internal */
  override [$addTo](context: StreamGeometryContext): void {
    context.polyBezierTo(this[$given], this.isStroked, this.isSmoothJoin);
  }
}
