import { ContentPresenter } from '../../controls/index.js';
import { $leaveHost, $setTreeParent, $treeParent, type DataTemplate } from '../../framework/index.js';
import { type Rect, Size } from '../../media/index.js';
import type { FlowDocument } from '../flow/flow-document.js';
import { type PageInfo, Pagination } from '../flow/pagination.js';
import { type FlowBox, type PlacedElement } from '../layout/flow-box.js';
import { fillPlaceholdersFor } from '../templates/placeholders.js';

/** Shows a header or a footer. It takes the document's fonts and resources while it is on a page. */
class Furniture extends ContentPresenter {
  constructor(template: DataTemplate, info: PageInfo, document: FlowDocument) {
    super();
    this.contentTemplate = template;
    this.content = info;
    this[$setTreeParent](document);
    this.applyTemplate();
    fillPlaceholdersFor(this, info, template);
  }
}

/** The header and the footer of a document's pages. Each is as high on every page as it is on the first. */
export class PageFurniture {
  readonly top: number;
  readonly bottom: number;
  readonly #space: Size;
  readonly #made: Furniture[] = [];

  constructor(
    private readonly document: FlowDocument,
    /** The page inside its padding. */
    private readonly frame: Rect,
  ) {
    this.#space = new Size(frame.width, Infinity);
    const heightOf = (template: DataTemplate | null): number =>
      template ? this.#make(template, 1, 1).desiredSize.height : 0;
    this.top = heightOf(Pagination.getHeader(document));
    this.bottom = heightOf(Pagination.getFooter(document));
  }

  /** Whether the first page's header or footer has changed its size since, as it does when a picture arrives. */
  get isStale(): boolean {
    const heights = [this.top, this.bottom].filter((_, index) => this.#templates[index]);
    return heights.some((height, index) => this.#made[index]!.desiredSize.height !== height);
  }

  addTo(page: FlowBox, pageNumber: number, pageCount: number): void {
    const { frame } = this;
    const tops = [frame.y, frame.bottom - this.bottom];
    page.elements = this.#templates.flatMap((template, index): PlacedElement[] => {
      if (!template) return [];
      const element = this.#make(template, pageNumber, pageCount);
      const height = index === 0 ? this.top : this.bottom;
      return [
        {
          element,
          space: this.#space,
          desired: element.desiredSize,
          x: frame.x,
          y: tops[index]!,
          width: frame.width,
          height,
        },
      ];
    });
  }

  /** Lets go of the document and its data, which would otherwise keep every header that there has ever been. */
  release(): void {
    for (const element of this.#made) {
      if (element[$treeParent] !== this.document) continue;
      element[$setTreeParent](undefined);
      element[$leaveHost]();
    }
  }

  get #templates(): (DataTemplate | null)[] {
    return [Pagination.getHeader(this.document), Pagination.getFooter(this.document)];
  }

  #make(template: DataTemplate, pageNumber: number, pageCount: number): Furniture {
    const { document } = this;
    const element = new Furniture(template, { pageNumber, pageCount, data: document.dataContext }, document);
    element.measure(this.#space);
    this.#made.push(element);
    return element;
  }
}
