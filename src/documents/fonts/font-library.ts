import { findBundledFace, substituteFace } from '../../media/index.js';
import type { FontFile, GlyphRun } from './font-file.js';

/** One face of a font that a file can embed. Line metrics are in ems. */
export interface Face {
  readonly family: string;
  readonly weight: number;
  readonly italic: boolean;
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  /** Where a bundled face is. It is read when it is first needed. */
  readonly url?: URL;
  file?: FontFile;
}

const added: Face[] = [];
const bundled = new Map<string, Face>();
const chains = new Map<string, readonly Face[]>();

export function addFace(face: Face): void {
  added.push(face);
  chains.clear();
}

function bundledFace(name: string, weight: number, italic: boolean): Face {
  const { family, file } = findBundledFace(name, weight, italic) ?? substituteFace(name, weight, italic);
  const { ascent, descent, lineGap } = family;
  if (!bundled.has(file.url.href))
    bundled.set(file.url.href, { ...file, family: family.name, ascent, descent, lineGap });
  return bundled.get(file.url.href)!;
}

/**
 * The faces to draw text with, of which the first that has a character draws it: that of the first of `families` that
 * is added or bundled, or else a stand-in, then the added fonts, and last the bundled font that has the most scripts.
 */
export function faceChain(families: readonly string[], weight: number, italic: boolean): readonly Face[] {
  const key = `${families.join()}/${weight}/${italic}`;
  let chain = chains.get(key);
  if (chain) return chain;
  const distance = (face: Face): number => Math.abs(face.weight - weight) + (face.italic === italic ? 0 : 1000);
  const nearest = added.toSorted((one, other) => distance(one) - distance(other));
  const named = (name: string): Face | undefined =>
    nearest.find(({ family }) => family.toLowerCase() === name.toLowerCase()) ??
    (findBundledFace(name, weight, italic) && bundledFace(name, weight, italic));
  const first = families.map(named).find(Boolean) ?? bundledFace(families[0] ?? '', weight, italic);
  chains.set(key, (chain = [...new Set([first, ...nearest, bundledFace('Arial', weight, italic)])]));
  return chain;
}

export interface FaceRun extends GlyphRun {
  readonly face: Face;
}

const UNSEEN = /[\p{Cc}\p{Default_Ignorable_Code_Point}\u2028\u2029]/u;
const JOINS = /[\p{M}\u200C\u200D]/u;

function hasAll(file: FontFile, text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code === 0xad || code >= 0x2000 || !file.has(code)) return false;
  }
  return true;
}

/** Sets text in a chain of faces. `lacking` hears of each character that none of them has, and may throw. */
export function shapeText(
  text: string,
  chain: readonly Face[],
  open: (face: Face) => FontFile,
  lacking?: (character: string) => void,
): FaceRun[] {
  const first = chain[0]!;
  if (hasAll(open(first), text)) return [Object.assign(open(first).shape(text), { face: first })];

  const parts: { face: Face; text: string }[] = [];
  for (let character of text) {
    const last = parts.at(-1);
    const code = character.codePointAt(0)!;
    const joins = last && JOINS.test(character) && open(last.face).has(code);
    if (!joins && UNSEEN.test(character)) continue;
    let face = joins ? last.face : chain.find((each) => open(each).has(code));
    if (!face && /\s/.test(character)) character = ' ';
    else if (!face) lacking?.(character);
    face ??= first;
    if (last?.face === face) last.text += character;
    else parts.push({ face, text: character });
  }
  return parts.map(({ face, text: part }) => Object.assign(open(face).shape(part), { face }));
}

export function widthOfRuns(runs: readonly GlyphRun[]): number {
  let width = 0;
  for (const { advances } of runs) for (const advance of advances) width += advance;
  return width;
}
