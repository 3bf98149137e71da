import { $url, BitmapImage, imageDevice, type ImageSource } from '../../media/index.js';
import { messageOf } from '../../syntax/index.js';
import { warn } from '../dispatch/problems.js';
import { layoutQueue } from '../layout/layout-queue.js';
import { Feature } from '../loading/feature.js';

export const IMAGE_WORDS = ['Image', 'Bitmap', 'Icon'];

/** Has a view wait for the pictures of its brushes and drawings, and reports those that fail. */
export const pictureRequests = new Feature(['Image(Brush|Drawing)', 'drawImage'], () => {
  imageDevice.requested = (source, loading) =>
    layoutQueue.waitFor(loading.catch((error: unknown) => warnOfImage(source, error)));
});

export function warnOfImage(source: ImageSource, error: unknown): void {
  const name = source instanceof BitmapImage ? ` '${source.uriSource ?? source[$url]}'` : '';
  warn(`The image${name} did not load. ${messageOf(error)}`);
}
