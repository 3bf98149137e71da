// The key frames for each type of value that WPF animates, as XAML names them.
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
import { DiscreteKeyFrame, EasingKeyFrame, LinearKeyFrame, SplineKeyFrame } from './key-frames.js';

export class DiscreteDoubleKeyFrame extends DiscreteKeyFrame<number> {
  /** @internal */
  static override readonly [$kind] = DOUBLE;
}

export class LinearDoubleKeyFrame extends LinearKeyFrame<number> {
  /** @internal */
  static override readonly [$kind] = DOUBLE;
}

export class SplineDoubleKeyFrame extends SplineKeyFrame<number> {
  /** @internal */
  static override readonly [$kind] = DOUBLE;
}

export class EasingDoubleKeyFrame extends EasingKeyFrame<number> {
  /** @internal */
  static override readonly [$kind] = DOUBLE;
}

export class DiscreteInt32KeyFrame extends DiscreteKeyFrame<number> {
  /** @internal */
  static override readonly [$kind] = INTEGER;
}

export class LinearInt32KeyFrame extends LinearKeyFrame<number> {
  /** @internal */
  static override readonly [$kind] = INTEGER;
}

export class SplineInt32KeyFrame extends SplineKeyFrame<number> {
  /** @internal */
  static override readonly [$kind] = INTEGER;
}

export class EasingInt32KeyFrame extends EasingKeyFrame<number> {
  /** @internal */
  static override readonly [$kind] = INTEGER;
}

export class DiscreteColorKeyFrame extends DiscreteKeyFrame<Color> {
  /** @internal */
  static override readonly [$kind] = COLOR;
}

export class LinearColorKeyFrame extends LinearKeyFrame<Color> {
  /** @internal */
  static override readonly [$kind] = COLOR;
}

export class SplineColorKeyFrame extends SplineKeyFrame<Color> {
  /** @internal */
  static override readonly [$kind] = COLOR;
}

export class EasingColorKeyFrame extends EasingKeyFrame<Color> {
  /** @internal */
  static override readonly [$kind] = COLOR;
}

export class DiscretePointKeyFrame extends DiscreteKeyFrame<Point> {
  /** @internal */
  static override readonly [$kind] = POINT;
}

export class LinearPointKeyFrame extends LinearKeyFrame<Point> {
  /** @internal */
  static override readonly [$kind] = POINT;
}

export class SplinePointKeyFrame extends SplineKeyFrame<Point> {
  /** @internal */
  static override readonly [$kind] = POINT;
}

export class EasingPointKeyFrame extends EasingKeyFrame<Point> {
  /** @internal */
  static override readonly [$kind] = POINT;
}

export class DiscreteVectorKeyFrame extends DiscreteKeyFrame<Vector> {
  /** @internal */
  static override readonly [$kind] = VECTOR;
}

export class LinearVectorKeyFrame extends LinearKeyFrame<Vector> {
  /** @internal */
  static override readonly [$kind] = VECTOR;
}

export class SplineVectorKeyFrame extends SplineKeyFrame<Vector> {
  /** @internal */
  static override readonly [$kind] = VECTOR;
}

export class EasingVectorKeyFrame extends EasingKeyFrame<Vector> {
  /** @internal */
  static override readonly [$kind] = VECTOR;
}

export class DiscreteSizeKeyFrame extends DiscreteKeyFrame<Size> {
  /** @internal */
  static override readonly [$kind] = SIZE;
}

export class LinearSizeKeyFrame extends LinearKeyFrame<Size> {
  /** @internal */
  static override readonly [$kind] = SIZE;
}

export class SplineSizeKeyFrame extends SplineKeyFrame<Size> {
  /** @internal */
  static override readonly [$kind] = SIZE;
}

export class EasingSizeKeyFrame extends EasingKeyFrame<Size> {
  /** @internal */
  static override readonly [$kind] = SIZE;
}

export class DiscreteRectKeyFrame extends DiscreteKeyFrame<Rect> {
  /** @internal */
  static override readonly [$kind] = RECT;
}

export class LinearRectKeyFrame extends LinearKeyFrame<Rect> {
  /** @internal */
  static override readonly [$kind] = RECT;
}

export class SplineRectKeyFrame extends SplineKeyFrame<Rect> {
  /** @internal */
  static override readonly [$kind] = RECT;
}

export class EasingRectKeyFrame extends EasingKeyFrame<Rect> {
  /** @internal */
  static override readonly [$kind] = RECT;
}

export class DiscreteThicknessKeyFrame extends DiscreteKeyFrame<Thickness> {
  /** @internal */
  static override readonly [$kind] = THICKNESS;
}

export class LinearThicknessKeyFrame extends LinearKeyFrame<Thickness> {
  /** @internal */
  static override readonly [$kind] = THICKNESS;
}

export class SplineThicknessKeyFrame extends SplineKeyFrame<Thickness> {
  /** @internal */
  static override readonly [$kind] = THICKNESS;
}

export class EasingThicknessKeyFrame extends EasingKeyFrame<Thickness> {
  /** @internal */
  static override readonly [$kind] = THICKNESS;
}

export class DiscreteObjectKeyFrame extends DiscreteKeyFrame<unknown> {
  /** @internal */
  static override readonly [$kind] = OBJECT;
}

export class DiscreteBooleanKeyFrame extends DiscreteKeyFrame<boolean> {
  /** @internal */
  static override readonly [$kind] = BOOLEAN;
}

export class DiscreteStringKeyFrame extends DiscreteKeyFrame<string> {
  /** @internal */
  static override readonly [$kind] = STRING;
}

export class DiscreteMatrixKeyFrame extends DiscreteKeyFrame<Matrix> {
  /** @internal */
  static override readonly [$kind] = MATRIX;
}
