import { UIElement } from '../elements/ui-element.js';
import {
  $adornerLayer,
  $followElement,
  $viewHost,
  $viewHostChanged,
  $visualChildren,
  $visualParent,
} from '../internals.js';
import { layoutQueue } from '../layout/layout-queue.js';
import type { Adorner } from './adorner.js';

/** Holds adorners, and after each layout moves them to where their elements are. It drops those whose elements have left. */
export class AdornerLayer extends UIElement {
  /** The layer of the nearest AdornerDecorator around an element, or null. */
  static getAdornerLayer(element: UIElement): AdornerLayer | null {
    const parent: (UIElement & { readonly [$adornerLayer]?: AdornerLayer }) | undefined = element[$visualParent];
    return parent ? (parent[$adornerLayer] ?? AdornerLayer.getAdornerLayer(parent)) : null;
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

  /** The adorners of an element, from the bottom to the top. */
  getAdorners(element: UIElement): Adorner[] {
    return (this[$visualChildren] as readonly Adorner[]).filter(({ adornedElement }) => adornedElement === element);
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#observe();
  }

  #observe(): void {
    if (this[$viewHost] && this[$visualChildren].length > 0) layoutQueue.observers.add(this.#follow);
    else layoutQueue.observers.delete(this.#follow);
  }

  readonly #follow = (): void => {
    for (const adorner of this[$visualChildren] as readonly Adorner[]) {
      if (!this[$visualParent]!.isAncestorOf(adorner.adornedElement)) this.remove(adorner);
      adorner[$followElement](this);
    }
  };
}
