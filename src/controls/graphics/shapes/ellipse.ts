import { EllipseGeometry, type Geometry, Point } from '../../../media/index.js';
import { $box } from '../../internals.js';
import { BoxShape } from './box-shape.js';

/** An ellipse that fills its box. */
export class Ellipse extends BoxShape {
  protected override get definingGeometry(): Geometry {
    const { x, y, width, height } = this[$box];
    return new EllipseGeometry(new Point(x + width / 2, y + height / 2), width / 2, height / 2);
  }
}
