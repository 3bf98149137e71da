import { guarded, OnDemand, type UIElement } from '../../framework/index.js';
import type { ElementNode } from './element-node.js';

export const extrasPainter = new OnDemand('drawings, clips and effects', () => import('./extras.js'));

/** Adds an element's own drawing, clip, mask and effect to its node. It is drawn again if the code for them has to come first. */
export function paintExtras(element: UIElement, node: ElementNode | undefined): void {
  const painter = extrasPainter.current;
  if (!painter) extrasPainter.use(() => element.invalidateVisual());
  else if (node) guarded(() => painter.finish(element, node));
}
