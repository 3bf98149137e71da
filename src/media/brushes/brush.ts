import { dependencyProperty, Freezable } from '../../properties/index.js';
import { Color } from '../color/color.js';
import type { Ink } from '../paint.js';
import type { Rect } from '../primitives/rect.js';

/** What an area is painted with. */
export abstract class Brush extends Freezable {
  static readonly opacityProperty = dependencyProperty(this, 'Opacity', Number, { default: 1 });

  declare opacity: number;

  /** Reads a colour as a frozen solid brush. */
  static parse(text: string): SolidColorBrush {
    return solidBrush(Color.parse(text).toUInt32());
  }

  /** @internal What the brush paints over a shape with these bounds. */
  abstract ink(bounds: Rect): Ink;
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
  override ink(): Ink {
    return { kind: 'solid', color: this.color, opacity: this.opacity };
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
