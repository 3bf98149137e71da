import { CultureInfo } from '../../format/index.js';
import { batch, type CollectionChange, ObservableCollection, Reaction } from '../../reactive/index.js';
import { Dispatcher } from '../dispatch/dispatcher.js';
import type { GroupDescription } from './group-description.js';
import { type Grouping, GroupNode } from './group-node.js';
import { attempt } from './item-path.js';
import { LeafList } from './leaf-list.js';
import { MarkerList } from './marker-list.js';
import type { ItemOrder } from './sort-description.js';
import { type EntryOrder, mirror, placeOf, ViewEntry } from './view-entry.js';

/** Up to this many changed items are moved one by one. For more, one pass over the list is cheaper. */
const FEW_CHANGES = 32;

/** How a view shapes its source. */
export interface Shape {
  readonly filter: ((item: never) => boolean) | null;
  readonly order: ItemOrder;
  readonly groups: readonly GroupDescription[];
  readonly culture: CultureInfo | null;
  /** For each aspect that is live, what else to watch on an item than that aspect itself reads. */
  readonly live: Partial<Record<'sorting' | 'filtering' | 'grouping', (item: unknown) => void>>;
}

/**
 * A filtered, sorted and grouped copy of a list, which follows single changes without looking at the other items.
 *
 * A live item that changes is only noted, and is put in its place before the next layout. By then all the items
 * that changed together are known, and the search for a place can step over them.
 */
export class ShapedList implements EntryOrder {
  readonly unsettled = new Set<ViewEntry>();
  readonly shown = new ObservableCollection<unknown>();
  root: GroupNode | undefined;
  readonly #leaves = new LeafList(this.shown);
  #shape!: Shape;
  #entries = new MarkerList<ViewEntry>();
  #sorted: ViewEntry[] = [];
  /** Entries placed since the last settling. Inside a batch, they may have met changes that were not yet noted. */
  #recent: ViewEntry[] = [];
  /** During `gatherRemovals`, the entries that have left the source and are still shown. */
  #leaving: Set<ViewEntry> | undefined;

  compare(one: ViewEntry, other: ViewEntry): number {
    const { keysOf, compareKeys } = this.#shape.order;
    return compareKeys(keysOf(one.item), keysOf(other.item)) || one.index - other.index;
  }

  /** Starts over. */
  reset(items: readonly unknown[], shape: Shape): void {
    const before = this.#shape?.groups ?? [];
    if (before.length !== shape.groups.length || before.some((each, level) => each !== shape.groups[level]))
      this.root = undefined;
    this.stop();
    this.#shape = shape;
    this.#entries = new MarkerList();
    this.#sorted = [];
    this.#leaving?.clear();
    this.#merge(items.map((item, index) => this.#entries.add(this.#admit(item), index)));
  }

