// What an element looks like, apart from any output device. Elements make these, and a back end draws them.
import type { Brush } from './brushes/brush.js';
import type { Color } from './color/color.js';
import type { PenLineCap, PenLineJoin } from './pen.js';
import type { CornerRadius } from './primitives/corner-radius.js';
import type { Matrix } from './primitives/matrix.js';
import type { Point } from './primitives/point.js';
import type { Rect } from './primitives/rect.js';
import type { Thickness } from './primitives/thickness.js';
import type { Font } from './text/font.js';
import type { TextDecorationLocation } from './text/text-enums.js';

export interface Gradient {
  readonly stops: readonly { readonly color: Color; readonly offset: number }[];
  readonly opacity: number;
  readonly spread: 'Pad' | 'Reflect' | 'Repeat';
  /** From the gradient's own space to the element's. A radial gradient fills the unit circle of that space. */
  readonly matrix: Matrix;
}

/** A brush, worked out for one area. */
export type Ink =
  | { readonly kind: 'solid'; readonly color: Color; readonly opacity: number }
  | (Gradient & { readonly kind: 'linear'; readonly from: Point; readonly to: Point })
  | (Gradient & { readonly kind: 'radial'; readonly focus: Point });

export interface Stroke {
  readonly brush: Brush;
  readonly thickness: number;
  readonly cap?: PenLineCap;
  readonly join?: PenLineJoin;
  readonly miterLimit?: number;
  /** In multiples of the thickness, as is the offset. */
  readonly dashes?: readonly number[];
  readonly dashOffset?: number;
}

export interface Figure {
  /** In SVG's path syntax. Overlapping parts are filled by the even-odd rule. */
  readonly path: string;
  readonly bounds: Rect;
  readonly fill?: Brush | null;
  readonly stroke?: Stroke | undefined;
}

/** The element's own rectangle, filled and framed. */
export interface BoxPaint {
  readonly kind: 'box';
  readonly background: Brush | null;
  readonly border?: { readonly brush: Brush | null; readonly thickness: Thickness; readonly radius: CornerRadius };
}

export interface ShapePaint {
  readonly kind: 'shape';
  readonly figures: readonly Figure[];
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

export type Paint = BoxPaint | ShapePaint | TextPaint | ImagePaint;
