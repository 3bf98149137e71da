// How a ScrollViewer answers keys, the wheel, its bars, and requests to show an element.
import {
  $visualParent,
  isArrow,
  type Key,
  type KeyEventArgs,
  type MouseWheelEventArgs,
  type RequestBringIntoViewEventArgs,
  type UIElement,
} from '../../../framework/index.js';
import { Rect } from '../../../media/index.js';
import { $handlesScrolling, $presenter, $scrollState } from '../../internals.js';
import { ScrollBar, type ScrollEventArgs } from './scroll-bar.js';
import { ScrollViewer } from './scroll-viewer.js';
import type { Axis } from './viewport-state.js';

/** How far an arrow key or a bar's button scrolls. */
const LINE = 16;
const LINES_PER_NOTCH = 3;
const NOTCH = 120;

/** Scrolls by pixels. A list that scrolls by items goes on to the edge of one, so that a line is at least an item. */
function scrollBy({ [$scrollState]: state }: ScrollViewer, x: number, y: number): void {
  state.scrollTo(x ? state.offsetX + x : undefined, y ? state.offsetY + y : undefined);
  const axis = state.items?.axis;
  const distance = axis && { x, y }[axis];
  if (axis && distance && Number.isFinite(distance))
    state.scrollAxisTo(axis, (distance > 0 ? Math.ceil : Math.floor)(state.figures(axis).offset));
}

function stepFor(viewer: ScrollViewer, args: KeyEventArgs): [x: number, y: number] | undefined {
  const page = viewer[$scrollState].viewport.height;
  const [farX, farY] = args.modifiers === 'Control' ? [0, Infinity] : [Infinity, 0];
  const steps: Partial<Record<KeyEventArgs['key'], [x: number, y: number]>> = {
    Up: [0, -LINE],
    Down: [0, LINE],
    Left: [-LINE, 0],
    Right: [LINE, 0],
    PageUp: [0, -page],
    PageDown: [0, page],
    Home: [-farX, -farY],
    End: [farX, farY],
  };
  return steps[args.key];
}

/** Content that scrolls by itself decides how far a line or a page is. */
function takeStep(viewer: ScrollViewer, key: Key, [x, y]: [x: number, y: number]): void {
  if (!viewer[$scrollState].link || !Number.isFinite(x + y)) return scrollBy(viewer, x, y);
  scrollByStep(viewer, x ? 'x' : 'y', isArrow(key) ? 'line' : 'page', x + y > 0 ? 1 : -1);
  viewer.updateLayout();
}

/** For a control that decides by itself which keys scroll. Returns whether this is one that does. */
export function scrollForKey(viewer: ScrollViewer, args: KeyEventArgs): boolean {
  const step = stepFor(viewer, args);
  if (step) takeStep(viewer, args.key, step);
  return !!step;
}

export function scrollByKey(viewer: ScrollViewer, args: KeyEventArgs): void {
  const step = stepFor(viewer, args);
  if (!step || args.modifiers.includes('Alt') || $handlesScrolling in Object(viewer.templatedParent)) return;
  const source = args.originalSource as UIElement;
  if (isArrow(args.key) && source !== viewer) {
    // From a control inside, an arrow moves the focus. It scrolls only when there is nowhere to go and more to see.
    const { offsetX, offsetY } = viewer[$scrollState];
    const next = source.predictFocus(args.key);
    if (!next || next === source || !viewer.isAncestorOf(next)) takeStep(viewer, args.key, step);
    args.handled = offsetX !== viewer[$scrollState].offsetX || offsetY !== viewer[$scrollState].offsetY;
    return;
  }
  takeStep(viewer, args.key, step);
  args.handled = true;
}

/** Over the viewport the browser scrolls by itself, unless the content has steps for the wheel. Over a bar it does not. */
export function scrollByWheel(viewer: ScrollViewer, args: MouseWheelEventArgs): void {
  const presenter = viewer[$presenter];
  const { link } = viewer[$scrollState];
  const step = args.delta > 0 ? 'mouseWheelUp' : 'mouseWheelDown';
  if (link?.info[step]) {
    // A touchpad turns the wheel by small parts of a notch.
    link.wheelRest += Math.min(NOTCH, Math.abs(args.delta));
    if (link.wheelRest >= NOTCH / 2) {
      link.wheelRest -= NOTCH;
      link.request((info) => info[step]!());
    }
  } else {
    if (!presenter || Rect.fromSize(presenter.renderSize).contains(args.getPosition(presenter))) return;
    scrollBy(viewer, 0, (-args.delta / NOTCH) * LINES_PER_NOTCH * LINE);
  }
  args.handled = true;
}

