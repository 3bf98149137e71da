import { clamp, isSameSize, type Scroller } from '../../../framework/index.js';
import { Size } from '../../../media/index.js';

/** How large some content is, how much of it is in view, and where. Layout and the device both change it. */
export class ScrollState implements Scroller {
  extent: Size = Size.zero;
  viewport: Size = Size.zero;
  offsetX = 0;
  offsetY = 0;
  canScrollX = false;
  canScrollY = false;
  /** Has the element that shows the content arranged again. */
  moved: (() => void) | undefined;
  /** An offset that was asked for stays until the next arrange, because the content may be about to grow to it. */
  #wantedX = 0;
  #wantedY = 0;

  constructor(private readonly changed?: () => void) {}

  scrolled(x: number, y: number): void {
    this.scrollTo(x, y);
  }

  scrollTo(x: number | undefined, y: number | undefined): void {
    this.#wantedX = x ?? this.#wantedX;
    this.#wantedY = y ?? this.#wantedY;
    this.#update();
    this.moved?.();
  }

  /** Takes the sizes that a measure has found. An unbounded viewport is as large as the content. */
  measured(extent: Size, space: Size): void {
    const viewport = new Size(
      space.width === Infinity ? extent.width : space.width,
      space.height === Infinity ? extent.height : space.height,
    );
    if (isSameSize(extent, this.extent) && isSameSize(viewport, this.viewport)) return;
    this.extent = extent;
    this.viewport = viewport;
    this.#update();
  }

  arranged(extent: Size, viewport: Size): void {
    this.measured(extent, viewport);
    this.#wantedX = this.offsetX;
    this.#wantedY = this.offsetY;
  }

  #update(): void {
    this.offsetX = this.canScrollX ? clamp(this.#wantedX, 0, this.extent.width - this.viewport.width) : 0;
    this.offsetY = this.canScrollY ? clamp(this.#wantedY, 0, this.extent.height - this.viewport.height) : 0;
    this.changed?.();
  }
}

/** Content that scrolls inside itself, as a text field does. It is given the viewport's size and this state. */
export interface SelfScrolling {
  useScrollState(state: ScrollState): void;
}
