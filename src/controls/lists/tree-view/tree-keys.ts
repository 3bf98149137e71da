import {
  $routeParent,
  type Key,
  type KeyEventArgs,
  type LogicalElement,
  type TextCompositionEventArgs,
  type UIElement,
} from '../../../framework/index.js';
import { $indexOfContainer, $itemsPanelInUse, $parentItem, $setExpanded } from '../../internals.js';
import { ItemsControl } from '../items-control.js';
import { TypeAhead } from '../text-search.js';
import { scrollForKey } from '../../ranges/scrolling/scroll-input.js';
import { ScrollViewer } from '../../ranges/scrolling/scroll-viewer.js';
import { findScrollContext } from '../virtualizing/scroll-context.js';
import { childAt, firstLine, lastLine, lineAfter, linePageAway } from './tree-steps.js';
import { TreeViewItem } from './tree-view-item.js';
import type { TreeView } from './tree-view.js';

const searches = new WeakMap<ItemsControl, TypeAhead>();

/** Returns whether it has used the key. */
export function treeKeyDown(tree: TreeView, args: KeyEventArgs): boolean {
  const { key, modifiers, originalSource } = args;
  const panel = tree[$itemsPanelInUse];
  const viewer = panel && findScrollContext(panel, tree)?.presenter.templatedParent;
  if (modifiers === 'Control' && viewer instanceof ScrollViewer) return scrollForKey(viewer, args);
  if (modifiers !== 'None' && modifiers !== 'Shift') return false;

  const line = lineAround(originalSource as UIElement, tree);
  if (key === 'Home' || (!line && /^(Up|Down|Page)/.test(key))) return goTo(firstLine(tree));
  if (key === 'End') return goTo(lastLine(tree));
  if (!line) return false;
  if (key === 'Up' || key === 'Down') return goTo(lineAfter(line, key === 'Up' ? -1 : 1));
  if ((key === 'PageUp' || key === 'PageDown') && viewer instanceof ScrollViewer)
    return goTo(linePageAway(line, key === 'PageUp' ? -1 : 1, viewer));
  return line === originalSource && fold(line, key);
}

/** Typing goes to a sibling, in a tree that has IsTextSearchEnabled. */
export function treeTyped(tree: TreeView, { text, originalSource: line }: TextCompositionEventArgs): boolean {
  const list = line instanceof TreeViewItem ? ItemsControl.itemsControlFromItemContainer(line) : line === tree && tree;
  if (!list || !tree.isTextSearchEnabled) return false;
  if (!searches.has(list)) searches.set(list, new TypeAhead(list, tree));
  const index = searches.get(list)!.find(text, list[$indexOfContainer](line as UIElement));
  return goTo(index < 0 ? undefined : childAt(list, index));
}

function fold(line: TreeViewItem, key: Key): boolean {
  const [inwards, outwards] = line.flowDirection === 'RightToLeft' ? ['Left', 'Right'] : ['Right', 'Left'];
  const isOpen = line.isExpanded && line.hasItems;
  if (key === inwards && isOpen) goTo(firstLine(line));
  else if (key === inwards || key === 'Add') line[$setExpanded](true);
  else if (key === outwards && !isOpen) goTo(line[$parentItem]);
  else if (key === outwards || key === 'Subtract') line[$setExpanded](false);
  else if (key === 'Multiply') line.expandSubtree();
  else return false;
  return true;
}

function lineAround(element: LogicalElement | undefined, tree: TreeView): TreeViewItem | undefined {
  if (!element || element === tree) return undefined;
  return element instanceof TreeViewItem ? element : lineAround(element[$routeParent], tree);
}

function goTo(line: TreeViewItem | undefined): true {
  line?.updateLayout();
  if (line?.focus()) line.bringIntoView();
  return true;
}
