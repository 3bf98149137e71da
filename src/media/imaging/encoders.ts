import { $encodeSurface, $toSurface } from '../internals.js';
import type { Surface } from './surface.js';
import { INCHES_PER_METRE, PNG_DENSITY_CHUNK } from './image-header.js';
import type { BitmapSource } from './image-source.js';

/** Makes an image file of a bitmap, with its dots per inch. */
export abstract class BitmapEncoder {
  async encode(bitmap: BitmapSource): Promise<Blob> {
    return this[$encodeSurface](await bitmap[$toSurface](), bitmap.dpiX, bitmap.dpiY);
  }

  /** @internal */
  protected abstract [$encodeSurface](surface: Surface, dpiX: number, dpiY: number): Promise<Blob>;
}

/** The signature and the header chunk, which is always the first. */
const PNG_HEADER_BYTES = 33;

export class PngBitmapEncoder extends BitmapEncoder {
  /** @internal */
  protected override async [$encodeSurface](surface: Surface, dpiX: number, dpiY: number): Promise<Blob> {
    const file = await surface.encode('image/png');
    const density = new DataView(new ArrayBuffer(21));
    density.setUint32(0, 9);
    density.setUint32(4, PNG_DENSITY_CHUNK);
    density.setUint32(8, Math.round(dpiX * INCHES_PER_METRE));
    density.setUint32(12, Math.round(dpiY * INCHES_PER_METRE));
    density.setUint8(16, 1);
    density.setUint32(17, crc32(new Uint8Array(density.buffer, 4, 13)));
    const parts = [file.subarray(0, PNG_HEADER_BYTES), density.buffer, file.subarray(PNG_HEADER_BYTES)];
    return new Blob(parts, { type: 'image/png' });
  }
}

/** JPEG has no transparency: as in WPF, what is clear comes out black. */
export class JpegBitmapEncoder extends BitmapEncoder {
  constructor(
    /** From 1 to 100. */
    public qualityLevel = 75,
  ) {
    super();
  }

  /** @internal */
  protected override async [$encodeSurface](surface: Surface, dpiX: number, dpiY: number): Promise<Blob> {
    const { qualityLevel } = this;
    if (!(qualityLevel >= 1 && qualityLevel <= 100))
      throw new RangeError(`A quality level cannot be ${qualityLevel}. It takes a number from 1 to 100.`);
    const file = await surface.encode('image/jpeg', qualityLevel / 100);
    const header = new DataView(file.buffer, file.byteOffset);
    const isJfif = header.getUint16(2) === 0xffe0;
    if (isJfif) {
      header.setUint8(13, 1);
      header.setUint16(14, Math.round(dpiX));
      header.setUint16(16, Math.round(dpiY));
    }
    return new Blob([file], { type: 'image/jpeg' });
  }
}

function crc32(bytes: Uint8Array): number {
  let remainder = -1;
  for (const byte of bytes) {
    remainder ^= byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  }
  return ~remainder >>> 0;
}
