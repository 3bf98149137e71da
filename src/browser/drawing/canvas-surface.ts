import { OnDemand } from '../../framework/index.js';
import type { Rect, Surface, SvgNode } from '../../media/index.js';

const svgFiles = new OnDemand('drawing into a bitmap', () => import('./svg-file.js'));

export class CanvasSurface implements Surface {
  readonly #context: CanvasRenderingContext2D;
  /** Each drawing waits for the one before, so that they lie in the order in which they were asked for. */
  #last: Promise<unknown> = Promise.resolve();

  constructor(width: number, height: number) {
    this.#context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d')!;
  }

  draw(graphics: readonly SvgNode[]): Promise<void> {
    const drawn = this.#last.then(() => svgFiles.call(({ drawSvg }) => drawSvg(this.#context, graphics)));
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
