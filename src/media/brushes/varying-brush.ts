import { $paintText } from '../internals.js';
import type { TextPaint } from '../paint.js';
import type { Size } from '../primitives/size.js';
import type { SvgNode } from '../svg.js';
import { textSvg } from '../text/text-svg.js';
import { Brush } from './brush.js';

/** A brush of more than one colour. It brings the code that paints text with it, which a plain form then goes without. */
export abstract class VaryingBrush extends Brush {
  /** @internal */
  override [$paintText](text: TextPaint, size: Size, defs: SvgNode[]): SvgNode[] {
    return textSvg(text, size, defs);
  }
}
