import { resolveObjectURL } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { create, type Font } from 'fontkit';
import { setDataFileReader } from '../framework/index.js';
import { findBundledFace, imageDevice, setTypefaceSource, substituteFace, type Typeface } from '../media/index.js';

const opened = new Map<string, Font>();

function typefaceFromFile(families: readonly string[], weight: number, italic: boolean): Typeface {
  const bundled = families.map((name) => findBundledFace(name, weight, italic)).find(Boolean);
  const { family, file } = bundled ?? substituteFace(families[0] ?? '', weight, italic);
  let font = opened.get(file.url.href);
  if (!font) opened.set(file.url.href, (font = create(readFileSync(file.url)) as Font));
  const { ascent, descent, lineGap, name } = family;
  const measure = (text: string): number =>
    font.layout(text, { liga: false, clig: false }).advanceWidth / font.unitsPerEm;
  return { ascent, descent, lineGap, family: name, weight: file.weight, italic, measure };
}

let isSetUp = false;

/** Measures text from the bundled font files, and reads pictures from disk. */
export function useFiles(): void {
  if (isSetUp) return;
  isSetUp = true;
  setTypefaceSource(typefaceFromFile);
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
  return readFile(path).catch(() => readFile(`.${path}`));
}
