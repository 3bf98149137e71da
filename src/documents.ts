// What makes files of documents, in a browser or on a server. The elements of documents are in `xamlet` itself.
import './in-page.js';
import * as documents from './documents/index.js';
import type { DocumentPaginatorSource, ExportOptions } from './documents/index.js';
import type { UIElement } from './framework/index.js';

export type { DocumentProgress, ExportOptions, PagingOptions } from './documents/index.js';

/** Makes a PDF file of a document, a paginator or an element. */
export async function toPdf(
  source: DocumentPaginatorSource | UIElement,
  options?: ExportOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return documents.toPdf(source, options);
}

/** Makes an XPS file of a document, a paginator or an element. */
export async function toXps(
  source: DocumentPaginatorSource | UIElement,
  options?: ExportOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return documents.toXps(source, options);
}

/**
 * Adds a TrueType or OpenType font. Text gets it by its family name, which is returned, and also for any character that
 * its own font lacks. XPS and PDF files embed it.
 */
export async function addFont(
  source: Uint8Array | ArrayBuffer | { arrayBuffer(): Promise<ArrayBuffer> },
): Promise<string> {
  return documents.addFont(source);
}
