import { $rawItems, type CollectionChange, Notifier, type ObservableCollection } from '../../reactive/index.js';

/** The current item of a list. It stays with its item as the list changes; if that goes, the next takes its place. */
export class CurrentItem {
  readonly #items: readonly unknown[];
  readonly #moves = new Notifier();
  #position: number;

  constructor(list: ObservableCollection<unknown> | unknown[]) {
    this.#items = Array.isArray(list) ? list : list[$rawItems];
    this.#position = this.#items.length > 0 || Array.isArray(list) ? 0 : -1;
    if (!Array.isArray(list)) list.subscribe((change) => (this.position = this.#after(change)));
  }

  /** -1 before the first item, and the list's length after the last. */
  get position(): number {
    this.#moves.track();
    return this.#position;
  }

  set position(position: number) {
    this.#position = position;
    this.#moves.notify();
  }

  get currentItem(): unknown {
    return this.#items[this.position] ?? null;
  }

  moveCurrentTo(item: unknown): void {
    this.position = this.#items.indexOf(item);
  }

  #after(change: CollectionChange<unknown>): number {
    const position = this.#position;
    if (change.kind === 'move') {
      const { from, to } = change;
      const rest = position > from ? position - 1 : position;
      return position === from ? to : rest >= to ? rest + 1 : rest;
    }
    const { index, removed, added } = change;
    const { length } = this.#items;
    if (length === 0) return -1;
    if (position < index) return position;
    if (position >= index + removed.length) return position + added.length - removed.length;
    const kept = added.indexOf(removed[position - index]);
    return kept >= 0 ? index + kept : Math.min(index, length - 1);
  }
}
