import type { Rect } from '../primitives/rect.js';
import type { SvgNode } from '../svg.js';
import type { ImageSource } from './image-source.js';

/** An image as a device fetched it: its bytes if it may read them, and its size if it has decoded it. */
export interface FetchedImage {
  readonly bytes?: Uint8Array | undefined;
  readonly size?: { readonly width: number; readonly height: number };
}

/** Pixels that a device keeps and draws on. Arrays have the bytes of red, green, blue and alpha for each. */
export interface Surface {
  /** Draws over what is there. The graphics are in pixels. */
  draw(graphics: readonly SvgNode[]): Promise<void>;
  clear(): void;
  read(rect: Rect): Uint8ClampedArray;
  write(rect: Rect, pixels: Uint8ClampedArray): void;
  /** An address for the picture as it is now. */
  url(): string;
  encode(mediaType: string, quality?: number): Promise<Uint8Array<ArrayBuffer>>;
}

/** What pictures need of the place where they are shown. Each layer fills in its part. */
export const imageDevice: {
  fetch?: (url: string) => Promise<FetchedImage>;
  createSurface?: (width: number, height: number) => Surface;
  /** Hears that a brush or a drawing needs a picture. */
  requested?: (source: ImageSource, loading: Promise<void>) => void;
  /** Hears that a picture has come for something frozen, which cannot tell its users. */
  arrivedUnheard?: () => void;
} = {};

export function createSurface(width: number, height: number): Surface {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0))
    throw new RangeError(`A bitmap cannot be ${width} × ${height} pixels. Its sides take whole numbers above 0.`);
  if (!imageDevice.createSurface) throw new Error('Pixels are drawn by a browser, and no view is shown in one.');
  return imageDevice.createSurface(width, height);
}
