import { type Geometry, LineGeometry, Point } from '../../../media/index.js';
import { dependencyProperty, lengthType } from '../../../properties/index.js';
import { Shape } from './shape.js';

const MEASURE = { affects: 'measure' } as const;

/** A straight line between two points. */
export class Line extends Shape {
  static readonly x1Property = dependencyProperty(this, 'X1', lengthType, MEASURE);
  static readonly y1Property = dependencyProperty(this, 'Y1', lengthType, MEASURE);
  static readonly x2Property = dependencyProperty(this, 'X2', lengthType, MEASURE);
  static readonly y2Property = dependencyProperty(this, 'Y2', lengthType, MEASURE);

  declare x1: number;
  declare y1: number;
  declare x2: number;
  declare y2: number;

  protected override get definingGeometry(): Geometry {
    return new LineGeometry(new Point(this.x1, this.y1), new Point(this.x2, this.y2));
  }
}
