import {
  $assign,
  acceptsValue,
  type DependencyProperty,
  dependencyProperty,
  describeValue,
} from '../../properties/index.js';
import { $kind } from '../internals.js';
import type { Clock } from '../timing/clock.js';
import { type EasingFunction, easingType } from '../timing/easing.js';
import type { Duration } from '../timing/time-values.js';
import { kindProperty } from '../values/kind-property.js';
import { type ValueKind, valueOn } from '../values/value-kinds.js';
import { AnimationTimeline } from './animation-timeline.js';

/** Goes from one value to another. An end that is not given is the property's own value. */
export abstract class FromToByAnimation<T> extends AnimationTimeline<T> {
  /** @internal */
  declare static readonly [$kind]: ValueKind<unknown>;
  static readonly easingFunctionProperty = dependencyProperty(this, 'EasingFunction', easingType);

  declare easingFunction: EasingFunction | null;

  constructor(settings: { from?: T; to?: T; by?: T; duration?: Duration; easingFunction?: EasingFunction } = {}) {
    super();
    this[$assign](settings);
  }

  static get fromProperty(): DependencyProperty {
    return kindProperty(FromToByAnimation, this[$kind], 'From', true);
  }

  static get toProperty(): DependencyProperty {
    return kindProperty(FromToByAnimation, this[$kind], 'To', true);
  }

  static get byProperty(): DependencyProperty {
    return kindProperty(FromToByAnimation, this[$kind], 'By', true);
  }

  get from(): T | null {
    return this.getValue(this.#type.fromProperty) as T | null;
  }

  set from(value: T | null) {
    this.setValue(this.#type.fromProperty, value);
  }

  get to(): T | null {
    return this.getValue(this.#type.toProperty) as T | null;
  }

  set to(value: T | null) {
    this.setValue(this.#type.toProperty, value);
  }

  /** How far it goes, if it has no `to`. */
  get by(): T | null {
    return this.getValue(this.#type.byProperty) as T | null;
  }

  set by(value: T | null) {
    this.setValue(this.#type.byProperty, value);
  }

  override getCurrentValue(origin: T, destination: T, clock: Clock): T {
    const { from, to, by } = this;
    const kind = this.#type[$kind] as ValueKind<T>;
    const { progress, iteration } = clock.moment!;
    const part = this.easingFunction?.ease(progress) ?? progress;
    const passes = this.isCumulative ? iteration - 1 : 0;
    const own = (): T => usable(kind, origin, 'From');
    const base = this.isAdditive && from !== null && (to ?? by) !== null ? own() : kind.zero;
    if (to !== null || by === null)
      return valueOn(kind, { from: from ?? own(), to: to ?? usable(kind, destination, 'To'), part, passes, base });
    return valueOn(kind, {
      from: from ?? kind.zero,
      to: by,
      isRelative: true,
      part,
      passes,
      base: from === null ? own() : base,
    });
  }

  get #type(): typeof FromToByAnimation {
    return this.constructor as typeof FromToByAnimation;
  }
}

/** The property's own value, if an animation can start or end there. */
export function usable<T>(kind: ValueKind<T>, value: T, end: string): T {
  if (!acceptsValue(kind.type, value))
    throw new Error(`Its value is ${describeValue(value)}, and not a ${kind.type.name}.`);
  if (kind.arithmetic?.split(value).every(Number.isFinite) ?? true) return value;
  throw new Error(`Its own value is ${String(value)}, so the animation needs a ${end}.`);
}
