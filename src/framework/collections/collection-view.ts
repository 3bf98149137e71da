import type { CultureInfo } from '../../format/index.js';
import { describeValue } from '../../properties/index.js';
import {
  $rawItems,
  batch,
  type CollectionChange,
  ObservableCollection,
  Reaction,
  shownItems,
  Signal,
  type Subscription,
  subscription,
  trackPlainObject,
  untracked,
  watch,
} from '../../reactive/index.js';
import { CurrentItem } from '../binding/current-item.js';
import { ownItems } from '../binding/default-views.js';
import { $gatherSourceRemovals, $isShaped, $reconsider } from '../internals.js';
import type { CollectionViewGroup, GroupDescription } from './group-description.js';
import { itemReader } from './item-path.js';
import { newItemPlaceholder } from './new-item-placeholder.js';
import { type Shape, ShapedList } from './shaped-list.js';
import { type Comparer, itemOrder, type SortDescription } from './sort-description.js';

interface Settings {
  readonly filter: ((item: never) => boolean) | null;
  readonly customSort: Comparer<never> | null;
  readonly culture: CultureInfo | null;
  readonly isLiveSorting: boolean;
  readonly isLiveFiltering: boolean;
  readonly isLiveGrouping: boolean;
}

/** A collection as it is shown: filtered, sorted and grouped, with a current item. Reading it tracks it. */
export class CollectionView<T = unknown> implements Iterable<T> {
  /** The item of the blank row at the end of a DataGrid. */
  static readonly newItemPlaceholder: object = newItemPlaceholder;

  readonly sortDescriptions: ObservableCollection<SortDescription> = new ObservableCollection();
  readonly groupDescriptions: ObservableCollection<GroupDescription> = new ObservableCollection();
  /** Paths to watch on each item. What the sort, the filter or the grouping reads is watched in any case. */
  readonly liveSortingProperties: ObservableCollection<string> = new ObservableCollection();
  readonly liveFilteringProperties: ObservableCollection<string> = new ObservableCollection();
  readonly liveGroupingProperties: ObservableCollection<string> = new ObservableCollection();

