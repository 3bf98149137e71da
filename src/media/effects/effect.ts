import { Freezable } from '../../properties/index.js';
import { type $cssFilter, $define, $primitive, $spread } from '../internals.js';
import { Rect } from '../primitives/rect.js';
import { define, type SvgNode } from '../svg.js';

/** Something that is done to the picture of an element and all inside it. It changes neither layout nor hit testing. */
export abstract class Effect extends Freezable {
  /** @internal The value of CSS's `filter`. */
  abstract get [$cssFilter](): string;

  /** @internal The bounds of what it makes of graphics with these. */
  abstract [$spread](bounds: Rect): Rect;

  /** @internal */
  protected abstract [$primitive](): SvgNode;

  /** @internal The value of SVG's `filter`, for graphics with these bounds. */
  [$define](bounds: Rect, defs: SvgNode[]): string {
    const { x, y, width, height } = bounds.isEmpty ? new Rect() : this[$spread](bounds).inflate(2, 2);
    const attributes = { x, y, width, height, filterUnits: 'userSpaceOnUse', 'color-interpolation-filters': 'sRGB' };
    return define(defs, 'filter', attributes, [this[$primitive]()]);
  }
}

/** The kind of effect that WPF had before version 4. */
export abstract class BitmapEffect extends Freezable {
  /** The effect that is drawn for it, if any is. */
  get effect(): Effect | undefined {
    return undefined;
  }
}
