import { $url, type ImageSource } from '../../media/index.js';
import { messageOf } from '../../syntax/index.js';
import { warn } from '../dispatch/problems.js';
import { layoutQueue } from '../layout/layout-queue.js';

/** Has a view wait for the picture of a brush or a drawing, and reports it if it fails. */
export function awaitImage(source: ImageSource, loading: Promise<void>): void {
  layoutQueue.waitFor(loading.catch((error: unknown) => warnOfImage(source, error)));
}

export function warnOfImage(source: ImageSource, error: unknown): void {
  // Asking by `instanceof BitmapImage` would put that class in every application.
  const name = 'uriSource' in source ? ` '${(source.uriSource as string | null) ?? source[$url]}'` : '';
  warn(`The image${name} did not load. ${messageOf(error)}`);
}
