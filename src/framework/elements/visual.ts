import { Matrix, type Point } from '../../media/index.js';
import { typeNameOf } from '../../properties/index.js';
import {
  $adoptVisual,
  $arrangement,
  $changeMarked,
  $checkNoVisualParent,
  $drawingOrder,
  $markForFrame,
  $releaseVisual,
  $replaceVisualChild,
  $routeParent,
  $updateTreeParent,
  $viewHost,
  $visualChildren,
  $visualParent,
  $visualParentChanged,
} from '../internals.js';
import { Arrangement } from '../layout/arrangement.js';
import { CHILDREN_CHANGED, DESCENDANT_CHANGED, SELF_CHANGED } from '../rendering/appearance.js';
import { LogicalElement } from './logical-element.js';
import type { UIElement } from './ui-element.js';

const NO_CHILDREN: readonly UIElement[] = [];

/** Each is told of every change to what any element draws. */
export const changeListeners = new Set<(changed: Visual) => void>();

/** An element in the tree of what is drawn. */
export abstract class Visual extends LogicalElement {
  /** @internal */
  [$visualParent]: UIElement | undefined = undefined;
  /** @internal */
  [$visualChildren]: readonly UIElement[] = NO_CHILDREN;
  /** @internal */
  readonly [$arrangement]: Arrangement = new Arrangement();

  /** The transform from this element's coordinates to those of an ancestor, or of the page. */
  transformToAncestor(ancestor?: Visual): Matrix {
    if (this === ancestor) return Matrix.identity;
    const visualParent = this[$visualParent];
    const arrangement = this[$arrangement];
    if (visualParent) return arrangement.toParent().append(visualParent.transformToAncestor(ancestor));
    if (ancestor) throw new Error(`The ${typeNameOf(ancestor)} is not an ancestor of this element.`);
    return arrangement.toParent();
  }

  /** The transform from this element's coordinates to those of any other in the same tree. */
  transformToVisual(other: Visual): Matrix {
    return this.transformToAncestor().append(other.transformToAncestor().inverse() ?? Matrix.identity);
  }

  translatePoint(point: Point, relativeTo: Visual): Point {
    return this.transformToVisual(relativeTo).transform(point);
  }

  /** Whether `descendant` is this element or lies anywhere inside it. */
  isAncestorOf(descendant: LogicalElement): boolean {
    return (
      descendant === this || (descendant[$routeParent] !== undefined && this.isAncestorOf(descendant[$routeParent]))
    );
  }

  isDescendantOf(ancestor: Visual): boolean {
    return ancestor.isAncestorOf(this);
  }

  /** Draws `child` inside this element, above the children before it. The caller must measure and arrange it. */
  protected addVisualChild(child: UIElement): void {
    child[$checkNoVisualParent]();
    this[$visualChildren] = [...this[$visualChildren], child];
    this[$adoptVisual](child);
  }

  protected removeVisualChild(child: UIElement): void {
    if (child[$visualParent] !== (this as Visual)) return;
    this[$visualChildren] = this[$visualChildren].filter((other) => other !== child);
    this[$releaseVisual](child);
  }

  /** @internal */
  [$replaceVisualChild](previous: UIElement | null, child: UIElement | null): void {
    if (previous) this.removeVisualChild(previous);
    if (child) this.addVisualChild(child);
  }

  /** @internal */
  [$checkNoVisualParent](): void {
    if (!this[$visualParent]) return;
    throw new Error(
      `This ${typeNameOf(this)} is already shown in a ${typeNameOf(this[$visualParent])}. Remove it from there first.`,
    );
  }

  /** @internal Takes in an element that is already listed in `visualChildren`. */
  [$adoptVisual](child: UIElement): void {
    child[$visualParent] = this as Visual as UIElement;
    child[$updateTreeParent]();
    child[$visualParentChanged]();
    child[$arrangement].isDrawn = false;
    child[$markForFrame](SELF_CHANGED);
    this[$markForFrame](CHILDREN_CHANGED);
  }

  /** @internal */
  [$releaseVisual](child: UIElement): void {
    child[$visualParent] = undefined;
    child[$updateTreeParent]();
    child[$visualParentChanged]();
    this[$markForFrame](CHILDREN_CHANGED);
  }

  /** @internal The children from the bottom to the top. */
  get [$drawingOrder](): readonly UIElement[] {
    return this[$visualChildren];
  }

  /** @internal Notes what the next frame has to redraw, and leaves a trail to it from the root. */
  [$markForFrame](flags: number): void {
    this[$arrangement].changes |= flags;
    let ancestor = this[$visualParent];
    for (; ancestor && !(ancestor[$arrangement].changes & DESCENDANT_CHANGED); ancestor = ancestor[$visualParent]) {
      ancestor[$arrangement].changes |= DESCENDANT_CHANGED;
    }
    if (!ancestor) this[$viewHost]?.requestFrame();
    this[$changeMarked]?.(flags);
    if (changeListeners.size > 0) for (const listener of changeListeners) listener(this);
  }

  /** @internal */
  protected [$changeMarked]?(flags: number): void;

  /** @internal */
  override get [$routeParent](): LogicalElement | undefined {
    return this[$visualParent] ?? super[$routeParent];
  }
}
