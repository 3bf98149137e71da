import { $box } from '../../controls/index.js';
import type { LogicalElement, UIElement } from '../../framework/index.js';
import { Size } from '../../media/index.js';
import { ValueType } from '../../properties/index.js';
import { Listeners, type Subscription } from '../../reactive/index.js';
import { $checkPageNumber, $isAsShown, $sizeOfPage } from '../internals.js';
import type { FlowBox } from '../layout/flow-box.js';

/** US Letter, which is WPF's page where none is given. */
export const LETTER: Size = new Size(816, 1056);

/** One page of a document. */
export class DocumentPage {
  readonly #visual: UIElement | (() => UIElement);
  #made: UIElement | undefined;

  /** @internal What layout has made of the page, if it is from a FlowDocument. */
  [$box]: FlowBox | undefined;

  /** @internal Whether its visual is a part of a view, and is taken at the size that it has there. */
  [$isAsShown] = false;

  /** A function makes the visual when it is first needed. */
  constructor(
    visual: UIElement | (() => UIElement),
    readonly size: Size,
  ) {
    this.#visual = visual;
  }

  get visual(): UIElement {
    return (this.#made ??= typeof this.#visual === 'function' ? this.#visual() : this.#visual);
  }
}

/** Gives the pages of a document. Extend it to print or show pages that code makes. */
export abstract class DocumentPaginator {
  readonly #listeners = new Listeners<void>();
  #pageSize = LETTER;

  abstract get pageCount(): number;

  /** The size to break into, where the document has none of its own. */
  get pageSize(): Size {
    return this.#pageSize;
  }

  set pageSize(size: Size) {
    if (!(size.width > 0 && size.height > 0 && size.width + size.height < Infinity))
      throw new RangeError(`A page cannot be ${size.width} × ${size.height}. Its sides take finite numbers above 0.`);
    if (size.equals(this.#pageSize)) return;
    this.#pageSize = size;
    this.notifyPagesChanged();
  }

  /** A paginator can stand wherever a document is asked for. */
  get documentPaginator(): DocumentPaginator {
    return this;
  }

  /** Pages count from 0. */
  abstract getPage(pageNumber: number): DocumentPage;

  /** @internal */
  [$sizeOfPage](pageNumber: number): Size {
    return this.getPage(pageNumber).size;
  }

  /** The first page that shows an element of the document, or -1. */
  getPageNumber(_element: LogicalElement): number {
    return -1;
  }

  /** Calls `listener` whenever the pages may have become others. */
  onPagesChanged(listener: () => void): Subscription {
    return this.#listeners.add(listener);
  }

  /** Tells the viewers to ask for the pages again. */
  notifyPagesChanged(): void {
    this.#listeners.call();
  }

  /** @internal */
  protected [$checkPageNumber](pageNumber: number): void {
    if (!(Number.isInteger(pageNumber) && pageNumber >= 0 && pageNumber < this.pageCount))
      throw new RangeError(`There is no page ${pageNumber}. The document has ${this.pageCount}, counted from 0.`);
  }
}

/** A FlowDocument, a FixedDocument, or a paginator itself. */
export interface DocumentPaginatorSource {
  readonly documentPaginator: DocumentPaginator;
}

export const paginatorSourceType: ValueType<DocumentPaginatorSource | null> = new ValueType(
  'document',
  (value) => value === null || 'documentPaginator' in Object(value),
  (text) => {
    throw new Error(`'${text}' is not a document. Use a FlowDocument, a FixedDocument or a binding.`);
  },
);