  readonly #list = new ShapedList();
  readonly #shown = this.#list.shown as ObservableCollection<T>;
  readonly #current = new CurrentItem(this.#list.shown);
  readonly #groups = new Signal<ObservableCollection<unknown> | null>(null);
  readonly #settings = new Signal<Settings>({
    filter: null,
    customSort: null,
    culture: null,
    isLiveSorting: false,
    isLiveFiltering: false,
    isLiveGrouping: false,
  });
  readonly #shaping = new Reaction(
    () => this.#read(),
    ([items, shape]) => this.#reshape(items, shape),
  );
  #following: Subscription | undefined;
  #deferrals = 0;

  constructor(readonly sourceCollection: Iterable<T>) {
    if (!(Symbol.iterator in Object(sourceCollection)))
      throw new TypeError(`A collection view needs a collection, and ${describeValue(sourceCollection)} is not one.`);
    this.refresh();
    untracked(() => this.moveCurrentToFirst());
  }

  /** Says which items are shown. It is asked when an item arrives and at each refresh. */
  get filter(): ((item: T) => boolean) | null {
    return this.#settings.value.filter as ((item: T) => boolean) | null;
  }

  set filter(filter: ((item: T) => boolean) | null) {
    this.#set({ filter });
  }

  /** Takes the place of the sort descriptions. */
  get customSort(): Comparer<T> | null {
    return this.#settings.value.customSort as Comparer<T> | null;
  }

  set customSort(customSort: Comparer<T> | null) {
    this.#set({ customSort });
  }

  /** The culture whose order of text applies. */
  get culture(): CultureInfo | null {
    return this.#settings.value.culture;
  }

  set culture(culture: CultureInfo | null) {
    this.#set({ culture });
  }

  /** Whether an item moves when its sort keys change. Like all live shaping, that happens before the next layout. */
  get isLiveSorting(): boolean {
    return this.#settings.value.isLiveSorting;
  }

  set isLiveSorting(isLiveSorting: boolean) {
    this.#set({ isLiveSorting });
  }

  get isLiveFiltering(): boolean {
    return this.#settings.value.isLiveFiltering;
  }

  set isLiveFiltering(isLiveFiltering: boolean) {
    this.#set({ isLiveFiltering });
  }

  get isLiveGrouping(): boolean {
    return this.#settings.value.isLiveGrouping;
  }

  set isLiveGrouping(isLiveGrouping: boolean) {
    this.#set({ isLiveGrouping });
  }

  /** The top-level groups, or null if the view is not grouped. */
  get groups(): ObservableCollection<CollectionViewGroup> | null {
    return this.#groups.value as ObservableCollection<CollectionViewGroup> | null;
  }

  get length(): number {
    return this.#shown.length;
  }

  get isEmpty(): boolean {
    return this.length === 0;
  }

  at(index: number): T | undefined {
    return this.#shown.at(index);
  }

  indexOf(item: T): number {
    return this.#shown.indexOf(item);
  }

  includes(item: T): boolean {
    return this.#shown.includes(item);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#shown[Symbol.iterator]();
  }

  /** Calls `listener` after each change to the items shown. */
  subscribe(listener: (change: CollectionChange<T>) => void): Subscription {
    return this.#shown.subscribe(listener);
  }

  get currentItem(): T | null {
    return this.#current.currentItem as T | null;
  }

  /** -1 before the first item, and `length` after the last. */
  get currentPosition(): number {
    return this.#current.position;
  }

  get isCurrentBeforeFirst(): boolean {
    return this.isEmpty || this.currentPosition < 0;
  }

  get isCurrentAfterLast(): boolean {
    return this.isEmpty || this.currentPosition >= this.length;
  }

  onCurrentChanged(listener: (item: T | null) => void): Subscription {
    return watch(() => this.currentItem, listener);
  }

  /** Like the other moves, returns whether there is a current item afterwards. */
  moveCurrentToPosition(position: number): boolean {
    if (!Number.isInteger(position) || position < -1 || position > this.length)
      throw new RangeError(`Position ${position} is outside a view of ${this.length} items.`);
    this.#current.position = this.isEmpty ? -1 : position;
    return position >= 0 && position < this.length;
  }

  moveCurrentTo(item: T | null): boolean {
    return this.moveCurrentToPosition(this.indexOf(item as T));
  }

  moveCurrentToFirst(): boolean {
    return this.moveCurrentToPosition(0);
  }

  moveCurrentToLast(): boolean {
    return this.moveCurrentToPosition(this.length - 1);
  }

  moveCurrentToNext(): boolean {
    return this.moveCurrentToPosition(Math.min(this.currentPosition + 1, this.length));
  }

  moveCurrentToPrevious(): boolean {
    return this.moveCurrentToPosition(Math.max(this.currentPosition - 1, -1));
  }

  /** Filters, sorts and groups all the items again. */
  refresh(): void {
    if (this.#deferrals === 0) this.#shaping.run();
  }

  /** Leaves the view as it is, and free of its source, until the result is disposed. Then it refreshes once. */
  deferRefresh(): Subscription {
    let isOpen = true;
    this.#deferrals++;
    this.#shaping.stop();
    this.#following?.dispose();
    this.#list.stop();
    return subscription(() => {
      if (!isOpen) return;
      isOpen = false;
      this.#deferrals--;
      this.refresh();
    });
  }

  /** @internal Whether an item may be hidden, or be elsewhere than in the source. */
  get [$isShaped](): boolean {
    return !!(this.filter ?? this.customSort) || this.sortDescriptions.length + this.groupDescriptions.length > 0;
  }

  /** @internal Puts an item that has been edited in its place. */
  [$reconsider](item: unknown): void {
    if (this.#deferrals === 0 && this[$isShaped]) batch(() => this.#list.reconsider(item));
  }

  /** @internal Shows all the removals from the source that `work` makes as one change. */
  [$gatherSourceRemovals](work: () => void): void {
    batch(() => this.#list.gatherRemovals(work));
  }

  /** @internal */
  get [shownItems](): ObservableCollection<unknown> {
    return this.#list.shown;
  }

  #set(changes: Partial<Settings>): void {
    this.#settings.value = { ...untracked(() => this.#settings.value), ...changes };
  }

  /** Tracks all that calls for a refresh. An observable source is followed change by change instead. */
  #read(): [ObservableCollection<unknown> | unknown[], Shape] {
    const { filter, customSort, culture, isLiveSorting, isLiveFiltering, isLiveGrouping } = this.#settings.value;
    const source = ownItems(this.sourceCollection);
    trackPlainObject(Object(source));
    const live = {
      ...(isLiveSorting && { sorting: watcherOf(this.liveSortingProperties) }),
      ...(isLiveFiltering && { filtering: watcherOf(this.liveFilteringProperties) }),
      ...(isLiveGrouping && { grouping: watcherOf(this.liveGroupingProperties) }),
    };
    const order = itemOrder(this.sortDescriptions, customSort, culture);
    const shape = { filter, order, groups: this.groupDescriptions.toArray(), culture, live };
    return [source instanceof ObservableCollection ? source : [...source], shape];
  }

  #reshape(items: ObservableCollection<unknown> | unknown[], shape: Shape): void {
    const hadCurrent = !this.isCurrentBeforeFirst && !this.isCurrentAfterLast;
    const { currentItem } = this;
    this.#following?.dispose();
    batch(() => {
      this.#list.reset(Array.isArray(items) ? items : items[$rawItems], shape);
      this.#groups.value = this.#list.root?.group.items ?? null;
      if (hadCurrent && this.currentItem !== currentItem && !this.moveCurrentTo(currentItem)) this.moveCurrentToFirst();
      if (!Array.isArray(items)) this.#following = items.subscribe((change) => this.#list.apply(change));
    });
  }
}

/** WPF's name for the view of a list. Here every view can do what that one does. */
export class ListCollectionView<T = unknown> extends CollectionView<T> {}

function watcherOf(paths: Iterable<string>): (item: unknown) => void {
  const readers = [...paths].map((path) => itemReader(path, 'Live shaping by'));
  return (item) => readers.forEach((read) => read(item));
}
