import { $visualParent, type CollectionViewGroup, layoutQueue, type UIElement } from '../../../framework/index.js';
import { $rawItems, type ObservableCollection } from '../../../reactive/index.js';
import { $groupLevel, $itemsOwner, $list } from '../../internals.js';
import type { ContainerHost, ContainerSource } from '../container-host.js';
import type { Panel } from '../../panels/panel.js';
import { GroupItem } from './group-item.js';
import { GroupLevel } from './group-level.js';

/** Finds the containers of a list's items, by their indexes in the whole list, inside the containers of their groups. */
export class GroupedItems implements ContainerHost {
  readonly isLazy = true;
  readonly #top: GroupLevel;
  /** For each level, how many items come before each of its groups. */
  #offsets = new WeakMap<GroupLevel, number[]>();

  constructor(
    panel: Panel,
    groups: ObservableCollection<unknown>,
    readonly items: ContainerSource,
  ) {
    this.#top = new GroupLevel(this, groups);
    this.#top.followTrailing();
    this.#top.open(panel);
  }

  containerAt(index: number): UIElement | null {
    return this.#find(this.#top, index, this.items.itemAt(index), (host, at) => host.containerAt(at));
  }

  realize(index: number): UIElement | null {
    return this.#find(this.#top, index, this.items.itemAt(index), (host, at) => {
      const container = host.realize(at);
      if (container instanceof GroupItem) container.updateLayout();
      return container;
    });
  }

  indexOf(container: UIElement): number {
    if (!(container instanceof GroupItem) && (this.#top.host?.indexOf(container) ?? -1) >= 0)
      return this.items.count() - 1;
    const owner = (container[$visualParent] as Panel | undefined)?.[$itemsOwner];
    const level = owner instanceof GroupItem && owner[$list] === this.items.list ? owner[$groupLevel] : undefined;
    const place = level?.group?.isBottomLevel ? (level.host?.indexOf(container) ?? -1) : -1;
    if (place < 0) return -1;
    const [index, item] = [this.#offsetOf(owner as GroupItem) + place, level!.itemAt(place)];
    // In the middle of a change the groups can be ahead of the list.
    return this.items.itemAt(index) === item ? index : this.items.list.items[$rawItems].indexOf(item);
  }

  *containers(level = this.#top): Iterable<UIElement> {
    for (const container of level.host?.containers() ?? []) {
      if (container instanceof GroupItem) yield* this.containers(container[$groupLevel]);
      else yield container;
    }
  }

  /** Each level follows its own group. */
  apply(): void {
    this.#top.followTrailing();
    this.forgetOffsets();
  }

  close(): void {
    this.#top.close();
  }

  forgetOffsets(): void {
    this.#offsets = new WeakMap();
  }

  /** Tells the list of a new container. One that is made in the middle of a change waits until its index is known. */
  announce(container: UIElement, isSettled: boolean): void {
    const tell = (): void => {
      const index = this.indexOf(container);
      if (index >= 0) this.items.placed?.(container, index);
    };
    if (isSettled) tell();
    else layoutQueue.afterLayout(tell);
  }

  #find(
    level: GroupLevel,
    index: number,
    item: unknown,
    get: (host: ContainerHost, index: number) => UIElement | null,
  ): UIElement | null {
    if (!level.host || index < 0 || index >= this.items.count()) return null;
    if (level === this.#top && index === this.items.list.items[$rawItems].length)
      return get(level.host, level.count() - 1);
    if (level.group?.isBottomLevel) {
      const place = level.itemAt(index) === item ? index : level.members[$rawItems].indexOf(item);
      return place < 0 ? null : get(level.host, place);
    }
    const offsets = this.#offsetsIn(level);
    let [low, high] = [0, offsets.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (offsets[middle]! <= index) low = middle;
      else high = middle - 1;
    }
    const inner = (get(level.host, low) as GroupItem | null)?.[$groupLevel];
    return inner ? this.#find(inner, index - offsets[low]!, item, get) : null;
  }

  #offsetOf(container: GroupItem): number {
    const level = container[$groupLevel]!.parent!;
    const outer =
      level.parent && ((container[$visualParent] as Panel | undefined)?.[$itemsOwner] as GroupItem | undefined);
    return (outer ? this.#offsetOf(outer) : 0) + (this.#offsetsIn(level)[level.host?.indexOf(container) ?? 0] ?? 0);
  }

  #offsetsIn(level: GroupLevel): number[] {
    let offsets = this.#offsets.get(level);
    if (!offsets) {
      let sum = 0;
      offsets = (level.members[$rawItems] as CollectionViewGroup[]).map(sizeOf).map((size) => (sum += size) - size);
      this.#offsets.set(level, offsets);
    }
    return offsets;
  }
}

/** A group's members have changed by the time that the list hears of it, and its `itemCount` has not. */
function sizeOf({ isBottomLevel, items: { [$rawItems]: rawItems } }: CollectionViewGroup): number {
  return isBottomLevel
    ? rawItems.length
    : (rawItems as CollectionViewGroup[]).reduce((sum, each) => sum + sizeOf(each), 0);
}
