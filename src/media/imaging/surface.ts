import { mediaPlatform } from '../platform.js';
import type { Rect } from '../primitives/rect.js';
import type { SvgNode } from '../svg.js';

/** Pixels that the platform keeps and draws on. Arrays have the bytes of red, green, blue and alpha for each. */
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

export function createSurface(width: number, height: number): Surface {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0))
    throw new RangeError(`A bitmap cannot be ${width} × ${height} pixels. Its sides take whole numbers above 0.`);
  const surface = mediaPlatform()?.createSurface?.(width, height);
  if (!surface) throw new Error('Pixels are drawn by a browser, and no view is shown in one.');
  return surface;
}
