import { Matrix, type Point, Size } from '../../media/index.js';
import { SELF_CHANGED } from '../rendering/appearance.js';

/** Where layout has put an element in its parent: all that drawing and hit testing need of it. */
export class Arrangement {
  x = 0;
  y = 0;
  size: Size = Size.zero;
  /** Applied before the offset. */
  transform: Matrix | undefined = undefined;
  /** The part of that which layout decides, and which comes before the RenderTransform. */
  layoutMatrix: Matrix | undefined = undefined;
  /** A convex polygon, in the element's own coordinates. */
  clip: readonly Point[] | undefined = undefined;
  /** Flags of what the next frame has to redraw. */
  changes: number = SELF_CHANGED;
  /** Whether the last frame drew the element, and where, from the corner of what it was drawn in. */
  isDrawn = false;
  drawnX = NaN;
  drawnY = NaN;
  /** Whether the last frame drew it inside a transform that enlarges it. */
  isMagnified = false;
  /** The back end's own record of the element. */
  rendered: unknown = undefined;

  compose(renderMatrix: Matrix | undefined): void {
    this.transform = chain(this.layoutMatrix, renderMatrix);
  }

  toParent(): Matrix {
    return (this.transform ?? Matrix.identity).translate(this.x, this.y);
  }
}

export function chain(first: Matrix | undefined, second: Matrix | undefined): Matrix | undefined {
  return first && second ? first.append(second) : (first ?? second);
}
