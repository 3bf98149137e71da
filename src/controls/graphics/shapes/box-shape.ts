import { Rect, Size } from '../../../media/index.js';
import { $box, $penThickness } from '../../internals.js';
import { Shape } from './shape.js';

/** A shape with no size of its own, which takes the box that layout gives it. */
export abstract class BoxShape extends Shape {
  /** @internal The middle of the outline. */
  protected [$box]: Rect = new Rect();

  protected override measureOverride({ width, height }: Size): Size {
    let side = this[$penThickness];
    if (this.stretch === 'UniformToFill' && Math.min(width, height) < Infinity) {
      side = Math.max(width, height) < Infinity ? Math.max(width, height) : Math.min(width, height);
    }
    return new Size(side, side);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const thickness = this[$penThickness];
    const [width, height] = [Math.max(0, finalSize.width - thickness), Math.max(0, finalSize.height - thickness)];
    const side = { None: 0, Fill: undefined, Uniform: Math.min(width, height), UniformToFill: Math.max(width, height) }[
      this.stretch
    ];
    this[$box] = new Rect(thickness / 2, thickness / 2, side ?? width, side ?? height);
    return finalSize;
  }

  static {
    this.stretchProperty.overrideMetadata(this, { default: 'Fill' });
  }
}
