import type { UIElement } from '../../framework/index.js';
import type { DocumentPaginatorSource } from '../pages/document-paginator.js';
import { documentsPlatform } from '../platform.js';
import type { PagePicture } from '../printing/page-picture.js';
import { pacer, type PagingOptions, preparePages } from '../printing/prepare-pages.js';
import { JobFiles } from './job-files.js';
import type { Mark } from './marks.js';
import { MarkReader } from './read-marks.js';

export interface ExportOptions extends PagingOptions {
  /** The title that a reader shows for the file. */
  readonly title?: string | undefined;
}

/** Makes one file, a page at a time. */
export interface FileWriter {
  addPage(picture: PagePicture, marks: readonly Mark[]): void;
  finish(): Promise<Uint8Array<ArrayBuffer>>;
}

export async function exportPages(
  source: DocumentPaginatorSource | UIElement,
  options: ExportOptions,
  writer: FileWriter,
): Promise<Uint8Array<ArrayBuffer>> {
  const platform = documentsPlatform();
  if (!platform) throw new Error("Files need fonts. Import toPdf and toXps from 'xamlet/documents'.");
  await platform.prepareFonts?.();
  const pages = await preparePages(source, options);
  try {
    const { paginator } = pages;
    const { pageCount } = paginator;
    if (pageCount === 0) throw new Error('The document has no pages, and a file needs at least one.');
    const files = new JobFiles();
    const pause = pacer(options.signal);
    for (let index = 0; index < pageCount; index++) {
      const page = (files.pageNumber = index + 1);
      const picture = await pages.draw(index);
      let marks: Mark[];
      do marks = new MarkReader(picture, files).read();
      while (await files.load());
      writer.addPage(picture, marks);
      options.onProgress?.({ stage: 'output', page, pageCount });
      await pause();
    }
    return await writer.finish();
  } finally {
    pages.release();
  }
}
