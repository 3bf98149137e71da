import type { UIElement } from '../../framework/index.js';
import type { DocumentPaginatorSource } from '../pages/document-paginator.js';
import type { ExportOptions } from './export-pages.js';

/** Makes a PDF file of a document, a paginator or an element. The code for that is downloaded on first use. */
export async function toPdf(
  source: DocumentPaginatorSource | UIElement,
  options: ExportOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const [{ exportPages }, { PdfWriter }] = await Promise.all([
    import('./export-pages.js'),
    import('../pdf/pdf-writer.js'),
  ]);
  return exportPages(source, options, new PdfWriter(options.title));
}

/** Makes an XPS file of a document, a paginator or an element. The code for that is downloaded on first use. */
export async function toXps(
  source: DocumentPaginatorSource | UIElement,
  options: ExportOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const [{ exportPages }, { XpsWriter }] = await Promise.all([
    import('./export-pages.js'),
    import('../xps/xps-writer.js'),
  ]);
  return exportPages(source, options, new XpsWriter(options.title));
}
