import type { ImageSource } from './imaging/image-source.js';
import type { Surface } from './imaging/surface.js';
import type { Typeface } from './text/font.js';

/** A picture as the platform fetched it: its bytes if it may read them, and its size if it has decoded it. */
export interface FetchedImage {
  readonly bytes?: Uint8Array | undefined;
  readonly size?: { readonly width: number; readonly height: number };
}

/** What text and pictures need of the platform. */
export interface MediaPlatform {
  /**
   * Finds the face for the first of `families` that the platform has, or else a stand-in. The answer is kept, so a
   * platform that gets a better one later calls `forgetFonts`.
   */
  findTypeface(this: void, families: readonly string[], weight: number, italic: boolean): Typeface;
  /** Loads a picture, and rejects if it cannot. The result has the bytes, the size or both. */
  fetchImage(url: string): Promise<FetchedImage>;
  /** Is told that a brush or a drawing needs a picture. It has views wait for it, and reports a failure. */
  awaitImage(source: ImageSource, loading: Promise<void>): void;
  /** Draws every view again. It is called when a picture has come for a frozen brush, which cannot tell its users. */
  repaintViews?(): void;
  /** Makes transparent pixels to draw on. Both sides are whole numbers above 0. */
  createSurface?(width: number, height: number): Surface;
}

let installed: MediaPlatform | undefined;

/** Undefined until one of the package's entry points has been imported. */
export function mediaPlatform(): MediaPlatform | undefined {
  return installed;
}

/** Only `usePlatform` calls this, with a whole Platform. So each later layer may read its own part from here. */
export function holdPlatform(platform: MediaPlatform): void {
  installed = platform;
}
