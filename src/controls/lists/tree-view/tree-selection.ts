import { $viewHost, itemReader, layoutQueue, ValueChangedEventArgs } from '../../../framework/index.js';
import { valuesEqual } from '../../../properties/index.js';
import { $rawItems, type CollectionChange, Watcher } from '../../../reactive/index.js';
import { $containerAt, $node } from '../../internals.js';
import type { ItemsControl } from '../items-control.js';
import type { TreeNode } from './tree-node.js';
import { findPath } from './tree-search.js';
import { childAt } from './tree-steps.js';
import { TreeViewItem } from './tree-view-item.js';
import { TreeView } from './tree-view.js';

/** The selected node of a tree. As in a list, a SelectedItem that is not in the tree is a wish, which waits for its item. */
export class TreeSelection {
  node: TreeNode | undefined;
  container: TreeViewItem | undefined;
  #isChanging = false;

  constructor(private readonly tree: TreeView) {}

  /** A container's IsSelected has changed. */
  containerChanged(container: TreeViewItem): void {
    if (this.#isChanging) return;
    if (container.isSelected) this.select(container[$node], container);
    else if (container === this.container) this.select(undefined);
  }

  containerPlaced(container: TreeViewItem): void {
    const isHeir = container[$node] === this.node && !this.container?.[$viewHost];
    if (isHeir || container.isSelected) this.select(container[$node], container);
  }

  /** Code or a binding has set SelectedItem. */
  request(): void {
    if (this.#isChanging) return;
    if (this.tree.isLoaded || this.tree.selectedItem === null) this.#grant();
    else layoutQueue.afterLayout(this.#grant);
  }

  /** When the selected item is removed, its parent is selected, and at the top the first item. */
  itemsChanged(list: TreeView | TreeViewItem, change: CollectionChange<unknown>): void {
    const { tree } = this;
    const child = this.node?.path.find(({ parent }) => parent === list[$node]);
    if (
      child &&
      change.kind === 'splice' &&
      change.removed.includes(child.item) &&
      !list.items[$rawItems].includes(child.item)
    ) {
      // A new data context may have a selection of its own, which must not be written over.
      const expression: unknown = tree.xamletStore.find(TreeView.selectedItemProperty)?.expression;
      if (expression instanceof Watcher && expression.isDue) expression.refresh();
      if (!child.contains(this.node)) return;
      const heir = change.added.length > 0 ? undefined : list instanceof TreeViewItem ? list : tree[$containerAt](0);
      if (heir instanceof TreeViewItem) this.select(heir[$node], heir);
      else this.select(undefined);
    } else if (!this.node && tree.selectedItem !== null && list.isLoaded) layoutQueue.afterLayout(this.#grant);
  }

  select(node: TreeNode | undefined, container?: TreeViewItem, keepsWish = false): void {
    const { tree } = this;
    const [before, former] = [this.node, this.container];
    [this.node, this.container] = [node, container];
    this.#isChanging = true;
    try {
      if (former !== container) former?.setCurrentValue(TreeViewItem.isSelectedProperty, false);
      if (container && !container.isSelected) container.setCurrentValue(TreeViewItem.isSelectedProperty, true);
      if (!keepsWish && tree.selectedItem !== (node?.item ?? null))
        tree.setCurrentValue(TreeView.selectedItemProperty, node?.item ?? null);
    } finally {
      this.#isChanging = false;
    }
    if (node === before && container === former) return;
    this.publishValue();
    if (container && tree.isKeyboardFocusWithin && !container.isKeyboardFocusWithin) container.focus();
    const [oldItem, newItem] = [before?.item ?? null, node?.item ?? null];
    if (node !== before)
      tree.raiseEvent(new ValueChangedEventArgs(TreeView.selectedItemChangedEvent, oldItem, newItem));
  }

  publishValue(): void {
    const { tree, node } = this;
    tree.xamletStore.set(
      TreeView.selectedValueProperty,
      node ? itemReader(tree.selectedValuePath, 'SelectedValuePath')(node.item) : null,
    );
  }

  readonly #grant = (): void => {
    const { tree } = this;
    const wanted = tree.selectedItem;
    if (this.node && valuesEqual(wanted, this.node.item)) return;
    const node =
      wanted === null
        ? undefined
        : findPath(tree, wanted)?.reduce<TreeNode>((above, item) => above.childFor(item), tree[$node]);
    this.select(node, undefined, true);
    if (node) tree.dispatcher.post(this.#reveal, 'Loaded');
  };

  /** Expands the way to the selected node, and scrolls to it. */
  readonly #reveal = (): void => {
    const { node } = this;
    let list: ItemsControl | undefined = this.tree;
    for (const { item } of node?.path ?? []) {
      if (list instanceof TreeViewItem) list.setCurrentValue(TreeViewItem.isExpandedProperty, true);
      list = list && childAt(list, list.items[$rawItems].indexOf(item));
    }
    if (!(list instanceof TreeViewItem) || this.node !== node) return;
    this.select(node, list);
    list.bringIntoView();
  };
}
