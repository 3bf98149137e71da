import type { PagePicture } from './page-picture.js';

/** What printing needs of the place where it runs. The browser fills it in. */
export const printDevice: {
  /** Resolves when the device's own dialog has closed. */
  print?: (pages: readonly PagePicture[], title: string) => Promise<void>;
} = {};
