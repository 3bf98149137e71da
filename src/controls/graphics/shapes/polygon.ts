import { $viewHostChanged } from '../../../framework/index.js';
import {
  editablePoints,
  FillRule,
  type Geometry,
  geometryOf,
  Point,
  type PointCollection,
  pointsType,
  polygonContour,
} from '../../../media/index.js';
import { dependencyProperty, type XamlDescription } from '../../../properties/index.js';
import { Reaction } from '../../../reactive/index.js';
import { $isClosed } from '../../internals.js';
import { Shape } from './shape.js';

/** A shape of straight lines through a list of points. */
export abstract class PolyShape extends Shape {
  static override readonly xaml: XamlDescription = { members: { Points: { listOf: Point } } };
  static readonly pointsProperty = dependencyProperty(this, 'Points', pointsType, { affects: 'measure' });
  static readonly fillRuleProperty = dependencyProperty(this, 'FillRule', FillRule, { affects: 'render' });

  declare fillRule: FillRule;

  /** @internal */
  protected abstract readonly [$isClosed]: boolean;

  readonly #watcher = new Reaction(
    () => this.getValue(PolyShape.pointsProperty)?.[Symbol.iterator](),
    () => this.invalidateMeasure(),
  );

  get points(): PointCollection {
    const { pointsProperty } = PolyShape;
    return editablePoints(this.getValue(pointsProperty), (points) => this.setCurrentValue(pointsProperty, points));
  }

  set points(points: Iterable<Point>) {
    this.setValue(PolyShape.pointsProperty, points);
  }

  protected override get definingGeometry(): Geometry {
    const points = [...(this.getValue(PolyShape.pointsProperty) ?? [])];
    return geometryOf({
      contours: points.length > 0 ? [polygonContour(points, this[$isClosed])] : [],
      fillRule: this.fillRule,
    });
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    if (isConnected) this.#watcher.run();
    else this.#watcher.stop();
  }
}

/** Straight lines through its points, and back to the first. */
export class Polygon extends PolyShape {
  /** @internal */
  protected override readonly [$isClosed] = true;
}

/** Straight lines through its points. */
export class Polyline extends PolyShape {
  /** @internal */
  protected override readonly [$isClosed] = false;
}
