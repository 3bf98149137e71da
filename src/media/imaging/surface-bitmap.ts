import { $checkNotFrozen, $visit, type Freezable } from '../../properties/index.js';
import { Notifier } from '../../reactive/index.js';
import { $changed, $raster, $surface, $toSurface, $url } from '../internals.js';
import { Rect } from '../primitives/rect.js';
import { createSurface, type Surface } from './surface.js';
import { BitmapSource } from './image-source.js';
import { imageSvg, type Raster } from './raster.js';

/** A bitmap whose pixels can change. It starts clear. */
export abstract class SurfaceBitmap extends BitmapSource {
  /** @internal */
  protected readonly [$surface]: Surface;
  readonly #size: Omit<Raster, 'svg'>;
  readonly #changes = new Notifier();
  #url: string | undefined;

  constructor(pixelWidth: number, pixelHeight: number, dpiX = 96, dpiY: number = dpiX) {
    super();
    if (![dpiX, dpiY].every((dpi) => dpi > 0 && dpi < Infinity))
      throw new RangeError(`A bitmap cannot have ${dpiX} × ${dpiY} dots per inch. It takes numbers above 0.`);
    this[$surface] = createSurface(pixelWidth, pixelHeight);
    this.#size = { width: pixelWidth, height: pixelHeight, dpiX, dpiY };
  }

  override clone(): this {
    const { width, height, dpiX, dpiY } = this.#size;
    const copy = new (this.constructor as new (...size: number[]) => this)(width, height, dpiX, dpiY);
    const whole = new Rect(0, 0, width, height);
    copy[$surface].write(whole, this[$surface].read(whole));
    copy.cloneCore(this);
    return copy;
  }

  /** @internal */
  override get [$url](): string {
    return (this.#url ??= this[$surface].url());
  }

  /** @internal */
  override get [$raster](): Raster {
    const { width, height } = this.#size;
    return { ...this.#size, svg: () => [imageSvg(this[$url], width, height)] };
  }

  /** @internal */
  override async [$toSurface](): Promise<Surface> {
    return this[$surface];
  }

  /** @internal */
  override [$visit](action: (part: Freezable) => void): void {
    this.#changes.track();
    super[$visit](action);
  }

  /** @internal */
  protected [$changed](): void {
    this.#url = undefined;
    this.#changes.notify();
  }
}

/** A bitmap whose pixels code sets. */
export class WriteableBitmap extends SurfaceBitmap {
  /** Takes the bytes of red, green, blue and alpha for each pixel of the rectangle, row by row. */
  writePixels(rect: Rect, pixels: Uint8ClampedArray | Uint8Array): void {
    this[$checkNotFrozen]();
    const needed = rect.width * rect.height * 4;
    if (pixels.length !== needed)
      throw new RangeError(
        `${rect.width} × ${rect.height} pixels take ${needed} bytes, and these are ${pixels.length}.`,
      );
    this[$surface].write(rect, new Uint8ClampedArray(pixels));
    this[$changed]();
  }
}
