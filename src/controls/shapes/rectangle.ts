import type { Appearance } from '../../framework/index.js';
import { type Geometry, RectangleGeometry } from '../../media/index.js';
import { dependencyProperty, lengthType } from '../../properties/index.js';
import { BoxShape } from './box-shape.js';

/** A rectangle. Its corners are round when it has both radii. */
export class Rectangle extends BoxShape {
  static readonly radiusXProperty = dependencyProperty(this, 'RadiusX', lengthType, { affects: 'render' });
  static readonly radiusYProperty = dependencyProperty(this, 'RadiusY', lengthType, { affects: 'render' });

  declare radiusX: number;
  declare radiusY: number;

  protected override get definingGeometry(): Geometry {
    return new RectangleGeometry(this.box, this.radiusX, this.radiusY);
  }

  /** @internal */
  override appearance(): Appearance | undefined {
    const isPlain = !this.penThickness && !(this.radiusX && this.radiusY) && this.box.size.equals(this.renderSize);
    return isPlain ? { kind: 'box', background: this.fill } : super.appearance();
  }
}
