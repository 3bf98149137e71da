import { Matrix, Rect, Size } from '../../media/index.js';
import { FrameworkElement } from '../elements/framework-element.js';
import { UIElement } from '../elements/ui-element.js';
import { layoutQueue } from '../layout/layout-queue.js';

/** An element drawn over another, in that one's coordinates, above everything else in its layer. */
export class Adorner extends FrameworkElement {
  /** @internal From the adorned element's coordinates to the layer's. */
  toLayer: Matrix = Matrix.identity;
  /** @internal The adorned element's size when the adorner was last measured. */
  adornedSize: Size = Size.zero;

  /** @internal The part of its template that stands for the adorned element. */
  placeholder: UIElement | undefined;

  constructor(readonly adornedElement: UIElement) {
    super();
  }

  /** @internal The place in the adorner that lies on the adorned element's corner. */
  get anchor(): Rect {
    return new Rect();
  }

  /** @internal */
  override renderMatrix(): Matrix {
    return (super.renderMatrix() ?? Matrix.identity).append(this.toLayer);
  }

  /** @internal It is drawn in the adorned element's coordinates, which are mirrored already if they should be. */
  override get isMirrored(): boolean {
    return false;
  }

  /** @internal */
  override get clipsToSlot(): boolean {
    return false;
  }
}

/** Holds adorners, and after each layout moves them to where their elements are. */
export class AdornerLayer extends UIElement {
  /** The layer of the nearest AdornerDecorator around an element, or null. */
  static getAdornerLayer(element: UIElement): AdornerLayer | null {
    const parent: (UIElement & { readonly adornerLayer?: AdornerLayer }) | undefined = element.visualParent;
    return parent ? (parent.adornerLayer ?? AdornerLayer.getAdornerLayer(parent)) : null;
  }

  add(adorner: Adorner): void {
    this.addVisualChild(adorner);
    this.#observe();
    layoutQueue.afterLayout(this.#follow);
  }

  remove(adorner: Adorner): void {
    this.removeVisualChild(adorner);
    this.#observe();
  }

  /** @internal */
  protected override connectionChanged(isConnected: boolean): void {
    super.connectionChanged(isConnected);
    this.#observe();
  }

  #observe(): void {
    if (this.host && this.visualChildren.length > 0) layoutQueue.observers.add(this.#follow);
    else layoutQueue.observers.delete(this.#follow);
  }

  readonly #follow = (): void => {
    for (const adorner of this.visualChildren as readonly Adorner[]) {
      const element = adorner.adornedElement;
      const isShown = element.isVisible && element.host === this.host && !isScrolledAway(element);
      adorner.visibility = isShown ? 'Visible' : 'Collapsed';
      if (!isShown) continue;
      if (!element.renderSize.equals(adorner.adornedSize)) (adorner.placeholder ?? adorner).invalidateMeasure();
      adorner.adornedSize = element.renderSize;
      adorner.measure(Size.infinite);
      adorner.arrange(Rect.fromSize(adorner.desiredSize));
      const { x, y } = adorner.anchor;
      const toLayer = Matrix.identity.translate(-x, -y).append(element.transformToVisual(this));
      if (!toLayer.equals(adorner.toLayer)) adorner.invalidateArrange();
      adorner.toLayer = toLayer;
    }
  };
}

/** Whether an ancestor's clip hides all of the element. */
function isScrolledAway(element: UIElement): boolean {
  for (let ancestor = element.visualParent; ancestor; ancestor = ancestor.visualParent) {
    if (!ancestor.arrangement.clip) continue;
    const clip = Rect.around(ancestor.arrangement.clip);
    const box = element.transformToAncestor(ancestor).transformBounds(Rect.fromSize(element.renderSize));
    if (box.right <= clip.x || box.x >= clip.right || box.bottom <= clip.y || box.y >= clip.bottom) return true;
  }
  return false;
}
