import { $visit, type Freezable } from '../../properties/index.js';
import { $nib, $paint, $svg } from '../internals.js';
import type { TextFragment } from '../paint.js';
import type { Pen } from '../pen.js';
import type { Rect } from '../primitives/rect.js';
import { Size } from '../primitives/size.js';
import { svg, type SvgNode } from '../svg.js';
import { inkBounds } from '../text/ink-bounds.js';
import { textSvg } from '../text/text-svg.js';
import { Drawing } from './drawing.js';
import { strokeAttributes } from './painted-outline.js';

/** Text that has been laid out, as `drawText` leaves it. */
export class TextDrawing extends Drawing {
  constructor(
    private readonly fragments: readonly TextFragment[],
    private readonly rightToLeft: boolean,
    private readonly pen: Pen | null,
  ) {
    super();
  }

  override get bounds(): Rect {
    const reach = this.pen?.brush ? Math.abs(this.pen.thickness) / 2 : 0;
    return inkBounds(this.fragments).inflate(reach, reach);
  }

  override clone(): this {
    return new TextDrawing(this.fragments, this.rightToLeft, this.pen) as this;
  }

  override [$svg](defs: SvgNode[]): readonly SvgNode[] {
    const { fragments, rightToLeft, pen } = this;
    const nodes = textSvg({ kind: 'text', background: null, fragments, rightToLeft }, Size.zero, defs);
    if (!pen?.brush) return nodes;
    return [svg('g', strokeAttributes(pen.brush[$paint](this.bounds, defs), pen[$nib], pen.dashCap), nodes)];
  }

  override [$visit](action: (part: Freezable) => void): void {
    if (this.isFrozen) return;
    super[$visit](action);
    this.pen?.[$visit](action);
    for (const { style } of this.fragments) style.foreground?.[$visit](action);
  }
}
