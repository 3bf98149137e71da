import { $ownAppearance, $visualParent, type Appearance } from '../../../framework/index.js';
import { type Geometry, RectangleGeometry } from '../../../media/index.js';
import { dependencyProperty, lengthType } from '../../../properties/index.js';
import { $box, $penThickness } from '../../internals.js';
import { Canvas } from '../../panels/canvas.js';
import { BoxShape } from './box-shape.js';

/** A rectangle. Its corners are round when it has both radii. */
export class Rectangle extends BoxShape {
  static readonly radiusXProperty = dependencyProperty(this, 'RadiusX', lengthType, { affects: 'render' });
  static readonly radiusYProperty = dependencyProperty(this, 'RadiusY', lengthType, { affects: 'render' });

  declare radiusX: number;
  declare radiusY: number;

  protected override get definingGeometry(): Geometry {
    return new RectangleGeometry(this[$box], this.radiusX, this.radiusY);
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    const isPlain = !this[$penThickness] && !(this.radiusX && this.radiusY) && this[$box].size.equals(this.renderSize);
    return isPlain && !this.#isOnCanvas() ? { kind: 'box', background: this.fill } : super[$ownAppearance]();
  }

  /** There it is part of a drawing, and is drawn together with the shapes around it. Elsewhere a box has crisper edges. */
  #isOnCanvas(): boolean {
    let ancestor = this[$visualParent];
    while (ancestor && !(ancestor instanceof Canvas)) ancestor = ancestor[$visualParent];
    return !!ancestor;
  }
}
