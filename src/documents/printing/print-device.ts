import type { DocumentPaginator } from '../pages/document-paginator.js';

/** What printing needs of the place where it runs. The browser fills it in. */
export const printDevice: {
  /** Resolves when the device's own dialog has closed. */
  print?: (paginator: DocumentPaginator, title: string) => Promise<void>;
} = {};

export async function printPages(paginator: DocumentPaginator, title: string): Promise<void> {
  if (!printDevice.print) throw new Error('Printing needs a browser. On a server, make a file with toPdf or toXps.');
  await printDevice.print(paginator, title);
}
