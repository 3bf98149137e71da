import {
  $arrangeCore,
  $measureCore,
  $renderMatrix,
  $replaceVisualChild,
  $visualChildren,
  UIElement,
} from '../../../framework/index.js';
import { Matrix, Rect, Size, Stretch, StretchDirection, stretchedSize, stretchFactors } from '../../../media/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { $childChanged } from '../../internals.js';
import { Decorator } from './decorator.js';

/** Scales its child to the room that it has. */
export class Viewbox extends Decorator {
  static readonly stretchProperty = dependencyProperty(this, 'Stretch', Stretch, {
    default: 'Uniform',
    affects: 'measure',
  });
  static readonly stretchDirectionProperty = dependencyProperty(this, 'StretchDirection', StretchDirection, {
    default: 'Both',
    affects: 'measure',
  });

  declare stretch: Stretch;
  declare stretchDirection: StretchDirection;

  readonly #lens = new Lens();

  constructor() {
    super();
    this.addVisualChild(this.#lens);
  }

  /** @internal */
  protected override [$childChanged](previous: UIElement | null, child: UIElement | null): void {
    this.#lens[$replaceVisualChild](previous, child);
    this.#lens.invalidateMeasure();
  }

  protected override measureOverride(availableSize: Size): Size {
    this.#lens.measure(Size.infinite);
    return this.child
      ? stretchedSize(availableSize, this.#lens.desiredSize, this.stretch, this.stretchDirection)
      : Size.zero;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    if (!this.child) return finalSize;
    const content = this.#lens.desiredSize;
    const [x, y] = stretchFactors(finalSize, content, this.stretch, this.stretchDirection);
    this.#lens.scale = new Matrix(x, 0, 0, y);
    this.#lens.invalidateArrange();
    this.#lens.arrange(Rect.fromSize(content));
    return new Size(content.width * x, content.height * y);
  }
}

/** Carries the scale, so that the child's own RenderTransform stays the child's. */
class Lens extends UIElement {
  scale = Matrix.identity;

  override [$measureCore](available: Size): Size {
    const [child] = this[$visualChildren];
    child?.measure(available);
    return child?.desiredSize ?? Size.zero;
  }

  override [$arrangeCore](slot: Rect): void {
    super[$arrangeCore](slot);
    this[$visualChildren][0]?.arrange(slot);
  }

  override [$renderMatrix](): Matrix {
    return this.scale;
  }
}
