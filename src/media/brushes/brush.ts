import { dependencyProperty, Freezable } from '../../properties/index.js';
import { Color, cssColor } from '../color/color.js';
import { $cssColor, $firstColor, $paint, $paintText } from '../internals.js';
import type { TextPaint } from '../paint.js';
import type { Rect } from '../primitives/rect.js';
import type { Size } from '../primitives/size.js';
import type { SvgNode } from '../svg.js';
import { Transform } from '../transforms/transform.js';

/** What an area is painted with. */
export abstract class Brush extends Freezable {
  static readonly opacityProperty = dependencyProperty(this, 'Opacity', Number, { default: 1 });
  static readonly transformProperty = dependencyProperty(this, 'Transform', Transform);
  static readonly relativeTransformProperty = dependencyProperty(this, 'RelativeTransform', Transform);

  declare opacity: number;
  declare transform: Transform | null;
  /** Applied in a space where the painted area is the unit square. */
  declare relativeTransform: Transform | null;

  /** Reads a colour as a frozen solid brush. */
  static parse(text: string): SolidColorBrush {
    return solidBrush(Color.parse(text).toUInt32());
  }

  /** @internal Its colour, if it has just one. */
  get [$cssColor](): string | undefined {
    return undefined;
  }

  /** @internal The value of an SVG fill or stroke that paints a shape with these bounds. */
  abstract [$paint](bounds: Rect, defs: SvgNode[]): string;

  /** @internal The colour that a gradient starts with. */
  [$firstColor]?(): string | undefined;

  /** @internal Draws text of which this brush, having no `cssColor`, paints a part. */
  [$paintText]?(text: TextPaint, size: Size, defs: SvgNode[]): SvgNode[];
}

/** A brush of one colour. It shares a file with `Brush`, because each needs the other as it loads. */
export class SolidColorBrush extends Brush {
  static readonly colorProperty = dependencyProperty(this, 'Color', Color, { default: new Color(0, 255, 255, 255) });

  declare color: Color;

  constructor(color?: Color) {
    super();
    if (color) this.color = color;
  }

  /** @internal */
  override get [$cssColor](): string {
    return cssColor(this.color, this.opacity);
  }

  /** @internal */
  override [$paint](): string {
    return this[$cssColor];
  }

  override toString(): string {
    return this.color.toString();
  }
}

/** Enough for any theme; past it, colours that come from data would only pile up. */
const MAX_SHARED = 2000;
const shared = new Map<number, SolidColorBrush>();

/** The frozen brush of a colour given as 0xAARRGGBB. */
export function solidBrush(argb: number): SolidColorBrush {
  let brush = shared.get(argb);
  if (!brush) {
    brush = new SolidColorBrush(Color.fromUInt32(argb)).freeze();
    if (shared.size < MAX_SHARED) shared.set(argb, brush);
  }
  return brush;
}
