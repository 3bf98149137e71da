import { Rect, Size, Thickness } from '../../media/index.js';
import { $rawItems } from '../../reactive/index.js';
import type { Figure } from '../flow/anchored-block.js';
import type { FlowDocument } from '../flow/flow-document.js';
import { layOutBlocks } from './block-layout.js';
import { Column, NOT_BEGUN, type Obstacle, type Overflow, type Resume } from './column.js';
import { type PlacedFigure, placeFigure } from './figure-layout.js';
import { placeOverflows } from './floater-layout.js';
import { FlowBox } from './flow-box.js';
import { lineHeightOf, resolved } from './spacing.js';

export function pagePaddingOf(document: FlowDocument): Thickness {
  return resolved(document.pagePadding, () => new Thickness(lineHeightOf(document)));
}

/** The size of a document's pages, where it is offered one. */
export function pageSizeOf(document: FlowDocument, offered: Size): Size {
  const side = (own: number, other: number, least: number, most: number): number =>
    Math.max(least, Math.min(Number.isNaN(own) ? other : own, most));
  return new Size(
    side(document.pageWidth, offered.width, document.minPageWidth, document.maxPageWidth),
    side(document.pageHeight, offered.height, document.minPageHeight, document.maxPageHeight),
  );
}

/** Lays out a whole document as one page with no bottom, and one column. */
export function layOutBottomless(document: FlowDocument, width: number, padding = pagePaddingOf(document)): FlowBox {
  const box = new FlowBox(document, 0, width);
  const column = new Column(padding.top, Infinity);
  const isRightToLeft = document.flowDirection === 'RightToLeft';
  const area = { x: padding.left, width: Math.max(0, width - padding.horizontal), isRightToLeft };
  layOutBlocks(document.blocks[$rawItems], box, area, column, undefined);
  if (box.children.length === 0) column.y += lineHeightOf(document);
  box.y = 0;
  box.height = column.end + padding.bottom;
  if (isRightToLeft) box.mirrorContent();
  return box;
}

/** How far a document has got, between two columns. */
interface Progress {
  /** Null once the blocks are done. */
  readonly resume: Resume | undefined | null;
  readonly overflows: readonly Overflow[];
}

const overlaps = (one: Obstacle, other: Obstacle): boolean =>
  one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;

/** Breaks a document into pages, one at a time. */
export class PageBreaker {
  readonly #columns: Rect[];
  readonly #gap: number;
  readonly #isRightToLeft: boolean;
  readonly #metFigures = new Set<Figure>();
  #delayed: Figure[] = [];
  #progress: Progress = { resume: undefined, overflows: [] };

  constructor(
    private readonly document: FlowDocument,
    private readonly size: Size,
    private readonly content: Rect,
  ) {
    const { columnGap, columnWidth, fontSize, isColumnWidthFlexible } = document;
    const gap = (this.#gap = Number.isNaN(columnGap) ? lineHeightOf(document) : columnGap);
    const least = Math.max(Number.isNaN(columnWidth) ? 20 * fontSize : columnWidth, 1);
    const count = Math.max(1, Math.floor((content.width + gap) / (least + gap)));
    const widest = (content.width - (count - 1) * gap) / count;
    const width = isColumnWidthFlexible ? widest : Math.min(least, widest);
    this.#columns = Array.from(
      { length: count },
      (_, index) => new Rect(content.x + index * (width + gap), content.y, width, content.height),
    );
    this.#isRightToLeft = document.flowDirection === 'RightToLeft';
  }

  get isDone(): boolean {
    return this.#progress.resume === null && this.#progress.overflows.length + this.#delayed.length === 0;
  }

  /** A figure takes room from text that came before its anchor, so the page is filled anew for each that turns up. */
  next(): FlowBox {
    const figures: PlacedFigure[] = [];
    for (const figure of this.#delayed.splice(0)) this.#place(figure, figures, this.#columns[0]!, this.content.y, true);
    for (;;) {
      const page = Object.assign(new FlowBox(this.document, 0, this.size.width), { y: 0, height: this.size.height });
      const count = figures.length;
      const progress = this.#fill(page, figures);
      if (figures.length > count) continue;
      this.#progress = progress;
      for (const { box } of figures) page.add(box);
      if (this.#isRightToLeft) page.mirrorContent();
      return page;
    }
  }

  #fill(page: FlowBox, figures: PlacedFigure[]): Progress {
    let { resume, overflows } = this.#progress;
    const obstacles = figures.map(({ obstacle }) => obstacle);
    for (const [index, frame] of this.#columns.entries()) {
      if (index > 0) this.#addRule(page, frame);
      if (resume === null && overflows.length === 0) continue;
      const column = new Column(frame.y, frame.bottom);
      const area = { x: frame.x, width: frame.width, isRightToLeft: this.#isRightToLeft };
      column.obstacles = obstacles;
      column.followsOthers = index > 0;
      column.anchorFigure = (figure, y) => {
        if (this.#metFigures.has(figure) || figures.length > obstacles.length) return;
        this.#metFigures.add(figure);
        this.#place(figure, figures, frame, y, false);
      };
      placeOverflows(overflows, page, area, column);
      if (resume !== null) {
        const rest = layOutBlocks(this.document.blocks[$rawItems], page, area, column, resume);
        resume = rest === NOT_BEGUN ? { at: 0 } : (rest ?? null);
      }
      ({ overflows } = column);
      if (column.forcedBreak === 'Page') break;
    }
    return { resume, overflows };
  }

  #place(figure: Figure, figures: PlacedFigure[], column: Rect, y: number, isDelayed: boolean): void {
    const { content, size } = this;
    const frames = {
      page: Rect.fromSize(size),
      content,
      column,
      columnGap: this.#gap,
      isRightToLeft: this.#isRightToLeft,
    };
    const placed = placeFigure(figure, frames, y);
    const isTaken = figures.some(({ obstacle }) => overlaps(obstacle, placed.obstacle));
    const waits = isTaken || (placed.isShifted && !isDelayed && y > content.y);
    if (waits && figure.canDelayPlacement) this.#delayed.push(figure);
    else figures.push(placed);
  }

  #addRule(page: FlowBox, { x, y, height }: Rect): void {
    const { columnRuleWidth: width, columnRuleBrush: background } = this.document;
    if (!background || width === 0 || width > this.#gap) return;
    const rule = new FlowBox(this.document, x - (this.#gap + width) / 2, width);
    page.add(Object.assign(rule, { y, height, ornament: { kind: 'box', background } as const }));
  }
}
