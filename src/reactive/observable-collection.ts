import { batch, isTracking, Notifier, untracked } from './graph.js';
import { $rawItems } from './internals.js';
import { Listeners, type Subscription } from './subscription.js';

/** One change to a collection. Adding, removing, replacing and clearing are all splices. */
export type CollectionChange<T> =
  | { readonly kind: 'splice'; readonly index: number; readonly removed: readonly T[]; readonly added: readonly T[] }
  | { readonly kind: 'move'; readonly from: number; readonly to: number; readonly item: T };

/** The key under which a view, a composite collection or a draft's array has the collection that lists show for it. */
export const shownItems: unique symbol = Symbol('shownItems');

/** A list that tells item controls what changed. Reading it in a binding or a computed value tracks it. */
export class ObservableCollection<T> implements Iterable<T> {
  /** @internal The backing array, for reads that must be quick and untracked. */
  readonly [$rawItems]: T[];
  #notifier: Notifier | undefined;
  #listeners: Listeners<CollectionChange<T>> | undefined;
  #announcing = false;

  constructor(items?: Iterable<T>) {
    this[$rawItems] = items ? [...items] : [];
  }

  get length(): number {
    return this.#tracked().length;
  }

  at(index: number): T | undefined {
    return this.#tracked().at(index);
  }

  indexOf(item: T): number {
    return this.#tracked().indexOf(item);
  }

  includes(item: T): boolean {
    return this.#tracked().includes(item);
  }

  find(test: (item: T, index: number) => unknown): T | undefined {
    return this.#tracked().find(test);
  }

  filter(test: (item: T, index: number) => unknown): T[] {
    return this.#tracked().filter(test);
  }

  some(test: (item: T, index: number) => unknown): boolean {
    return this.#tracked().some(test);
  }

  every(test: (item: T, index: number) => unknown): boolean {
    return this.#tracked().every(test);
  }

  forEach(action: (item: T, index: number) => void): void {
    this.#tracked().forEach(action);
  }

  map<U>(select: (item: T, index: number) => U): U[] {
    return this.#tracked().map(select);
  }

  toArray(): T[] {
    return [...this.#tracked()];
  }

  toJSON(): T[] {
    return this.toArray();
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#tracked()[Symbol.iterator]();
  }

  add(item: T): void {
    this.splice(this[$rawItems].length, 0, [item]);
  }

  /** Appends all the items as one change. */
  addRange(items: Iterable<T>): void {
    this.splice(this[$rawItems].length, 0, items);
  }

  insert(index: number, item: T): void {
    this.splice(index, 0, [item]);
  }

  /** Replaces the item at `index`. */
  set(index: number, item: T): void {
    this.splice(index, 1, [item]);
  }

  /** Removes the first occurrence of `item`, and returns whether there was one. */
  remove(item: T): boolean {
    const index = this[$rawItems].indexOf(item);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  removeAt(index: number): void {
    this.splice(index, 1);
  }

  clear(): void {
    this.splice(0, this[$rawItems].length);
  }

  /** Replaces the whole content as one change. */
  replaceAll(items: Iterable<T>): void {
    this.splice(0, this[$rawItems].length, items);
  }

  /** Replaces `count` items at `index` with `items`, as one change, and returns those removed. */
  splice(index: number, count: number, items: Iterable<T> = []): T[] {
    this.#checkChange(index, count);
    const added = [...items];
    if (count === 0 && added.length === 0) return [];
    for (const item of added) this.validateItem(item);
    const removed = spliceArray(this[$rawItems], index, count, added);
    this.#announce({ kind: 'splice', index, removed, added });
    return removed;
  }

  move(from: number, to: number): void {
    this.#checkChange(from, 1);
    this.#checkChange(to, 1);
    if (from === to) return;
    const item = this[$rawItems].splice(from, 1)[0] as T;
    this[$rawItems].splice(to, 0, item);
    this.#announce({ kind: 'move', from, to, item });
  }

  /** Calls `listener` after each change. */
  subscribe(listener: (change: CollectionChange<T>) => void): Subscription {
    return (this.#listeners ??= new Listeners()).add(listener);
  }

  /** Lets a subclass refuse an item, by throwing, before anything has changed. */
  protected validateItem(_item: T): void {}

  /** Lets a subclass act on a change before any listener hears of it. */
  protected onChanged(_change: CollectionChange<T>): void {}

  #tracked(): readonly T[] {
    if (isTracking()) (this.#notifier ??= new Notifier()).track();
    return this[$rawItems];
  }

  #checkChange(index: number, count: number): void {
    const { length } = this[$rawItems];
    if (this.#announcing) throw new Error('A collection cannot change while it is announcing a change.');
    if (!Number.isInteger(index) || index < 0 || count < 0 || index + count > length) {
      throw new RangeError(`Index ${index} is outside a collection of ${length} items.`);
    }
  }

  #announce(change: CollectionChange<T>): void {
    this.onChanged(change);
    if (!this.#listeners && !this.#notifier) return;
    batch(() => {
      this.#notifier?.notify();
      this.#announcing = true;
      try {
        untracked(() => this.#listeners?.call(change));
      } finally {
        this.#announcing = false;
      }
    });
  }
}

/** `Array.prototype.splice` for any number of items: spreading a long list into arguments overflows the stack. */
export function spliceArray<T>(array: T[], index: number, count: number, added: readonly T[]): T[] {
  if (added.length < 1000) return array.splice(index, count, ...added);
  const tail = array.splice(index + count);
  const removed = array.splice(index);
  for (const item of added) array.push(item);
  for (const item of tail) array.push(item);
  return removed;
}
