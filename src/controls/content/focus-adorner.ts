import { Adorner, type UIElement } from '../../framework/index.js';
import { Rect, type Size } from '../../media/index.js';

/** Lays a Control with an element's FocusVisualStyle over that element. */
export class FocusAdorner extends Adorner {
  readonly #visual: UIElement;

  constructor(element: UIElement, visual: UIElement) {
    super(element);
    this.#visual = visual;
    this.isHitTestVisible = false;
    this.addVisualChild(this.#visual);
  }

  protected override measureOverride(): Size {
    this.#visual.measure(this.adornedElement.renderSize);
    return this.adornedElement.renderSize;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.#visual.arrange(Rect.fromSize(finalSize));
    return finalSize;
  }
}
