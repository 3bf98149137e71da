// What makes files of documents, in a browser or on a server. The elements of documents are in `xamlet` itself.
import * as documents from './documents/index.js';

export type { DocumentProgress, ExportOptions } from './documents/index.js';

/** It is named by a variable, so that a bundler for the browser leaves it out. */
const NODE_FILES = './testing/font-files.js';

/** On a server, fonts and pictures come from files. */
async function prepare(): Promise<void> {
  if (documents.fontDevice.read || typeof document !== 'undefined') return;
  const { useFiles }: { useFiles: () => void } = await import(/* @vite-ignore */ NODE_FILES);
  useFiles();
}

/** Makes a PDF file of a document, a paginator or an element. */
export const toPdf: typeof documents.toPdf = (source, options) =>
  prepare().then(() => documents.toPdf(source, options));

/** Makes an XPS file of a document, a paginator or an element. */
export const toXps: typeof documents.toXps = (source, options) =>
  prepare().then(() => documents.toXps(source, options));

/**
 * Adds a TrueType or OpenType font. Text gets it by its family name, which is returned, and also for any character that
 * its own font lacks. XPS and PDF files embed it.
 */
export const addFont: typeof documents.addFont = (source) => prepare().then(() => documents.addFont(source));
