import {
  $assign,
  $parts,
  dependencyProperty,
  FreezableCollection,
  partsProperty,
  type XamlDescription,
} from '../../properties/index.js';
import { $outline, $ownOutline } from '../internals.js';
import { Point } from '../primitives/point.js';
import { Rect } from '../primitives/rect.js';
import { ellipseContour, rectangleContour } from './arcs.js';
import { combineRegions, GeometryCombineMode } from './combining.js';
import { FillRule, NO_OUTLINE, type Outline, polygonContour } from './contour.js';
import { Geometry } from './geometry.js';
import { filledRegion } from './polylines.js';

const ORIGIN = { default: Point.origin };

/** A straight line. */
export class LineGeometry extends Geometry {
  static readonly startPointProperty = dependencyProperty(this, 'StartPoint', Point, ORIGIN);
  static readonly endPointProperty = dependencyProperty(this, 'EndPoint', Point, ORIGIN);

  declare startPoint: Point;
  declare endPoint: Point;

  constructor(startPoint?: Point, endPoint?: Point) {
    super();
    this[$assign]({ startPoint, endPoint });
  }

  /** @internal */
  protected override [$ownOutline](): Outline {
    return { ...NO_OUTLINE, contours: [polygonContour([this.startPoint, this.endPoint], false)] };
  }
}

/** A rectangle. Its corners are round when it has both radii. */
export class RectangleGeometry extends Geometry {
  static readonly rectProperty = dependencyProperty(this, 'Rect', Rect, { default: Rect.empty });
  static readonly radiusXProperty = dependencyProperty(this, 'RadiusX', Number);
  static readonly radiusYProperty = dependencyProperty(this, 'RadiusY', Number);

  declare rect: Rect;
  declare radiusX: number;
  declare radiusY: number;

  constructor(rect?: Rect, radiusX?: number, radiusY?: number) {
    super();
    this[$assign]({ rect, radiusX, radiusY });
  }

  /** @internal */
  protected override [$ownOutline](): Outline {
    const { rect, radiusX, radiusY } = this;
    return rect.isEmpty ? NO_OUTLINE : { ...NO_OUTLINE, contours: [rectangleContour(rect, radiusX, radiusY)] };
  }
}

/** An ellipse around a point. */
export class EllipseGeometry extends Geometry {
  static readonly centerProperty = dependencyProperty(this, 'Center', Point, ORIGIN);
  static readonly radiusXProperty = dependencyProperty(this, 'RadiusX', Number);
  static readonly radiusYProperty = dependencyProperty(this, 'RadiusY', Number);

  declare center: Point;
  declare radiusX: number;
  declare radiusY: number;

  constructor(center?: Point, radiusX?: number, radiusY?: number) {
    super();
    this[$assign]({ center, radiusX, radiusY });
  }

  /** @internal */
  protected override [$ownOutline](): Outline {
    return { ...NO_OUTLINE, contours: [ellipseContour(this.center, this.radiusX, this.radiusY)] };
  }
}

/** Groups geometries in XAML. */
export class GeometryCollection extends Array<Geometry> {
  static readonly xaml: XamlDescription = { isList: true };
}

/** The figures of all its children, under one fill rule. */
export class GeometryGroup extends Geometry {
  static override readonly xaml: XamlDescription = { content: 'Children', members: { Children: { listOf: Geometry } } };
  static readonly fillRuleProperty = dependencyProperty(this, 'FillRule', FillRule);
  static readonly childrenProperty = partsProperty(this, 'Children');

  declare fillRule: FillRule;

  readonly children: FreezableCollection<Geometry> = new FreezableCollection(this);
  /** @internal */
  override readonly [$parts]: FreezableCollection<Geometry> = this.children;

  /** @internal */
  protected override [$ownOutline](): Outline {
    return {
      contours: this.children.toArray().flatMap(({ [$outline]: outline }) => outline.contours),
      fillRule: this.fillRule,
    };
  }
}

/** The union, intersection or difference of two areas. */
export class CombinedGeometry extends Geometry {
  static readonly geometryCombineModeProperty = dependencyProperty(this, 'GeometryCombineMode', GeometryCombineMode);
  static readonly geometry1Property = dependencyProperty(this, 'Geometry1', Geometry);
  static readonly geometry2Property = dependencyProperty(this, 'Geometry2', Geometry);

  declare geometryCombineMode: GeometryCombineMode;
  declare geometry1: Geometry | null;
  declare geometry2: Geometry | null;

  constructor(geometryCombineMode?: GeometryCombineMode, geometry1?: Geometry, geometry2?: Geometry) {
    super();
    this[$assign]({ geometryCombineMode, geometry1, geometry2 });
  }

  /** @internal */
  protected override [$ownOutline](): Outline {
    const [first, second] = [this.geometry1, this.geometry2].map((part) =>
      filledRegion(part?.[$outline] ?? NO_OUTLINE),
    );
    const polygons = combineRegions(first!, second!, this.geometryCombineMode);
    return { contours: polygons.map((polygon) => polygonContour(polygon)), fillRule: 'Nonzero' };
  }
}
