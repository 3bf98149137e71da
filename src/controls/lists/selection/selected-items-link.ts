import { $rawItems, type CollectionChange, EchoGuard, type Subscription } from '../../../reactive/index.js';
import { $canSelectMany, $editSelection, $select, $selection } from '../../internals.js';
import { ItemFinder } from '../item-finder.js';
import type { MultiSelector } from './multi-selector.js';
import type { SelectionChangedEventArgs } from './selector.js';

/** Up to this many items are taken out of SelectedItems one by one. For more, one pass over it is cheaper. */
const FEW_REMOVALS = 32;

/**
 * Keeps a list's SelectedItems and its selection in step, a change at a time.
 *
 * SelectedItems may also hold items that the list does not have yet. They are selected when they arrive.
 */
export class SelectedItemsLink {
  readonly #echoes = new EchoGuard();
  #subscription: Subscription | undefined;
  /** Finds items in SelectedItems, while its changes are followed. */
  #finder: ItemFinder | undefined;
  /** Whether a change on one side has not reached the other, so that SelectedItems must next be read whole. */
  #isBehind = false;
  #isReading = false;

  constructor(private readonly list: MultiSelector) {}

  connect(): void {
    const { selectedItems } = this.list;
    this.disconnect();
    const finder = (this.#finder = new ItemFinder(selectedItems[$rawItems]));
    this.#subscription = selectedItems.subscribe((change) => {
      finder.follow(change);
      this.#echoes.answer(() => this.#read(change));
    });
    this.#isBehind = true;
    this.#echoes.answer(() => this.#readAll());
  }

  disconnect(): void {
    this.#subscription?.dispose();
    this.#finder = undefined;
  }

  /** Makes a change of the selection that must not reach the present SelectedItems. */
  withhold(change: () => void): void {
    this.#isBehind = true;
    this.#echoes.update(change);
  }

  selectionChanged(args: SelectionChangedEventArgs): void {
    // A reading causes one change. Any other that comes while updating was made by a handler.
    if (!this.#echoes.isUpdating) this.#echoes.update(() => this.#write(args));
    else if (this.#isReading) this.#isReading = false;
    else this.#isBehind = true;
  }

  /** Selects the new items that SelectedItems has been waiting for. */
  itemsChanged(change: CollectionChange<unknown>): void {
    const { selectedItems, [$selection]: selection, [$canSelectMany]: canSelectMany } = this.list;
    if (selectedItems[$rawItems].length <= selection.size) return;
    this.#echoes.answer(() => {
      const finder = this.#finder;
      if (this.#isBehind || !finder || !canSelectMany) return this.#readAll();
      if (change.kind === 'move') return;
      const places = change.added.map((item) => finder.indexOfEqual(item)).filter((place) => place >= 0);
      const awaited = places.sort((one, other) => one - other).map((place) => selectedItems[$rawItems][place]);
      this.#select(() => this.list[$editSelection]({ removed: [], added: this.#indexesOf(awaited) }));
    });
  }

  #read(change: CollectionChange<unknown>): void {
    const { list } = this;
    if (this.#isBehind || !list[$canSelectMany]) return this.#readAll();
    if (change.kind === 'move') return;
    const removed = this.#indexesOf(change.removed);
    // Where an item is in either collection twice, or has come back, only the whole says what is meant.
    const isPlain =
      removed.every((index) => list[$selection].has(index)) &&
      change.removed.every((item) => this.#finder!.indexOf(item) < 0);
    if (!isPlain) return this.#readAll();
    this.#select(() => list[$editSelection]({ removed, added: this.#indexesOf(change.added) }));
  }

  #readAll(): void {
    const { list } = this;
    const [wanted, items] = [list.selectedItems[$rawItems], list.items[$rawItems]];
    this.#isBehind = false;
    if (
      wanted.length === list[$selection].size &&
      [...list[$selection]].every((index, at) => items[index] === wanted[at])
    )
      return;
    const found = this.#indexesOf(wanted);
    this.#select(() => list[$select](list[$canSelectMany] ? found : found.slice(-1)));
  }

  #select(change: () => void): void {
    this.#isReading = true;
    try {
      change();
    } finally {
      this.#isReading = false;
    }
  }

  #indexesOf(items: readonly unknown[]): number[] {
    const { itemFinder } = this.list.items;
    return items.map((item) => itemFinder.indexOfEqual(item)).filter((index) => index >= 0);
  }

  #write({ removedItems, addedItems }: SelectionChangedEventArgs): void {
    const { selectedItems, [$selection]: selection, items } = this.list;
    if (removedItems.length === 0) return selectedItems.addRange(addedItems);
    const isFew = removedItems.length === 1 || (removedItems.length <= FEW_REMOVALS && selection.size > FEW_REMOVALS);
    if (addedItems.length > 0 || !isFew)
      return selectedItems.replaceAll(Array.from(selection, (index) => items[$rawItems][index]));
    for (const item of removedItems) {
      const index = (this.#finder ?? new ItemFinder(selectedItems[$rawItems])).indexOfEqual(item);
      if (index >= 0) selectedItems.removeAt(index);
    }
  }
}
