import type { TextFragment } from '../paint.js';
import { Point } from '../primitives/point.js';
import { Size } from '../primitives/size.js';
import type { Font } from './font.js';
import { FIT_TOLERANCE, type LineExtent, LineFitter } from './line-fitter.js';
import { type EmbeddedBox, Paragraph, type TextRun } from './paragraph.js';
import type { LineStackingStrategy, TextAlignment, TextTrimming, TextWrapping } from './text-enums.js';

const ELLIPSIS = '…';

export interface TextFormat {
  /** The paragraph's own font, which sets the height of an empty line and the tab stops. */
  readonly font: Font;
  readonly wrapping: TextWrapping;
  readonly trimming: TextTrimming;
  /** NaN for the height of the line's content. */
  readonly lineHeight: number;
  readonly stacking: LineStackingStrategy;
  /** With a limit, lines that do not fit are left out even if there is no trimming. */
  readonly maxLines?: number;
}

interface Line {
  readonly start: number;
  readonly end: number;
  readonly wrapped: boolean;
  readonly trimmed: boolean;
  readonly width: number;
  readonly height: number;
  readonly ascent: number;
}

/** Text broken into lines for a width, and trimmed to a height if the format asks for that. */
export class TextLayout {
  readonly size: Size;
  readonly #lines: Line[] = [];
  readonly #paragraph: Paragraph;
  readonly #fitter: LineFitter;

  constructor(
    runs: readonly TextRun[],
    private readonly format: TextFormat,
    space: Size,
  ) {
    this.#paragraph = new Paragraph(runs);
    this.#fitter = new LineFitter(this.#paragraph, format.font.size * 4);
    const trims = format.trimming !== 'None';
    let [width, height] = [0, 0];
    let previous: LineExtent | undefined;
    for (let start = 0; start <= this.#paragraph.text.length;) {
      const extent = this.#fitter.fit(start, space.width, format.wrapping);
      const line = this.#line(extent, space.width, false);
      const isOver = height + line.height > space.height + FIT_TOLERANCE || this.#lines.length >= format.maxLines!;
      if ((trims || format.maxLines) && previous && isOver) {
        // Text is left over, so the last line that fits says so.
        if (trims && format.wrapping !== 'NoWrap')
          this.#lines[this.#lines.length - 1] = this.#line(previous, space.width, true);
        break;
      }
      this.#lines.push(line);
      width = Math.max(width, line.width);
      height += line.height;
      previous = extent;
      start = extent.next;
    }
    this.size = new Size(width, height);
  }

  get lineCount(): number {
    return this.#lines.length;
  }

  /** From the top to the first baseline. */
  get baseline(): number {
    return this.#lines[0]!.ascent;
  }

  /** Places the lines in a box that starts at `origin`. Returns the text to draw, and calls `place` for each element. */
  arrange(
    origin: Point,
    width: number,
    alignment: TextAlignment,
    place?: (box: EmbeddedBox, at: Point) => void,
  ): TextFragment[] {
    const fragments: TextFragment[] = [];
    const { text } = this.#paragraph;
    let top = origin.y;
    for (const line of this.#lines) {
      const slack = Math.max(0, width - line.width);
      const justified = alignment === 'Justify' && line.wrapped && !line.trimmed;
      const spaces = justified ? text.slice(line.start, line.end).trimEnd().split(' ').length - 1 : 0;
      let x = origin.x + (alignment === 'Center' ? slack / 2 : alignment === 'Right' ? slack : 0);

      this.#paragraph.eachRun(line.start, line.end, (run, from, to) => {
        const { style, box } = run;
        const baseline = top + baselineIn(line, run);
        // A device cannot be trusted with tab stops or with stretched spaces, so a fragment ends at each.
        const whole = text.slice(from, to);
        const pieces =
          spaces > 0 || whole.includes('\t') ? whole.split(spaces > 0 ? /(?<=[\t ])/ : /(?<=\t)/) : [whole];
        for (const piece of pieces) {
          const advance = this.#fitter.width(from, (from += piece.length));
          if (box) place?.(box, new Point(x, baseline - box.ascent));
          else fragments.push({ text: piece, style, x, baseline, width: advance });
          x += advance + (spaces > 0 && piece.endsWith(' ') ? slack / spaces : 0);
        }
      });
      const style = line.trimmed && this.#paragraph.runAt(Math.max(line.end - 1, 0))?.style;
      if (style)
        fragments.push({ text: ELLIPSIS, style, x, baseline: top + line.ascent, width: style.font.measure(ELLIPSIS) });
      top += line.height;
    }
    return fragments;
  }

  #line(extent: LineExtent, space: number, mustTrim: boolean): Line {
    const fitter = this.#fitter;
    const { trimming, font } = this.format;
    const { start, wrapped } = extent;
    let { end } = extent;
    // Spaces at the end count, unless the line was broken at them.
    const inkWidth = fitter.width(start, fitter.inkEnd(start, end));
    let width = wrapped ? inkWidth : fitter.width(start, end);
    const trimmed = mustTrim || (trimming !== 'None' && inkWidth > space + FIT_TOLERANCE);
    if (trimmed) {
      const mark = font.measure(ELLIPSIS);
      end = fitter.inkEnd(start, fitter.cut(extent, space - mark, trimming === 'WordEllipsis'));
      width = fitter.width(start, end) + mark;
    }
    const [ascent, height] = lineMetrics(this.#paragraph, fitter, this.format, start, extent.end);
    return { start, end, wrapped, trimmed, width, height, ascent };
  }
}

export function lineMetrics(
  paragraph: Paragraph,
  fitter: LineFitter,
  { font, lineHeight, stacking }: TextFormat,
  start: number,
  end: number,
): [ascent: number, height: number] {
  if (lineHeight > 0 && stacking === 'BlockLineHeight') return [(lineHeight * font.ascent) / font.height, lineHeight];

  let [ascent, descent] = [0, 0];
  const include = (part: Font | EmbeddedBox): void => {
    ascent = Math.max(ascent, part.ascent);
    descent = Math.max(descent, part.height - part.ascent);
  };
  // Spaces alone give a line no height, unless they are all that it has.
  paragraph.eachRun(
    start,
    end,
    (run, from, to) => fitter.inkEnd(from, to) > from && include(run.box ?? run.style.font),
  );
  for (const { style } of paragraph.emptyRuns(start, end)) include(style.font);
  if (ascent + descent === 0) include(paragraph.runAt(start)?.style.font ?? font);
  return [ascent, Math.max(ascent + descent, lineHeight || 0)];
}

/** How far below the top of its line a run's own baseline is. */
export function baselineIn(line: Pick<Line, 'ascent' | 'height'>, { alignment, box, style }: TextRun): number {
  const { ascent, height } = box ?? style.font;
  if (alignment === 'Top' || alignment === 'TextTop' || alignment === 'Superscript') return ascent;
  if (alignment === 'Bottom' || alignment === 'TextBottom' || alignment === 'Subscript')
    return line.height - height + ascent;
  return alignment === 'Center' ? (line.height - height) / 2 + ascent : line.ascent;
}
