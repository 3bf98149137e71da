// From the page's coordinates to elements, and back.
import { Control } from '../../controls/index.js';
import {
  $arrangement,
  $drawingOrder,
  $isDeclared,
  $isHitAt,
  $viewHost,
  $visualParent,
  FrameworkElement,
  type UIElement,
} from '../../framework/index.js';
import { type Point, Rect } from '../../media/index.js';
import { type BrowserHost, browserHosts } from '../browser-host.js';
import { pointIn } from '../input/pointer-input.js';

/** Unlike a hit test, this also finds a panel with no background, and what is disabled. */
function innermostAt(element: UIElement, point: Point, drawnOnly: boolean): UIElement | undefined {
  const local = element.transformToAncestor().inverse()?.transform(point);
  const isInside = !!local && Rect.fromSize(element.renderSize).contains(local);
  if (!element.isVisible || (element[$arrangement].clip && !isInside)) return undefined;
  for (const child of element[$drawingOrder].toReversed()) {
    const found = innermostAt(child, point, drawnOnly);
    if (found) return found;
  }
  return isInside && (!drawnOnly || element[$isHitAt](local)) ? element : undefined;
}

/** The element under the pointer. Of a control's template that is the control, unless Shift is held. */
export function elementAt(event: MouseEvent): UIElement | undefined {
  for (const host of [...browserHosts].sort((a, b) => a.level - b.level).reverse()) {
    for (const root of host.roots.toReversed()) {
      const point = pointIn(host, event);
      let found = innermostAt(root, point, true);
      if (!found) continue;
      // An empty panel over a background is what a person means, and not the background.
      found = innermostAt(found, point, false) ?? found;
      while (!event.shiftKey && found[$visualParent] && !isWritten(found)) found = found[$visualParent];
      return found;
    }
  }
  return undefined;
}

/** Whether the element is a view's or a DataTemplate's, and not a control's part or the text block of a presenter. */
function isWritten({ templatedParent, parent, [$isDeclared]: isDeclared }: UIElement): boolean {
  return !(templatedParent instanceof Control) && (isDeclared || (!!parent && !parent.templatedParent));
}

/** An element's box on the page, without and with its margin. */
export function pageBoxes(element: UIElement): [box: Rect, outer: Rect] {
  const { left, top } = (element[$viewHost] as BrowserHost).container.getBoundingClientRect();
  const toPage = element.transformToAncestor().translate(left, top);
  const { width, height } = element.renderSize;
  const margin = element.getValue(FrameworkElement.marginProperty);
  const outer = new Rect(
    -margin.left,
    -margin.top,
    Math.max(0, width + margin.left + margin.right),
    Math.max(0, height + margin.top + margin.bottom),
  );
  return [toPage.transformBounds(new Rect(0, 0, width, height)), toPage.transformBounds(outer)];
}
