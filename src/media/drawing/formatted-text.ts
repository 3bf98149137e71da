import { type Brush, solidBrush } from '../brushes/brush.js';
import { polygonContour } from '../geometry/contour.js';
import { type Geometry, geometryOf } from '../geometry/geometry.js';
import { $fragmentsAt } from '../internals.js';
import type { TextFragment, TextStyle } from '../paint.js';
import { Point } from '../primitives/point.js';
import { Rect } from '../primitives/rect.js';
import { Size } from '../primitives/size.js';
import { FontFamily } from '../text/font-family.js';
import { Font } from '../text/font.js';
import {
  type FontStyle,
  type FontWeight,
  type TextAlignment,
  type TextDecorationCollection,
  type TextTrimming,
  weightNumber,
} from '../text/text-enums.js';
import { type TextFormat, TextLayout } from '../text/text-layout.js';

/** What can differ from one part of a FormattedText to the next. */
export interface CharacterFormat {
  readonly fontFamily?: FontFamily | string;
  readonly fontSize?: number;
  readonly fontWeight?: FontWeight;
  readonly fontStyle?: FontStyle;
  readonly foreground?: Brush | null;
  readonly textDecorations?: TextDecorationCollection | null;
}

interface Range {
  readonly start: number;
  readonly end: number;
  readonly format: CharacterFormat;
}

/** Text for a DrawingContext. Unless it is told otherwise, it is black Segoe UI of 12 pixels. */
export class FormattedText {
  /** The width at which lines wrap. With 0 they do not. */
  maxTextWidth = 0;
  /** Lines that do not fit are left out. The same goes for `maxLineCount`. */
  maxTextHeight = Infinity;
  maxLineCount = Infinity;
  /** With 0, each line is as high as its text. */
  lineHeight = 0;
  /** Within `maxTextWidth`. Without that, the origin is the left end, the middle or the right end of each line. */
  textAlignment: TextAlignment = 'Left';
  trimming: TextTrimming = 'WordEllipsis';
  /** Give it that of the element which draws it, so that the letters are not mirrored. */
  flowDirection: 'LeftToRight' | 'RightToLeft' = 'LeftToRight';
  readonly #ranges: Range[] = [];

  constructor(
    readonly text: string,
    format: CharacterFormat = {},
  ) {
    this.setFormat(format);
  }

  get width(): number {
    return this.#layOut().size.width;
  }

  get height(): number {
    return this.#layOut().size.height;
  }

  /** From the top to the first baseline. */
  get baseline(): number {
    return this.#layOut().baseline;
  }

  /** Changes the format of some characters, or of all. */
  setFormat(format: CharacterFormat, start = 0, count: number = this.text.length - start): void {
    if (!(start >= 0 && count >= 0 && start + count <= this.text.length))
      throw new RangeError(`A text of ${this.text.length} characters has no ${count} from index ${start}.`);
    if (format.fontSize !== undefined && !(format.fontSize > 0 && format.fontSize < Infinity))
      throw new RangeError(`A font size cannot be ${format.fontSize}. It takes a number above 0.`);
    this.#ranges.push({ start, end: start + count, format });
  }

  /** The boxes of the lines, as a geometry to draw a highlight with. */
  buildHighlightGeometry(origin: Point): Geometry {
    const contours = this[$fragmentsAt](origin).map(({ style: { font }, x, baseline, width }) =>
      polygonContour(new Rect(x, baseline - font.ascent, width, font.height).corners),
    );
    return geometryOf({ contours, fillRule: 'Nonzero' }).freeze();
  }

  /** @internal */
  [$fragmentsAt]({ x, y }: Point): TextFragment[] {
    const { maxTextWidth, textAlignment } = this;
    const layout = this.#layOut();
    if (maxTextWidth) return layout.arrange(new Point(x, y), maxTextWidth, textAlignment);
    const { width } = layout.size;
    const shift = textAlignment === 'Center' ? width / 2 : textAlignment === 'Right' ? width : 0;
    return layout.arrange(new Point(x - shift, y), width, textAlignment);
  }

  #layOut(): TextLayout {
    const { text, maxTextWidth, maxLineCount, trimming } = this;
    const cuts = [...new Set(this.#ranges.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
    const runs = cuts.slice(1).map((end, index) => ({
      text: text.slice(cuts[index], end),
      style: this.#styleOf(cuts[index]!, end),
    }));
    const format: TextFormat = {
      font: (runs[0]?.style ?? this.#styleOf(0, 0)).font,
      wrapping: 'Wrap',
      trimming,
      lineHeight: this.lineHeight || NaN,
      stacking: 'BlockLineHeight',
      maxLines: maxLineCount,
    };
    return new TextLayout(runs, format, new Size(maxTextWidth || Infinity, this.maxTextHeight));
  }

  #styleOf(from: number, to: number): TextStyle {
    const formats = this.#ranges.filter(({ start, end }) => start <= from && to <= end).map(({ format }) => format);
    const {
      fontFamily = 'Segoe UI',
      fontSize = 12,
      fontWeight = 'Normal',
      fontStyle = 'Normal',
      foreground = solidBrush(0xff000000),
      textDecorations,
    }: CharacterFormat = Object.assign({}, ...formats);
    const family = typeof fontFamily === 'string' ? new FontFamily(fontFamily) : fontFamily;
    const font = Font.get(family, fontSize, weightNumber(fontWeight), fontStyle !== 'Normal', false);
    return { font, foreground, decorations: textDecorations?.locations ?? [] };
  }
}
