import { Dispatcher, lastVisited, type UIElement } from '../../../framework/index.js';
import { $rawItems, type CollectionChange } from '../../../reactive/index.js';
import { $mustStay } from '../../internals.js';
import { alternationIndexProperty, type ContainerHost, type ContainerSource } from '../container-host.js';
import type { Panel } from '../../panels/panel.js';
import { indexMapper } from '../selection/selection.js';
import { ItemLengths } from './item-lengths.js';
import { VirtualizingPanel } from './virtualizing-panel.js';

/** Enough to ride out the coming and going of a row at the edge of the view. */
const MAX_LEFTOVERS = 2;

/** A container and the item that it shows. The index is -1 while it shows none of the list's. */
export interface Slot {
  readonly container: UIElement;
  item: unknown;
  index: number;
  /** Whether someone has worked in it, so that it may hold state that no binding would reset. */
  isUsed: boolean;
}

/**
 * The containers of a virtualising panel. A layout pass lets go of those that it will not need, asks for the ones that it
 * does, and then calls `settle`. In between, a loose container stays in the tree, so that reusing it costs only its bindings.
 */
export class RealizedItems implements ContainerHost {
  readonly isLazy = true;
  readonly lengths = new ItemLengths();
  readonly slots = new Map<number, Slot>();
  recycles = false;
  /** How many containers are kept for later items. */
  maxSpares = 4;
  /** Lets a panel scroll toward an item that has no container, before the list makes one. */
  approach: ((index: number) => void) | undefined;
  readonly #byContainer = new Map<UIElement, Slot>();
  readonly #loose = new Set<Slot>();
  readonly #spares: UIElement[] = [];
  /** The item that was last asked for by name, which must last until it has been scrolled to. */
  #wanted: Slot | undefined;
  /** Those that an application has asked for, which last until it has had its turn with them. */
  readonly #lent = new Set<Slot>();
  /** Whether the generator has yet to hear that containers were made. */
  #hasNews = true;

  constructor(
    private readonly panel: Panel,
    readonly source: ContainerSource,
    private readonly changed: (change: CollectionChange<unknown>) => void,
  ) {
    this.lengths.count = source.count();
  }

  containerAt(index: number): UIElement | null {
    return this.slots.get(index)?.container ?? null;
  }

