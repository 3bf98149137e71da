import { TimeSpan } from '../../format/index.js';
import {
  $parts,
  attachedProperty,
  type DependencyObject,
  dependencyProperty,
  enumeration,
  Freezable,
  FreezableCollection,
  handlerType,
  integerType,
  nullable,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { $drive, $naturalDuration } from '../internals.js';
import type { Clock } from './clock.js';
import type { Output, Playback } from './playback.js';
import { Duration, optionalTimeType, RepeatBehavior } from './time-values.js';

export const FillBehavior = enumeration('HoldEnd', 'Stop');
export type FillBehavior = ValueOf<typeof FillBehavior>;

const RATIO = { validate: (ratio: number) => (ratio >= 0 && ratio <= 1) || 'a number from 0 to 1' };

/** A stretch of time. It only describes: each time it is begun, a Clock runs on a copy of it. */
export abstract class Timeline extends Freezable {
  static override readonly xaml: XamlDescription = {
    members: { Completed: handlerType, CurrentStateInvalidated: handlerType, CurrentTimeInvalidated: handlerType },
    isNamed: true,
  };

  static readonly nameProperty = dependencyProperty(this, 'Name', String);
  static readonly beginTimeProperty = dependencyProperty(this, 'BeginTime', optionalTimeType, {
    default: TimeSpan.zero,
  });
  static readonly durationProperty = dependencyProperty(this, 'Duration', Duration, { default: 'Automatic' });
  static readonly repeatBehaviorProperty = dependencyProperty(this, 'RepeatBehavior', RepeatBehavior, { default: 1 });
  static readonly autoReverseProperty = dependencyProperty(this, 'AutoReverse', Boolean);
  static readonly fillBehaviorProperty = dependencyProperty(this, 'FillBehavior', FillBehavior);
  static readonly speedRatioProperty = dependencyProperty(this, 'SpeedRatio', Number, {
    default: 1,
    validate: (ratio) => (ratio > 0 && ratio < Infinity) || 'a number above 0',
  });
  static readonly accelerationRatioProperty = dependencyProperty(this, 'AccelerationRatio', Number, RATIO);
  static readonly decelerationRatioProperty = dependencyProperty(this, 'DecelerationRatio', Number, RATIO);
  /** The most times a second that the outermost timeline updates its values. */
  static readonly desiredFrameRateProperty = attachedProperty(this, 'DesiredFrameRate', nullable(integerType));

  declare name: string;
  /** Null keeps it from ever starting. */
  declare beginTime: TimeSpan | null;
  declare duration: Duration;
  declare repeatBehavior: RepeatBehavior;
  declare autoReverse: boolean;
  declare fillBehavior: FillBehavior;
  declare speedRatio: number;
  declare accelerationRatio: number;
  declare decelerationRatio: number;

  /** Runs each time that it has played to its end. */
  completed: ((sender: Timeline) => unknown) | null = null;

  /** Runs when one of its clocks starts, stops or begins to fill. */
  currentStateInvalidated: ((sender: Clock) => unknown) | null = null;
  /** Runs each time that one of its clocks moves. */
  currentTimeInvalidated: ((sender: Clock) => unknown) | null = null;

  /** @internal The milliseconds that a Duration of `Automatic` stands for. */
  get [$naturalDuration](): number {
    return 1000;
  }

  /** @internal For a timeline that controls its target itself, and animates no property. */
  [$drive]?(target: DependencyObject, clock: Clock, playback: Playback): Output;

  override clone(): this {
    const { completed, currentStateInvalidated, currentTimeInvalidated } = this;
    return Object.assign(super.clone(), { completed, currentStateInvalidated, currentTimeInvalidated });
  }
}

/** Groups timelines in XAML. */
export class TimelineCollection extends Array<Timeline> {
  static readonly xaml: XamlDescription = { isList: true };
}

/** Timelines that run side by side, each from its own BeginTime. */
export class ParallelTimeline extends Timeline {
  static override readonly xaml: XamlDescription = { content: 'Children', members: { Children: { listOf: Timeline } } };
  /** A hint: only sound and video can fall behind. */
  static readonly slipBehaviorProperty = dependencyProperty(this, 'SlipBehavior', enumeration('Grow', 'Slip'));

  readonly children: FreezableCollection<Timeline> = new FreezableCollection(this);
  /** @internal */
  override readonly [$parts]: FreezableCollection<Timeline> = this.children;
}

/** A copy with the values that bindings and resources give now, which later changes do not reach. */
export function presentCopy<T extends Freezable>(original: T): T {
  if (original.isFrozen) return original;
  const copy = new (original.constructor as new () => T)();
  for (const { property, value, source } of original.xamletStore.entries)
    if (source !== 'Default') copy.xamletStore.set(property, value);
  copy[$parts]?.replaceAll(original[$parts]!.map(presentCopy));
  return copy;
}
