import { ItemTable } from '../item-table.js';

/** One place in a tree. It outlives its container, which goes when it is scrolled far away, and keeps its state. */
export class TreeNode {
  /** Undefined while a style or a binding decides. */
  isExpanded: boolean | undefined;
  /** Whether the nodes under it start out expanded. */
  #opensAll = false;
  #children: ItemTable<{ node: TreeNode }> | undefined;

  constructor(
    readonly item: unknown = null,
    readonly parent?: TreeNode,
  ) {}

  /** From the top level down to this node. The root is the tree itself, and is left out. */
  get path(): TreeNode[] {
    return this.parent ? [...this.parent.path, this] : [];
  }

  childFor(item: unknown): TreeNode {
    const entry = (this.#children ??= new ItemTable()).entryFor(item);
    if (entry.node) return entry.node;
    const node = (entry.node = new TreeNode(item, this));
    // Data may lead round in a circle.
    if (this.#opensAll && !this.path.some((above) => above.item === item)) node.isExpanded = node.#opensAll = true;
    return node;
  }

  /** Forgets what has been collapsed under it, but for the nodes that are `kept`, and has all the rest expanded. */
  openAll(kept: readonly TreeNode[]): void {
    this.#opensAll = true;
    this.#children = new ItemTable();
    for (const node of kept) this.#children.entryFor(node.item).node = node;
  }

  contains(node: TreeNode | undefined): boolean {
    return !!node && (node === this || this.contains(node.parent));
  }
}
