import {
  $elementLayout,
  $visualParent,
  type Direction,
  type FrameworkElement,
  type UIElement,
} from '../../../framework/index.js';
import { describeValue, typeNameOf } from '../../../properties/index.js';
import type { CollectionChange } from '../../../reactive/index.js';
import {
  $generator,
  $hostContainers,
  $itemsOwner,
  $keepInView,
  $realizedItems,
  $realizeToward,
  $settle,
} from '../../internals.js';
import { ScrollViewer } from '../../ranges/scrolling/scroll-viewer.js';
import { arrivalOf, type ContainerSource } from '../container-host.js';
import type { ItemsControl } from '../items-control.js';
import { RealizedItems } from './realized-items.js';
import { VirtualizingPanel } from './virtualizing-panel.js';

/** A panel that removes after it has generated uses its old containers in the next pass, and that can be a screen of them. */
const MAX_SPARES = 500;

/** How many lines an arrow key scrolls in search of an item. */
const MAX_LINES = 20;

/** How often a container that keeps moving is scrolled to again. */
const MAX_TRIES = 3;

/**
 * Makes and releases the containers of a virtualising panel of your own. It is WPF's IRecyclingItemContainerGenerator, with
 * the indexes of items in place of GeneratorPosition, and it keeps the panel's `children` by itself.
 *
 * Create it in a field of the panel. The panel then starts with no children, and its `measureOverride` calls `remove` for the
 * items that it no longer needs and `generate` for those that it does. By the time of `arrangeOverride`, `children` holds
 * the containers in the order of their items. The panel must arrange them all, also those that it did not ask for: a container
 * stays while it has the focus, and the list generates the one that it is about to scroll to.
 */
export class RecyclingItemContainerGenerator {
  readonly #panel: VirtualizingPanel;

  constructor(panel: VirtualizingPanel) {
    if (!(panel instanceof VirtualizingPanel))
      throw new TypeError(`A generator serves a VirtualizingPanel, and ${describeValue(panel)} is not one.`);
    if (
      panel[$generator] ||
      panel[$itemsOwner] ||
      panel[$hostContainers] !== VirtualizingPanel.prototype[$hostContainers]
    )
      throw new Error(
        `This ${typeNameOf(panel)} gets its containers in another way already. ` +
          'Create one generator, in a field of a class that extends VirtualizingPanel itself.',
      );
    this.#panel = panel;
    panel[$generator] = this;
  }

  /** The list whose items the panel shows. Null before the first measure, and in a panel that is no items host. */
  get itemsOwner(): ItemsControl | null {
    return this.#items?.source.list ?? null;
  }

  /** The number of the panel's items. In a grouped list these are the items of one group, and so are the indexes. */
  get itemCount(): number {
    return this.#items?.lengths.count ?? 0;
  }

  itemAt(index: number): unknown {
    return this.#itemsWith(index).source.itemAt(index);
  }

  /** The container of an item, prepared and among the panel's children. It is made or recycled if the item has none yet. */
  generate(index: number): UIElement {
    const items = this.#itemsWith(index);
    items.recycles = this.#recycles;
    return items.slotAt(index).container;
  }

  /**
   * Releases the container of an item, unless it has to stay or there is none. It leaves `children` when the measure ends.
   * If the list's VirtualizationMode is `Recycling`, `generate` may give it to another item.
   */
  remove(index: number): void {
    if (this.#items?.release(index)) this.#panel.invalidateMeasure();
  }

  /** The index of the item that a child shows, or -1 if the child has been released. */
  indexFromContainer(container: UIElement): number {
    return this.#items?.indexOf(container) ?? -1;
  }

  /** @internal */
  [$hostContainers](source: ContainerSource): RealizedItems {
    const panel = this.#panel;
    const before = this.#items;
    const items = new RealizedItems(panel, source, (change) => {
      panel.invalidateMeasure();
      panel['onItemsChanged'](change);
    });
    items.maxSpares = MAX_SPARES;
    // The base method does only what the list is about to do.
    if (panel['bringIndexIntoView'] !== VirtualizingPanel.prototype['bringIndexIntoView'])
      items.approach = (index) => panel['bringIndexIntoView'](index);
    panel[$realizedItems] = items;
    panel.invalidateMeasure();
    if (before) panel['onItemsChanged'](replacementOf(source));
    return items;
  }

  /** @internal Ends a measure. */
  [$settle](): void {
    if (!this.#items) return;
    this.#items.recycles = this.#recycles;
    this.#items.settle();
  }

  /** @internal A container that was just scrolled to can move or grow when its neighbours are measured for the first time. */
  [$keepInView](container: FrameworkElement): void {
    for (let tries = 0, slot; tries < MAX_TRIES && slot !== container[$elementLayout].slot?.toString(); tries++) {
      slot = container[$elementLayout].slot?.toString();
      container.bringIntoView();
      container.updateLayout();
    }
  }

  /** @internal An arrow key chooses among containers, so this scrolls until there is one that way. `way` is the direction in the list's own coordinates. */
  [$realizeToward](container: FrameworkElement, direction: Direction, way: Direction): void {
    const panel = this.#panel;
    let viewer = panel[$visualParent];
    while (viewer && !(viewer instanceof ScrollViewer)) viewer = viewer[$visualParent];
    container.bringIntoView();
    panel.updateLayout();
    for (let lines = 0; viewer && lines < MAX_LINES; lines++) {
      const next = container.predictFocus(direction);
      if (next && next !== container && this.itemsOwner!.containerFromElement(next)) return;
      const before = viewer.horizontalOffset + viewer.verticalOffset;
      viewer[`line${way}`]();
      panel.updateLayout();
      if (viewer.horizontalOffset + viewer.verticalOffset === before) return;
    }
  }

  get #items(): RealizedItems | undefined {
    return this.#panel[$realizedItems];
  }

  get #recycles(): boolean {
    return VirtualizingPanel.getVirtualizationMode(this.itemsOwner!) === 'Recycling';
  }

  #itemsWith(index: number): RealizedItems {
    if (Number.isInteger(index) && index >= 0 && index < this.itemCount) return this.#items!;
    throw new RangeError(`The ${typeNameOf(this.#panel)} has ${this.itemCount} items, and none at the index ${index}.`);
  }
}

/** What a panel hears when all its containers are made anew, as for another ItemTemplate. */
function replacementOf(source: ContainerSource): CollectionChange<unknown> {
  const { added } = arrivalOf(source);
  return { kind: 'splice', index: 0, removed: added, added };
}
