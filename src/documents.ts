// What makes files of documents, in a browser or on a server. The elements of documents are in `xamlet` itself.
import * as documents from './documents/index.js';
import type { DocumentPaginatorSource, ExportOptions } from './documents/index.js';
import type { UIElement } from './framework/index.js';

export type { DocumentProgress, ExportOptions, PagingOptions } from './documents/index.js';

/** It is named by a variable, so that a bundler for the browser leaves it out. */
const NODE_FILES = './testing/font-files.js';

/** On a server, fonts and pictures come from files. */
async function prepare(): Promise<void> {
  if (documents.fontDevice.read || typeof document !== 'undefined') return;
  const { useFiles }: { useFiles: () => void } = await import(/* @vite-ignore */ NODE_FILES);
  useFiles();
}

/** Makes a PDF file of a document, a paginator or an element. */
export async function toPdf(
  source: DocumentPaginatorSource | UIElement,
  options?: ExportOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  await prepare();
  return documents.toPdf(source, options);
}

/** Makes an XPS file of a document, a paginator or an element. */
export async function toXps(
  source: DocumentPaginatorSource | UIElement,
  options?: ExportOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  await prepare();
  return documents.toXps(source, options);
}

/**
 * Adds a TrueType or OpenType font. Text gets it by its family name, which is returned, and also for any character that
 * its own font lacks. XPS and PDF files embed it.
 */
export async function addFont(
  source: Uint8Array | ArrayBuffer | { arrayBuffer(): Promise<ArrayBuffer> },
): Promise<string> {
  await prepare();
  return documents.addFont(source);
}
