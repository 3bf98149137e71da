import {
  $clipsToSlot,
  $isHitAt,
  $ownAppearance,
  $templateChild,
  type Appearance,
  type UIElement,
} from '../../../framework/index.js';
import { type Point, Rect, Size } from '../../../media/index.js';
import { attachedProperty, dependencyProperty } from '../../../properties/index.js';
import { ContentPresenter } from '../../content/content-presenter.js';
import { $scrollState } from '../../internals.js';
import { DeviceWindow } from './device-window.js';
import { findScrollInfo, ScrollInfoLink } from './scroll-info-link.js';
import type { SelfScrolling } from './scroll-state.js';
import type { ScrollViewer } from './scroll-viewer.js';
import type { ViewportState } from './viewport-state.js';

/** The viewport of a ScrollViewer. */
export class ScrollContentPresenter extends ContentPresenter {
  static readonly canContentScrollProperty = attachedProperty(this, 'CanContentScroll', Boolean).addOwner(this, {
    affects: 'measure',
  });

  static readonly canHorizontallyScrollProperty = dependencyProperty(this, 'CanHorizontallyScroll', Boolean);
  static readonly canVerticallyScrollProperty = dependencyProperty(this, 'CanVerticallyScroll', Boolean);

  /** Whether a ScrollInfo scrolls by itself, and a VirtualizingStackPanel by items. Other content scrolls by pixels. */
  declare canContentScroll: boolean;

  /** The state of the ScrollViewer whose template this is in, unless the content keeps it up itself. */
  #state: ViewportState | undefined;
  #content = Size.zero;
  readonly #x = new DeviceWindow();
  readonly #y = new DeviceWindow();

  protected override measureOverride(availableSize: Size): Size {
    const child: (UIElement & Partial<SelfScrolling>) | undefined = this[$templateChild];
    const owned = (this.templatedParent as { [$scrollState]?: ViewportState } | null)?.[$scrollState];
    if (owned) child?.useScrollState?.(owned);
    const state = (this.#state = child?.useScrollState ? undefined : owned);
    if (!state) return super.measureOverride(availableSize);

    state.moved = () => this.invalidateArrange();
    state.measuring(availableSize);
    this.#link(state, this.templatedParent as ScrollViewer);
    if (state.link) {
      const desired = super.measureOverride(availableSize);
      state.readLink();
      return desired;
    }
    const { width, height } = availableSize;
    const extent = super.measureOverride(
      new Size(state.canScrollX ? Infinity : width, state.canScrollY ? Infinity : height),
    );
    state.measured((this.#content = extent), availableSize);
    return new Size(Math.min(width, extent.width), Math.min(height, extent.height));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const state = this.#state;
    if (!state || state.link) return super.arrangeOverride(finalSize);
    const { width, height } = this.#content;
    state.arranged(this.#content, finalSize);
    this[$templateChild]?.arrange(
      new Rect(-state.offsetX, -state.offsetY, Math.max(width, finalSize.width), Math.max(height, finalSize.height)),
    );
    return finalSize;
  }

  /** Finds out whether the content scrolls by itself, and tells such content what it may do. */
  #link(state: ViewportState, viewer: ScrollViewer): void {
    const info = viewer.canContentScroll || this.canContentScroll ? findScrollInfo(this[$templateChild]) : undefined;
    const former = state.link?.info;
    if (info !== former) {
      if (former?.scrollOwner === viewer) former.scrollOwner = null;
      former?.invalidateMeasure();
      state.linkTo(info && new ScrollInfoLink(info, state.readLink));
      if (info) info.scrollOwner = viewer;
    }
    if (!info) return;
    const { canScrollX, canScrollY } = state;
    if (info !== former || info.canHorizontallyScroll !== canScrollX || info.canVerticallyScroll !== canScrollY) {
      info.canHorizontallyScroll = canScrollX;
      info.canVerticallyScroll = canScrollY;
      info.invalidateMeasure();
      this[$templateChild]!.invalidateMeasure();
    }
  }

  /** @internal Undefined unless this is what moves the content. */
  get [$scrollState](): ViewportState | undefined {
    return this.#state?.link ? undefined : this.#state;
  }

  /** @internal The wheel must reach content that scrolls by itself, also between its children. */
  override [$isHitAt](point: Point): boolean {
    return !!this.#state?.link && Rect.fromSize(this.renderSize).contains(point);
  }

  /** @internal */
  override get [$clipsToSlot](): boolean {
    return false;
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    const [state, x, y] = [this.#state, this.#x, this.#y];
    if (!state) return undefined;
    const { canScrollX, canScrollY, viewport } = state;
    x.follow(state.offsetX, state.range('x'));
    y.follow(state.offsetY, state.range('y'));
    const scrolled = (left: number, top: number): void => state.scrolled(x.contentOffset(left), y.contentOffset(top));
    // Content that fits is given no more than its own size, lest rounding make it scroll.
    const side = (range: number, view: number, whole: number): number => (range > 0 ? range + view : whole);
    return {
      kind: 'viewport',
      extent: new Size(
        side(x.range, viewport.width, state.extent.width),
        side(y.range, viewport.height, state.extent.height),
      ),
      scroller: { offsetX: x.offset, offsetY: y.offset, canScrollX, canScrollY, scrolled },
    };
  }

  static {
    this.clipToBoundsProperty.overrideMetadata(this, { default: true });
  }
}
