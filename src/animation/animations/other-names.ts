// Names that only XAML needs: .NET's other types of number, which here are all `number`, and the lists of key frames.
import type { XamlDescription } from '../../properties/index.js';
import {
  DoubleAnimation,
  DoubleAnimationUsingKeyFrames,
  Int32Animation,
  Int32AnimationUsingKeyFrames,
  StringAnimationUsingKeyFrames,
} from './typed-animations.js';
import {
  DiscreteDoubleKeyFrame,
  DiscreteInt32KeyFrame,
  EasingDoubleKeyFrame,
  EasingInt32KeyFrame,
  LinearDoubleKeyFrame,
  LinearInt32KeyFrame,
  SplineDoubleKeyFrame,
  SplineInt32KeyFrame,
  DiscreteStringKeyFrame,
} from './typed-key-frames.js';

export class SingleAnimation extends DoubleAnimation {}
export class SingleAnimationUsingKeyFrames extends DoubleAnimationUsingKeyFrames {}
export class DiscreteSingleKeyFrame extends DiscreteDoubleKeyFrame {}
export class LinearSingleKeyFrame extends LinearDoubleKeyFrame {}
export class SplineSingleKeyFrame extends SplineDoubleKeyFrame {}
export class EasingSingleKeyFrame extends EasingDoubleKeyFrame {}

export class DecimalAnimation extends DoubleAnimation {}
export class DecimalAnimationUsingKeyFrames extends DoubleAnimationUsingKeyFrames {}
export class DiscreteDecimalKeyFrame extends DiscreteDoubleKeyFrame {}
export class LinearDecimalKeyFrame extends LinearDoubleKeyFrame {}
export class SplineDecimalKeyFrame extends SplineDoubleKeyFrame {}
export class EasingDecimalKeyFrame extends EasingDoubleKeyFrame {}

export class ByteAnimation extends Int32Animation {}
export class ByteAnimationUsingKeyFrames extends Int32AnimationUsingKeyFrames {}
export class DiscreteByteKeyFrame extends DiscreteInt32KeyFrame {}
export class LinearByteKeyFrame extends LinearInt32KeyFrame {}
export class SplineByteKeyFrame extends SplineInt32KeyFrame {}
export class EasingByteKeyFrame extends EasingInt32KeyFrame {}

export class Int16Animation extends Int32Animation {}
export class Int16AnimationUsingKeyFrames extends Int32AnimationUsingKeyFrames {}
export class DiscreteInt16KeyFrame extends DiscreteInt32KeyFrame {}
export class LinearInt16KeyFrame extends LinearInt32KeyFrame {}
export class SplineInt16KeyFrame extends SplineInt32KeyFrame {}
export class EasingInt16KeyFrame extends EasingInt32KeyFrame {}

export class Int64Animation extends Int32Animation {}
export class Int64AnimationUsingKeyFrames extends Int32AnimationUsingKeyFrames {}
export class DiscreteInt64KeyFrame extends DiscreteInt32KeyFrame {}
export class LinearInt64KeyFrame extends LinearInt32KeyFrame {}
export class SplineInt64KeyFrame extends SplineInt32KeyFrame {}
export class EasingInt64KeyFrame extends EasingInt32KeyFrame {}

export class CharAnimationUsingKeyFrames extends StringAnimationUsingKeyFrames {}
export class DiscreteCharKeyFrame extends DiscreteStringKeyFrame {}

class KeyFrameCollection extends Array {
  static readonly xaml: XamlDescription = { isList: true };
}

export class DoubleKeyFrameCollection extends KeyFrameCollection {}
export class SingleKeyFrameCollection extends KeyFrameCollection {}
export class DecimalKeyFrameCollection extends KeyFrameCollection {}
export class ByteKeyFrameCollection extends KeyFrameCollection {}
export class Int16KeyFrameCollection extends KeyFrameCollection {}
export class Int32KeyFrameCollection extends KeyFrameCollection {}
export class Int64KeyFrameCollection extends KeyFrameCollection {}
export class ColorKeyFrameCollection extends KeyFrameCollection {}
export class PointKeyFrameCollection extends KeyFrameCollection {}
export class VectorKeyFrameCollection extends KeyFrameCollection {}
export class SizeKeyFrameCollection extends KeyFrameCollection {}
export class RectKeyFrameCollection extends KeyFrameCollection {}
export class ThicknessKeyFrameCollection extends KeyFrameCollection {}
export class ObjectKeyFrameCollection extends KeyFrameCollection {}
export class BooleanKeyFrameCollection extends KeyFrameCollection {}
export class StringKeyFrameCollection extends KeyFrameCollection {}
export class CharKeyFrameCollection extends KeyFrameCollection {}
export class MatrixKeyFrameCollection extends KeyFrameCollection {}
