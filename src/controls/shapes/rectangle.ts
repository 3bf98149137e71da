import type { Rect } from '../../media/index.js';
import { dependencyProperty, lengthType } from '../../properties/index.js';
import { BoxShape } from './shape.js';

/** A rectangle. Its corners are round when it has both radii. */
export class Rectangle extends BoxShape {
  static readonly radiusXProperty = dependencyProperty(this, 'RadiusX', lengthType, { affects: 'render' });
  static readonly radiusYProperty = dependencyProperty(this, 'RadiusY', lengthType, { affects: 'render' });

  declare radiusX: number;
  declare radiusY: number;

  /** @internal */
  protected override cornerRadii({ width, height }: Rect): [number, number] {
    const { radiusX, radiusY } = this;
    return radiusX && radiusY
      ? [Math.min(Math.abs(radiusX), width / 2), Math.min(Math.abs(radiusY), height / 2)]
      : [0, 0];
  }
}
