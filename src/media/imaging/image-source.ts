// These three classes share a file because each needs the others as it loads.
import {
  $assign,
  dependencyProperty,
  enumeration,
  Freezable,
  integerType,
  interfaceType,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { isTracking, Signal } from '../../reactive/index.js';
import { $raster, $requestFor, $svgIn, $toSurface, $trackLoading, $url } from '../internals.js';
import { type FetchedImage, mediaPlatform } from '../platform.js';
import { Matrix } from '../primitives/matrix.js';
import { Rect } from '../primitives/rect.js';
import { svg, type SvgNode } from '../svg.js';
import { createSurface, type Surface } from './surface.js';
import { readImageHeader } from './image-header.js';
import { resolveProjectUri } from './project-files.js';
import { cropRaster, imageSvg, NO_RASTER, type Raster, stretchedSvg, transformRaster } from './raster.js';
import { uriType } from './uri-type.js';

export const Rotation = enumeration('Rotate0', 'Rotate90', 'Rotate180', 'Rotate270');
export type Rotation = ValueOf<typeof Rotation>;

const TURNS = {
  Rotate0: Matrix.identity,
  Rotate90: new Matrix(0, 1, -1, 0),
  Rotate180: new Matrix(-1, 0, 0, -1),
  Rotate270: new Matrix(0, -1, 1, 0),
};
const LOADED = Promise.resolve();
const requested = new WeakMap<object, Promise<void>>();

/** Something that an Image can show. Its size is 0 until it has loaded. */
export abstract class ImageSource extends Freezable {
  /** In device-independent pixels, so a 72 dpi picture is a third larger than its count of pixels. */
  abstract get width(): number;
  abstract get height(): number;

  static parse(uri: string): BitmapImage {
    return new BitmapImage(uri.trim()).freeze();
  }

  /** Resolves when the picture and its size are there. Showing it loads it too. */
  load(): Promise<void> {
    return LOADED;
  }

  /** @internal Where a device gets the picture, if it can get it whole. */
  get [$url](): string | undefined {
    return undefined;
  }

  /** @internal */
  abstract [$svgIn](rect: Rect, defs: SvgNode[]): readonly SvgNode[];

  /** @internal Makes the current reader depend on the picture's arrival, which comes even if it is frozen. */
  [$trackLoading](): void {}

  /** @internal Loads the picture for a brush or a drawing. */
  [$requestFor](user: Freezable): void {
    const loading = this.load();
    if (loading === LOADED || requested.get(user) === loading || this.width > 0) return;
    requested.set(user, loading);
    const told = loading.then(() => (user.isFrozen ? mediaPlatform()?.repaintViews?.() : undefined));
    mediaPlatform()?.awaitImage(this, told);
  }
}

/** A picture made of pixels. */
export abstract class BitmapSource extends ImageSource {
  get pixelWidth(): number {
    return this[$raster].width;
  }

  get pixelHeight(): number {
    return this[$raster].height;
  }

  get dpiX(): number {
    return this[$raster].dpiX;
  }

  get dpiY(): number {
    return this[$raster].dpiY;
  }

  override get width(): number {
    return (this.pixelWidth * 96) / this.dpiX;
  }

  override get height(): number {
    return (this.pixelHeight * 96) / this.dpiY;
  }

  /** The bytes of red, green, blue and alpha for each pixel, row by row, as in a canvas. */
  async copyPixels(rect?: Rect): Promise<Uint8ClampedArray> {
    const surface = await this[$toSurface]();
    return surface.read(rect ?? new Rect(0, 0, this.pixelWidth, this.pixelHeight));
  }

  /** @internal */
  abstract get [$raster](): Raster;

  /** @internal */
  override get [$url](): string | undefined {
    return this[$raster].url;
  }

  /** @internal */
  override [$svgIn](rect: Rect, defs: SvgNode[]): readonly SvgNode[] {
    const raster = this[$raster];
    return stretchedSvg(raster.svg(defs), new Rect(0, 0, raster.width, raster.height), rect);
  }

  /** @internal */
  override [$trackLoading](): void {
    if (isTracking()) Reflect.get(this, $raster);
  }

  /** @internal */
  async [$toSurface](): Promise<Surface> {
    await this.load();
    const raster = this[$raster];
    const surface = createSurface(raster.width, raster.height);
    const defs: SvgNode[] = [];
    await surface.draw([...raster.svg(defs), svg('defs', {}, defs)]);
    return surface;
  }
}

const blobType = interfaceType<Blob>('Blob', 'arrayBuffer');
const blobUrls = new WeakMap<Blob, string>();
const unusedBlobs = new FinalizationRegistry<string>((url) => URL.revokeObjectURL(url));

function urlOf(blob: Blob): string {
  if (!blobUrls.has(blob)) {
    blobUrls.set(blob, URL.createObjectURL(blob));
    unusedBlobs.register(blob, blobUrls.get(blob)!);
  }
  return blobUrls.get(blob)!;
}

/** A picture from a URI, or from the bytes of a file. */
export class BitmapImage extends BitmapSource {
  static override readonly xaml: XamlDescription = { essential: ['UriSource'] };
  static readonly uriSourceProperty = dependencyProperty(this, 'UriSource', uriType);
  static readonly streamSourceProperty = dependencyProperty(this, 'StreamSource', blobType);
  static readonly decodePixelWidthProperty = dependencyProperty(this, 'DecodePixelWidth', integerType);
  static readonly decodePixelHeightProperty = dependencyProperty(this, 'DecodePixelHeight', integerType);
  static readonly sourceRectProperty = dependencyProperty(this, 'SourceRect', Rect, { default: new Rect() });
  static readonly rotationProperty = dependencyProperty(this, 'Rotation', Rotation);
  // Hints: the browser does the caching.
  static readonly cacheOptionProperty = dependencyProperty(this, 'CacheOption', String);
  static readonly createOptionsProperty = dependencyProperty(this, 'CreateOptions', String);

  declare uriSource: string | null;
  declare streamSource: Blob | null;
  /** The width to scale it to. With one side given, the other keeps the proportions. */
  declare decodePixelWidth: number;
  declare decodePixelHeight: number;
  declare sourceRect: Rect;
  declare rotation: Rotation;
  readonly #file = new Signal(NO_RASTER);
  #request: { readonly url: string; readonly loading: Promise<void> } | undefined;

  constructor(source?: string | Blob) {
    super();
    if (source) this[$assign](typeof source === 'string' ? { uriSource: source } : { streamSource: source });
  }

  override load(): Promise<void> {
    const url = this.#address;
    const platform = mediaPlatform();
    if (!url || !platform) return LOADED;
    if (this.#request?.url !== url) this.#request = { url, loading: platform.fetchImage(url).then(this.#take(url)) };
    return this.#request.loading;
  }

  override toString(): string {
    return this.uriSource ?? '';
  }

  /** @internal */
  override get [$url](): string | undefined {
    return this.#file.value.url === this.#address ? super[$url] : this.#address;
  }

  /** @internal */
  override get [$raster](): Raster {
    const file = this.#file.value;
    if (file.url !== this.#address) return NO_RASTER;
    const part = cropRaster(file, this.sourceRect);
    const [x, y] = [this.decodePixelWidth / part.width, this.decodePixelHeight / part.height];
    return transformRaster(part, new Matrix(x || y || 1, 0, 0, y || x || 1).append(TURNS[this.rotation]));
  }

  get #address(): string | undefined {
    const { streamSource, uriSource } = this;
    return streamSource ? urlOf(streamSource) : uriSource ? resolveProjectUri(uriSource) : undefined;
  }

  #take(url: string): (fetched: FetchedImage) => void {
    return ({ bytes, size }) => {
      const header = bytes && readImageHeader(bytes);
      if (!size && !header) throw new Error('It is not a PNG, JPEG, GIF, BMP or icon file.');
      if (url !== this.#address) return;
      const { width, height } = size ?? { width: header!.pixelWidth, height: header!.pixelHeight };
      const { dpiX = 96, dpiY = 96 } = header ?? {};
      this.#file.value = { width, height, dpiX, dpiY, url, svg: () => [imageSvg(url, width, height)] };
    };
  }
}
