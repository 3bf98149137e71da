// Which item of a list a key leads to. Each function answers with an index, or with -1 for none.
import {
  $visualParent,
  clamp,
  type Direction,
  type FrameworkElement,
  isArrow,
  type Key,
} from '../../framework/index.js';
import { Rect } from '../../media/index.js';
import { $rawItems } from '../../reactive/index.js';
import { $canReach, $generator, $realizedItems, $realizeToward, $revealItem } from '../internals.js';
import { StackPanel } from '../panels/stack-panel.js';
import { ScrollContentPresenter } from '../ranges/scrolling/scroll-content-presenter.js';
import type { ItemsControl } from './items-control.js';
import type { VirtualizingPanel } from './virtualizing/virtualizing-panel.js';

/** The first item that can be reached from `start` on, going by `step`. */
export function reachableFrom(list: ItemsControl, start: number, step: 1 | -1): number {
  for (let index = start; index >= 0 && index < list.items[$rawItems].length; index += step) {
    if (list[$canReach](index)) return index;
  }
  return -1;
}

/** For the arrows, Home, End, Page Up and Page Down. */
export function indexAfterKey(list: ItemsControl, current: number, key: Key): number {
  if (isArrow(key) && current >= 0) return neighbour(list, current, key);
  if (key === 'Home' || isArrow(key)) return reachableFrom(list, 0, 1);
  if (key === 'End') return reachableFrom(list, list.items[$rawItems].length - 1, -1);
  if (key === 'PageUp' || key === 'PageDown') return pageAway(list, Math.max(0, current), key === 'PageUp' ? -1 : 1);
  return -1;
}

/** In a stack the neighbour is the next by number, and in any other panel the next on the page. */
function neighbour(list: ItemsControl, current: number, key: Direction): number {
  const container = list.itemContainerGenerator.containerFromIndex(current);
  const panel = container?.[$visualParent];
  const { [$generator]: generator, [$realizedItems]: realized } = (panel ?? {}) as Partial<VirtualizingPanel>;
  if (!container || panel instanceof StackPanel || (realized && !generator)) {
    const isAcross = (panel as StackPanel | undefined)?.orientation === 'Horizontal';
    const step = key === 'Down' || key === 'Right' ? 1 : -1;
    return isAcross === (key === 'Left' || key === 'Right') ? reachableFrom(list, current + step, step) : -1;
  }
  const isMirrored = list.flowDirection === 'RightToLeft' && (key === 'Left' || key === 'Right');
  const direction = isMirrored ? (key === 'Left' ? 'Right' : 'Left') : key;
  generator?.[$realizeToward](container as FrameworkElement, direction, key);
  const next = container.predictFocus(direction);
  const found = next && list.containerFromElement(next);
  return found ? list.itemContainerGenerator.indexFromContainer(found) : -1;
}

/** The last item in view that way, or if that is the current one, the item a whole view further. */
function pageAway(list: ItemsControl, current: number, step: 1 | -1): number {
  const container = list[$revealItem](current);
  list.updateLayout();
  let viewport = container?.[$visualParent];
  while (viewport && !(viewport instanceof ScrollContentPresenter)) viewport = viewport[$visualParent];
  const last = list.items[$rawItems].length - 1;
  let target = step > 0 ? last : 0;
  if (viewport) {
    const view = Rect.fromSize(viewport.renderSize);
    const isInView = (index: number): boolean => {
      const other = list.itemContainerGenerator.containerFromIndex(index);
      const box = other?.transformToAncestor(viewport).transformBounds(Rect.fromSize(other.renderSize));
      return !!box && box.y > -0.5 && box.bottom < view.bottom + 0.5 && box.x > -0.5 && box.x < view.right;
    };
    const edge = (direction: number): number => {
      let index = current;
      while (isInView(index + direction)) index += direction;
      return index;
    };
    target = edge(step);
    if (target === current) target = clamp(current + step * Math.max(1, Math.abs(current - edge(-step))), 0, last);
  }
  const found = reachableFrom(list, target, step);
  return found >= 0 ? found : reachableFrom(list, target, step > 0 ? -1 : 1);
}
