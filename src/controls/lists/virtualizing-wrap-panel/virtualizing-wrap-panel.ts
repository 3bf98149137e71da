// This folder uses the public API alone, as an application's panel would. A test holds it to that.
import { UIElement } from '../../../framework/index.js';
import { Rect, Size } from '../../../media/index.js';
import type { CollectionChange } from '../../../mvvm/index.js';
import type { Orientation } from '../../panels/orientation.js';
import { WrapPanel } from '../../panels/wrap-panel.js';
import type { ScrollInfo } from '../../ranges/scrolling/scroll-info.js';
import type { ScrollViewer } from '../../ranges/scrolling/scroll-viewer.js';
import { RecyclingItemContainerGenerator } from '../virtualizing/recycling-item-container-generator.js';
import { VirtualizingPanel } from '../virtualizing/virtualizing-panel.js';
import { type Stretch, stretchInView, viewerAround } from './outer-view.js';
import { type Axis, HAIR, SIDES } from './wrap-layout.js';
import { type Anchor, WrappedItems } from './wrapped-items.js';

/** Up to this many items are all built, so that even those of unequal sizes stand exactly as in a WrapPanel. */
const FEW_ITEMS = 100;

/** How far an arrow key or a bar's button scrolls, as for any content that scrolls by pixels. */
const LINE = 16;

/**
 * A WrapPanel that builds only the items in view. Under a ScrollViewer with `CanContentScroll` it scrolls by itself, in
 * pixels. Anywhere else it is as large as all its items, and builds those that the viewports around it show.
 */
export class VirtualizingWrapPanel extends VirtualizingPanel implements ScrollInfo {
  static readonly orientationProperty = WrapPanel.orientationProperty.addOwner(this);
  static readonly itemWidthProperty = WrapPanel.itemWidthProperty.addOwner(this);
  static readonly itemHeightProperty = WrapPanel.itemHeightProperty.addOwner(this);

  declare orientation: Orientation;
  /** The width of each item's slot. With NaN, the default, each item is measured. */
  declare itemWidth: number;
  declare itemHeight: number;

  scrollOwner: ScrollViewer | null = null;
  canHorizontallyScroll = false;
  canVerticallyScroll = false;

