import { documentsPlatform } from '../platform.js';
import { addFace } from './font-library.js';

/** Returns the font's family name. */
export async function addFont(
  source: Uint8Array | ArrayBuffer | { arrayBuffer(): Promise<ArrayBuffer> },
): Promise<string> {
  if (typeof source !== 'object') throw new TypeError("addFont takes a font file's bytes, a Blob or a Response.");
  const { readFace } = await import('./read-font.js');
  const face = readFace(new Uint8Array('arrayBuffer' in source ? await source.arrayBuffer() : source));
  addFace(face);
  await documentsPlatform()?.addFont(face, face.file.bytes);
  return face.family;
}
