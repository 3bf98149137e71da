import { dependencyProperty, Freezable, ValueType, type XamlDescription } from '../../properties/index.js';
import { Signal } from '../../reactive/index.js';
import { readImageHeader } from './image-header.js';
import { resolveProjectUri } from './project-files.js';

/** An image as a device fetched it: its bytes if it may read them, and its size if it has decoded it. */
export interface FetchedImage {
  readonly bytes?: Uint8Array | undefined;
  readonly size?: { readonly width: number; readonly height: number };
}

export type ImageFetcher = (url: string) => Promise<FetchedImage>;

let fetchImage: ImageFetcher | undefined;

export function setImageFetcher(fetcher: ImageFetcher): void {
  fetchImage = fetcher;
}

/** A URI. The build replaces one that names a project file with that file's address. */
export const uriType: ValueType<string | null> = new ValueType<string | null>(
  'Uri',
  (value) => typeof value === 'string' || value === null,
  (text) => text.trim(),
);

/** Something that an Image can show. Its size is 0 until it has loaded. */
export abstract class ImageSource extends Freezable {
  /** In device-independent pixels, so a 72 dpi picture is a third larger than its count of pixels. */
  abstract get width(): number;
  abstract get height(): number;

  /** @internal Where a device gets the picture. */
  abstract get url(): string | undefined;
  /** @internal Loads the picture, once. */
  abstract load(): Promise<void>;

  static parse(uri: string): BitmapImage {
    return new BitmapImage(uri.trim()).freeze();
  }
}

/** A picture from a URI. It shares a file with `ImageSource`, because each needs the other as it loads. */
export class BitmapImage extends ImageSource {
  static readonly xaml: XamlDescription = { essential: ['UriSource'] };
  static readonly uriSourceProperty = dependencyProperty(this, 'UriSource', uriType, {
    changed: (image) => image.#forget(),
  });

  declare uriSource: string | null;

  readonly #loaded = new Signal({ pixelWidth: 0, pixelHeight: 0, dpiX: 96, dpiY: 96 });
  #loading: Promise<void> | undefined;

  constructor(uriSource?: string) {
    super();
    if (uriSource) this.uriSource = uriSource;
  }

  get pixelWidth(): number {
    return this.#loaded.value.pixelWidth;
  }

  get pixelHeight(): number {
    return this.#loaded.value.pixelHeight;
  }

  override get width(): number {
    return (this.pixelWidth * 96) / this.#loaded.value.dpiX;
  }

  override get height(): number {
    return (this.pixelHeight * 96) / this.#loaded.value.dpiY;
  }

  /** @internal */
  override get url(): string | undefined {
    return this.uriSource ? resolveProjectUri(this.uriSource) : undefined;
  }

  /** @internal */
  override load(): Promise<void> {
    const { url } = this;
    if (!url || !fetchImage) return Promise.resolve();
    return (this.#loading ??= fetchImage(url).then(({ bytes, size }) => {
      const header = bytes && readImageHeader(bytes);
      if (!size && !header) throw new Error('It is not a PNG, JPEG, GIF, BMP or icon file.');
      if (url !== this.url) return;
      const [pixelWidth, pixelHeight] = size ? [size.width, size.height] : [header!.pixelWidth, header!.pixelHeight];
      this.#loaded.value = { dpiX: 96, dpiY: 96, ...header, pixelWidth, pixelHeight };
    }));
  }

  override toString(): string {
    return this.uriSource ?? '';
  }

  #forget(): void {
    this.#loading = undefined;
  }
}
