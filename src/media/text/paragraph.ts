import type { TextStyle } from '../paint.js';
import { type Font, isSimple } from './font.js';
import { isCharacterStart, isLineEnd, isSpace, OBJECT } from './line-breaks.js';

/** An element that stands in a line of text. */
export interface EmbeddedBox {
  readonly width: number;
  readonly height: number;
  /** From its top to where it meets the baseline. */
  readonly ascent: number;
}

/** A stretch of text in one style, or one embedded element. */
export interface TextRun {
  readonly text: string;
  readonly style: TextStyle;
  readonly box?: EmbeddedBox;
  /** Where it stands in a line that is taller than itself. On the baseline, unless this says otherwise. */
  readonly alignment?: string;
}

/** Runs joined into one text, with the advance of each of its characters. */
export class Paragraph {
  readonly text: string = '';
  readonly advances: number[] = [];
  /** The offset at which each run ends. */
  readonly #ends: number[] = [];

  constructor(readonly runs: readonly TextRun[]) {
    for (const { text, box } of runs) this.#ends.push((this.text += box ? OBJECT : text).length);
    runs.forEach(({ style: { font }, box }, index) => {
      if (box) return void this.advances.push(box.width);
      // Kerning goes on across runs while the font stays the same.
      const following = runs[index + 1];
      const joins = following?.style.font === font && !following.box;
      this.#measure(font, this.#ends[index]!, joins);
    });
  }

  /** Calls `visit` for the part of each run that lies between two offsets. */
  eachRun(start: number, end: number, visit: (run: TextRun, from: number, to: number) => void): void {
    for (let index = this.#runIndex(start), from = start; from < end; index++) {
      const to = Math.min(this.#ends[index]!, end);
      if (to > from) visit(this.runs[index]!, from, to);
      from = to;
    }
  }

  /** The runs with no text that stand between two offsets, or at either. */
  emptyRuns(start: number, end: number): TextRun[] {
    const runs: TextRun[] = [];
    for (let index = this.#runIndex(start - 1); this.#ends[index]! <= end; index++)
      if (this.#ends[index] === (this.#ends[index - 1] ?? 0)) runs.push(this.runs[index]!);
    return runs;
  }

  runAt(offset: number): TextRun | undefined {
    return this.runs[this.#runIndex(offset)];
  }

  #runIndex(offset: number): number {
    let [low, high] = [0, this.#ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#ends[middle]! > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  #measure(font: Font, end: number, joins: boolean): void {
    const { text, advances } = this;
    while (advances.length < end) {
      const offset = advances.length;
      const code = text.charCodeAt(offset);
      const next = offset + 1 < end || joins ? text.charCodeAt(offset + 1) : 0;
      if (code < 0x20 || code === 0xad || isLineEnd(code)) advances.push(0);
      else if (isSimple(code)) advances.push(font.advance(code, next >= 0x20 ? next : 0));
      else this.#measureShaped(font, end);
    }
  }

  /** Letters of other scripts change shape together, so a word is measured whole and its width shared out. */
  #measureShaped(font: Font, limit: number): void {
    const { text, advances } = this;
    const start = advances.length;
    const continues = (code: number): boolean => !isSimple(code) && !isSpace(code) && !isLineEnd(code);
    let end = start + 1;
    while (end < limit && continues(text.charCodeAt(end))) end++;

    const own: number[] = [];
    for (let from = start, to = start + 1; to <= end; to++) {
      if (to < end && !isCharacterStart(text, to)) continue;
      own.push(font.measure(text.slice(from, to)), ...Array<number>(to - from - 1).fill(0));
      from = to;
    }
    const scale = font.measure(text.slice(start, end)) / (own.reduce((sum, width) => sum + width) || 1);
    for (const width of own) advances.push(width * scale);
  }
}
