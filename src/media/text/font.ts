import { mediaPlatform } from '../platform.js';
import type { FontFamily } from './font-family.js';

/** One face of a font as a device has it. Lengths are in ems. */
export interface Typeface {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  /** What the device that measured this face needs to draw it. */
  readonly family: string;
  readonly weight: number;
  readonly italic: boolean;
  /** The width of `text`, kerned and with no ligatures, as WPF sets it. */
  measure(text: string): number;
}

/** WPF sets text on a grid this fine, and so its widths and heights are multiples of it. */
const IDEAL_UNITS = 300;

const typefaces = new Map<string, MeasuredTypeface>();
const fonts = new Map<string, Font>();

/** Forgets all that was measured, for when the platform has other fonts. */
export function forgetFonts(): void {
  typefaces.clear();
  fonts.clear();
}

/** A face with the widths of its characters and their pairs, each asked of the device once. */
class MeasuredTypeface {
  readonly #widths = new Map<number, number>();

  constructor(readonly typeface: Typeface) {}

  /** The advance of the character `code` when `next` follows it, or when nothing does and `next` is 0. */
  advance(code: number, next: number): number {
    const key = code * 0x4000 + next;
    let width = this.#widths.get(key);
    if (width === undefined) {
      const text = next ? String.fromCharCode(code, next) : String.fromCharCode(code);
      width = this.typeface.measure(text) - (next ? this.advance(next, 0) : 0);
      this.#widths.set(key, width);
    }
    return width;
  }
}

/** Whether a character keeps its shape whatever stands beside it: Latin, Greek, Cyrillic and plain symbols. */
export function isSimple(code: number): boolean {
  return (
    code < 0x300 ||
    (code >= 0x370 && code < 0x483) ||
    (code >= 0x2010 && code < 0x2028) ||
    (code >= 0x2030 && code < 0x20d0)
  );
}

/** A typeface at a size. Lengths are in pixels. */
export class Font {
  readonly typeface: Typeface;
  /** From the top of a line to its baseline. */
  readonly ascent: number;
  readonly height: number;
  readonly #measured: MeasuredTypeface;
  readonly #units: number;

  private constructor(
    measured: MeasuredTypeface,
    readonly size: number,
    /** Whether advances are whole pixels, as under TextFormattingMode="Display". */
    readonly snapped: boolean,
  ) {
    const { ascent, descent, lineGap } = (this.typeface = measured.typeface);
    this.#measured = measured;
    this.#units = snapped ? 1 : IDEAL_UNITS;
    this.ascent = this.#round(ascent + lineGap / 2);
    this.height = this.#round(ascent + descent + lineGap);
  }

  static get(family: FontFamily, size: number, weight: number, italic: boolean, snapped: boolean): Font {
    const faceKey = `${family.source}/${weight}${italic ? 'i' : ''}`;
    const key = `${faceKey}/${size}${snapped ? 's' : ''}`;
    let font = fonts.get(key);
    if (font) return font;
    const platform = mediaPlatform();
    if (!platform) throw new Error("Text needs fonts to be measured. Show the view first, or in Node import 'xamlet'.");

    let measured = typefaces.get(faceKey);
    if (!measured) {
      // A font in a file is written as `./Fonts/#Name`.
      const names = family.source.split(/,(?![,/])/).map((name) => name.replace(/^.*#/, '').trim());
      typefaces.set(faceKey, (measured = new MeasuredTypeface(platform.findTypeface(names, weight, italic))));
    }
    // An animated size would otherwise leave a font behind for every frame.
    if (fonts.size > 1000) fonts.clear();
    fonts.set(key, (font = new Font(measured, size, snapped)));
    return font;
  }

  /** The advance of a simple character before `next`, which is 0 at the end of the text. */
  advance(code: number, next: number): number {
    return this.#round(this.#measured.advance(code, isSimple(next) ? next : 0));
  }

  /** The width of any text, measured whole. */
  measure(text: string): number {
    return this.#round(this.typeface.measure(text));
  }

  #round(ems: number): number {
    return Math.round(ems * this.size * this.#units) / this.#units;
  }
}
