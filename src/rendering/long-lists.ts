import { $linesUpChildren } from '../controls/index.js';
import {
  $arrangement,
  $markForFrame,
  $viewHost,
  $visualChildren,
  $visualParent,
  CHILDREN_CHANGED,
  type UIElement,
} from '../framework/index.js';
import { Rect } from '../media/index.js';

/** A list with more children than this puts each in the page only once it has come near the view. */
const LONG = 300;

/** The lists that have children still to draw, each with the part of itself that has been drawn last. */
const unfinished = new Map<UIElement, Rect>();

/** What the nearest element that clips a list shows of it, with this share of that on each side. */
function nearView(list: UIElement, share: number): Rect | undefined {
  let frame = list[$visualParent];
  while (frame && !frame[$arrangement].clip) frame = frame[$visualParent];
  if (!frame) return undefined;
  const { width, height } = frame.renderSize;
  const near = new Rect(-width * share, -height * share, width * (1 + 2 * share), height * (1 + 2 * share));
  return frame.transformToVisual(list).transformBounds(near);
}

/** Leaves out the children of a long list that are far from view. */
export function childrenToDraw(list: UIElement): readonly UIElement[] {
  const children = list[$visualChildren];
  const isLong = children.length > LONG && $linesUpChildren in list;
  const near = isLong && nearView(list, 0.5);
  if (unfinished.size > 0) unfinished.delete(list);
  if (!near) return children;
  const wanted = children.filter((child) => {
    const { x, y, size, isDrawn, transform } = child[$arrangement];
    const isNear = x <= near.right && x + size.width >= near.x && y <= near.bottom && y + size.height >= near.y;
    return isDrawn || isNear || !!transform || child.isKeyboardFocusWithin;
  });
  if (wanted.length < children.length) unfinished.set(list, near);
  return wanted;
}

/** Scrolling changes nothing in a list, so each is told when the view nears the edge of what it has drawn. */
export function followLongLists(): void {
  for (const [list, drawn] of unfinished) {
    const near = nearView(list, 0.25);
    const isCovered = near?.corners.every((corner) => drawn.contains(corner));
    if (!list[$viewHost]) unfinished.delete(list);
    if (!isCovered || !list[$viewHost]) list[$markForFrame](CHILDREN_CHANGED);
  }
}