export function scrollByBar(
  viewer: ScrollViewer,
  { originalSource: bar, scrollEventType: type, newValue }: ScrollEventArgs,
): void {
  if (!(bar instanceof ScrollBar) || bar.templatedParent !== viewer) return;
  const axis = bar.orientation === 'Vertical' ? 'y' : 'x';
  const isStep = /crement/.test(type);
  if (isStep)
    scrollByStep(viewer, axis, type.startsWith('Small') ? 'line' : 'page', type.endsWith('Increment') ? 1 : -1);
  else if (type === 'ThumbTrack' && viewer.getValue(ScrollViewer.isDeferredScrollingEnabledProperty))
    bar.setCurrentValue(ScrollBar.valueProperty, newValue);
  else viewer[$scrollState].scrollAxisTo(axis, newValue);
}

/** A line is one item, in a list that scrolls by items. */
export function scrollByStep(viewer: ScrollViewer, axis: Axis, unit: 'line' | 'page', direction: 1 | -1): void {
  const state = viewer[$scrollState];
  const way = ({ x: ['Left', 'Right'], y: ['Up', 'Down'] } as const)[axis][direction > 0 ? 1 : 0];
  if (state.link) return state.link.request((info) => info[`${unit}${way}`]());
  const { offset, viewport } = state.figures(axis);
  const line = state.items?.axis === axis ? 1 : LINE;
  state.scrollAxisTo(axis, offset + direction * (unit === 'line' ? line : viewport));
}

export function scrollIntoView(
  viewer: ScrollViewer,
  { targetObject, targetRect }: RequestBringIntoViewEventArgs,
): void {
  const presenter = viewer[$presenter];
  // The event also comes from popups, which are not drawn inside the viewer.
  const isInside = (element: UIElement | undefined): boolean =>
    !!element && (element === presenter || isInside(element[$visualParent]));
  if (!presenter || !isInside(targetObject)) return;
  const state = viewer[$scrollState];
  if (state.link) {
    const { info: content } = state.link;
    viewer.updateLayout();
    state.link.request((info) => {
      if (content.isAncestorOf(targetObject))
        info.makeVisible(targetObject, targetRect ?? Rect.fromSize(targetObject.renderSize));
    });
    return viewer.updateLayout();
  }
  const shift = (): [x: number, y: number] => {
    viewer.updateLayout();
    if (!isInside(targetObject)) return [0, 0];
    const box = targetObject
      .transformToAncestor(presenter)
      .transformBounds(targetRect ?? Rect.fromSize(targetObject.renderSize));
    const { width, height } = presenter.renderSize;
    return [leastShift(box.x, box.right - width), leastShift(box.y, box.bottom - height)];
  };
  const [x, y] = shift();
  if (x === 0 && y === 0) return;
  state.scrollTo(state.offsetX + x, state.offsetY + y);
  const axis = state.items?.axis;
  if (!axis || { x, y }[axis] === 0) return;
  // The edge of an item is known only once the items that have come into view are measured.
  viewer.updateLayout();
  const [offsetX, offsetY] = [state.offsetX, state.offsetY];
  state.scrollAxisTo(axis, ({ x, y }[axis] > 0 ? Math.ceil : Math.floor)(state.figures(axis).offset));
  if (shift().some((distance) => Math.abs(distance) > 0.01)) state.scrollTo(offsetX, offsetY);
}

/** The smallest scroll that shows a box, given how far its start and its end are past those of the viewport. */
function leastShift(start: number, end: number): number {
  const [startsBefore, endsAfter] = [start < 0, end > 0];
  if (startsBefore === endsAfter) return 0;
  return Math.abs(start) < Math.abs(end) ? start : end;
}
