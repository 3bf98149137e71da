import { valuesEqual } from '../../properties/index.js';
import type { CollectionChange } from '../../reactive/index.js';

/** The indexes of the selected items of a list, in the order in which they were selected. */
export class Selection {
  #indexes = new Set<number>();

  get indexes(): ReadonlySet<number> {
    return this.#indexes;
  }

  /** The index that was selected first, or -1. */
  get first(): number {
    for (const index of this.#indexes) return index;
    return -1;
  }

  /** Makes these the selection. Those that stay keep their places in the order. */
  replace(wanted: Iterable<number>): { removed: number[]; added: number[] } {
    const next = new Set(wanted);
    const removed = [...this.#indexes].filter((index) => !next.has(index));
    const added = [...next].filter((index) => !this.#indexes.has(index));
    for (const index of removed) this.#indexes.delete(index);
    for (const index of added) this.#indexes.add(index);
    return { removed, added };
  }

  /** Stays with its items through a change of the list, and returns those that the list no longer has. */
  follow(change: CollectionChange<unknown>): unknown[] {
    if (this.#indexes.size === 0) return [];
    const move = indexMapper(change);
    const lost: unknown[] = [];
    const kept = new Set<number>();
    for (const index of this.#indexes) {
      const moved = move(index);
      if (moved >= 0) kept.add(moved);
      else if (change.kind === 'splice') lost.push(change.removed[index - change.index]);
    }
    this.#indexes = kept;
    return lost;
  }
}

/** Where each item is after a change, or -1. One that is removed and added again, as by sorting, has only moved. */
export function indexMapper(change: CollectionChange<unknown>): (index: number) => number {
  if (change.kind === 'move') {
    const { from, to } = change;
    return (index) => {
      const rest = index > from ? index - 1 : index;
      return index === from ? to : rest >= to ? rest + 1 : rest;
    };
  }
  const { index: start, removed, added } = change;
  const find = indexFinder(added);
  return (index) => {
    if (index < start) return index;
    if (index >= start + removed.length) return index + added.length - removed.length;
    const offset = find(removed[index - start]);
    return offset < 0 ? -1 : start + offset;
  };
}

/** Finds items in a list: the first by a search, and any more by a table, so that many take linear time in all. */
export function indexFinder(items: readonly unknown[]): (item: unknown) => number {
  let searches = 0;
  let table: Map<unknown, number> | undefined;
  return (item) => {
    if (searches++ === 0) return items.findIndex((each) => valuesEqual(each, item));
    if (!table) {
      table = new Map();
      for (let index = items.length - 1; index >= 0; index--) table.set(items[index], index);
    }
    return table.get(item) ?? -1;
  };
}