  readonly #generator = new RecyclingItemContainerGenerator(this);
  readonly #items = new WrappedItems(this, this.#generator, (container) => {
    container.measure(this.#slotFor(this.#space));
    return this.#slotFor(container.desiredSize);
  });
  readonly #layout = this.#items.layout;
  /** The room for the lines, which has no end in a direction that scrolls. */
  #space = Size.zero;
  #viewport = Size.zero;
  readonly #offset = { x: 0, y: 0 };
  /** What others show of the panel, while it does not scroll by itself and does not build everything. */
  #outerView: Stretch | undefined;
  /** Whether the ScrollViewer around the panel has yet to follow the anchor. */
  #isAheadOfViewer = false;
  /** It lasts until the view is scrolled, so that resizing a window there and back shows the same items again. */
  #anchor: Anchor | undefined;
  #hasScrolled = false;

  constructor() {
    super();
    this.addHandler(UIElement.layoutUpdatedEvent, () => this.#followOuterView());
  }

  get extentWidth(): number {
    return this.#layout.extent.width;
  }

  get extentHeight(): number {
    return this.#layout.extent.height;
  }

  get viewportWidth(): number {
    return this.#viewport.width;
  }

  get viewportHeight(): number {
    return this.#viewport.height;
  }

  get horizontalOffset(): number {
    return this.#offset.x;
  }

  get verticalOffset(): number {
    return this.#offset.y;
  }

  setHorizontalOffset(offset: number): void {
    this.#scrollTo('x', offset);
  }

  setVerticalOffset(offset: number): void {
    this.#scrollTo('y', offset);
  }

  lineUp(): void {
    this.#scrollTo('y', this.#offset.y - LINE);
  }

  lineDown(): void {
    this.#scrollTo('y', this.#offset.y + LINE);
  }

  lineLeft(): void {
    this.#scrollTo('x', this.#offset.x - LINE);
  }

  lineRight(): void {
    this.#scrollTo('x', this.#offset.x + LINE);
  }

  pageUp(): void {
    this.#scrollTo('y', this.#offset.y - this.#viewport.height);
  }

  pageDown(): void {
    this.#scrollTo('y', this.#offset.y + this.#viewport.height);
  }

  pageLeft(): void {
    this.#scrollTo('x', this.#offset.x - this.#viewport.width);
  }

  pageRight(): void {
    this.#scrollTo('x', this.#offset.x + this.#viewport.width);
  }

  makeVisible(visual: UIElement, rectangle: Rect): void {
    const box = visual.transformToAncestor(this).transformBounds(rectangle);
    for (const axis of ['x', 'y'] as const) {
      const [start, end] = [box[axis], box[axis] + box[SIDES[axis]] - this.#viewport[SIDES[axis]]];
      if (start < -HAIR === end > HAIR) continue;
      this.#scrollTo(axis, this.#offset[axis] + (Math.abs(start) < Math.abs(end) ? start : end));
      const child = this.children.find((each) => each === visual || each.isAncestorOf(visual));
      const index = child ? this.#generator.indexFromContainer(child) : -1;
      if (index >= 0 && axis === this.#layout.axis) this.#anchor = this.#items.anchorAt(index, this.#offset[axis]);
    }
  }

  protected override onItemsChanged(change: CollectionChange<unknown>): void {
    this.#layout.follow(change);
    this.#anchor = undefined;
  }

  protected override measureOverride(availableSize: Size): Size {
    const [layout, { itemsOwner, itemCount }] = [this.#layout, this.#generator];
    const roomOn = (axis: Axis): number => (this.#scrolls(axis) ? Infinity : availableSize[SIDES[axis]]);
    const formerAxis = layout.axis;
    const anchor = this.#anchor ?? this.#items.anchorFor(this.#view, this.#hasScrolled);
    this.#space = new Size(roomOn('x'), roomOn('y'));
    this.#viewport = availableSize;
    layout.reflow(this.orientation, this.#space, itemsOwner ? itemCount : this.children.length);
    [this.#anchor, this.#hasScrolled] = [undefined, false];

    if (itemsOwner && itemCount > FEW_ITEMS && VirtualizingPanel.getIsVirtualizing(itemsOwner)) {
      this.#buildInView(layout.axis === formerAxis ? anchor : () => 0);
    } else {
      this.#outerView = undefined;
      this.#items.buildAll();
    }

    const { extent } = layout;
    if (!this.scrollOwner) return this.#report(extent);
    const { width, height } = availableSize;
    this.#report(new Size(width < Infinity ? width : extent.width, height < Infinity ? height : extent.height));
    return new Size(Math.min(width, extent.width), Math.min(height, extent.height));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const [layout, generator, { x, y }] = [this.#layout, this.#generator, this.#offset];
    if (this.children.length === layout.count && layout.count <= FEW_ITEMS) {
      // A WrapPanel breaks its lines again, at the size that it is finally given.
      const { width, height } = layout.extent;
      const roomOn = (axis: Axis, length: number): number =>
        this.#space[SIDES[axis]] === Infinity ? Infinity : Math.max(length, finalSize[SIDES[axis]]);
      layout.reflow(this.orientation, new Size(roomOn('x', width), roomOn('y', height)), layout.count);
    }
    this.children.forEach((child, place) => {
      const slot = layout.slotOf(generator.itemsOwner ? generator.indexFromContainer(child) : place);
      child.arrange(new Rect(slot.x - x, slot.y - y, slot.width, slot.height));
    });
    return finalSize;
  }

  /** The part of the layout's axis that can be seen. */
  get #view(): Stretch {
    const { axis } = this.#layout;
    return this.#outerView ?? { start: this.#offset[axis], length: this.#viewport[SIDES[axis]] };
  }

  #buildInView(anchor: Anchor): void {
    const { axis } = this.#layout;
    if (this.#scrolls(axis) && this.#viewport[SIDES[axis]] < Infinity) {
      this.#outerView = undefined;
      this.#offset[axis] = this.#items.buildAround(() => this.#clamp(axis, anchor()), this.#view.length);
    } else {
      // What others show is known only after the first arrange.
      const { start, length } = this.#outerView ?? { start: 0, length: 0 };
      const viewer = viewerAround(this);
      const countsPixels = viewer && (!viewer.canContentScroll || this.#generator.itemsOwner!.isGrouping);
      const moved = this.#items.buildAround(countsPixels && start > 0 ? anchor : () => start, length);
      this.#outerView = { start: moved, length };
      this.#isAheadOfViewer ||= Math.abs(moved - start) > HAIR;
    }
    this.#anchor = anchor;
  }

  #followOuterView(): void {
    const [known, { axis }] = [this.#outerView, this.#layout];
    if (!known) return;
    const view = stretchInView(this, axis);
    const lag = known.start - view.start;
    const viewer = this.#isAheadOfViewer && viewerAround(this);
    this.#isAheadOfViewer = false;
    if (viewer && axis === 'x') viewer.scrollToHorizontalOffset(viewer.horizontalOffset + lag);
    else if (viewer) viewer.scrollToVerticalOffset(viewer.verticalOffset + lag);
    else if (Math.abs(lag) + Math.abs(known.length - view.length) > HAIR) {
      if (Math.abs(lag) > HAIR) [this.#anchor, this.#hasScrolled] = [undefined, true];
      this.#outerView = view;
      this.invalidateMeasure();
    }
  }

  #scrollTo(axis: Axis, offset: number): void {
    const clamped = this.#clamp(axis, offset);
    if (clamped === this.#offset[axis] || Number.isNaN(clamped)) return;
    this.#offset[axis] = clamped;
    [this.#anchor, this.#hasScrolled] = [undefined, true];
    this.scrollOwner?.invalidateScrollInfo();
    this.invalidateMeasure();
  }

  /** Takes the size of the viewport, and tells the ScrollViewer of all the figures. */
  #report(viewport: Size): Size {
    this.#viewport = viewport;
    for (const axis of ['x', 'y'] as const) this.#offset[axis] = this.#clamp(axis, this.#offset[axis]);
    this.scrollOwner?.invalidateScrollInfo();
    return viewport;
  }

  #scrolls(axis: Axis): boolean {
    return !!this.scrollOwner && (axis === 'x' ? this.canHorizontallyScroll : this.canVerticallyScroll);
  }

  #clamp(axis: Axis, offset: number): number {
    const range = this.#scrolls(axis) ? this.#layout.extent[SIDES[axis]] - this.#viewport[SIDES[axis]] : 0;
    return Math.max(0, Math.min(offset, range));
  }

  #slotFor({ width, height }: Size): Size {
    const { itemWidth, itemHeight } = this;
    return new Size(Number.isNaN(itemWidth) ? width : itemWidth, Number.isNaN(itemHeight) ? height : itemHeight);
  }
}
