import { CultureInfo } from '../../format/index.js';
import {
  dependencyProperty,
  type DependencyProperty,
  Freezable,
  handlerType,
  readOnlyProperty,
  ValueType,
  type XamlDescription,
} from '../../properties/index.js';
import { batch, ObservableCollection, Reaction, Signal, type Subscription, untracked } from '../../reactive/index.js';
import { messageOf } from '../../syntax/index.js';
import { providedData } from '../binding/binding.js';
import { currencySoFar, defaultViews } from '../binding/default-views.js';
import { warnOnce } from '../dispatch/problems.js';
import { CollectionView, ListCollectionView } from './collection-view.js';
import { GroupDescription } from './group-description.js';
import { SortDescription } from './sort-description.js';
import { copyOf, whileShown } from './while-shown.js';

/** A Filter handler sets `accepted` to false to hide the item. */
export class FilterEventArgs<T = unknown> {
  accepted = true;

  constructor(readonly item: T) {}
}

export type FilterEventHandler = (sender: CollectionViewSource, args: FilterEventArgs<never>) => void;

/** @internal A collection, or a resource that provides one. */
export const collectionSourceType: ValueType<unknown> = new ValueType<unknown>(
  'collection',
  (value) => value === null || Symbol.iterator in Object(value) || providedData in Object(value),
  (text) => text,
);

/** @internal The collection that a value stands for, tracked. A provider that has failed gives none. */
export function collectionIn(value: unknown): Iterable<unknown> | null {
  try {
    const data: unknown = providedData in Object(value) ? Reflect.get(Object(value), providedData) : value;
    return Symbol.iterator in Object(data) ? (data as Iterable<unknown>) : null;
  } catch (error) {
    warnOnce(messageOf(error));
    return null;
  }
}

const LISTS = [
  'sortDescriptions',
  'groupDescriptions',
  'liveSortingProperties',
  'liveFilteringProperties',
  'liveGroupingProperties',
] as const;

/** What a CollectionViewSource says at one time. */
interface Description {
  readonly collection: Iterable<unknown> | null;
  readonly settings: Pick<CollectionView, 'culture' | 'isLiveSorting' | 'isLiveFiltering' | 'isLiveGrouping'> & {
    readonly filter: FilterEventHandler | null;
  };
  readonly lists: readonly (readonly unknown[])[];
}

/** Describes a collection view in XAML. A binding whose source is one of these gets its view. */
export class CollectionViewSource extends Freezable {
  static override readonly xaml: XamlDescription = {
    members: {
      SortDescriptions: { listOf: SortDescription },
      GroupDescriptions: { listOf: GroupDescription },
      LiveSortingProperties: { listOf: String },
      LiveFilteringProperties: { listOf: String },
      LiveGroupingProperties: { listOf: String },
      Filter: handlerType,
    },
  };
  static readonly sourceProperty = dependencyProperty(this, 'Source', collectionSourceType);
  static readonly viewProperty: DependencyProperty<CollectionView | null> = readOnlyProperty(
    this,
    'View',
    CollectionView,
  ).property;
  static readonly cultureProperty = dependencyProperty(this, 'Culture', CultureInfo);
  static readonly isLiveSortingRequestedProperty = dependencyProperty(this, 'IsLiveSortingRequested', Boolean);
  static readonly isLiveFilteringRequestedProperty = dependencyProperty(this, 'IsLiveFilteringRequested', Boolean);
  static readonly isLiveGroupingRequestedProperty = dependencyProperty(this, 'IsLiveGroupingRequested', Boolean);

  declare source: unknown;
  declare readonly view: CollectionView | null;
  declare culture: CultureInfo | null;
  declare isLiveSortingRequested: boolean;
  declare isLiveFilteringRequested: boolean;
  declare isLiveGroupingRequested: boolean;

