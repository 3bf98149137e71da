import { BindingBase, UIElement } from '../../../framework/index.js';
import { valuesEqual } from '../../../properties/index.js';
import { $rawItems } from '../../../reactive/index.js';
import { $createContainer } from '../../internals.js';
import { ItemProbe } from '../item-probe.js';
import { ItemsControl } from '../items-control.js';
import { TreeViewItem } from './tree-view-item.js';
import type { TreeView } from './tree-view.js';

/** Children that are made when they are read may go on for ever. */
const MAX_VISITS = 1_000_000;

/** An item, and the list or the stand-in for one that shows it. */
interface Visit {
  readonly item: unknown;
  readonly list: ItemsControl;
  readonly above: Visit | undefined;
}

/**
 * The items from the top of a tree down to one that may have no container, the shallowest if there are several.
 *
 * Which binding gives an item's children is up to templates, styles and subclasses. So one container is made for each
 * kind of item at each level, and its binding is read from all the others of that kind.
 */
export function findPath(tree: TreeView, wanted: unknown): unknown[] | undefined {
  const standIns = new Map<ItemsControl, Map<unknown, UIElement>>();
  const standInFor = ({ item, list }: Visit): UIElement => {
    const known = standIns.get(list) ?? new Map<unknown, UIElement>();
    const kind = list.itemTemplateSelector?.selectTemplate(item, list) ?? Object(item).constructor;
    if (!known.has(kind)) {
      const container = list[$createContainer](item);
      standIns.set(list, known.set(kind, container));
      list.addLogicalChild(container);
    }
    return known.get(kind)!;
  };

  const search = (probe: ItemProbe): Visit | undefined => {
    const queue: Visit[] = tree.items[$rawItems].map((item) => ({ item, list: tree, above: undefined }));
    const seen = new Set<unknown>();
    for (const visit of queue) {
      const { item } = visit;
      if (valuesEqual(item, wanted)) return visit;
      if (seen.has(item) || queue.length > MAX_VISITS) continue;
      seen.add(item);
      const list = item instanceof UIElement ? item : standInFor(visit);
      if (!(list instanceof TreeViewItem)) continue;
      const binding = list.xamletStore.find(ItemsControl.itemsSourceProperty)?.expression?.source;
      const children =
        list !== item && binding instanceof BindingBase ? probe.read(binding, item) : list.items[$rawItems];
      if (Symbol.iterator in Object(children))
        for (const child of children as Iterable<unknown>) queue.push({ item: child, list, above: visit });
    }
    return undefined;
  };

  try {
    const path: unknown[] = [];
    for (let visit = ItemProbe.within(tree, search); visit; visit = visit.above) path.unshift(visit.item);
    return path.length > 0 ? path : undefined;
  } finally {
    for (const [list, known] of standIns) for (const container of known.values()) list.removeLogicalChild(container);
  }
}
