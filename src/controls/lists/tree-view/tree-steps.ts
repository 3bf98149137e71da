// From one line of a tree to another. Each function builds the containers that it passes.
import { Point } from '../../../media/index.js';
import { $rawItems } from '../../../reactive/index.js';
import { $indexOfContainer, $lineHeight, $presenter, $scrollState } from '../../internals.js';
import { ItemsControl } from '../items-control.js';
import { scrollByStep } from '../../ranges/scrolling/scroll-input.js';
import type { ScrollViewer } from '../../ranges/scrolling/scroll-viewer.js';
import { TreeViewItem } from './tree-view-item.js';

/** The container of an item, if it is a node that can be selected. */
export function childAt(list: ItemsControl, index: number): TreeViewItem | undefined {
  list.updateLayout();
  const container = list.itemContainerGenerator.host?.realize(index);
  return container instanceof TreeViewItem && container.isEnabled && container.visibility === 'Visible'
    ? container
    : undefined;
}

function childFrom(list: ItemsControl, start: number, step: 1 | -1): TreeViewItem | undefined {
  if (list instanceof TreeViewItem && !list.isExpanded) return undefined;
  for (let index = start; index >= 0 && index < list.items[$rawItems].length; index += step) {
    const child = childAt(list, index);
    if (child) return child;
  }
  return undefined;
}

export function firstLine(list: ItemsControl): TreeViewItem | undefined {
  return childFrom(list, 0, 1);
}

/** The lowest of the lines that are shown under a tree or a node. */
export function lastLine(list: ItemsControl): TreeViewItem | undefined {
  const last = childFrom(list, list.items[$rawItems].length - 1, -1);
  return last && (lastLine(last) ?? last);
}

export function lineAfter(line: TreeViewItem, step: 1 | -1): TreeViewItem | undefined {
  let next: TreeViewItem | undefined = line;
  do next = step > 0 ? (firstLine(next) ?? lineBelowAll(next)) : lineAbove(next);
  while (next && !next.focusable);
  return next;
}

/** The last line in view that way. If that is the given one, the view moves on by a page first. */
export function linePageAway(line: TreeViewItem, step: 1 | -1, viewer: ScrollViewer): TreeViewItem {
  const lastInView = (): TreeViewItem => {
    let reached = line;
    for (let next = lineAfter(line, step); next; next = lineAfter(next, step)) {
      viewer.updateLayout();
      const { y } = next.translatePoint(Point.origin, viewer[$presenter]!);
      if (step > 0 ? y + next[$lineHeight] > viewer[$scrollState].viewport.height + 0.01 : y < -0.01) break;
      reached = next;
    }
    return reached;
  };
  line.bringIntoView();
  const edge = lastInView();
  if (edge !== line) return edge;
  scrollByStep(viewer, 'y', 'page', step);
  const further = lastInView();
  return further === line ? (lineAfter(line, step) ?? line) : further;
}

function lineBelowAll(line: TreeViewItem): TreeViewItem | undefined {
  const list = ItemsControl.itemsControlFromItemContainer(line);
  const sibling = list ? childFrom(list, list[$indexOfContainer](line) + 1, 1) : undefined;
  return sibling ?? (list instanceof TreeViewItem ? lineBelowAll(list) : undefined);
}

function lineAbove(line: TreeViewItem): TreeViewItem | undefined {
  const list = ItemsControl.itemsControlFromItemContainer(line);
  const sibling = list && childFrom(list, list[$indexOfContainer](line) - 1, -1);
  return sibling ? (lastLine(sibling) ?? sibling) : list instanceof TreeViewItem ? list : undefined;
}