  readonly sortDescriptions: ObservableCollection<SortDescription> = new ObservableCollection();
  readonly groupDescriptions: ObservableCollection<GroupDescription> = new ObservableCollection();
  readonly liveSortingProperties: ObservableCollection<string> = new ObservableCollection();
  readonly liveFilteringProperties: ObservableCollection<string> = new ObservableCollection();
  readonly liveGroupingProperties: ObservableCollection<string> = new ObservableCollection();

  readonly #filter = new Signal<FilterEventHandler | null>(null);
  readonly #watcher = new Reaction(
    () => this.#read(),
    (description) => batch(() => this.#apply(description)),
  );
  #applied: Description | undefined;
  /** Holds the view still, and so off its source, while the element that owns this is in no tree. */
  #pause: Subscription | undefined;

  constructor() {
    super();
    whileShown(
      this,
      () => this.#resume(),
      () => this.#suspend(),
    );
  }

  /** The view that all controls and bindings share when they are bound to the collection itself. */
  static getDefaultView<T>(collection: Iterable<T>): CollectionView<T> {
    if (collection instanceof CollectionView) return collection;
    return untracked(() => {
      const existing = defaultViews.existing(collection);
      if (existing) return existing as CollectionView<T>;
      const view = new ListCollectionView(collection);
      view.moveCurrentToPosition(currencySoFar(collection)?.position ?? 0);
      defaultViews.add(collection, view);
      return view;
    });
  }

  /** The handler of the Filter event. */
  get filter(): FilterEventHandler | null {
    return this.#filter.value;
  }

  set filter(handler: FilterEventHandler | null) {
    this.#filter.value = handler;
  }

  override clone(): this {
    const copy = copyOf(this);
    copy.filter = this.filter;
    for (const name of LISTS) (copy[name] as ObservableCollection<unknown>).addRange(this[name]);
    copy.cloneCore(this);
    return copy;
  }

  /** @internal */
  get [providedData](): CollectionView | null {
    return this.view;
  }

  #resume(): void {
    const pause = this.#pause;
    this.#pause = undefined;
    this.#watcher.run();
    pause?.dispose();
  }

  #suspend(): void {
    this.#watcher.stop();
    this.#pause ??= this.view?.deferRefresh();
  }

  #read(): Description {
    const settings = {
      filter: this.filter,
      culture: this.culture,
      isLiveSorting: this.isLiveSortingRequested,
      isLiveFiltering: this.isLiveFilteringRequested,
      isLiveGrouping: this.isLiveGroupingRequested,
    };
    return { collection: collectionIn(this.source), settings, lists: LISTS.map((name) => this[name].toArray()) };
  }

  /** Hands the view only what has changed here, so that what code has set on the view itself stays. */
  #apply(description: Description): void {
    const { collection, settings, lists } = description;
    const before = this.#applied?.collection === collection ? this.#applied : undefined;
    this.#applied = description;
    // A view that is replaced must not stay subscribed to its collection.
    if (!before) this.view?.deferRefresh();
    const view = before ? this.view : collection && new ListCollectionView(collection);
    if (view) {
      const deferral = view.deferRefresh();
      for (const name of ['culture', 'isLiveSorting', 'isLiveFiltering', 'isLiveGrouping'] as const)
        if (settings[name] !== before?.settings[name]) Reflect.set(view, name, settings[name]);
      const handler = settings.filter;
      if (handler !== before?.settings.filter) view.filter = handler && ((item) => this.#accepts(handler, item));
      lists.forEach((list, index) => {
        const former = before?.lists[index];
        const isSame = former?.length === list.length && list.every((each, place) => each === former[place]);
        if (!isSame) (view[LISTS[index]!] as ObservableCollection<unknown>).replaceAll(list);
      });
      deferral.dispose();
      if (!before) view.moveCurrentToFirst();
    }
    this.xamletStore.set(CollectionViewSource.viewProperty, view);
  }

  #accepts(handler: FilterEventHandler, item: unknown): boolean {
    const args = new FilterEventArgs(item as never);
    handler(this, args);
    return args.accepted;
  }
}