  realize(index: number): UIElement | null {
    if (index < 0 || index >= this.lengths.count) return null;
    if (!this.slots.has(index)) {
      this.#approach(index);
      this.panel.invalidateMeasure();
    }
    const slot = (this.#wanted = this.slotAt(index));
    Dispatcher.current.post(() => this.#wanted === slot && (this.#wanted = undefined), 'Input');
    return slot.container;
  }

  lend(index: number): UIElement | null {
    const container = this.containerAt(index) ?? this.realize(index);
    if (this.#lent.size === 0) Dispatcher.current.post(() => this.#lent.clear(), 'Input');
    if (container) this.#lent.add(this.slots.get(index)!);
    return container;
  }

  indexOf(container: UIElement): number {
    return this.#byContainer.get(container)?.index ?? -1;
  }

  containers(): Iterable<UIElement> {
    return [...this.slots.values()].map(({ container }) => container);
  }

  apply(change: CollectionChange<unknown>): void {
    const slots = [...this.slots.values()];
    const { lengths } = this;
    const move = indexMapper(change);
    if (change.kind === 'move') {
      lengths.splice(change.from, 1, 0);
      lengths.splice(change.to, 0, 1);
    } else lengths.splice(change.index, change.removed.length, change.added.length);

    this.slots.clear();
    for (const slot of slots) {
      // Searching a sorted million for each row would cost more than binding the rows anew.
      const isReplaced =
        change.kind === 'splice' && slot.index >= change.index && slot.index < change.index + change.removed.length;
      const index = isReplaced && change.added.length > 1000 && !this.isHeld(slot) ? -1 : move(slot.index);
      if (index < 0 || this.slots.has(index)) this.#loosen(slot);
      else this.#place(slot, index);
    }
    for (const slot of this.#loose) if (slot.container === slot.item) this.#drop(slot);
    this.changed(change);
  }

  close(): void {
    for (const slot of this.slots.values()) this.#loosen(slot);
    for (const slot of this.#loose) this.#drop(slot);
    this.slots.clear();
    this.lengths.splice(0, this.lengths.count, 0);
  }

  markUsed(container: UIElement): void {
    const slot = this.#byContainer.get(container);
    if (slot) slot.isUsed = true;
  }

  /** Whether a container must stay though it is out of view. */
  isHeld(slot: Slot): boolean {
    const { container } = slot;
    return (
      slot === this.#wanted ||
      this.#lent.has(slot) ||
      container.isKeyboardFocusWithin ||
      container.isMouseCaptureWithin ||
      !container.getValue(VirtualizingPanel.isContainerVirtualizableProperty) ||
      !!(container as { [$mustStay]?: boolean })[$mustStay]
    );
  }

  /** Whether a few containers are left over, which cost less to use for an item out of view than to take out and put back. */
  get hasLeftovers(): boolean {
    return (
      this.#loose.size > 0 &&
      this.#loose.size <= MAX_LEFTOVERS &&
      [...this.#loose].every((slot) => this.#canRecycle(slot))
    );
  }

  /** Lets go of the containers outside a range of indexes. */
  keepOnly(first: number, last: number): void {
    for (const index of this.slots.keys()) if (index < first || index > last) this.release(index);
  }

  /** Lets go of an item's container unless it is held, and returns whether it has. */
  release(index: number): boolean {
    const slot = this.slots.get(index);
    if (!slot || this.isHeld(slot)) return false;
    this.slots.delete(index);
    this.#loosen(slot);
    return true;
  }

  slotAt(index: number): Slot {
    const known = this.slots.get(index);
    if (known) return known;
    const item = this.source.itemAt(index);
    const slot = this.#recycle(item, index) ?? this.#add(this.#spareFor(item) ?? this.source.create(item), item, index);
    this.#place(slot, index);
    this.#hasNews = true;
    this.source.placed?.(slot.container, index);
    return slot;
  }

  /** Takes the loose containers out of the panel, and puts the rest in the order of their items, for Tab and screen readers. */
  settle(): Slot[] {
    for (const slot of this.#loose) {
      this.#drop(slot);
      if (this.#canRecycle(slot) && this.#spares.length < this.maxSpares) this.#spares.push(slot.container);
    }
    const slots = [...this.slots.values()].sort((one, other) => one.index - other.index);
    const { children } = this.panel;
    if (slots.some(({ container }, place) => container !== children[$rawItems][place]))
      children.spliceContainers(
        0,
        slots.length,
        slots.map(({ container }) => container),
      );
    if (this.#hasNews) this.source.list.itemContainerGenerator.generated();
    this.#hasNews = false;
    return slots;
  }

  /** The panel may answer by asking for the container, which must not lead back to it. */
  #approach(index: number): void {
    const { approach } = this;
    this.approach = undefined;
    try {
      approach?.(index);
    } finally {
      this.approach = approach;
    }
  }

  #place(slot: Slot, index: number): void {
    const count = this.source.alternationCount();
    this.slots.set((slot.index = index), slot);
    if (count > 0) slot.container.xamletStore.set(alternationIndexProperty, index % count);
    // Screen readers are told its place in the list.
    slot.container.invalidateVisual();
  }

  #add(container: UIElement, item: unknown, index: number): Slot {
    for (const slot of this.#loose) if (slot.container === container) this.#drop(slot);
    const slot = { container, item, index, isUsed: false };
    const { children } = this.panel;
    this.#byContainer.set(container, slot);

    children.spliceContainers(children[$rawItems].length, 0, [container]);
    return slot;
  }

  /** A container that has just shown the item gets it back. Two that swapped theirs in every pass would never settle. */
  #recycle(item: unknown, index: number): Slot | undefined {
    let chosen: Slot | undefined;
    for (const slot of this.#loose) if ((!chosen || slot.item === item) && this.#canRecycle(slot)) chosen = slot;
    if (!chosen) return undefined;
    chosen.index = index;
    if (!this.source.reuse?.(chosen.container, item)) return void (chosen.index = -1);
    this.#loose.delete(chosen);
    return Object.assign(chosen, { item });
  }

  #spareFor(item: unknown): UIElement | undefined {
    const spare = this.#spares.pop();
    return spare && this.source.reuse?.(spare, item) ? spare : undefined;
  }

  #canRecycle({ container, item, isUsed }: Slot): boolean {
    return this.recycles && !isUsed && container !== item && !lastVisited.has(container);
  }

  #loosen(slot: Slot): void {
    slot.index = -1;
    this.#loose.add(slot);
    this.source.released?.(slot.container, slot.item);
  }

  #drop(slot: Slot): void {
    const { children } = this.panel;
    this.#loose.delete(slot);
    this.#byContainer.delete(slot.container);
    children.spliceContainers(children[$rawItems].indexOf(slot.container), 1, []);
  }
}
