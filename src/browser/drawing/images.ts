import { UIElement } from '../../framework/index.js';
import type { FetchedImage } from '../../media/index.js';
import { browserHosts } from '../browser-host.js';

/** Loads a picture for its size, and its bytes for its density. Another site may refuse the bytes, and then it is 96 dpi. */
export async function fetchImage(url: string): Promise<FetchedImage> {
  const image = new Image();
  image.src = url;
  await image.decode();
  const isReadable = new URL(image.src).origin === location.origin || url.startsWith('data:');
  const buffer = isReadable
    ? await fetch(url, { cache: 'force-cache' }).then(
        (response) => response.arrayBuffer(),
        () => undefined,
      )
    : undefined;
  return { bytes: buffer && new Uint8Array(buffer), size: { width: image.naturalWidth, height: image.naturalHeight } };
}

export function repaintViews(): void {
  for (const host of browserHosts) host.each((element) => element instanceof UIElement && element.invalidateVisual());
}
