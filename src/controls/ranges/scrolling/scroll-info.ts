import type { UIElement } from '../../../framework/index.js';
import type { Rect } from '../../../media/index.js';
import type { ScrollViewer } from './scroll-viewer.js';

/**
 * WPF's IScrollInfo: an element that scrolls its own content, in any unit that it likes.
 *
 * A ScrollViewer with `CanContentScroll` looks for it on its content, or on the panel of an ItemsPresenter that is its
 * content. It then measures and arranges that element at the size of the viewport, and never moves it. It calls the methods
 * below when layout is up to date, in the order in which they were asked for.
 */
export interface ScrollInfo {
  /**
   * Set before the first measure, and to null when the viewer takes the scrolling back. Call its `invalidateScrollInfo`
   * after each change of an extent, a viewport or an offset.
   */
  scrollOwner: ScrollViewer | null;
  /** Set before each measure: false if the horizontal bar is `Disabled`, so that the content has to fit. */
  canHorizontallyScroll: boolean;
  canVerticallyScroll: boolean;
  /** The size of the whole content. */
  readonly extentWidth: number;
  readonly extentHeight: number;
  /** The size of the part in view. */
  readonly viewportWidth: number;
  readonly viewportHeight: number;
  /** Where the part in view starts. */
  readonly horizontalOffset: number;
  readonly verticalOffset: number;
  /** Called for the thumb, for touch and for `scrollTo…`. It must clamp the offset, which may be infinite. */
  setHorizontalOffset(offset: number): void;
  setVerticalOffset(offset: number): void;
  /** Called for an arrow key and for the button at the end of a bar. */
  lineUp(): void;
  lineDown(): void;
  lineLeft(): void;
  lineRight(): void;
  /** Called for Page Up and Page Down, and for a click on a bar's track. */
  pageUp(): void;
  pageDown(): void;
  pageLeft(): void;
  pageRight(): void;
  /** Called for each notch of the wheel. Leave both out, and the browser scrolls smoothly through `setVerticalOffset`. */
  mouseWheelUp?(): void;
  mouseWheelDown?(): void;
  /**
   * Called when a descendant gets the focus or calls `bringIntoView`. It must scroll until the rectangle, which is in that
   * descendant's coordinates, can be seen. The result is not used, since outer viewers find the new place by themselves.
   */
  makeVisible(visual: UIElement, rectangle: Rect): Rect | void;
}
