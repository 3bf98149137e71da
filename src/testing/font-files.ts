import { resolveObjectURL } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { create, type Font } from 'fontkit';
import { type Face, faceChain, fontDevice, FontFile, shapeText, widthOfRuns } from '../documents/index.js';
import { setDataFileReader } from '../framework/index.js';
import { imageDevice, setTypefaceSource, type Typeface } from '../media/index.js';

function open(face: Face): FontFile {
  if (face.file) return face.file;
  const bytes = readFileSync(face.url!);
  return (face.file = new FontFile(create(bytes) as Font, bytes));
}

function typefaceFromFile(families: readonly string[], wanted: number, italic: boolean): Typeface {
  const chain = faceChain(families, wanted, italic);
  const { ascent, descent, lineGap, family, weight, url } = chain[0]!;
  const measure = (text: string): number => widthOfRuns(shapeText(text, chain, open));
  return { ascent, descent, lineGap, family, weight: url ? weight : wanted, italic, measure };
}

/** Where the paths of pictures and data files start. */
let folder = '.';

let isSetUp = false;

/** Measures text from the bundled font files, and reads pictures from disk. */
export function useFiles(from = folder): void {
  folder = from;
  if (isSetUp) return;
  isSetUp = true;
  setTypefaceSource(typefaceFromFile);
  fontDevice.read = (url) => readFile(url);
  fontDevice.added = () => setTypefaceSource(typefaceFromFile);
  imageDevice.fetch = async (url) => {
    if (url.startsWith('blob:')) return { bytes: new Uint8Array(await resolveObjectURL(url)!.arrayBuffer()) };
    const inline = /^data:[^,]*;base64,(.*)/.exec(url)?.[1];
    if (inline !== undefined) return { bytes: Buffer.from(inline, 'base64') };
    return { bytes: await readProjectFile(url) };
  };
  setDataFileReader(readProjectFile);
}

function readProjectFile(url: string): Promise<Uint8Array> {
  // Vite gives a file's address from its root, which under a test runner is the working folder.
  const path = url.replace(/^\/@fs\//, '/').replace(/\?.*/, '');
  return readFile(resolve(folder, path)).catch(() => readFile(resolve(folder, `./${path}`)));
}
