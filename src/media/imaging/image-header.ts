/** What an image file says of itself. Formats that give no density are 96 dots per inch. */
export interface ImageHeader {
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  readonly dpiX: number;
  readonly dpiY: number;
}

export const INCHES_PER_METRE = 39.3701;
/** `pHYs`. */
export const PNG_DENSITY_CHUNK = 0x70485973;

/** Reads the header of a PNG, JPEG, GIF, BMP or icon file. Browsers tell an image's size but not its density. */
export function readImageHeader(bytes: Uint8Array): ImageHeader | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    const mark = view.getUint16(0);
    if (mark === 0x8950) return readPng(view);
    if (mark === 0xffd8) return readJpeg(view);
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

function header(pixelWidth: number, pixelHeight: number, dpiX?: number, dpiY?: number): ImageHeader {
  return { pixelWidth, pixelHeight, dpiX: dpiX || 96, dpiY: dpiY || 96 };
}

function readPng(view: DataView): ImageHeader {
  const [PHYS, IDAT] = [PNG_DENSITY_CHUNK, 0x49444154];
  let at = 8;
  while (![PHYS, IDAT].includes(view.getUint32(at + 4))) at += view.getUint32(at) + 12;
  const inMetres = view.getUint32(at + 4) === PHYS && view.getUint8(at + 16) === 1;
  const density = (offset: number): number => (inMetres ? view.getUint32(at + offset) / INCHES_PER_METRE : 0);
  return header(view.getUint32(16), view.getUint32(20), density(8), density(12));
}

function readJpeg(view: DataView): ImageHeader {
  const isJfif = view.getUint16(2) === 0xffe0;
  const perInch = isJfif ? ([0, 1, 2.54][view.getUint8(13)] ?? 0) : 0;
  const isFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
  let at = 2;
  while (!isFrame(view.getUint8(at + 1))) at += view.getUint16(at + 2) + 2;
  return header(
    view.getUint16(at + 7),
    view.getUint16(at + 5),
    view.getUint16(14) * perInch,
    view.getUint16(16) * perInch,
  );
}
