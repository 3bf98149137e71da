import { $box } from '../../controls/index.js';
import { $viewHost, $viewHostChanged, FrameworkElement, type LogicalElement } from '../../framework/index.js';
import { Size, Stretch, StretchDirection, stretchFactors } from '../../media/index.js';
import { dependencyProperty, integerType } from '../../properties/index.js';
import type { Subscription } from '../../reactive/index.js';
import { $pagesMeasured, $setsPageSize, $sheet, $zoom } from '../internals.js';
import { BoxView } from '../pages/box-view.js';
import { type DocumentPage, DocumentPaginator } from '../pages/document-paginator.js';
import { FlowPaginator } from '../pages/flow-paginator.js';
import { Sheet } from './sheet.js';

/** Shows one page of a paginator. */
export class DocumentPageView extends FrameworkElement {
  static readonly documentPaginatorProperty = dependencyProperty(this, 'DocumentPaginator', DocumentPaginator, {
    affects: 'measure',
    changed: (view) => view.#listen(),
  });
  static readonly pageNumberProperty = dependencyProperty(this, 'PageNumber', integerType, { affects: 'measure' });
  static readonly stretchProperty = dependencyProperty(this, 'Stretch', Stretch, {
    default: 'Uniform',
    affects: 'measure',
  });
  static readonly stretchDirectionProperty = dependencyProperty(this, 'StretchDirection', StretchDirection, {
    default: 'DownOnly',
    affects: 'measure',
  });

  declare documentPaginator: DocumentPaginator | null;
  /** From 0. */
  declare pageNumber: number;
  declare stretch: Stretch;
  declare stretchDirection: StretchDirection;

  /** @internal */
  readonly [$sheet] = new Sheet();
  /** @internal */
  [$zoom] = 1;
  /** @internal Whether a FlowDocument is broken into pages of this view's size. */
  [$setsPageSize] = false;

  readonly #boxView = new BoxView();
  #page: DocumentPage | null = null;
  #shown = Size.zero;
  #listening: Subscription | undefined;
  #isMeasuring = false;

  constructor() {
    super();
    this.addVisualChild(this[$sheet]);
  }

  get documentPage(): DocumentPage | null {
    return this.#page;
  }

  protected override measureOverride(availableSize: Size): Size {
    const page = (this.#page = this.#pageFor(availableSize));
    if (!page) {
      this[$sheet].show(null, Size.zero, 1);
      return Size.zero;
    }
    const zoomed = new Size(page.size.width * this[$zoom], page.size.height * this[$zoom]);
    const fit = Math.min(...stretchFactors(availableSize, zoomed, this.stretch, this.stretchDirection));
    if (page[$box]) this.#boxView.show(page[$box]);
    this[$sheet].show(page[$box] ? this.#boxView : page.visual, page.size, this[$zoom] * fit);
    return (this.#shown = new Size(zoomed.width * fit, zoomed.height * fit));
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this[$sheet].place((finalSize.width - this.#shown.width) / 2, (finalSize.height - this.#shown.height) / 2);
    return finalSize;
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#listen();
  }

  #pageFor({ width, height }: Size): DocumentPage | null {
    const { documentPaginator: paginator, pageNumber } = this;
    const zoom = this[$zoom];
    if (!paginator) return null;
    if (this[$setsPageSize] && paginator instanceof FlowPaginator) {
      if (width < 1 || height < 1) return null;
      const side = (given: number, usual: number): number => (given === Infinity ? usual : given / zoom);
      this.#isMeasuring = true;
      paginator.pageSize = new Size(side(width, paginator.pageSize.width), side(height, paginator.pageSize.height));
      this.#isMeasuring = false;
    }
    (this.templatedParent as (LogicalElement & { [$pagesMeasured]?(): void }) | null)?.[$pagesMeasured]?.();
    return pageNumber >= 0 && pageNumber < paginator.pageCount ? paginator.getPage(pageNumber) : null;
  }

  #listen(): void {
    this.#listening?.dispose();
    this.#listening =
      this[$viewHost] && this.documentPaginator?.onPagesChanged(() => this.#isMeasuring || this.invalidateMeasure());
  }

  static {
    this.clipToBoundsProperty.overrideMetadata(this, { default: true });
  }
}
