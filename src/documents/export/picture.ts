// Readers of PDF and XPS disagree on which notes in a picture they heed, and so get it without them: its size and its
// orientation are in the page's own drawing.
import { jpegSegments, Matrix, pngChunks, readImageHeader } from '../../media/index.js';
import type { Mark, Picture } from './marks.js';

/** JFIF, EXIF with XMP, and Photoshop's resources; and a PNG file's density and EXIF. */
const NOTES = new Set(['e0', 'e1', 'ed', 'pHYs', 'eXIf']);

/** For each EXIF orientation from 1, what turns a unit square of stored pixels upright. */
const UPRIGHT = [
  Matrix.identity,
  new Matrix(-1, 0, 0, 1, 1, 0),
  new Matrix(-1, 0, 0, -1, 1, 1),
  new Matrix(1, 0, 0, -1, 0, 1),
  new Matrix(0, 1, 1, 0, 0, 0),
  new Matrix(0, 1, -1, 0, 1, 0),
  new Matrix(0, -1, -1, 0, 1, 1),
  new Matrix(0, -1, 1, 0, 0, 1),
];

export function pictureOf(bytes: Uint8Array, format: Picture['format']): Picture {
  const header = readImageHeader(bytes);
  if (!header) throw new Error('The file is damaged.');
  const { pixelWidth, pixelHeight, orientation } = header;
  const [width, height] = orientation > 4 ? [pixelHeight, pixelWidth] : [pixelWidth, pixelHeight];
  return { bytes: withoutNotes(bytes, format), format, width, height, orientation };
}

function withoutNotes(bytes: Uint8Array, format: Picture['format']): Uint8Array {
  const notes = (format === 'png' ? pngChunks : jpegSegments)(bytes).filter(({ kind }) => NOTES.has(kind));
  const kept = new Uint8Array(bytes);
  let length = bytes.length;
  for (const { start, end } of notes.toReversed()) {
    kept.copyWithin(start, end, length);
    length -= end - start;
  }
  return kept.subarray(0, length);
}

/** A picture, upright, that fills an area at the origin. */
export function pictureMark(picture: Picture, width: number, height: number): Mark {
  if (picture.orientation === 1) return { kind: 'image', picture, width, height };
  const [across, down] = picture.orientation > 4 ? [height, width] : [width, height];
  const toUnit = new Matrix(1 / across, 0, 0, 1 / down);
  const matrix = toUnit.append(UPRIGHT[picture.orientation - 1]!).append(new Matrix(width, 0, 0, height));
  return { kind: 'group', matrix, marks: [{ kind: 'image', picture, width: across, height: down }] };
}
