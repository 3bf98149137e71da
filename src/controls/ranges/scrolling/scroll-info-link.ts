import { $templateChild, layoutQueue, type UIElement } from '../../../framework/index.js';
import { ItemsPresenter } from '../../lists/items-presenter.js';
import type { ScrollInfo } from './scroll-info.js';
import type { Axis, AxisFigures } from './viewport-state.js';

/** The part of a viewer's content that scrolls by itself, if there is one. */
export function findScrollInfo(content: UIElement | undefined): (UIElement & ScrollInfo) | undefined {
  if (content instanceof ItemsPresenter) {
    content.applyTemplate();
    content = content[$templateChild];
  }
  return content && 'setVerticalOffset' in content && 'makeVisible' in content
    ? (content as UIElement & ScrollInfo)
    : undefined;
}

/**
 * Passes a ScrollViewer's requests on to a ScrollInfo, and turns that one's figures into pixels for the browser, which
 * scrolls natively here too. A viewport of the ScrollInfo's unit counts as many pixels as the real one has.
 */
export class ScrollInfoLink {
  /** The part of a notch that the wheel has turned since the last step. */
  wheelRest = 0;
  /** Where the browser last scrolled to, and the offset that this led to. A finger could never leave a whole item otherwise. */
  readonly #native: Partial<Record<Axis, [pixels: number, offset: number]>> = {};

  constructor(
    readonly info: UIElement & ScrollInfo,
    private readonly changed: () => void,
  ) {}

  figures(axis: Axis): AxisFigures {
    const { info } = this;
    return axis === 'x'
      ? { offset: info.horizontalOffset, extent: info.extentWidth, viewport: info.viewportWidth }
      : { offset: info.verticalOffset, extent: info.extentHeight, viewport: info.viewportHeight };
  }

  /** The figures in pixels, in a viewport of this length. */
  pixels(axis: Axis, length: number): AxisFigures & { readonly scale: number } {
    const { offset, extent, viewport } = this.figures(axis);
    const scale = viewport > 0 && length > 0 && length < Infinity ? length / viewport : 1;
    if (this.#native[axis]?.[1] !== offset) delete this.#native[axis];
    return {
      offset: this.#native[axis]?.[0] ?? offset * scale,
      extent: extent * scale,
      viewport: viewport * scale,
      scale,
    };
  }

  /** As in WPF, a request waits for layout, so that it meets the extent of the items that were just added. */
  request(action: (info: ScrollInfo) => void): void {
    layoutQueue.afterLayout(() => {
      // That layout may have taken the scrolling back.
      if (this.info.scrollOwner) action(this.info);
      this.changed();
    });
  }

  /** `pixels` is the browser's own offset, if the request comes from there. */
  setOffset(axis: Axis, offset: number, pixels = NaN): void {
    this.request((info) => {
      info[axis === 'x' ? 'setHorizontalOffset' : 'setVerticalOffset'](offset);
      this.#native[axis] = [pixels, Number.isFinite(pixels) ? this.figures(axis).offset : NaN];
    });
  }
}
