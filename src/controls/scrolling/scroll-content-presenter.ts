import type { Appearance, UIElement } from '../../framework/index.js';
import { Rect, Size } from '../../media/index.js';
import { attachedProperty } from '../../properties/index.js';
import { ContentPresenter } from '../content/content-presenter.js';
import type { ScrollState, SelfScrolling } from './scroll-state.js';

/** The viewport of a ScrollViewer. */
export class ScrollContentPresenter extends ContentPresenter {
  static readonly canContentScrollProperty = attachedProperty(this, 'CanContentScroll', Boolean).addOwner(this);

  /** A hint. Content always scrolls by pixels. */
  declare canContentScroll: boolean;

  /** The state of the ScrollViewer whose template this is in, unless the content keeps it up itself. */
  #state: ScrollState | undefined;

  protected override measureOverride(availableSize: Size): Size {
    const child: (UIElement & Partial<SelfScrolling>) | undefined = this.templateChild;
    const owned = (this.templatedParent as { scrollState?: ScrollState } | null)?.scrollState;
    if (owned) child?.useScrollState?.(owned);
    const state = (this.#state = child?.useScrollState ? undefined : owned);
    if (!state) return super.measureOverride(availableSize);

    state.moved = () => this.invalidateArrange();
    const { width, height } = availableSize;
    const extent = super.measureOverride(
      new Size(state.canScrollX ? Infinity : width, state.canScrollY ? Infinity : height),
    );
    state.measured(extent, availableSize);
    return new Size(Math.min(width, extent.width), Math.min(height, extent.height));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const state = this.#state;
    if (!state) return super.arrangeOverride(finalSize);
    const { width, height } = state.extent;
    state.arranged(state.extent, finalSize);
    this.templateChild?.arrange(
      new Rect(-state.offsetX, -state.offsetY, Math.max(width, finalSize.width), Math.max(height, finalSize.height)),
    );
    return finalSize;
  }

  /** @internal */
  override get clipsToSlot(): boolean {
    return false;
  }

  /** @internal */
  override appearance(): Appearance | undefined {
    return this.#state && { kind: 'viewport', extent: this.#state.extent, scroller: this.#state };
  }

  static {
    this.clipToBoundsProperty.overrideMetadata(this, { default: true });
  }
}
