import { $adornerLayer, $drawingOrder, AdornerLayer, type UIElement } from '../../../framework/index.js';
import { Rect, type Size } from '../../../media/index.js';
import { Decorator } from './decorator.js';

/** Gives the elements inside it a layer above them all, in which their error templates are drawn. */
export class AdornerDecorator extends Decorator {
  #layer: AdornerLayer | undefined;

  /** @internal Made on first use. */
  get [$adornerLayer](): AdornerLayer {
    if (!this.#layer) {
      this.addVisualChild((this.#layer = new AdornerLayer()));
      this.invalidateArrange();
    }
    return this.#layer;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    super.arrangeOverride(finalSize);
    this.#layer?.arrange(Rect.fromSize(finalSize));
    return finalSize;
  }

  /** @internal */
  override get [$drawingOrder](): readonly UIElement[] {
    return [this.child, this.#layer].filter((part) => !!part);
  }
}
