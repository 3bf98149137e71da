import { Point } from '../../media/index.js';
import type { UIElement } from '../elements/ui-element.js';
import { $arrangement, $clipShows, $drawingOrder, $visualParent } from '../internals.js';
import { polygonContains } from '../layout/convex-polygon.js';

/** The element that takes input at a point in `root`'s coordinates. A disabled one passes it to an ancestor. */
export function hitTest(root: UIElement, point: Point, includeDisabled = false): UIElement | null {
  let hit = topmostAt(root, point);
  while (hit && !hit.isEnabled && !includeDisabled) hit = hit[$visualParent];
  return hit ?? null;
}

function topmostAt(element: UIElement, point: Point): UIElement | undefined {
  const { clip } = element[$arrangement];
  if (element.visibility !== 'Visible' || !element.isHitTestVisible || (clip && !polygonContains(clip, point)))
    return undefined;
  if (!element[$clipShows](point)) return undefined;
  const children = element[$drawingOrder];
  for (let index = children.length - 1; index >= 0; index--) {
    const { x, y, transform } = children[index]![$arrangement];
    const moved = new Point(point.x - x, point.y - y);
    const local = transform ? transform.inverse()?.transform(moved) : moved;
    const hit = local && topmostAt(children[index]!, local);
    if (hit) return hit;
  }
  return element['hitTestCore'](point) ? element : undefined;
}
