// What an element looks like, apart from any output device. Elements make these, and a back end draws them.
import type { Brush } from './brushes/brush.js';
import type { PaintedOutline } from './drawing/painted-outline.js';
import type { CornerRadius } from './primitives/corner-radius.js';
import type { Rect } from './primitives/rect.js';
import type { Thickness } from './primitives/thickness.js';
import type { SvgNode } from './svg.js';
import type { Font } from './text/font.js';
import type { TextDecorationLocation } from './text/text-enums.js';

export interface Figure {
  /** In SVG's path syntax. Overlapping parts are filled by the even-odd rule. */
  readonly path: string;
  readonly bounds: Rect;
  readonly fill?: Brush | null;
  readonly stroke?: {
    readonly brush: Brush;
    readonly thickness: number;
    readonly dashes?: readonly number[];
    readonly dashOffset?: number;
  };
}

/** The element's own rectangle, filled and framed. */
export interface BoxPaint {
  readonly kind: 'box';
  readonly background: Brush | null;
  readonly border?: { readonly brush: Brush | null; readonly thickness: Thickness; readonly radius: CornerRadius };
}

/** A few plain paths, which take none of the geometry code. */
export interface ShapePaint {
  readonly kind: 'shape';
  readonly figures: readonly Figure[];
}

/** Any vector graphics. */
export interface DrawingPaint {
  readonly kind: 'drawing';
  /** Whether it has a fill, and not only lines. */
  readonly isSolid?: boolean;
  /** The one outline that it draws, if it is a shape. */
  painted?(this: void): PaintedOutline;
  /** Returns what is drawn, and adds what that refers to to `defs`. */
  draw(this: void, defs: SvgNode[]): readonly SvgNode[];
}

export interface TextStyle {
  readonly font: Font;
  readonly foreground: Brush | null;
  readonly background?: Brush | null;
  readonly decorations?: readonly TextDecorationLocation[];
}

/** Text in one style on one line. */
export interface TextFragment {
  readonly text: string;
  readonly style: TextStyle;
  readonly x: number;
  readonly baseline: number;
  readonly width: number;
}

export interface TextPaint {
  readonly kind: 'text';
  readonly background: Brush | null;
  readonly fragments: readonly TextFragment[];
  /** The element's coordinates are mirrored, and its glyphs must not be. */
  readonly rightToLeft: boolean;
}

export interface ImagePaint {
  readonly kind: 'image';
  readonly url: string;
  readonly pixelated: boolean;
}

export type Paint = BoxPaint | ShapePaint | DrawingPaint | TextPaint | ImagePaint;
