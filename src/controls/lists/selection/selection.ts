import { Marker, MarkerList } from '../../../framework/index.js';
import { valuesEqual } from '../../../properties/index.js';
import type { CollectionChange } from '../../../reactive/index.js';

/** A selected item, in a ring with those that were selected just before and after it. */
class Selected extends Marker {
  previous: Selected = this;
  next: Selected = this;
}

/** Indexes to take out of a selection, and others to put in. */
export interface SelectionEdit {
  readonly removed: readonly number[];
  readonly added: readonly number[];
}

/** The indexes of the selected items of a list, in the order in which they were selected. */
export class Selection implements Iterable<number> {
  readonly #markers = new MarkerList<Selected>();
  /** Closes the ring: it comes after the last and before the first. */
  readonly #end = new Selected();

  get size(): number {
    return this.#markers.size;
  }

  /** The index that was selected first, or -1. */
  get first(): number {
    return this.size === 0 ? -1 : this.#end.next.index;
  }

  /** The index that was selected last, or -1. */
  get last(): number {
    return this.size === 0 ? -1 : this.#end.previous.index;
  }

  has(index: number): boolean {
    return !!this.#markers.at(index);
  }

  *[Symbol.iterator](): Iterator<number> {
    for (let each = this.#end.next; each !== this.#end; each = each.next) yield each.index;
  }

  /** The edit that makes these the selection. Those that stay keep their places in the order. */
  editFor(wanted: Iterable<number>): SelectionEdit {
    if (this.size === 0) return { removed: [], added: [...wanted] };
    const kept = new Set(wanted);
    return { removed: [...this].filter((index) => !kept.has(index)), added: [...kept] };
  }

  /** Makes an edit, and returns the part of it that changed anything. */
  apply({ removed, added }: SelectionEdit): SelectionEdit {
    return {
      removed: removed.filter((index) => this.#remove(index)),
      added: added.filter((index) => this.#add(index)),
    };
  }

  /** Stays with its items through a change of the list, and returns those that the list no longer has. */
  follow(change: CollectionChange<unknown>): unknown[] {
    const lost = this.#markers.follow(change);
    lost.forEach(unlink);
    return change.kind === 'splice' ? lost.map(({ index }) => change.removed[index - change.index]) : [];
  }

  #add(index: number): boolean {
    if (this.has(index)) return false;
    const [selected, end] = [this.#markers.add(new Selected(), index), this.#end];
    selected.previous = end.previous;
    selected.next = end;
    end.previous = end.previous.next = selected;
    return true;
  }

  #remove(index: number): boolean {
    const selected = this.#markers.delete(index);
    if (selected) unlink(selected);
    return !!selected;
  }
}

function unlink({ previous, next }: Selected): void {
  previous.next = next;
  next.previous = previous;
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
function indexFinder(items: readonly unknown[]): (item: unknown) => number {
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
