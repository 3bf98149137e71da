// A class for each type of value that WPF animates, as XAML names them.
import type { Color, Matrix, Point, Rect, Size, Thickness, Vector } from '../../media/index.js';
import { $kind } from '../internals.js';
import {
  BOOLEAN,
  COLOR,
  DOUBLE,
  INTEGER,
  MATRIX,
  OBJECT,
  POINT,
  RECT,
  SIZE,
  STRING,
  THICKNESS,
  VECTOR,
} from '../values/value-kinds.js';
import { FromToByAnimation } from './from-to-by-animation.js';
import { KeyFrameAnimation } from './key-frame-animation.js';

export class DoubleAnimation extends FromToByAnimation<number> {
  /** @internal */
  static override readonly [$kind] = DOUBLE;
}

export class Int32Animation extends FromToByAnimation<number> {
  /** @internal */
  static override readonly [$kind] = INTEGER;
}

export class ColorAnimation extends FromToByAnimation<Color> {
  /** @internal */
  static override readonly [$kind] = COLOR;
}

export class PointAnimation extends FromToByAnimation<Point> {
  /** @internal */
  static override readonly [$kind] = POINT;
}

export class VectorAnimation extends FromToByAnimation<Vector> {
  /** @internal */
  static override readonly [$kind] = VECTOR;
}

export class SizeAnimation extends FromToByAnimation<Size> {
  /** @internal */
  static override readonly [$kind] = SIZE;
}

export class RectAnimation extends FromToByAnimation<Rect> {
  /** @internal */
  static override readonly [$kind] = RECT;
}

export class ThicknessAnimation extends FromToByAnimation<Thickness> {
  /** @internal */
  static override readonly [$kind] = THICKNESS;
}

export class DoubleAnimationUsingKeyFrames extends KeyFrameAnimation<number> {
  /** @internal */
  static override readonly [$kind] = DOUBLE;
}

export class Int32AnimationUsingKeyFrames extends KeyFrameAnimation<number> {
  /** @internal */
  static override readonly [$kind] = INTEGER;
}

export class ColorAnimationUsingKeyFrames extends KeyFrameAnimation<Color> {
  /** @internal */
  static override readonly [$kind] = COLOR;
}

export class PointAnimationUsingKeyFrames extends KeyFrameAnimation<Point> {
  /** @internal */
  static override readonly [$kind] = POINT;
}

export class VectorAnimationUsingKeyFrames extends KeyFrameAnimation<Vector> {
  /** @internal */
  static override readonly [$kind] = VECTOR;
}

export class SizeAnimationUsingKeyFrames extends KeyFrameAnimation<Size> {
  /** @internal */
  static override readonly [$kind] = SIZE;
}

export class RectAnimationUsingKeyFrames extends KeyFrameAnimation<Rect> {
  /** @internal */
  static override readonly [$kind] = RECT;
}

export class ThicknessAnimationUsingKeyFrames extends KeyFrameAnimation<Thickness> {
  /** @internal */
  static override readonly [$kind] = THICKNESS;
}

export class ObjectAnimationUsingKeyFrames extends KeyFrameAnimation<unknown> {
  /** @internal */
  static override readonly [$kind] = OBJECT;
}

export class BooleanAnimationUsingKeyFrames extends KeyFrameAnimation<boolean> {
  /** @internal */
  static override readonly [$kind] = BOOLEAN;
}

export class StringAnimationUsingKeyFrames extends KeyFrameAnimation<string> {
  /** @internal */
  static override readonly [$kind] = STRING;
}

export class MatrixAnimationUsingKeyFrames extends KeyFrameAnimation<Matrix> {
  /** @internal */
  static override readonly [$kind] = MATRIX;
}
