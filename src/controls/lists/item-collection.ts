import { defaultViews, LogicalElement, ownItems } from '../../framework/index.js';
import {
  $rawItems,
  type CollectionChange,
  ObservableCollection,
  Reaction,
  type Subscription,
  trackPlainObject,
} from '../../reactive/index.js';
import { ItemFinder } from './item-finder.js';

/** The items of an ItemsControl: those written in XAML, or a mirror of its ItemsSource. */
export class ItemCollection extends ObservableCollection<unknown> {
  /** @internal */
  readonly itemFinder: ItemFinder = new ItemFinder(this[$rawItems]);

  readonly #owner: LogicalElement;
  readonly #changed: (change: CollectionChange<unknown>) => void;
  #source: Iterable<unknown> | null = null;
  #subscription: Subscription | undefined;
  #isPaused = false;

  /** Follows the source's default view if it has one. Any list that is not observable is read whole, tracked. */
  readonly #watcher = new Reaction(
    () => {
      const source = this.#source!;
      const list = ownItems(defaultViews.existing(Object(source)) ?? source);
      if (list instanceof ObservableCollection) return list;
      trackPlainObject(Object(list));
      return [...(list as Iterable<unknown>)];
    },
    (list) => this.#mirror(list),
  );

  /** @internal */
  constructor(owner: LogicalElement, changed: (change: CollectionChange<unknown>) => void) {
    super();
    this.#owner = owner;
    this.#changed = changed;
  }

  override splice(index: number, count: number, items?: Iterable<unknown>): unknown[] {
    this.#checkIsOwn();
    return super.splice(index, count, items);
  }

  override move(from: number, to: number): void {
    this.#checkIsOwn();
    super.move(from, to);
  }

  /** @internal */
  setSource(source: Iterable<unknown> | null): void {
    if (!this.#source && this[$rawItems].length > 0)
      throw new Error('An ItemsControl cannot have both items of its own and an ItemsSource.');
    this.#stop();
    if (!source) this.#mirror([]);
    this.#source = source;
    if (source && !this.#isPaused) this.#watcher.run();
  }

  /** @internal While paused it lets go of the source, and afterwards it catches up. */
  setPaused(isPaused: boolean): void {
    if (isPaused === this.#isPaused) return;
    this.#isPaused = isPaused;
    if (isPaused) this.#stop();
    else if (this.#source) this.#watcher.run();
  }

  protected override onChanged(change: CollectionChange<unknown>): void {
    this.itemFinder.follow(change);
    if (change.kind === 'splice' && !this.#source) {
      for (const item of change.removed) if (item instanceof LogicalElement) this.#owner.removeLogicalChild(item);
      for (const item of change.added) if (item instanceof LogicalElement) this.#owner.addLogicalChild(item);
    }
    this.#changed(change);
  }

  #checkIsOwn(): void {
    if (this.#source) throw new Error('These items come from ItemsSource. Change that collection instead.');
  }

  #stop(): void {
    this.#watcher.stop();
    this.#subscription?.dispose();
  }

  #mirror(list: ObservableCollection<unknown> | unknown[]): void {
    this.#subscription?.dispose();
    const [before, after] = [this[$rawItems], Array.isArray(list) ? list : list[$rawItems]];
    // What the two lists have in common at either end is left alone.
    const shorter = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === after[head]) head++;
    while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    super.splice(head, before.length - head - tail, after.slice(head, after.length - tail));
    if (Array.isArray(list)) return;
    this.#subscription = list.subscribe((change) => {
      if (change.kind === 'move') super.move(change.from, change.to);
      else super.splice(change.index, change.removed.length, change.added);
    });
  }
}
