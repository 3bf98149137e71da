import { $ownAppearance, type Appearance, UIElement } from '../../framework/index.js';
import { type Brush, type Rect, roundedRectPath } from '../../media/index.js';

/** What a viewer has found, and how it marks that. */
export interface Mark {
  readonly rects: readonly Rect[];
  readonly brush: Brush | null;
  readonly opacity: number;
}

const SQUARE = [0, 0, 0, 0].map(() => [0, 0] as const);

/** Lies over a page, and marks the text that has been found there. */
export class Highlight extends UIElement {
  #mark: Mark | undefined;

  constructor() {
    super();
    this.isHitTestVisible = false;
  }

  get mark(): Mark | undefined {
    return this.#mark;
  }

  set mark(mark: Mark | undefined) {
    if (mark === this.#mark) return;
    this.#mark = mark;
    this.opacity = mark?.opacity ?? 1;
    this.invalidateVisual();
  }

  override [$ownAppearance](): Appearance | undefined {
    const mark = this.#mark;
    if (!mark) return undefined;
    const figures = mark.rects.map((bounds) => ({ path: roundedRectPath(bounds, SQUARE), bounds, fill: mark.brush }));
    return { kind: 'shape', figures };
  }
}