  /** Lets go of the items' signals. */
  stop(): void {
    for (const { watcher } of this.#entries) watcher?.stop();
    this.unsettled.clear();
    this.#recent = [];
  }

  apply(change: CollectionChange<unknown>): void {
    const isRemoval = change.kind === 'splice' && change.added.length === 0;
    if (!isRemoval) this.#dropLeaving();
    if (change.kind === 'move') {
      const entry = this.#entries.move(change.from, change.to)!;
      if (entry.isShown) this.#reorder(entry);
      return this.#notePlaced([entry]);
    }
    const added = change.added.map((item) => this.#admit(item));
    const removed = this.#entries.splice(change.index, change.removed.length, added.length);
    added.forEach((entry, offset) => this.#entries.add(entry, change.index + offset));
    for (const entry of removed) {
      entry.watcher?.stop();
      entry.watcher = undefined;
      this.unsettled.delete(entry);
    }
    if (isRemoval && this.#leaving) return removed.forEach((entry) => this.#leaving!.add(entry));
    const [only] = added.length > 0 ? added : removed;
    if (added.length + removed.length > 1) this.#merge(added, new Set(removed));
    else if (only?.isShown && added.length > 0) this.#insert(only);
    else if (only?.isShown) this.#remove(only);
    this.#notePlaced(added);
  }

  /** Shows all the removals that `work` makes as one change, which takes one pass however scattered they are. */
  gatherRemovals(work: () => void): void {
    if (this.#leaving) return work();
    this.#leaving = new Set();
    try {
      work();
    } finally {
      this.#dropLeaving();
      this.#leaving = undefined;
    }
  }

  /** Filters, sorts and groups one item again, whether or not the view is live. */
  reconsider(item: unknown): void {
    this.#dropLeaving();
    for (const entry of [...this.#entries].filter((each) => each.item === item)) {
      const isShown = this.#passes(item);
      this.#review(entry, [isShown, isShown ? this.#namesOf(item) : entry.names], true);
    }
  }

  readonly #settle = (): void => {
    const { unsettled } = this;
    if (unsettled.size > 0) for (const entry of this.#recent) if (entry.watcher) unsettled.add(entry);
    this.#recent = [];
    const entries = [...unsettled];
    batch(() => {
      if (entries.length <= FEW_CHANGES) return entries.forEach((entry) => this.#review(entry));
      unsettled.clear();
      for (const entry of entries) [entry.isShown, entry.names] = this.#reread(entry);
      this.#merge(entries, new Set(entries));
    });
  };

  #review(entry: ViewEntry, [isShown, names] = this.#reread(entry), sorts = !!this.#shape.live.sorting): void {
    const stays = entry.isShown && isShown && this.#areSameGroups(names, entry.names);
    this.unsettled.delete(entry);
    if (stays && sorts) this.#reorder(entry);
    if (stays) return;
    this.#leaves.regroup(() => {
      if (entry.isShown) this.#remove(entry);
      [entry.isShown, entry.names] = [isShown, names];
      if (isShown) this.#insert(entry);
    });
  }

  #admit(item: unknown): ViewEntry {
    const entry = new ViewEntry(item);
    entry.isShown = this.#passes(item);
    if (entry.isShown && this.#shape.groups.length > 0) entry.names = this.#namesOf(item);
    const { live, order } = this.#shape;
    if (!live.sorting && !live.filtering && !live.grouping) return entry;
    const read = (): void => {
      if (live.filtering) this.#passes(item);
      if (live.grouping) this.#namesOf(item);
      if (live.sorting) order.compareKeys(order.keysOf(item), order.keysOf(item));
      for (const watchMore of Object.values(live)) watchMore(item);
    };
    entry.watcher = new Reaction(read, () => {
      this.unsettled.add(entry);
      Dispatcher.current.post(this.#settle, 'DataBind');
    });
    entry.watcher.watch();
    return entry;
  }

  /** Whether an entry is to be shown and in which groups, with only the live aspects read again. */
  #reread({ item, isShown, names }: ViewEntry): [boolean, ViewEntry['names']] {
    const { live } = this.#shape;
    const passes = live.filtering ? this.#passes(item) : isShown;
    return [passes, passes && (live.grouping || !isShown) ? this.#namesOf(item) : names];
  }

  #notePlaced(entries: readonly ViewEntry[]): void {
    if (!this.#shape.live.sorting) return;
    for (const entry of entries) this.#recent.push(entry);
    Dispatcher.current.post(this.#settle, 'DataBind');
  }

  #passes(item: unknown): boolean {
    const { filter } = this.#shape;
    return !filter || attempt(() => filter(item as never), true);
  }

  #namesOf(item: unknown): unknown[][] {
    const { groups, culture } = this.#shape;
    return groups.map((description, level) => {
      const name =
        attempt(() => description.groupNameFromItem(item, level, culture ?? CultureInfo.invariantCulture), null) ??
        null;
      const isList = Array.isArray(name) || name instanceof Set || name instanceof ObservableCollection;
      return isList ? [...new Map([...name].map((each) => [description.keyOfName(each), each])).values()] : [name];
    });
  }

  #areSameGroups(one: ViewEntry['names'], other: ViewEntry['names']): boolean {
    return this.#shape.groups.every((description, level) => {
      const keys = new Set(one[level]!.map((name) => description.keyOfName(name)));
      return keys.size === other[level]!.length && other[level]!.every((name) => keys.has(description.keyOfName(name)));
    });
  }

  #dropLeaving(): void {
    const leaving = this.#leaving;
    if (!leaving?.size) return;
    this.#leaving = new Set();
    if (leaving.size > 1) this.#merge([], leaving);
    else for (const entry of leaving) if (entry.isShown) this.#remove(entry);
  }

  #insert(entry: ViewEntry): void {
    const index = placeOf(entry, this.#sorted, this);
    this.#sorted.splice(index, 0, entry);
    if (this.root) this.root.insert(entry, 0);
    else this.shown.insert(index, entry.item);
  }

  #remove(entry: ViewEntry): void {
    const index = this.#sorted.indexOf(entry);
    this.#sorted.splice(index, 1);
    if (this.root) this.root.remove(entry, 0);
    else this.shown.removeAt(index);
  }

  #reorder(entry: ViewEntry): void {
    const from = this.#sorted.indexOf(entry);
    this.#sorted.splice(from, 1);
    const to = placeOf(entry, this.#sorted, this);
    this.#sorted.splice(to, 0, entry);
    if (this.root) this.root.reorder(entry, 0);
    else this.shown.move(from, to);
  }

  /** Takes many entries in and out as one change. Only those that come in are sorted. */
  #merge(added: readonly ViewEntry[], removed?: ReadonlySet<ViewEntry>): void {
    const { order, groups, culture } = this.#shape;
    const kept = this.#sorted.filter((entry) => !removed?.has(entry));
    // Ties go by the order in the source, which only entries that changed while live can be out of.
    const incoming = added.filter(({ isShown }) => isShown);
    if (removed) incoming.sort((one, other) => one.index - other.index);
    const sorted: ViewEntry[] = (this.#sorted = []);
    let next = 0;
    for (const index of order.sort(incoming.map(({ item }) => item))) {
      const entry = incoming[index]!;
      if (next < kept.length) for (const place = placeOf(entry, kept, this); next < place;) sorted.push(kept[next++]!);
      sorted.push(entry);
    }
    while (next < kept.length) sorted.push(kept[next++]!);

    const grouping: Grouping = { descriptions: groups, culture, order: this, shown: this.#leaves };
    const leaves = groups.length > 0 ? [] : sorted.map(({ item }) => item);
    if (groups.length > 0) (this.root ??= new GroupNode(grouping)).fill(grouping, sorted, leaves);
    mirror(this.shown, leaves);
  }
}
