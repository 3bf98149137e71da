import type { Brush } from '../brushes/brush.js';
import { $firstColor, $paint } from '../internals.js';
import type { TextPaint } from '../paint.js';
import { Rect } from '../primitives/rect.js';
import type { Size } from '../primitives/size.js';
import { svg, type SvgNode } from '../svg.js';
import { decorationLines } from './decoration-lines.js';
import { inkBounds } from './ink-bounds.js';

/** Text as SVG, which can paint it with any brush. Each fragment has the brush to itself. */
export function textSvg({ fragments, background, rightToLeft }: TextPaint, size: Size, defs: SvgNode[]): SvgNode[] {
  const area = (brush: Brush | null | undefined, box: Rect): SvgNode[] =>
    brush ? [svg('rect', { ...(box as object), fill: brush[$paint](box, defs) })] : [];
  const parts = fragments.flatMap((fragment) => {
    const { text, style, x, baseline, width } = fragment;
    const { font, foreground, decorations } = style;
    const box = new Rect(x, baseline - font.ascent, width, font.height);
    const attributes = {
      x: rightToLeft ? -x - width : x,
      y: baseline,
      transform: rightToLeft ? 'scale(-1,1)' : undefined,
      fill: foreground?.[$paint](text.trim() ? inkBounds([fragment]) : box, defs) ?? 'none',
      // Not drawn. Tools that judge contrast cannot read a gradient, and would take the letters to be black.
      color: foreground?.[$firstColor]?.(),
      'font-family': font.typeface.family,
      'font-size': font.size,
      'font-weight': font.typeface.weight,
      'font-style': font.typeface.italic ? 'italic' : 'normal',
      'text-decoration': decorations && decorationLines(decorations),
    };
    return [...area(style.background, box), svg('text', attributes, text)];
  });
  return [...area(background, Rect.fromSize(size)), ...parts];
}
