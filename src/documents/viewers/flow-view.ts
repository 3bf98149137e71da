import { fontOf } from '../../controls/index.js';
import { $ownAppearance, FrameworkElement } from '../../framework/index.js';
import { $cssColor, type Font, Rect, Size, type Thickness } from '../../media/index.js';
import type { FlowDocument } from '../flow/flow-document.js';
import { $revision } from '../internals.js';
import type { FlowBox } from '../layout/flow-box.js';
import { layOutBottomless, pageSizeOf } from '../layout/page-layout.js';
import { BoxView } from '../pages/box-view.js';
import { Sheet } from './sheet.js';

/** WPF's width for a document that may take any. */
const FREE_WIDTH = 500;

/** So much of a document above and below the viewport has elements. A shorter one has them for all of its text. */
const REACH = 10_000;

/** Shows a document as one page with no bottom, in a ScrollViewer. */
export class FlowView extends FrameworkElement {
  readonly sheet = new Sheet();
  box: FlowBox | undefined;
  readonly #boxView = new BoxView();
  #document: FlowDocument | null = null;
  #scale = 1;
  #padding: Thickness | undefined;
  #laidOut: { revision: number; font: Font } | undefined;
  #middle = 0;

  constructor() {
    super();
    this.addVisualChild(this.sheet);
  }

  /** `padding` takes the place of the document's own. */
  show(document: FlowDocument | null, scale = 1, padding?: Thickness): void {
    if (document !== this.#document || padding !== this.#padding) this.box = undefined;
    this.#document = document;
    this.#scale = scale;
    this.#padding = padding;
    this.invalidateMeasure();
  }

  /** The viewport has moved to `offset`. */
  scrolled(offset: number): void {
    const middle = offset / this.#scale;
    if (Math.abs(middle - this.#middle) < REACH / 2) return;
    this.#middle = middle;
    this.invalidateMeasure();
  }

  /** Scrolls to a rectangle of the document. */
  reveal({ x, y, width, height }: Pick<Rect, 'x' | 'y' | 'width' | 'height'>): void {
    const scale = this.#scale;
    this.bringIntoView(new Rect(x * scale, y * scale, width * scale, height * scale));
  }

  protected override measureOverride(availableSize: Size): Size {
    const document = this.#document;
    if (!document) {
      this.sheet.show(null, Size.zero, 1);
      return Size.zero;
    }
    const offered = availableSize.width === Infinity ? FREE_WIDTH : availableSize.width / this.#scale;
    const box = this.#layOut(document, pageSizeOf(document, new Size(offered, 0)).width);
    this.#boxView.show(box, this.#middle - REACH, this.#middle + REACH);
    this.sheet.show(this.#boxView, new Size(box.width, box.height), this.#scale);
    return new Size(box.width * this.#scale, box.height * this.#scale);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this.sheet.place(Math.max(0, (finalSize.width - (this.box?.width ?? 0) * this.#scale) / 2), 0);
    return finalSize;
  }

  /** The document's background fills the viewport, though its text may not. */
  override [$ownAppearance](): ReturnType<NonNullable<FrameworkElement[typeof $ownAppearance]>> {
    const background = this.#document?.background;
    return background?.[$cssColor]?.startsWith('rgb(') ? { kind: 'box', background } : undefined;
  }

  #layOut(document: FlowDocument, width: number): FlowBox {
    const [revision, font] = [document[$revision], fontOf(document)];
    if (this.box?.width === width && this.#laidOut?.revision === revision && this.#laidOut.font === font)
      return this.box;
    this.#laidOut = { revision, font };
    this.sheet.highlight.mark = undefined;
    this.invalidateVisual();
    return (this.box = layOutBottomless(document, width, this.#padding));
  }
}
