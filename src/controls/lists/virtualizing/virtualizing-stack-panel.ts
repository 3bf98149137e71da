import {
  $arrangement,
  $viewHost,
  $viewHostChanged,
  $visualChildren,
  $visualParent,
  layoutQueue,
  type UIElement,
} from '../../../framework/index.js';
import type { Size } from '../../../media/index.js';
import { Reaction } from '../../../reactive/index.js';
import { $forgetBreadth, $hostContainers, $itemsVaryInBreadth, $realizedItems } from '../../internals.js';
import type { ContainerHost, ContainerSource } from '../container-host.js';
import { AXES, type Axes, type Orientation } from '../../panels/orientation.js';
import { StackPanel } from '../../panels/stack-panel.js';
import type { Axis, ItemScrolling } from '../../ranges/scrolling/viewport-state.js';
import { itemUnits } from './item-units.js';
import { RealizedItems, type Slot } from './realized-items.js';
import {
  findScrollContext,
  readSettings,
  type ScrollContext,
  type VirtualizationSettings,
  warnOfUnboundedList,
} from './scroll-context.js';
import { arrangeStack, measureStack } from './stacking.js';
import { VirtualizingPanel } from './virtualizing-panel.js';

/** WPF builds all of a tree, of a grouped list and of one that scrolls by pixels. So do we, up to this length. */
const SHORT_CONTENT = 2500;

/** From this many items on, building them all is worth a warning. */
const MANY_ITEMS = 500;

/** What is to be built, in the panel's coordinates. */
interface Stretch {
  /** Where the viewport starts, and its length. */
  readonly start: number;
  readonly length: number;
  /** The margins on either side. */
  readonly before: number;
  readonly after: number;
}

/**
 * A StackPanel that builds only the items in view.
 *
 * It is as long as all its items would be, by an estimate for those that it has not measured, and it stands in an
 * ordinary viewport. So panels can nest, as in a tree or under groups: each works out what part of itself is in view.
 * When an item before the view turns out to differ from its estimate, the offset shifts by as much, and nothing is seen to move.
 */
export class VirtualizingStackPanel extends VirtualizingPanel {
  static readonly orientationProperty = StackPanel.orientationProperty.addOwner(this, {
    changed: (panel) => panel[$realizedItems]?.lengths.reset(),
  });

  declare orientation: Orientation;

