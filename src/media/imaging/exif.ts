/** What a camera notes of how its picture is to be shown. */
export interface Exif {
  /** From 1 to 8: as stored, mirrored, upside down, both, and then four that exchange width and height. */
  readonly orientation: number;
  /** 0 if it is not given. */
  readonly dpiX: number;
  readonly dpiY: number;
}

export const NO_EXIF: Exif = { orientation: 1, dpiX: 0, dpiY: 0 };

const [ORIENTATION, X_RESOLUTION, Y_RESOLUTION, RESOLUTION_UNIT] = [0x112, 0x11a, 0x11b, 0x128];
const ENTRY_LENGTH = 12;

/** Reads the first directory of EXIF data, from its byte order mark on. Damaged data says nothing, as in a browser. */
export function readExif(bytes: Uint8Array): Exif {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const isLittleEndian = bytes[0] === 0x49;
  const short = (at: number): number => view.getUint16(at, isLittleEndian);
  const long = (at: number): number => view.getUint32(at, isLittleEndian);
  try {
    const entries = Array.from({ length: short(long(4)) }, (_, index) => long(4) + 2 + index * ENTRY_LENGTH);
    const valueOf = (tag: number, read: (at: number) => number): number | undefined => {
      const entry = entries.find((at) => short(at) === tag);
      return entry && read(entry + 8);
    };
    const fraction = (at: number): number => long(long(at) + 4) && long(long(at)) / long(long(at) + 4);
    const perInch = [0, 0, 1, 2.54][valueOf(RESOLUTION_UNIT, short) ?? 2] ?? 0;
    const orientation = valueOf(ORIENTATION, short) || 1;
    return {
      orientation: orientation > 8 ? 1 : orientation,
      dpiX: (valueOf(X_RESOLUTION, fraction) ?? 0) * perInch,
      dpiY: (valueOf(Y_RESOLUTION, fraction) ?? 0) * perInch,
    };
  } catch (error) {
    if (error instanceof RangeError) return NO_EXIF;
    throw error;
  }
}
