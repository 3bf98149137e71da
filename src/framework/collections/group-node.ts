import type { CultureInfo } from '../../format/index.js';
import { CollectionViewGroup, type GroupDescription } from './group-description.js';
import type { LeafList } from './leaf-list.js';
import { type Comparer, itemOrder } from './sort-description.js';
import { type EntryOrder, mirror, placeOf, type ViewEntry } from './view-entry.js';

/** In a group this short, an item goes before the first that sorts after it, even if the others are out of order. */
const SHORT_GROUP = 16;
/** The same for a new group among others. Among more, its place is found by halving. */
const FEW_GROUPS = 128;

/** What all the groups of a view share. */
export interface Grouping {
  readonly descriptions: readonly GroupDescription[];
  readonly culture: CultureInfo | null;
  readonly order: EntryOrder;
  /** The view's items: those of all the bottom groups, one after another. */
  readonly shown: LeafList;
}

/** A group, with what it takes to change it in place. An offset is that of its first item in the whole view. */
export class GroupNode {
  readonly group: CollectionViewGroup;
  #size = 0;
  #entries: ViewEntry[] = [];
  #children: GroupNode[] = [];
  #byKey = new Map<unknown, GroupNode>();
  /** How many of the children are named in advance. They come first, and stay when empty. */
  #fixed = 0;
  #compareGroups: Comparer<CollectionViewGroup> | undefined;

  constructor(
    private grouping: Grouping,
    private readonly level = 0,
    name: unknown = null,
  ) {
    this.group = new CollectionViewGroup(name, level === grouping.descriptions.length);
  }

  /** Takes in sorted entries, in linear time, and appends them to `leaves` in the order shown. Groups that stay are kept. */
  fill(grouping: Grouping, entries: ViewEntry[], leaves: unknown[]): void {
    this.grouping = grouping;
    const start = leaves.length;
    const description = grouping.descriptions[this.level];
    if (description) this.#fillChildren(description, entries, leaves);
    else for (const { item } of (this.#entries = entries)) leaves.push(item);
    mirror(this.group.items, description ? this.#children.map(({ group }) => group) : leaves.slice(start));
    this.#resize(leaves.length - start);
  }

  insert(entry: ViewEntry, offset: number): void {
    const { descriptions, order, shown } = this.grouping;
    const description = descriptions[this.level];
    if (!description) {
      const index = placeOf(entry, this.#entries, order, SHORT_GROUP);
      this.#entries.splice(index, 0, entry);
      this.group.items.insert(index, entry.item);
      shown.insert(offset + index, entry.item);
      return this.#resize(this.#size + 1);
    }
    for (const name of entry.names[this.level]!) {
      const key = description.keyOfName(name);
      const child = this.#byKey.get(key) ?? this.#addChild(key, name, entry);
      this.#changeChild(child, offset, (start) => child.insert(entry, start));
    }
  }

  remove(entry: ViewEntry, offset: number): void {
    if (this.group.isBottomLevel) {
      const index = this.#entries.indexOf(entry);
      this.#entries.splice(index, 1);
      this.group.items.removeAt(index);
      this.grouping.shown.removeAt(offset + index);
      return this.#resize(this.#size - 1);
    }
    for (const key of this.#keysOf(entry)) {
      const child = this.#byKey.get(key)!;
      this.#changeChild(child, offset, (start) => child.remove(entry, start));
      const index = child.#size === 0 ? this.#children.indexOf(child) : -1;
      if (index < this.#fixed) continue;
      this.#byKey.delete(key);
      this.#children.splice(index, 1);
      this.group.items.removeAt(index);
    }
  }

  /** Moves an entry to its place within its groups, which stay where they are. */
  reorder(entry: ViewEntry, offset: number): void {
    if (this.group.isBottomLevel) {
      const from = this.#entries.indexOf(entry);
      this.#entries.splice(from, 1);
      const to = placeOf(entry, this.#entries, this.grouping.order, SHORT_GROUP);
      this.#entries.splice(to, 0, entry);
      this.group.items.move(from, to);
      return this.grouping.shown.move(offset + from, offset + to);
    }
    for (const key of this.#keysOf(entry)) {
      const child = this.#byKey.get(key)!;
      this.#changeChild(child, offset, (start) => child.reorder(entry, start));
    }
  }

  #fillChildren(description: GroupDescription, entries: readonly ViewEntry[], leaves: unknown[]): void {
    const former = this.#byKey;
    const members = new Map<GroupNode, ViewEntry[]>();
    this.#byKey = new Map();
    const membersOf = (name: unknown): ViewEntry[] => {
      const key = description.keyOfName(name);
      let child = this.#byKey.get(key);
      if (!child) {
        child = former.get(key) ?? new GroupNode(this.grouping, this.level + 1, name);
        this.#byKey.set(key, child);
        members.set(child, []);
      }
      return members.get(child)!;
    };
    for (const name of description.groupNames) membersOf(name);
    this.#fixed = members.size;
    for (const entry of entries) for (const name of entry.names[this.level]!) membersOf(name).push(entry);

    const children = [...members.keys()];
    const compare = (this.#compareGroups = groupComparer(description, this.grouping.culture));
    if (compare) {
      for (const [child, { length }] of members) child.#resize(length);
      const free = children.splice(this.#fixed).sort((one, other) => compare(one.group, other.group));
      for (const child of free) children.push(child);
    }
    for (const child of (this.#children = children)) child.fill(this.grouping, members.get(child)!, leaves);
  }

  #addChild(key: unknown, name: unknown, entry: ViewEntry): GroupNode {
    const child = new GroupNode(this.grouping, this.level + 1, name);
    child.fill(this.grouping, [], []);
    const follows = (other: GroupNode): boolean => {
      if (this.#compareGroups) return this.#compareGroups(child.group, other.group) < 0;
      const first = other.#first();
      return !!first && this.grouping.order.compare(entry, first) < 0;
    };
    let [index, end] = [this.#fixed, this.#children.length];
    while (index < end) {
      const probe = end - index <= FEW_GROUPS ? index : (index + end) >> 1;
      if (follows(this.#children[probe]!)) end = probe;
      else index = probe + 1;
    }
    this.#byKey.set(key, child);
    this.#children.splice(index, 0, child);
    this.group.items.insert(index, child.group);
    return child;
  }

  #changeChild(child: GroupNode, offset: number, change: (offset: number) => void): void {
    const before = child.#size;
    let start = offset;
    for (let index = 0; this.#children[index] !== child; index++) start += this.#children[index]!.#size;
    change(start);
    this.#resize(this.#size + child.#size - before);
  }

  #keysOf(entry: ViewEntry): unknown[] {
    return entry.names[this.level]!.map((name) => this.grouping.descriptions[this.level]!.keyOfName(name));
  }

  #first(): ViewEntry | undefined {
    const child = this.#children.find((each) => each.#size > 0);
    return child ? child.#first() : this.#entries[0];
  }

  #resize(size: number): void {
    this.group.count.value = this.#size = size;
  }
}

function groupComparer(
  { sortDescriptions, customSort }: GroupDescription,
  culture: CultureInfo | null,
): Comparer<CollectionViewGroup> | undefined {
  if (sortDescriptions.length === 0 && !customSort) return undefined;
  const { keysOf, compareKeys } = itemOrder(sortDescriptions, customSort, culture);
  return (one, other) => compareKeys(keysOf(one), keysOf(other));
}
