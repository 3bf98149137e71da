import { NO_EXIF, readExif } from './exif.js';
import { type ImagePart, jpegSegments, pngChunks } from './image-parts.js';

/** What an image file says of itself, once it is upright. Formats that give no density are 96 dots per inch. */
export interface ImageHeader {
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  readonly dpiX: number;
  readonly dpiY: number;
  /** How its pixels are stored, in EXIF's terms. */
  readonly orientation: number;
}

export const INCHES_PER_METRE = 39.3701;
/** `pHYs`. */
export const PNG_DENSITY_CHUNK = 0x70485973;

/** Reads the header of a PNG, JPEG, GIF, BMP or icon file. Browsers tell an image's size but not its density. */
export function readImageHeader(bytes: Uint8Array): ImageHeader | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    const mark = view.getUint16(0);
    if (mark === 0x8950) return readPng(bytes, view);
    if (mark === 0xffd8) return readJpeg(bytes, view);
    if (mark === 0x4749) return header(view.getUint16(6, true), view.getUint16(8, true));
    if (mark === 0x424d) {
      const density = (offset: number): number => view.getInt32(offset, true) / INCHES_PER_METRE;
      return header(view.getInt32(18, true), Math.abs(view.getInt32(22, true)), density(38), density(42));
    }
    return view.getUint32(0) === 0x100 ? header(view.getUint8(6) || 256, view.getUint8(7) || 256) : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function header(width: number, height: number, dpiX?: number, dpiY?: number, orientation = 1): ImageHeader {
  if (orientation > 4) [width, height, dpiX, dpiY] = [height, width, dpiY, dpiX];
  return { pixelWidth: width, pixelHeight: height, dpiX: dpiX || 96, dpiY: dpiY || 96, orientation };
}

function readPng(bytes: Uint8Array, view: DataView): ImageHeader {
  const chunks = pngChunks(bytes);
  const [size, exif] = ['pHYs', 'eXIf'].map((name) => chunks.find(({ kind }) => kind === name));
  const density = (offset: number): number =>
    size?.data[8] === 1 ? view.getUint32(size.start + offset) / INCHES_PER_METRE : 0;
  return header(
    view.getUint32(16),
    view.getUint32(20),
    density(8),
    density(12),
    exif && readExif(exif.data).orientation,
  );
}

/** The density is JFIF's if that has a unit, and else EXIF's. */
function readJpeg(bytes: Uint8Array, view: DataView): ImageHeader | undefined {
  const segments = jpegSegments(bytes);
  const named = (marker: string, name: string): ImagePart | undefined =>
    segments.find(({ kind, data }) => kind === marker && String.fromCharCode(...data.subarray(0, 4)) === name);
  const frame = segments.find(({ kind }) => /^c[^48c]$/.test(kind));
  if (!frame) return undefined;
  const [jfif, notes] = [named('e0', 'JFIF'), named('e1', 'Exif')];
  const exif = notes ? readExif(notes.data.subarray(6)) : NO_EXIF;
  const perInch = [0, 1, 2.54][jfif?.data[7] ?? 0];
  const [dpiX, dpiY] = perInch
    ? [12, 14].map((offset) => view.getUint16(jfif!.start + offset) * perInch)
    : [exif.dpiX, exif.dpiY];
  return header(view.getUint16(frame.start + 7), view.getUint16(frame.start + 5), dpiX, dpiY, exif.orientation);
}
