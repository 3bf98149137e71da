import { imageDevice, type Rect, type Surface, type SvgNode } from '../../media/index.js';
import { PageFeature } from '../page-feature.js';
import { svgFile } from './svg-file.js';

class CanvasSurface implements Surface {
  readonly #context: CanvasRenderingContext2D;
  /** Each drawing waits for the one before, so that they lie in the order in which they were asked for. */
  #last: Promise<unknown> = Promise.resolve();

  constructor(width: number, height: number) {
    this.#context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
  }

  draw(graphics: readonly SvgNode[]): Promise<void> {
    const { width, height } = this.#context.canvas;
    const drawn = this.#last.then(async () => {
      const url = URL.createObjectURL(await svgFile(graphics, width, height));
      try {
        const image = Object.assign(new Image(), { src: url });
        await image.decode();
        this.#context.drawImage(image, 0, 0);
      } finally {
        URL.revokeObjectURL(url);
      }
    });
    this.#last = drawn.catch(() => {});
    return drawn;
  }

  clear(): void {
    this.#context.reset();
  }

  read({ x, y, width, height }: Rect): Uint8ClampedArray {
    return this.#context.getImageData(x, y, width, height).data;
  }

  write({ x, y, width }: Rect, pixels: Uint8ClampedArray<ArrayBuffer>): void {
    this.#context.putImageData(new ImageData(pixels, width), x, y);
  }

  url(): string {
    return this.#context.canvas.toDataURL();
  }

  async encode(mediaType: string, quality?: number): Promise<Uint8Array<ArrayBuffer>> {
    const { canvas } = this.#context;
    const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, mediaType, quality));
    if (!blob) throw new Error(`A bitmap of ${canvas.width} × ${canvas.height} pixels is too large for this browser.`);
    return new Uint8Array(await blob.arrayBuffer());
  }
}

export const canvasSurfaces = new PageFeature(['(RenderTarget|Writeable)Bitmap', 'BitmapEncoder', 'copyPixels'], () => {
  imageDevice.createSurface = (width, height) => new CanvasSurface(width, height);
});
