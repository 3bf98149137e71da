import { $box } from '../../controls/index.js';
import {
  $defaultStyle,
  $visualChildren,
  layoutQueue,
  type LogicalElement,
  type UIElement,
} from '../../framework/index.js';
import {
  $findPageViews,
  $pagesMeasured,
  $pagesPerStep,
  $place,
  $refresh,
  $searchScope,
  $setsPageSize,
  $sheet,
  $showPosition,
  $zoom,
} from '../internals.js';
import type { FlowBox } from '../layout/flow-box.js';
import type { DocumentPage } from '../pages/document-paginator.js';
import { passagesOfPage } from '../pages/page-text.js';
import { DocumentPageView } from './document-page-view.js';
import { DocumentViewerBase } from './document-viewer-base.js';
import defaultStyle from './flow-document-page-viewer.theme.js';
import type { Mark } from './highlight.js';
import { PAGE_KEYS } from './paging-viewer.js';
import readerStyle from './reader-pages.theme.js';
import { bindKeys, type SearchScope } from './viewer.js';

function pageViewsIn(element: UIElement): DocumentPageView[] {
  return element instanceof DocumentPageView ? [element] : element[$visualChildren].flatMap(pageViewsIn);
}

/** The innermost element at the top of a page. */
function startOf(box: FlowBox | undefined): LogicalElement | undefined {
  const first = box?.children.find(({ ornament }) => !ornament);
  return first ? startOf(first) : box?.source;
}

/** Shows a FlowDocument a page at a time, with pages as large as itself. */
export class FlowDocumentPageViewer extends DocumentViewerBase {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  #views: DocumentPageView[] = [];
  /** The first page that is shown, from 0. */
  #first = 0;
  /** What was at the top of the page that was turned to. It stays in view when the pages are broken anew. */
  #bookmark: { readonly element: LogicalElement | undefined; page: DocumentPage } | undefined;

  /** The views of its template, each of which shows the page after that of the one before. */
  get pageViews(): readonly DocumentPageView[] {
    return this.#views;
  }

  /** @internal What is at the top of the page. */
  get [$place](): LogicalElement | undefined {
    return this.#bookmark?.element;
  }

  override goToPage(pageNumber: number): void {
    const paginator = this.document?.documentPaginator;
    if (!paginator || !Number.isInteger(pageNumber) || pageNumber < 1 || pageNumber > paginator.pageCount) return;
    this.#turnTo(pageNumber - 1);
    const page = paginator.getPage(this.#first);
    this.#bookmark = { element: startOf(page[$box]), page };
  }

  /** @internal */
  override get [$searchScope](): SearchScope {
    const paginator = this.document?.documentPaginator;
    return {
      pageCount: paginator?.pageCount ?? 0,
      currentPage: this.#first,
      passagesOf: (page) => passagesOfPage(paginator!.getPage(page)),
      mark: (page, mark) => this.#mark(page, mark),
    };
  }

  /** @internal */
  override [$refresh](): void {
    const paginator = this.document?.documentPaginator ?? null;
    const views = this.#views;
    if (paginator !== views[0]?.documentPaginator && this.masterPageNumber > 0)
      [this.#first, this.#bookmark] = [0, undefined];
    const master = views.find((view) => DocumentViewerBase.getIsMasterPage(view)) ?? views[0];
    for (const view of views) {
      Object.assign(view, { documentPaginator: paginator, [$zoom]: this.zoom / 100, [$setsPageSize]: view === master });
      view.invalidateMeasure();
    }
    if (!paginator) this[$showPosition](0, 0);
  }

  /** @internal A page view has asked for its page, and so the number of pages is known. */
  [$pagesMeasured](): void {
    layoutQueue.afterLayout(this.#followPages);
  }

  protected override onApplyTemplate(): void {
    this.#views = this[$findPageViews]();
    this[$pagesPerStep] = Math.max(1, this.#views.length);
    super.onApplyTemplate();
  }

  /** @internal */
  protected [$findPageViews](): DocumentPageView[] {
    return this[$visualChildren].flatMap(pageViewsIn);
  }

  readonly #followPages = (): void => {
    const paginator = this.document?.documentPaginator;
    if (!paginator) return;
    const count = paginator.pageCount;
    const bookmark = this.#bookmark;
    let first = Math.max(0, Math.min(this.#first, count - 1));
    const isRebroken = !!bookmark?.element && paginator.getPage(first) !== bookmark.page;
    if (isRebroken) {
      const found = paginator.getPageNumber(bookmark.element!);
      if (found >= 0) first = found;
    }
    this.#turnTo(first, isRebroken);
    if (isRebroken) bookmark.page = paginator.getPage(this.#first);
  };

  #turnTo(index: number, dropsMarks = false): void {
    const first = (this.#first = index - (index % this[$pagesPerStep]));
    for (const [offset, view] of this.#views.entries()) {
      if (dropsMarks || view.pageNumber !== first + offset) view[$sheet].highlight.mark = undefined;
      view.pageNumber = first + offset;
    }
    const count = this.document!.documentPaginator.pageCount;
    this[$showPosition](Math.min(first + 1, count), count);
  }

  #mark(page: number, mark: Mark | undefined): void {
    if (mark) this.goToPage(page + 1);
    for (const view of this.#views) view[$sheet].highlight.mark = view.pageNumber === page ? mark : undefined;
  }

  static {
    bindKeys(this, PAGE_KEYS);
    this.mouseWheelEvent.addClassHandler(this, (viewer, args) => {
      args.handled = args.delta < 0 ? viewer.canGoToNextPage : viewer.canGoToPreviousPage;
      if (args.delta < 0) viewer.nextPage();
      else viewer.previousPage();
    });
  }
}

/** The pages of a FlowDocumentReader, one or two at a time, with no tool bar. */
export class ReaderPages extends FlowDocumentPageViewer {
  static override [$defaultStyle] = readerStyle;

  constructor(private readonly across = 1) {
    super();
  }

  protected override [$findPageViews](): DocumentPageView[] {
    const views = super[$findPageViews]();
    for (const view of views.splice(this.across)) view.visibility = 'Collapsed';
    return views;
  }
}
