/** A segment of a JPEG file or a chunk of a PNG file. */
export interface ImagePart {
  /** A chunk's name, such as `pHYs`, or a segment's marker in hexadecimal, such as `e1`. */
  readonly kind: string;
  /** Where it starts and ends in the file. */
  readonly start: number;
  readonly end: number;
  /** What it holds. */
  readonly data: Uint8Array;
}

const START_OF_SCAN = 0xda;

/** The segments of a JPEG file before its pixels. Throws a `RangeError` if the file ends among them. */
export function jpegSegments(bytes: Uint8Array): ImagePart[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const parts: ImagePart[] = [];
  for (let start = 2; ; start = parts.at(-1)!.end) {
    // Any number of bytes 0xFF may come before a marker.
    while (view.getUint8(start + 1) === 0xff) start++;
    const marker = view.getUint8(start + 1);
    if (marker === START_OF_SCAN) return parts;
    const end = start + 2 + view.getUint16(start + 2);
    parts.push({ kind: marker.toString(16), start, end, data: bytes.subarray(start + 4, end) });
  }
}

/** The chunks of a PNG file before its pixels. Throws a `RangeError` if the file ends among them. */
export function pngChunks(bytes: Uint8Array): ImagePart[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const parts: ImagePart[] = [];
  for (let start = 8; ; start = parts.at(-1)!.end) {
    const end = start + 12 + view.getUint32(start);
    const kind = String.fromCharCode(...bytes.subarray(start + 4, start + 8));
    if (kind === 'IDAT') return parts;
    parts.push({ kind, start, end, data: bytes.subarray(start + 8, end - 4) });
  }
}
