import { Geometry } from '../../../media/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { Shape } from './shape.js';

/** Draws any geometry. */
export class Path extends Shape {
  static readonly dataProperty = dependencyProperty(this, 'Data', Geometry, { affects: 'measure' });

  declare data: Geometry | null;

  protected override get definingGeometry(): Geometry {
    return this.data ?? Geometry.empty;
  }
}
