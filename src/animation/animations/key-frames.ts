import { Point } from '../../media/index.js';
import {
  type DependencyProperty,
  dependencyProperty,
  Freezable,
  parseDouble,
  splitList,
  type XamlDescription,
} from '../../properties/index.js';
import { type EasingFunction, easingType } from '../timing/easing.js';
import { KeyTime } from '../timing/time-values.js';
import { kindProperty } from '../values/kind-property.js';
import type { ValueKind } from '../values/value-kinds.js';

/** A value, the time at which an animation reaches it, and the way there from the one before. */
export abstract class KeyFrame<T = unknown> extends Freezable {
  /** @internal */
  declare static readonly kind: ValueKind<unknown>;
  static readonly keyTimeProperty = dependencyProperty(this, 'KeyTime', KeyTime, { default: 'Uniform' });

  declare keyTime: KeyTime;

  constructor(value?: T, keyTime?: KeyTime) {
    super();
    this.assign({ value, keyTime });
  }

  static get valueProperty(): DependencyProperty {
    return kindProperty(KeyFrame, this.kind, 'Value', false);
  }

  get value(): T {
    return this.getValue((this.constructor as typeof KeyFrame).valueProperty) as T;
  }

  set value(value: T) {
    this.setValue((this.constructor as typeof KeyFrame).valueProperty, value);
  }

  /** @internal The part of the way to its value that is done at a progress below 1. */
  abstract partAt(progress: number): number;
}

/** Jumps to its value at its time. */
export abstract class DiscreteKeyFrame<T> extends KeyFrame<T> {
  /** @internal */
  override partAt(): number {
    return 0;
  }
}

/** Goes to its value at an even speed. */
export abstract class LinearKeyFrame<T> extends KeyFrame<T> {
  /** @internal */
  override partAt(progress: number): number {
    return progress;
  }
}

/** Goes to its value as an easing function says. */
export abstract class EasingKeyFrame<T> extends KeyFrame<T> {
  static readonly easingFunctionProperty = dependencyProperty(this, 'EasingFunction', easingType);

  declare easingFunction: EasingFunction | null;

  /** @internal */
  override partAt(progress: number): number {
    return this.easingFunction?.ease(progress) ?? progress;
  }
}

/** A Bézier curve from (0, 0) to (1, 1), with time across and progress up. */
export class KeySpline {
  static readonly xaml: XamlDescription = { members: { ControlPoint1: Point, ControlPoint2: Point } };

  constructor(
    public controlPoint1: Point = Point.origin,
    public controlPoint2: Point = new Point(1, 1),
  ) {}

  static parse(text: string): KeySpline {
    const [x1, y1, x2, y2] = splitList(text, [4], '0.4,0 0.6,1').map(parseDouble);
    if (![x1!, x2!].every((x) => x >= 0 && x <= 1))
      throw new Error(`The times in the key spline '${text}' must be from 0 to 1.`);
    return new KeySpline(new Point(x1, y1), new Point(x2, y2));
  }

  getSplineProgress(progress: number): number {
    const at = (t: number, axis: 'x' | 'y'): number =>
      3 * t * (1 - t) * ((1 - t) * this.controlPoint1[axis] + t * this.controlPoint2[axis]) + t ** 3;
    if (progress <= 0 || progress >= 1) return progress;
    let t = 0.5;
    for (let step = 0.25; step > 1e-9; step /= 2) t += at(t, 'x') < progress ? step : -step;
    return at(t, 'y');
  }
}

/** Goes to its value along a KeySpline. */
export abstract class SplineKeyFrame<T> extends KeyFrame<T> {
  static readonly keySplineProperty = dependencyProperty(this, 'KeySpline', KeySpline);

  declare keySpline: KeySpline | null;

  /** @internal */
  override partAt(progress: number): number {
    return this.keySpline?.getSplineProgress(progress) ?? progress;
  }
}
