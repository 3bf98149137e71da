import {
  $assign,
  dependencyProperty,
  enumeration,
  Freezable,
  integerType,
  interfaceType,
  type ValueOf,
  type ValueType,
} from '../../properties/index.js';

export const EasingMode = enumeration('EaseIn', 'EaseOut', 'EaseInOut');
export type EasingMode = ValueOf<typeof EasingMode>;

/** Bends time: takes a progress from 0 to 1, and gives the part of the way that is done by then. */
export interface EasingFunction {
  ease(progress: number): number;
}

export const easingType: ValueType<EasingFunction | null> = interfaceType<EasingFunction>('easing function', 'ease');

/** The base of easing functions. A subclass gives the curve for EaseIn, and the other modes mirror it. */
export abstract class EasingFunctionBase extends Freezable implements EasingFunction {
  static readonly easingModeProperty = dependencyProperty(this, 'EasingMode', EasingMode, { default: 'EaseOut' });

  declare easingMode: EasingMode;

  constructor(easingMode?: EasingMode) {
    super();
    this[$assign]({ easingMode });
  }

  ease(progress: number): number {
    if (this.easingMode === 'EaseIn') return this.easeInCore(progress);
    if (this.easingMode === 'EaseOut') return 1 - this.easeInCore(1 - progress);
    return progress < 0.5 ? this.easeInCore(progress * 2) / 2 : 1 - this.easeInCore(2 - progress * 2) / 2;
  }

  protected abstract easeInCore(progress: number): number;
}

/** Follows t². */
export class QuadraticEase extends EasingFunctionBase {
  protected override easeInCore(t: number): number {
    return t ** 2;
  }
}

/** Follows t³. */
export class CubicEase extends EasingFunctionBase {
  protected override easeInCore(t: number): number {
    return t ** 3;
  }
}

/** Follows t⁴. */
export class QuarticEase extends EasingFunctionBase {
  protected override easeInCore(t: number): number {
    return t ** 4;
  }
}

/** Follows t⁵. */
export class QuinticEase extends EasingFunctionBase {
  protected override easeInCore(t: number): number {
    return t ** 5;
  }
}

/** Follows a quarter of a sine wave. */
export class SineEase extends EasingFunctionBase {
  protected override easeInCore(t: number): number {
    return 1 - Math.cos((t * Math.PI) / 2);
  }
}

/** Follows a quarter of a circle. */
export class CircleEase extends EasingFunctionBase {
  protected override easeInCore(t: number): number {
    return 1 - Math.sqrt(Math.max(1 - t * t, 0));
  }
}

/** Follows any power of t. */
export class PowerEase extends EasingFunctionBase {
  static readonly powerProperty = dependencyProperty(this, 'Power', Number, { default: 2 });

  declare power: number;

  protected override easeInCore(t: number): number {
    return t ** Math.max(this.power, 0);
  }
}

/** An exponential curve through (0, 0) and (1, 1). */
const growth = (rate: number, t: number): number => (rate === 0 ? t : Math.expm1(rate * t) / Math.expm1(rate));

/** Grows ever faster. */
export class ExponentialEase extends EasingFunctionBase {
  static readonly exponentProperty = dependencyProperty(this, 'Exponent', Number, { default: 2 });

  declare exponent: number;

  protected override easeInCore(t: number): number {
    return growth(this.exponent, t);
  }
}

/** Draws back before it sets off. */
export class BackEase extends EasingFunctionBase {
  static readonly amplitudeProperty = dependencyProperty(this, 'Amplitude', Number, { default: 1 });

  declare amplitude: number;

  protected override easeInCore(t: number): number {
    return t ** 3 - t * Math.max(this.amplitude, 0) * Math.sin(Math.PI * t);
  }
}

/** Swings like a spring. */
export class ElasticEase extends EasingFunctionBase {
  static readonly oscillationsProperty = dependencyProperty(this, 'Oscillations', integerType, { default: 3 });
  static readonly springinessProperty = dependencyProperty(this, 'Springiness', Number, { default: 3 });

  declare oscillations: number;
  declare springiness: number;

  protected override easeInCore(t: number): number {
    return (
      growth(Math.max(this.springiness, 0), t) * Math.sin((2 * Math.max(this.oscillations, 0) + 0.5) * Math.PI * t)
    );
  }
}

/** Bounces like a ball. Each bounce is longer and higher than the last by the Bounciness, and the last ends at its top. */
export class BounceEase extends EasingFunctionBase {
  static readonly bouncesProperty = dependencyProperty(this, 'Bounces', integerType, { default: 3 });
  static readonly bouncinessProperty = dependencyProperty(this, 'Bounciness', Number, { default: 2 });

  declare bounces: number;
  declare bounciness: number;

  protected override easeInCore(t: number): number {
    const [count, ratio] = [Math.max(this.bounces, 0), Math.max(this.bounciness, 1.001)];
    const startOf = (bounce: number): number => (ratio ** bounce - 1) / (ratio - 1);
    const at = t * (startOf(count) + ratio ** count / 2);
    const bounce = Math.floor(Math.log(at * (ratio - 1) + 1) / Math.log(ratio));
    const part = (at - startOf(bounce)) / ratio ** bounce;
    return ratio ** (bounce - count) * 4 * part * (1 - part);
  }
}
