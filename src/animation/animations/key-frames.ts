import { Point } from '../../media/index.js';
import {
  $assign,
  type DependencyProperty,
  dependencyProperty,
  Freezable,
  parseDouble,
  splitList,
  type XamlDescription,
} from '../../properties/index.js';
import { $heightAt, $kind, $parameterFor, $partAt } from '../internals.js';
import { type EasingFunction, easingType } from '../timing/easing.js';
import { KeyTime } from '../timing/time-values.js';
import { kindProperty } from '../values/kind-property.js';
import type { ValueKind } from '../values/value-kinds.js';

/** A value, the time at which an animation reaches it, and the way there from the one before. */
export abstract class KeyFrame<T = unknown> extends Freezable {
  /** @internal */
  declare static readonly [$kind]: ValueKind<unknown>;
  static readonly keyTimeProperty = dependencyProperty(this, 'KeyTime', KeyTime, { default: 'Uniform' });

  declare keyTime: KeyTime;

  constructor(value?: T, keyTime?: KeyTime) {
    super();
    this[$assign]({ value, keyTime });
  }

  static get valueProperty(): DependencyProperty {
    return kindProperty(KeyFrame, this[$kind], 'Value', false);
  }

  get value(): T {
    return this.getValue((this.constructor as typeof KeyFrame).valueProperty) as T;
  }

  set value(value: T) {
    this.setValue((this.constructor as typeof KeyFrame).valueProperty, value);
  }

  /** @internal The part of the way to its value that is done at a progress below 1. */
  abstract [$partAt](progress: number): number;
}

/** Jumps to its value at its time. */
export abstract class DiscreteKeyFrame<T> extends KeyFrame<T> {
  /** @internal */
  override [$partAt](): number {
    return 0;
  }
}

/** Goes to its value at an even speed. */
export abstract class LinearKeyFrame<T> extends KeyFrame<T> {
  /** @internal */
  override [$partAt](progress: number): number {
    return progress;
  }
}

/** Goes to its value as an easing function says. */
export abstract class EasingKeyFrame<T> extends KeyFrame<T> {
  static readonly easingFunctionProperty = dependencyProperty(this, 'EasingFunction', easingType);

  declare easingFunction: EasingFunction | null;

  /** @internal */
  override [$partAt](progress: number): number {
    return this.easingFunction?.ease(progress) ?? progress;
  }
}

/** One coordinate of a cubic curve from 0 to 1. */
function bezier(first: number, second: number, t: number): { value: number; slope: number } {
  const u = 1 - t;
  return {
    value: 3 * t * u * (u * first + t * second) + t ** 3,
    slope: 3 * (u * u * first + 2 * u * t * (second - first) + t * t * (1 - second)),
  };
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
    return this[$heightAt](this[$parameterFor](progress, 0));
  }

  /** @internal */
  [$heightAt](parameter: number): number {
    return bezier(this.controlPoint1.y, this.controlPoint2.y, parameter).value;
  }

  /**
   * @internal Where on the curve a time is, by Newton's method within a shrinking bracket. WPF is content with an error of
   * a thousandth, which can be half a pixel of a movement, and so this stops where that does.
   */
  [$parameterFor](time: number, guess: number): number {
    if (time <= 0 || time >= 1) return time;
    const bracket = [0, 1];
    while (bracket[1]! - bracket[0]! > 1e-6) {
      const { value, slope } = bezier(this.controlPoint1.x, this.controlPoint2.x, guess);
      const error = (value - time) / slope;
      if (Math.abs(error) < 1e-3) break;
      const ahead = bracket[Number(value <= time)]!;
      bracket[Number(value > time)] = guess;
      const overshoots = !(Math.abs(error) < Math.abs(ahead - guess));
      guess = overshoots ? (guess + ahead) / 2 : guess - error;
    }
    return guess;
  }
}

/** Goes to its value along a KeySpline. */
export abstract class SplineKeyFrame<T> extends KeyFrame<T> {
  static readonly keySplineProperty = dependencyProperty(this, 'KeySpline', KeySpline);

  declare keySpline: KeySpline | null;
  /** Where on the curve the last frame was, which is near where the next one is. */
  #parameter = 0;

  /** @internal */
  override [$partAt](progress: number): number {
    const { keySpline } = this;
    if (!keySpline || progress <= 0) return progress;
    return keySpline[$heightAt]((this.#parameter = keySpline[$parameterFor](progress, this.#parameter)));
  }
}
