import { $defaultStyle, $isHitAt, $styleKey } from '../../../framework/index.js';
import { type Point, Rect } from '../../../media/index.js';
import type { Class } from '../../../properties/index.js';
import { Thumb } from '../../ranges/thumb.js';

/** The edge of a header, by which it is resized. It draws nothing, and a grid has many, so it has no template. */
export class Gripper extends Thumb {
  static override [$defaultStyle] = undefined as never;

  override [$isHitAt](point: Point): boolean {
    return Rect.fromSize(this.renderSize).contains(point);
  }

  override get [$styleKey](): Class {
    return Gripper;
  }
}
