import { UIElement } from '../../framework/index.js';
import type { Size } from '../../media/index.js';
import { type DocumentPaginatorSource, LETTER } from '../pages/document-paginator.js';
import { documentsPlatform } from '../platform.js';
import type { PagePicture } from './page-picture.js';
import { pageSizeFrom } from './page-sizes.js';
import { preparePages } from './prepare-pages.js';

/** Prints through the browser's own dialog, in which the person chooses the printer, the pages and the copies. */
export class PrintDialog {
  #pageSize = LETTER;

  /** The paper for a document that has no page size of its own. It takes text too: `A4`, `5x2in`. */
  get pageSize(): Size {
    return this.#pageSize;
  }

  set pageSize(size: Size | string) {
    this.#pageSize = pageSizeFrom(size);
  }

  get printableAreaWidth(): number {
    return this.#pageSize.width;
  }

  get printableAreaHeight(): number {
    return this.#pageSize.height;
  }

  /** Always true: a browser asks when it has the pages, and so `printDocument` and `printVisual` show the dialog. */
  showDialog(): Promise<boolean> {
    return Promise.resolve(true);
  }

  /** A paginator keeps its own page size. Resolves when the dialog has closed, whether or not the person has printed. */
  async printDocument(document: DocumentPaginatorSource, description = ''): Promise<void> {
    await this.#print(document, description);
  }

  /** Prints an element as it is now, on one page. It is scaled down if it is too large for that. */
  async printVisual(visual: UIElement, description = ''): Promise<void> {
    if (!(visual instanceof UIElement))
      throw new TypeError('printVisual takes an element. For a document, use printDocument.');
    await this.#print(visual, description);
  }

  async #print(source: DocumentPaginatorSource | UIElement, title: string): Promise<void> {
    const platform = documentsPlatform();
    if (!platform?.print) throw new Error('Printing needs a browser. On a server, make a file with toPdf or toXps.');
    const pages = await preparePages(source, { pageSize: 'getPage' in source ? undefined : this.#pageSize });
    const pictures: PagePicture[] = [];
    try {
      while (pictures.length < pages.paginator.pageCount) pictures.push(await pages.draw(pictures.length));
    } finally {
      pages.release();
    }
    if (pictures.length > 0) await platform.print(pictures, title);
  }
}
