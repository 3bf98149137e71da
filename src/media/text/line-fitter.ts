import { breakFinder, isCharacterStart, isLineEnd, isSpace } from './line-breaks.js';
import type { Paragraph } from './paragraph.js';
import type { TextWrapping } from './text-enums.js';

/** Widths are sums of many small parts. Text measured to fit exactly must still fit when it is laid out again. */
export const FIT_TOLERANCE = 1 / 600;

/** The characters that one line holds. */
export interface LineExtent {
  readonly start: number;
  /** After the last character, trailing spaces included and the line end not. */
  readonly end: number;
  /** Where the next line starts. */
  readonly next: number;
  /** Whether the line ends because it is full, and not at a line end or the end of the text. */
  readonly wrapped: boolean;
}

/** Decides, one line at a time, how much of a paragraph fits in a width. */
export class LineFitter {
  #canBreak: ((offset: number) => boolean) | undefined;

  constructor(
    private readonly paragraph: Paragraph,
    private readonly tabWidth: number,
  ) {}

  canBreak(offset: number): boolean {
    return (this.#canBreak ??= breakFinder(this.paragraph.text))(offset);
  }

  /** The line that starts at `start`. This also fixes the advances of its tabs, which depend on their place. */
  fit(start: number, width: number, wrapping: TextWrapping): LineExtent {
    const { text, advances } = this.paragraph;
    const limit = wrapping === 'NoWrap' ? Infinity : width + FIT_TOLERANCE;
    let overflowing = false;
    // A first character that is itself too wide has the line to itself, without even a space after it.
    let overhangs = false;
    for (let offset = start, x = 0; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (isLineEnd(code))
        return { start, end: offset, next: offset + (text.startsWith('\r\n', offset) ? 2 : 1), wrapped: false };
      if (code === 9) advances[offset] = this.tabWidth - (x % this.tabWidth);
      x += advances[offset]!;
      if (offset === start) overhangs = x > limit && wrapping === 'Wrap';
      if (offset === start || (!overhangs && (x <= limit || isSpace(code)))) continue;

      const earliest = overflowing ? offset : start + 1;
      const end =
        lastWhere(offset, earliest, (at) => this.canBreak(at)) ??
        (wrapping === 'Wrap' ? lastWhere(offset, earliest, (at) => isCharacterStart(text, at)) : undefined);
      if (end !== undefined) return { start, end, next: end, wrapped: true };
      overflowing = true;
    }
    return { start, end: text.length, next: text.length + 1, wrapped: false };
  }

  /** Where to cut a line so that the rest fits in `width`. At least one character stays. */
  cut({ start, end }: LineExtent, width: number, atWord: boolean): number {
    const { text, advances } = this.paragraph;
    let offset = start;
    let room = width + FIT_TOLERANCE;
    while (offset < end && advances[offset]! <= room) room -= advances[offset++]!;
    const word =
      atWord && offset < end
        ? lastWhere(offset, start + 1, (at) => this.canBreak(at) || this.#endsWord(at))
        : undefined;
    return word ?? lastWhere(offset, start + 1, (at) => isCharacterStart(text, at)) ?? Math.min(start + 1, end);
  }

  /** The offset after the last character that is not a space. */
  inkEnd(start: number, end: number): number {
    return lastWhere(end, start + 1, (at) => !isSpace(this.paragraph.text.charCodeAt(at - 1))) ?? start;
  }

  width(start: number, end: number): number {
    let width = 0;
    for (let offset = start; offset < end; offset++) width += this.paragraph.advances[offset]!;
    return width;
  }

  #endsWord(offset: number): boolean {
    return isSpace(this.paragraph.text.charCodeAt(offset));
  }
}

function lastWhere(from: number, downTo: number, test: (offset: number) => boolean): number | undefined {
  for (let offset = from; offset >= downTo; offset--) if (test(offset)) return offset;
  return undefined;
}
