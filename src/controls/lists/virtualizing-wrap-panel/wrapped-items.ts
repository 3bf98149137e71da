import type { UIElement } from '../../../framework/index.js';
import type { Size } from '../../../media/index.js';
import type { RecyclingItemContainerGenerator } from '../virtualizing/recycling-item-container-generator.js';
import { VirtualizingPanel } from '../virtualizing/virtualizing-panel.js';
import type { Stretch } from './outer-view.js';
import { HAIR, isSame, SIDES, WrapLayout } from './wrap-layout.js';

/** Says where the view must start, by the layout as it is now, for something in view to keep its place. */
export type Anchor = () => number;

/**
 * Builds and measures the items of a VirtualizingWrapPanel.
 *
 * Measuring an item can move the items after it, and so change which ones are in view. The view is therefore tied to an anchor,
 * and the items that it covers are measured again and again until none of them has a size that the layout did not expect.
 */
export class WrappedItems {
  readonly layout: WrapLayout = new WrapLayout();

  /** `measure` measures a container, and returns the size of its slot. */
  constructor(
    private readonly panel: VirtualizingPanel,
    private readonly generator: RecyclingItemContainerGenerator,
    private readonly measure: (container: UIElement) => Size,
  ) {}

  /** Measures every item, or in a panel that is no items host, every child. */
  buildAll(): void {
    const { layout, generator, panel } = this;
    for (let index = 0; index < layout.count; index++) {
      const size = this.measure(generator.itemsOwner ? generator.generate(index) : panel.children.at(index)!);
      if (index === 0) layout.adopt(size);
      layout.learn(index, size);
    }
  }

  /** Builds the items in and near a view of this length, releases the rest, and returns where the view starts. */
  buildAround(anchor: Anchor, length: number): number {
    const { layout } = this;
    if (!hasArea(layout.usualSize) && !this.#estimate()) return anchor();
    let mayAdopt = true;
    for (let isFirstPass = true; ; isFirstPass = false) {
      const start = anchor();
      const [first, end] = this.#itemsFor({ start, length });
      // Releasing comes first, so that the containers can be recycled. Those that have to stay are measured too.
      if (isFirstPass) this.#keepOnly(first, end);
      const indexes = new Set(this.#builtIndexes());
      for (let index = first; index < end; index++) indexes.add(index);
      const news = [...indexes].filter((index) => layout.learn(index, this.measure(this.generator.generate(index))));
      if (news.length === 0) {
        this.#keepOnly(first, end);
        return start;
      }
      // When all that is built has one new size, as after a change of zoom, the other items probably have it too.
      const size = layout.sizeOf(news[0]!);
      if (mayAdopt && hasArea(size) && [...indexes].every((index) => isSame(layout.sizeOf(index), size))) {
        if (!isSame(size, layout.usualSize)) layout.adopt(size);
        mayAdopt = false;
      }
    }
  }

  /** Ties a view to the end if it has just come there, and else to the first item in it, by preference one that is built. */
  anchorFor({ start, length }: Stretch, hasMoved: boolean): Anchor {
    const { layout } = this;
    const { axis } = layout;
    const total = layout.extent[SIDES[axis]];
    if (start <= 0 || start >= total) return () => start;
    if (hasMoved && start + length > total - HAIR) return () => start + layout.extent[SIDES[axis]] - total;
    const [first, end] = layout.itemsBetween(start, start + length);
    const built = this.#builtIndexes().filter((index) => index >= first && index < end);
    return this.anchorAt(built.length > 0 ? Math.min(...built) : Math.min(first, layout.count - 1), start);
  }

  /** Ties a view that has this start to an item. */
  anchorAt(index: number, start: number): Anchor {
    const { layout } = this;
    const distance = layout.slotOf(index)[layout.axis] - start;
    return () => layout.slotOf(index)[layout.axis] - distance;
  }

  /** Takes the size of the first item that has one as the usual size. Returns false if none has, and so all are built. */
  #estimate(): boolean {
    const { layout, generator } = this;
    for (let index = 0; index < layout.count; index++) {
      const size = this.measure(generator.generate(index));
      layout.learn(index, size);
      if (!hasArea(size)) continue;
      layout.adopt(size);
      return true;
    }
    return false;
  }

  /** The items in a view and in the cache on either side. A cache that is counted in items is counted in lines here. */
  #itemsFor({ start, length }: Stretch): [first: number, end: number] {
    const { layout } = this;
    const list = this.generator.itemsOwner!;
    const { cacheBeforeViewport, cacheAfterViewport } = list.getValue(VirtualizingPanel.cacheLengthProperty);
    const units = { Pixel: 1, Item: layout.usualSize[SIDES[layout.axis]], Page: length };
    const unit = units[list.getValue(VirtualizingPanel.cacheLengthUnitProperty)];
    return layout.itemsBetween(start - cacheBeforeViewport * unit, start + length + cacheAfterViewport * unit);
  }

  #keepOnly(first: number, end: number): void {
    for (const index of this.#builtIndexes()) if (index < first || index >= end) this.generator.remove(index);
  }

  #builtIndexes(): number[] {
    return this.panel.children.map((child) => this.generator.indexFromContainer(child)).filter((index) => index >= 0);
  }
}

function hasArea({ width, height }: Size): boolean {
  return width > 0 && height > 0;
}
