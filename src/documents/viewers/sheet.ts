import {
  $isMirrored,
  $ownSemantics,
  $replaceVisualChild,
  $visualChildren,
  $visualParent,
  FrameworkElement,
  type Semantics,
  type UIElement,
} from '../../framework/index.js';
import { Rect, ScaleTransform, Size } from '../../media/index.js';
import { Highlight } from './highlight.js';

/** A page at a zoom, with the mark of a search over it. */
export class Sheet extends FrameworkElement {
  readonly highlight = new Highlight();
  isSelectable = true;
  #page: UIElement | null = null;
  #size = Size.zero;
  #scale = 1;

  constructor() {
    super();
    this.flowDirection = 'LeftToRight';
    this.addVisualChild(this.highlight);
  }

  get page(): UIElement | null {
    return this.#page;
  }

  /** Also measures it. It is to be arranged at `size`, and then covers `scale` times that. */
  show(page: UIElement | null, size: Size, scale: number): void {
    if (page !== this.#page || (page && page[$visualParent] !== this)) {
      if (this.#page) this.removeVisualChild(this.#page);
      page?.[$visualParent]?.[$replaceVisualChild](page, null);
      this.removeVisualChild(this.highlight);
      for (const child of page ? [page, this.highlight] : [this.highlight]) this.addVisualChild(child);
      this.#page = page;
    }
    if (scale !== this.#scale) this.renderTransform = scale === 1 ? null : new ScaleTransform(scale, scale);
    this.#scale = scale;
    this.#size = size;
    this.invalidateMeasure();
    this.measure(Size.infinite);
  }

  /** Puts its top left corner at a point of its parent. */
  place(x: number, y: number): void {
    const { width, height } = this.#size;
    // In a mirrored parent it grows from its other side.
    this.arrange(new Rect(this[$isMirrored] ? x + width * (this.#scale - 1) : x, y, width, height));
  }

  protected override measureOverride(): Size {
    for (const child of this[$visualChildren]) child.measure(this.#size);
    return this.#size;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    for (const child of this[$visualChildren]) child.arrange(Rect.fromSize(this.#size));
    return finalSize;
  }

  /** The page's own selection works on text that is marked so. */
  override [$ownSemantics](): Semantics {
    return { attributes: { 'data-selectable': this.isSelectable ? '' : undefined } };
  }
}
