import { Border } from '../../controls/index.js';
import {
  $ownSemantics,
  $visualChildren,
  $visualParent,
  FrameworkElement,
  type Semantics,
} from '../../framework/index.js';
import { Rect, Size, solidBrush, Thickness } from '../../media/index.js';
import { $sheet, $sizeOfPage, $zoom } from '../internals.js';
import type { DocumentPaginator } from '../pages/document-paginator.js';
import { DocumentPageView } from './document-page-view.js';
import type { Mark } from './highlight.js';

export interface GridSettings {
  readonly paginator: DocumentPaginator | null;
  readonly scale: number;
  readonly across: number;
  readonly spacing: Size;
  readonly showsBorders: boolean;
}

/** Pages that lie within this distance of the viewport have elements. */
const REACH = 600;

/** A sheet of paper under a page. */
class Paper extends Border {
  readonly view = Object.assign(new DocumentPageView(), { stretch: 'None' });

  constructor() {
    super();
    this.background = solidBrush(0xffffffff);
    this.borderBrush = solidBrush(0xff808080);
    this.child = this.view;
  }
}

/** All the pages of a document in rows, in a ScrollViewer. Only those near the viewport are built. */
export class PageGrid extends FrameworkElement {
  /** Where each page is, with its border. */
  slots: Rect[] = [];
  #settings: GridSettings | undefined;
  #extent = Size.zero;
  #isStale = true;
  #band = { top: 0, bottom: 0 };
  #marked: { readonly page: number; readonly mark: Mark } | undefined;
  readonly #papers = new Map<number, Paper>();

  constructor(private readonly measured: () => void) {
    super();
    this.horizontalAlignment = 'Center';
  }

  get views(): DocumentPageView[] {
    return [...this.#papers].sort(([one], [other]) => one - other).map(([, paper]) => paper.view);
  }

  show(settings: GridSettings): void {
    this.#settings = settings;
    this.#isStale = true;
    this.invalidateMeasure();
  }

  scrolled(top: number, height: number): void {
    this.#band = { top, bottom: top + height };
    const wanted = this.#wanted();
    if (wanted.length !== this.#papers.size || wanted.some((page) => !this.#papers.has(page))) this.invalidateMeasure();
  }

  mark(page: number, mark: Mark | undefined): void {
    this.#marked = mark && { page, mark };
    this.invalidateMeasure();
    if (!mark) return;
    const { scale } = this.#settings!;
    const [slot, { x, y, width, height }] = [this.slots[page]!, mark.rects[0]!.inflate(16, 16)];
    this.bringIntoView(new Rect(slot.x + x * scale, slot.y + y * scale, width * scale, height * scale));
  }

  protected override measureOverride(): Size {
    if (!this.#settings) return Size.zero;
    const { paginator, scale, showsBorders } = this.#settings;
    if (this.#isStale || this.slots.length !== (paginator?.pageCount ?? 0)) this.#placePages(this.#settings);
    const wanted = this.#wanted();
    for (const [page, paper] of this.#papers) {
      if (wanted.includes(page)) continue;
      this.#papers.delete(page);
      this.removeVisualChild(paper);
    }
    for (const page of wanted) {
      let paper = this.#papers.get(page);
      if (!paper) this.#papers.set(page, (paper = new Paper()));
      paper.borderThickness = new Thickness(showsBorders ? 1 : 0);
      const { view } = paper;
      if (view[$zoom] !== scale) view.invalidateMeasure();
      Object.assign(view, { documentPaginator: paginator, pageNumber: page, [$zoom]: scale });
      view[$sheet].highlight.mark = this.#marked?.page === page ? this.#marked.mark : undefined;
      if (!paper[$visualParent]) this.addVisualChild(paper);
      paper.measure(this.slots[page]!.size);
    }
    // A screen reader goes through the pages in this order.
    this[$visualChildren] = wanted.map((page) => this.#papers.get(page)!);
    this.measured();
    return this.#extent;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    for (const [page, paper] of this.#papers) paper.arrange(this.slots[page]!);
    return finalSize;
  }

  /** What scrolls must have something in it that a keyboard can reach. */
  override [$ownSemantics](): Semantics {
    return { role: 'group', label: 'Pages', attributes: { tabindex: 0 } };
  }

  #wanted(): number[] {
    const { top, bottom } = this.#band;
    return this.slots.flatMap((slot, page) => (slot.bottom >= top - REACH && slot.y <= bottom + REACH ? page : []));
  }

  #placePages({ paginator, scale, across, spacing, showsBorders }: GridSettings): void {
    const frame = showsBorders ? 2 : 0;
    const sizes = Array.from({ length: paginator?.pageCount ?? 0 }, (_, page) => paginator![$sizeOfPage](page));
    const rows: Rect[][] = [];
    let y = spacing.height;
    for (let first = 0; first < sizes.length; first += across) {
      let x = spacing.width;
      const row = sizes.slice(first, first + across).map(({ width, height }) => {
        const slot = new Rect(x, y, width * scale + frame, height * scale + frame);
        x = slot.right + spacing.width;
        return slot;
      });
      y = Math.max(...row.map(({ bottom }) => bottom)) + spacing.height;
      rows.push(row);
    }
    const widest = rows.reduce((most, row) => Math.max(most, row.at(-1)!.right), 0);
    this.slots = rows.flatMap((row) => {
      const shift = across > 1 ? 0 : (widest - row.at(-1)!.right) / 2;
      return row.map((slot) => new Rect(slot.x + shift, slot.y, slot.width, slot.height));
    });
    this.#extent = rows.length > 0 ? new Size(widest + spacing.width, y) : Size.zero;
    this.#isStale = false;
  }
}
