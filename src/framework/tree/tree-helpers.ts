import { $outline, filledRegion, type Geometry, Point, type Rect, Vector } from '../../media/index.js';
import type { DependencyObject } from '../../properties/index.js';
import { contentBounds, descendantBounds } from '../drawing/visual-bounds.js';
import { hitsAtPoint, hitsInArea, type HitTestResult } from '../drawing/visual-hits.js';
import { LogicalElement } from '../elements/logical-element.js';
import type { UIElement } from '../elements/ui-element.js';
import { Visual } from '../elements/visual.js';
import { $arrangement, $treeChildren, $visualChildren, $visualParent } from '../internals.js';

function hits(reference: UIElement, where: Point | Geometry): Generator<HitTestResult, undefined> {
  return where instanceof Point ? hitsAtPoint(reference, where) : hitsInArea(reference, filledRegion(where[$outline]));
}

/** Walks the tree of what is drawn, templates' parts included. */
export const VisualTreeHelper = {
  getParent(element: DependencyObject): Visual | null {
    return (element instanceof Visual && element[$visualParent]) || null;
  },

  getChildren(element: DependencyObject): Visual[] {
    return element instanceof Visual ? [...element[$visualChildren]] : [];
  },

  getChildrenCount(element: DependencyObject): number {
    return element instanceof Visual ? element[$visualChildren].length : 0;
  },

  getChild(element: DependencyObject, index: number): Visual {
    const child = element instanceof Visual ? element[$visualChildren][index] : undefined;
    if (!child) throw new RangeError(`There is no visual child ${index}.`);
    return child;
  },

  /** Where layout has put an element in its parent. */
  getOffset(element: Visual): Vector {
    return new Vector(element[$arrangement].x, element[$arrangement].y);
  },

  /** The bounds of what an element draws itself. */
  getContentBounds(element: UIElement): Rect {
    return contentBounds(element);
  },

  /** The bounds of what an element and all inside it draw. */
  getDescendantBounds(element: UIElement): Rect {
    return descendantBounds(element);
  },

  /** The topmost element that draws at a point or in an area, which is given in the coordinates of `reference`. */
  hitTest(reference: UIElement, where: Point | Geometry): HitTestResult | null {
    return hits(reference, where).next().value ?? null;
  },

  /** All such elements, from the top down. */
  hitTestAll(reference: UIElement, where: Point | Geometry): HitTestResult[] {
    return [...hits(reference, where)];
  },
};

/** Walks the tree as XAML declares it, without the insides of templates. */
export const LogicalTreeHelper = {
  getParent(element: DependencyObject): LogicalElement | null {
    return element instanceof LogicalElement ? element.parent : null;
  },

  getChildren(element: DependencyObject): LogicalElement[] {
    if (!(element instanceof LogicalElement)) return [];
    const inOrder = new Set([
      ...(element instanceof Visual ? element[$visualChildren] : []),
      ...element[$treeChildren](),
    ]);
    return [...inOrder].filter((child) => child.parent === element);
  },
};