  #context: ScrollContext | undefined;
  #units: ItemScrolling | undefined;
  #arranged: readonly Slot[] = [];
  /** The range of items that the last measure built. */
  #first = 0;
  #last = -1;
  #aim: number | undefined;
  /** The broadest item so far counts after it has left the view, or the list would change width as it scrolls. */
  #breadth = 0;
  readonly #settings = new Reaction(
    () => this.#readSettings(),
    () => this.invalidateMeasure(),
  );
  #known: VirtualizationSettings | undefined;

  protected override measureOverride(availableSize: Size): Size {
    const items = this[$realizedItems];
    const axes = AXES[this.orientation];
    const space = axes.size(Infinity, axes.across(availableSize));
    if (!items) return measureStack(this[$visualChildren], axes, space);

    this.#follow(this[$viewHost] && findScrollContext(this, items.source.list));
    this.#applySettings(items);
    this.#build(items, axes, space);
    this.#arranged = items.settle();
    if (this.#context) layoutQueue.afterLayout(this.#review);

    const breadth = this.#arranged.reduce(
      (most, { container }) => Math.max(most, axes.across(container.desiredSize)),
      0,
    );
    const isPartial = this.#arranged.length < items.lengths.count && items.source.list[$itemsVaryInBreadth];
    this.#breadth = isPartial ? Math.max(this.#breadth, breadth) : breadth;
    return axes.size(items.lengths.total, this.#breadth);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const axes = AXES[this.orientation];
    const lengths = this[$realizedItems]?.lengths;
    if (!lengths) return arrangeStack(this[$visualChildren], axes, finalSize);
    for (const { container, index } of this.#arranged) {
      const { desiredSize } = container;
      const breadth = Math.max(axes.across(finalSize), axes.across(desiredSize));
      if (index >= 0) container.arrange(axes.rect(lengths.startOf(index), 0, axes.along(desiredSize), breadth));
    }
    return finalSize;
  }

  /** @internal */
  override [$hostContainers](source: ContainerSource): ContainerHost {
    this.#units = undefined;
    this[$forgetBreadth]();
    return (this[$realizedItems] = new RealizedItems(this, source, () => this[$forgetBreadth]()));
  }

  /** @internal */
  [$forgetBreadth](): void {
    this.#breadth = 0;
    this.invalidateMeasure();
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    if (isConnected) return this.invalidateMeasure();
    this.#follow(undefined);
    this.#settings.stop();
  }

  get #axis(): Axis {
    return this.orientation === 'Vertical' ? 'y' : 'x';
  }

  #follow(context: ScrollContext | undefined): void {
    const former = this.#context?.state;
    former?.followers.delete(this.#review);
    if (former && former.items === this.#units) former.items = undefined;
    this.#context = context;
    context?.state.followers.add(this.#review);
  }

  #readSettings(): VirtualizationSettings | undefined {
    return this.#context && readSettings(this.#context);
  }

  #applySettings(items: RealizedItems): void {
    const settings = (this.#known = this.#settings.watch());
    items.recycles = !!settings?.recycles;
    if (!settings?.scrollsByItems) return;
    if (this.#units?.axis !== this.#axis)
      this.#units = itemUnits(items.lengths, this.#axis, (index) => (this.#aim = index));
    this.#context!.state.items = this.#units;
  }

  /** Undefined if every item is to be built. */
  #stretch({ lengths }: RealizedItems): Stretch | undefined {
    const [context, settings] = [this.#context, this.#known];
    if (!context || !settings?.virtualizes) return undefined;
    const { state } = context;
    const axes = AXES[this.orientation];
    const isAcross = this.#axis === 'x';
    if (!(isAcross ? state.canScrollX : state.canScrollY) && !context.isOutermost) return undefined;
    const length = Math.max(axes.along(state.space), axes.along(state.viewport));
    if (length === Infinity) {
      if (lengths.count >= MANY_ITEMS) warnOfUnboundedList(context, this.orientation, lengths.count);
      return undefined;
    }
    const origin = this.#origin(context);
    const start = (isAcross ? state.offsetX : state.offsetY) - origin;
    const unit = { Pixel: 1, Item: Math.min(lengths.estimate, length / 4), Page: length }[settings.cacheUnit];
    const [before, after] = [settings.cache.cacheBeforeViewport * unit, settings.cache.cacheAfterViewport * unit];
    const isShort = lengths.estimate > 0 && Math.max(axes.along(state.extent), origin + lengths.total) <= SHORT_CONTENT;
    return isShort && !settings.isVirtualInWpf
      ? { start, length, before: SHORT_CONTENT, after: SHORT_CONTENT }
      : { start, length, before, after };
  }

  /** Where the panel starts in the scrolled content. Its containers may be on their way to new places, so their panels are asked. */
  #origin({ presenter }: ScrollContext): number {
    const axis = this.#axis;
    const originOf = (element: UIElement): number => {
      const parent = element[$visualParent]!;
      if (parent === presenter) return 0;
      const outer =
        parent instanceof VirtualizingStackPanel && parent.#axis === axis ? parent[$realizedItems] : undefined;
      return originOf(parent) + (outer ? outer.lengths.startOf(outer.indexOf(element)) : element[$arrangement][axis]);
    };
    return originOf(this);
  }

  /** Measures outwards from an anchor, which stays where it is in the view, until the stretch is covered. */
  #build(items: RealizedItems, axes: Axes, space: Size): void {
    const { lengths } = items;
    const { count } = lengths;
    let anchor = 0;
    const shift = (distance: number): void => {
      if (Math.abs(distance) > 0.001) this.#context!.state.shift(this.#axis, distance);
    };
    const measure = (index: number): number => {
      const { container } = items.slotAt(index);
      container.measure(space);
      const length = axes.along(container.desiredSize);
      if (index < anchor) shift(length - lengths.lengthOf(index));
      lengths.set(index, length);
      return length;
    };
    // The first visible item gives the estimate that all else needs.
    for (let index = 0; index < count && lengths.estimate === 0; index++)
      if (measure(index) > 0) lengths.reviewEstimate();

    const stretch = this.#stretch(items);
    if (!stretch || lengths.estimate === 0) {
      for (let index = 0; index < count; index++) measure(index);
      [this.#first, this.#last] = [0, count - 1];
      return;
    }
    const { start, length, before, after } = stretch;
    const pivot = this.#anchorIn(items, stretch);
    const offset = lengths.startOf(pivot) - start;
    // A panel that the view does not start in has no say in the offset.
    if (start > 0 && (start < lengths.total || this.#context!.isOutermost)) anchor = pivot;
    items.keepOnly(lengths.indexAt(start - before), lengths.indexAt(start + length + after));

    let [first, next, head, tail] = [pivot, pivot, offset, offset];
    while (next < count && tail < length + after) tail += measure(next++);
    // At the end of the list the offset will be cut back, which brings earlier items into view.
    const shortfall = this.#context!.isOutermost ? Math.max(0, length - tail) : 0;
    while (first > 0 && head > -before - shortfall + 0.001) head -= measure(--first);
    items.keepOnly(first, next - 1);
    // Leftovers go no further than `#review` allows, or it would have them dropped and used again without end.
    for (const limit = Math.min(count, next + 2); next < limit && tail <= 2 * length + after && items.hasLeftovers;)
      tail += measure(next++);
    [this.#first, this.#last] = [first, next - 1];
    for (const index of items.slots.keys()) if (index < first || index >= next) measure(index);

    const anchorStart = lengths.startOf(anchor);
    lengths.reviewEstimate();
    shift(lengths.startOf(anchor) - anchorStart);
  }

  /** The item that was scrolled to, or else the first in view that is built already, or else the first in view. */
  #anchorIn(items: RealizedItems, { start, length }: Stretch): number {
    const [first, last] = [items.lengths.indexAt(start), items.lengths.indexAt(start + length)];
    const isAimedAt = this.#aim === first;
    this.#aim = undefined;
    const built = [...items.slots.keys()].filter((index) => index >= first && index <= last);
    return isAimedAt || start <= 0 || built.length === 0 ? first : built.reduce((one, other) => Math.min(one, other));
  }

  /** Measures again if the view now needs an item that is not built, or has left many behind. */
  readonly #review = (): void => {
    const items = this[$realizedItems];
    if (!items || !this.isMeasureValid || items.lengths.estimate === 0) return;
    const { lengths } = items;
    const stretch = this.#stretch(items);
    const from = Math.max(0, stretch?.start ?? 0);
    const to = Math.min(lengths.total, stretch ? stretch.start + stretch.length : Infinity);
    const [head, tail] = [lengths.startOf(this.#first), lengths.startOf(this.#last + 1)];
    const isUncovered = from < to && (head > from + 0.01 || tail < to - 0.01);
    const isOverbuilt =
      !!stretch &&
      this.#last > this.#first &&
      (lengths.startOf(this.#last) > stretch.start + 2 * stretch.length + stretch.after + 1 ||
        lengths.startOf(this.#first + 1) < stretch.start - stretch.length - stretch.before - 1);
    if (isUncovered || isOverbuilt) this.invalidateMeasure();
  };
}
