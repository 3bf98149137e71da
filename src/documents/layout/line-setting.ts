import { baselineIn, type LineExtent, Size, type TextAlignment, type TextRun } from '../../media/index.js';
import { facing, inVisualOrder, levelsOf, turnsAt } from './bidi-order.js';
import type { Stretch } from './column.js';
import type { FlowFragment, PlacedElement } from './flow-box.js';
import type { InlineElement, ParagraphText } from './paragraph-text.js';

/** The text in one free stretch of a line. There are several where text flows on both sides of a figure. */
export interface LinePart extends Stretch {
  readonly extent: LineExtent;
}

export interface Line {
  readonly parts: readonly LinePart[];
  readonly y: number;
  readonly ascent: number;
  readonly height: number;
}

interface Piece {
  readonly run: TextRun;
  readonly text: string;
  readonly level: number;
  readonly width: number;
  readonly spacing: number;
  x: number;
}

/** Turns a paragraph's lines into fragments of text and slots for its elements. */
export class LineSetter {
  readonly fragments: FlowFragment[] = [];
  readonly elements: PlacedElement[] = [];
  readonly #levels: Uint8Array | undefined;

  constructor(
    private readonly text: ParagraphText,
    private readonly alignment: TextAlignment,
    private readonly isRightToLeft: boolean,
  ) {
    this.#levels = levelsOf(text.measured, isRightToLeft);
  }

  set(line: Line): void {
    for (const part of line.parts) this.#setPart(part, line);
  }

  #setPart({ x, width, extent: { start, end, wrapped } }: LinePart, line: Line): void {
    const { alignment } = this;
    const { fitter, measured } = this.text;
    const inkEnd = fitter.inkEnd(start, end);
    const slack = alignment === 'Left' ? 0 : Math.max(0, width - fitter.width(start, inkEnd));
    const gaps = alignment === 'Justify' && wrapped ? countSpaces(measured.text.slice(start, inkEnd)) : 0;
    // The spaces at the end hang outside, and neither stretch nor change places.
    const pieces = this.#pieces(start, gaps > 0 || this.#levels ? inkEnd : end, gaps && slack / gaps);
    const hanging = gaps > 0 || this.#levels ? this.#pieces(inkEnd, end, 0) : [];

    x += alignment === 'Center' ? slack / 2 : alignment === 'Right' ? slack : 0;
    for (const piece of [...(this.#levels ? inVisualOrder(pieces, this.isRightToLeft) : pieces), ...hanging]) {
      piece.x = x;
      x += piece.width;
    }
    for (const piece of pieces) this.#keep(piece, line);
    for (const piece of hanging) this.#keep(piece, line);
  }

  #pieces(start: number, end: number, spacing: number): Piece[] {
    const { fitter, measured } = this.text;
    const levels = this.#levels;
    const pieces: Piece[] = [];
    const add = (run: TextRun, from: number, to: number): void => {
      const level = levels?.[from] ?? 0;
      const text = facing(measured.text.slice(from, to), level);
      const width = fitter.width(from, to) + (spacing && spacing * countSpaces(text));
      pieces.push({ run, text, level, width, spacing, x: 0 });
    };
    measured.eachRun(start, end, (run, from, to) => {
      for (let offset = from + 1; offset < to; offset++) {
        // A device cannot be trusted with tab stops.
        if (measured.text.charCodeAt(offset - 1) === 9 || (levels && turnsAt(measured.text, levels, offset)))
          add(run, from, (from = offset));
      }
      add(run, from, to);
    });
    return pieces;
  }

  #keep({ run, text, x, width, spacing }: Piece, line: Line): void {
    const baseline = line.y + baselineIn(line, run);
    if (!run.box) return void this.fragments.push({ text, style: run.style, x, baseline, width, spacing });
    const { element, space, height, ascent } = run.box as InlineElement;
    this.elements.push({ element, space, desired: new Size(width, height), x, y: baseline - ascent, width, height });
  }
}

function countSpaces(text: string): number {
  let count = 0;
  for (let at = text.indexOf(' '); at >= 0; at = text.indexOf(' ', at + 1)) count++;
  return count;
}
