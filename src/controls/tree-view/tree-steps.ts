// From one line of a tree to another. Each function builds the containers that it passes.
import { ItemsControl } from '../items/items-control.js';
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
  for (let index = start; index >= 0 && index < list.items.rawItems.length; index += step) {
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
  const last = childFrom(list, list.items.rawItems.length - 1, -1);
  return last && (lastLine(last) ?? last);
}

export function lineAfter(line: TreeViewItem, step: 1 | -1): TreeViewItem | undefined {
  let next: TreeViewItem | undefined = line;
  do next = step > 0 ? (firstLine(next) ?? lineBelowAll(next)) : lineAbove(next);
  while (next && !next.focusable);
  return next;
}

/** The line that is about a viewport away. */
export function linePageAway(line: TreeViewItem, step: 1 | -1, height: number): TreeViewItem {
  let [reached, distance] = [line, line.lineHeight];
  for (let next = lineAfter(line, step); next; next = lineAfter(next, step)) {
    next.updateLayout();
    distance += Math.max(1, next.lineHeight);
    if (distance > height && reached !== line) break;
    reached = next;
  }
  return reached;
}

function lineBelowAll(line: TreeViewItem): TreeViewItem | undefined {
  const list = ItemsControl.itemsControlFromItemContainer(line);
  const sibling = list ? childFrom(list, list.indexOfContainer(line) + 1, 1) : undefined;
  return sibling ?? (list instanceof TreeViewItem ? lineBelowAll(list) : undefined);
}

function lineAbove(line: TreeViewItem): TreeViewItem | undefined {
  const list = ItemsControl.itemsControlFromItemContainer(line);
  const sibling = list && childFrom(list, list.indexOfContainer(line) - 1, -1);
  return sibling ? (lastLine(sibling) ?? sibling) : list instanceof TreeViewItem ? list : undefined;
}
