import { isSameSize } from '../../../framework/index.js';
import { Size } from '../../../media/index.js';
import type { ScrollInfoLink } from './scroll-info-link.js';
import { ScrollState } from './scroll-state.js';

export type Axis = 'x' | 'y';

/** Content that is scrolled by whole items along one axis. */
export interface ItemScrolling {
  readonly axis: Axis;
  count(): number;
  /** The number of items before an offset, with the fraction of one that it cuts through. */
  itemsBefore(offset: number): number;
  /** The number of whole items in a viewport of this length. */
  itemsInView(offset: number, length: number): number;
  /** The offset of the first item from which all the rest are in view. */
  lastOffset(length: number): number;
  /** The offset of an item that is about to be scrolled to. */
  aimAt(index: number): number;
}

/** One axis as a ScrollViewer tells of it: in items if it scrolls by them, and else in pixels. */
export interface AxisFigures {
  readonly offset: number;
  readonly extent: number;
  readonly viewport: number;
}

/** The scroll state of a ScrollViewer, with what virtualised content needs of it. */
export class ViewportState extends ScrollState {
  /** The room for the viewport in the measure that is under way, or else in the last one. */
  space: Size = Size.zero;
  items: ItemScrolling | undefined;
  /** Set while the content scrolls by itself. The extent, the viewport and the offsets are then its own, in pixels. */
  link: ScrollInfoLink | undefined;
  /** Hear of each new offset or room: panels that build only what is in view, and parts that stand still. */
  readonly followers = new Set<() => void>();
  /** The offsets as they were asked for, which the content may be about to grow to. */
  readonly #asked = { x: 0, y: 0 };
  #isShifting = false;
  readonly #changed: () => void;

  constructor(changed: () => void) {
    super(() => {
      if (!this.#isShifting) for (const follow of this.followers) follow();
      changed();
    });
    this.#changed = changed;
  }

  override scrollTo(x: number | undefined, y: number | undefined): void {
    const { link } = this;
    if (!link) return super.scrollTo((this.#asked.x = x ?? this.#asked.x), (this.#asked.y = y ?? this.#asked.y));
    const pass = (axis: Axis, pixels: number | undefined, length: number): void => {
      if (pixels !== undefined) link.setOffset(axis, pixels / link.pixels(axis, length).scale, pixels);
    };
    pass('x', x, this.space.width);
    pass('y', y, this.space.height);
    this.moved?.();
  }

  /** The browser tells of both axes. Content that scrolls by itself hears only of one that has moved. */
  override scrolled(x: number, y: number): void {
    const ifMoved = (to: number, from: number): number | undefined => (this.link && to === from ? undefined : to);
    this.scrollTo(ifMoved(x, this.offsetX), ifMoved(y, this.offsetY));
  }

  /** Leaves the scrolling to the content, which also gets the offsets that were asked for before the first layout. */
  linkTo(link: ScrollInfoLink | undefined): void {
    const { x, y } = this.#asked;
    const isFirst = !this.link;
    this.link = link;
    this.items = undefined;
    if (isFirst && x !== this.offsetX) link?.setOffset('x', x);
    if (isFirst && y !== this.offsetY) link?.setOffset('y', y);
    super.scrollTo((this.#asked.x = 0), (this.#asked.y = 0));
  }

  /** Takes in the figures of content that scrolls by itself. */
  readonly readLink = (): void => {
    if (!this.link) return;
    const [x, y] = [this.link.pixels('x', this.space.width), this.link.pixels('y', this.space.height)];
    [this.offsetX, this.offsetY] = [x.offset, y.offset];
    this.extent = new Size(x.extent, y.extent);
    this.viewport = new Size(x.viewport, y.viewport);
    this.moved?.();
    this.#changed();
  };

  /** Scrolls one axis, to an offset in the unit of its figures. */
  scrollAxisTo(axis: Axis, offset: number): void {
    const { items, link } = this;
    if (link) return link.setOffset(axis, offset);
    let pixels = offset;
    if (items?.axis === axis) pixels = offset < items.count() ? items.aimAt(Math.max(0, Math.floor(offset))) : Infinity;
    this.scrollTo(axis === 'x' ? pixels : undefined, axis === 'y' ? pixels : undefined);
  }

  /** Keeps what is in view in its place, when what comes before it has turned out longer or shorter. */
  shift(axis: Axis, distance: number): void {
    const offset = axis === 'x' ? 'offsetX' : 'offsetY';
    const shifted = this[offset] + distance;
    this.#asked[axis] += distance;
    this.#isShifting = true;
    this.scrollTo(undefined, undefined);
    this.#isShifting = false;
    // The extent has yet to hear of the change, and must not cut the offset back.
    this[offset] = shifted;
  }

  /** The greatest offset, in pixels. */
  range(axis: Axis): number {
    const side = axis === 'x' ? 'width' : 'height';
    return Math.max(0, this.extent[side] - this.viewport[side]);
  }

  figures(axis: Axis): AxisFigures {
    const { items, link } = this;
    if (link) return link.figures(axis);
    const [offset, side] = axis === 'x' ? [this.offsetX, 'width' as const] : [this.offsetY, 'height' as const];
    const viewport = this.viewport[side];
    if (items?.axis !== axis) return { offset, extent: this.extent[side], viewport };
    return { offset: items.itemsBefore(offset), extent: items.count(), viewport: items.itemsInView(offset, viewport) };
  }

  measuring(space: Size): void {
    if (isSameSize(space, this.space)) return;
    this.space = space;
    for (const follow of this.followers) follow();
  }

  /** Content that scrolls by items gets room after its end, so that the last page too starts at the edge of an item. */
  override measured(content: Size, space: Size): void {
    const { items } = this;
    const extend = (axis: Axis, length: number, view: number): number =>
      items?.axis === axis && length > view ? Math.max(length, items.lastOffset(view) + view) : length;
    const extent = new Size(extend('x', content.width, space.width), extend('y', content.height, space.height));
    super.measured(extent, space);
  }

  override arranged(content: Size, viewport: Size): void {
    this.measured(content, viewport);
    this.scrollTo(undefined, undefined);
    super.arranged(content, viewport);
    Object.assign(this.#asked, { x: this.offsetX, y: this.offsetY });
  }
}
