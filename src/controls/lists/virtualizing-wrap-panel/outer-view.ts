// How a panel that does not scroll by itself finds out what part of it can be seen.
import { UIElement, VisualTreeHelper } from '../../../framework/index.js';
import { Rect } from '../../../media/index.js';
import { ScrollContentPresenter } from '../../ranges/scrolling/scroll-content-presenter.js';
import { ScrollViewer } from '../../ranges/scrolling/scroll-viewer.js';
import { type Axis, SIDES } from './wrap-layout.js';

/** A part of an axis, in the panel's coordinates. */
export interface Stretch {
  readonly start: number;
  readonly length: number;
}

/** The part of an axis that lies inside the window and inside every viewport around a panel. */
export function stretchInView(panel: UIElement, axis: Axis): Stretch {
  const ancestors = ancestorsOf(panel);
  const frames = ancestors.filter((each) => each instanceof ScrollContentPresenter || each === ancestors.at(-1));
  const boxes = frames.map((frame) => frame.transformToVisual(panel).transformBounds(Rect.fromSize(frame.renderSize)));
  if (boxes.length === 0) return { start: 0, length: panel.renderSize[SIDES[axis]] };
  const start = Math.max(...boxes.map((box) => box[axis]));
  return { start, length: Math.max(0, Math.min(...boxes.map((box) => box[axis] + box[SIDES[axis]])) - start) };
}

export function viewerAround(panel: UIElement): ScrollViewer | undefined {
  return ancestorsOf(panel).find((each) => each instanceof ScrollViewer);
}

function ancestorsOf(element: UIElement): UIElement[] {
  const parent = VisualTreeHelper.getParent(element);
  return parent instanceof UIElement ? [parent, ...ancestorsOf(parent)] : [];
}
