import { Marker, MarkerList } from '../../framework/index.js';
import { valuesEqual } from '../../properties/index.js';
import type { CollectionChange } from '../../reactive/index.js';

/** A table costs about as much to make as this many searches of the whole list. */
const SEARCHES_PER_TABLE = 32;

/** Finds the items of a changing list: the first few by searching, and from then on in a table that follows the changes. */
export class ItemFinder {
  readonly #items: readonly unknown[];
  #searches = 0;
  /** An item that is in the list more than once has a set. */
  #table: Map<unknown, Marker | Set<Marker>> | undefined;
  #markers = new MarkerList<Marker>();

  constructor(items: readonly unknown[]) {
    this.#items = items;
  }

  /** The first index of the item itself, or -1. */
  indexOf(item: unknown): number {
    if (!this.#table) {
      if (++this.#searches <= SEARCHES_PER_TABLE) return this.#items.indexOf(item);
      this.#table = new Map();
      this.#enter(this.#items, 0);
    }
    const found = this.#table.get(item);
    if (!(found instanceof Set)) return found?.index ?? -1;
    let first = Infinity;
    for (const { index } of found) first = Math.min(first, index);
    return first;
  }

  /** The same, but an item that is not there is also looked for by value, if it is a date or has `equals`. */
  indexOfEqual(item: unknown): number {
    const index = this.indexOf(item);
    const hasValue = item instanceof Date || Number.isNaN(item) || typeof Object(item).equals === 'function';
    return index < 0 && hasValue ? this.#items.findIndex((each) => valuesEqual(each, item)) : index;
  }

  /** Must hear of each change before the next search. */
  follow(change: CollectionChange<unknown>): void {
    const table = this.#table;
    if (!table) return;
    if (change.kind === 'move') return void this.#markers.move(change.from, change.to);
    const { index, removed, added } = change;
    if (removed.length > this.#markers.size / 2) {
      [this.#table, this.#markers, this.#searches] = [undefined, new MarkerList(), 0];
      return;
    }
    this.#markers.splice(index, removed.length, added.length).forEach((marker, offset) => {
      const found = table.get(removed[offset]);
      if (found instanceof Set && found.size > 1) found.delete(marker);
      else table.delete(removed[offset]);
    });
    this.#enter(added, index);
  }

  #enter(items: readonly unknown[], start: number): void {
    const table = this.#table!;
    items.forEach((item, offset) => {
      const [marker, found] = [this.#markers.add(new Marker(), start + offset), table.get(item)];
      if (found instanceof Set) found.add(marker);
      else table.set(item, found ? new Set([found, marker]) : marker);
    });
  }
}
