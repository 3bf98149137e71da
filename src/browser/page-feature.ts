import { Feature } from '../framework/index.js';

/** A feature that needs a page. A compiled view imports it in Node too, and there it installs nothing. */
export class PageFeature extends Feature {
  constructor(words: readonly string[], install: () => void) {
    super(words, globalThis.document && install);
  }
}
