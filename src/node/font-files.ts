import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';
import { type Face, faceChain, FontFile, shapeText, widthOfRuns } from '../documents/index.js';
import type { Typeface } from '../media/index.js';

function open(face: Face): FontFile {
  if (face.file) return face.file;
  const bytes = readFileSync(face.url!);
  return (face.file = new FontFile(create(bytes) as Font, bytes));
}

/** Measures text from the bundled font files, and those that have been added. */
export function typefaceFromFile(families: readonly string[], wanted: number, italic: boolean): Typeface {
  const chain = faceChain(families, wanted, italic);
  const { ascent, descent, lineGap, family, weight, url } = chain[0]!;
  const measure = (text: string): number => widthOfRuns(shapeText(text, chain, open));
  return { ascent, descent, lineGap, family, weight: url ? weight : wanted, italic, measure };
}
