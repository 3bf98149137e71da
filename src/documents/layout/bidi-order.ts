import bidiFactory from 'bidi-js';
import type { MeasuredText } from '../../media/index.js';

const RIGHT_TO_LEFT = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u200F\u202B\u202E\u2067\uD802\uD803\uD83A\uD83B]/;
const LETTER = /[\p{L}\p{M}\p{Join_Control}\p{Cs}]/u;

// The package's types describe an ES module, and it is a CommonJS one whose export is the function.
const createBidi = bidiFactory as unknown as typeof bidiFactory.default;
let bidi: ReturnType<typeof createBidi> | undefined;
const known = new WeakMap<MeasuredText, Uint8Array | undefined>();

/** The embedding level of each character, by Unicode's algorithm. Undefined if it all runs from the left. */
export function levelsOf(measured: MeasuredText, isRightToLeft: boolean): Uint8Array | undefined {
  const { text } = measured;
  if (known.has(measured)) return known.get(measured);
  if (!isRightToLeft && !RIGHT_TO_LEFT.test(text)) return undefined;
  const { levels } = (bidi ??= createBidi()).getEmbeddingLevels(text, isRightToLeft ? 'rtl' : 'ltr');
  known.set(measured, levels);
  return levels;
}

/**
 * Whether a fragment must end before `offset`. A device turns a word around by itself, but cannot know the way that
 * the marks beside it run, so each of those stands alone.
 */
export function turnsAt(text: string, levels: Uint8Array, offset: number): boolean {
  const level = levels[offset]!;
  return (
    level !== levels[offset - 1] || (level % 2 === 1 && !(LETTER.test(text[offset]!) && LETTER.test(text[offset - 1]!)))
  );
}

/** A bracket faces the other way in text that runs from the right. */
export function facing(text: string, level: number): string {
  return (level % 2 === 1 && text.length === 1 && bidi!.getMirroredCharacter(text)) || text;
}

/** The pieces of a line in the order in which they stand, from the side at which the paragraph starts. */
export function inVisualOrder<T extends { readonly level: number }>(pieces: readonly T[], isRightToLeft: boolean): T[] {
  const order = [...pieces];
  const highest = Math.max(...pieces.map(({ level }) => level));
  for (let level = highest; level > (isRightToLeft ? 1 : 0); level--) {
    for (let start = 0, end = 0; start < order.length; start = ++end) {
      while (end < order.length && order[end]!.level >= level) end++;
      order.splice(start, end - start, ...order.slice(start, end).reverse());
    }
  }
  return order;
}

/** Cuts text that a device would turn around by itself into pieces that each run one way, from left to right. */
export function visualPieces(text: string, isRightToLeft: boolean): string[] {
  if (!RIGHT_TO_LEFT.test(text)) return [text];
  const { levels } = (bidi ??= createBidi()).getEmbeddingLevels(text, isRightToLeft ? 'rtl' : 'ltr');
  const pieces: { text: string; level: number }[] = [];
  for (let from = 0, to = 1; to <= text.length; to++) {
    if (to < text.length && !turnsAt(text, levels, to)) continue;
    pieces.push({ text: facing(text.slice(from, to), levels[from]!), level: levels[from]! });
    from = to;
  }
  return inVisualOrder(pieces, false).map((piece) => piece.text);
}
