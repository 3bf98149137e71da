import type { Rect } from '../../media/index.js';
import { BoxShape } from './shape.js';

/** An ellipse that fills its box. */
export class Ellipse extends BoxShape {
  /** @internal */
  protected override cornerRadii({ width, height }: Rect): [number, number] {
    return [width / 2, height / 2];
  }
}
