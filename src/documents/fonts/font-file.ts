import type { Font } from 'fontkit';
import { isSimple } from '../../media/index.js';

/** A glyph of a font. Lengths are in ems. */
export interface FileGlyph {
  readonly id: number;
  /** The characters that it stands for. */
  readonly text: string;
  readonly width: number;
}

/** Text as the glyphs of one font, from left to right. */
export interface GlyphRun {
  readonly file: FontFile;
  readonly glyphs: readonly FileGlyph[];
  readonly advances: number[];
  /** How far each glyph stands to the right of its place and above it, in scripts that move theirs. */
  readonly offsets: readonly (readonly [x: number, y: number])[] | undefined;
  readonly isRightToLeft: boolean;
}

/** As WPF sets text. */
const NO_LIGATURES = { liga: false, clig: false };

/** An OpenType font that has been read. */
export class FontFile {
  readonly #glyphs: (FileGlyph | undefined)[] = [];
  readonly #kerned = new Map<number, number>();

  constructor(
    readonly font: Font,
    readonly bytes: Uint8Array,
  ) {}

  get isCollection(): boolean {
    return String.fromCharCode(...this.bytes.subarray(0, 4)) === 'ttcf';
  }

  has(codePoint: number): boolean {
    return this.#glyphOf(codePoint).id !== 0;
  }

  /** Simple scripts are set pair by pair, as layout has measured them, which is also far quicker than shaping. */
  shape(text: string): GlyphRun {
    const glyphs: FileGlyph[] = [];
    const advances: number[] = [];
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (!isSimple(code)) return this.#shapeWhole(text);
      const glyph = this.#glyphOf(code);
      const next = text.charCodeAt(index + 1);
      glyphs.push(glyph);
      advances.push(isSimple(next) ? this.#advanceBefore(code, next) : glyph.width);
    }
    return { file: this, glyphs, advances, offsets: undefined, isRightToLeft: false };
  }

  #glyphOf(codePoint: number): FileGlyph {
    let glyph = this.#glyphs[codePoint];
    if (!glyph) {
      const { id, advanceWidth } = this.font.glyphForCodePoint(codePoint);
      glyph = this.#glyphs[codePoint] = {
        id,
        text: String.fromCodePoint(codePoint),
        width: advanceWidth / this.font.unitsPerEm,
      };
    }
    return glyph;
  }

  #advanceBefore(code: number, next: number): number {
    const key = code * 0x4000 + next;
    let advance = this.#kerned.get(key);
    if (advance === undefined) {
      const { advanceWidth } = this.font.layout(String.fromCharCode(code, next), { ...NO_LIGATURES });
      this.#kerned.set(key, (advance = advanceWidth / this.font.unitsPerEm - this.#glyphOf(next).width));
    }
    return advance;
  }

  #shapeWhole(text: string): GlyphRun {
    const { glyphs, positions, direction } = this.font.layout(text, { ...NO_LIGATURES });
    const em = this.font.unitsPerEm;
    return {
      file: this,
      glyphs: glyphs.map(({ id, codePoints, advanceWidth }) => ({
        id,
        text: String.fromCodePoint(...codePoints),
        width: advanceWidth / em,
      })),
      advances: positions.map(({ xAdvance }) => xAdvance / em),
      offsets: positions.map(({ xOffset, yOffset }) => [xOffset / em, yOffset / em]),
      isRightToLeft: direction === 'rtl',
    };
  }
}
