import { TimeSpan } from '../../format/index.js';
import { $parts, FreezableCollection, type XamlDescription } from '../../properties/index.js';
import { $kind, $naturalDuration, $partAt } from '../internals.js';
import type { Clock } from '../timing/clock.js';
import { type ValueKind, valueOn } from '../values/value-kinds.js';
import { AnimationTimeline } from './animation-timeline.js';
import { usable } from './from-to-by-animation.js';
import { KeyFrame } from './key-frames.js';

interface TimedFrame<T> {
  readonly frame: KeyFrame<T>;
  readonly time: number;
}

/** The frames of each running animation, in order of time. */
const timetables = new WeakMap<Clock, readonly TimedFrame<unknown>[]>();

/** Goes through a list of values, each at its own time. */
export abstract class KeyFrameAnimation<T> extends AnimationTimeline<T> {
  /** @internal */
  declare static readonly [$kind]: ValueKind<unknown>;
  static override readonly xaml: XamlDescription = {
    content: 'KeyFrames',
    members: { KeyFrames: { listOf: KeyFrame } },
  };

  readonly keyFrames: FreezableCollection<KeyFrame<T>> = new FreezableCollection(this);
  /** @internal */
  override readonly [$parts]: FreezableCollection<KeyFrame<T>> = this.keyFrames;

  /** @internal */
  override get [$naturalDuration](): number {
    const times = this.keyFrames
      .toArray()
      .flatMap(({ keyTime }) => (keyTime instanceof TimeSpan ? keyTime.totalMilliseconds : []));
    return times.length > 0 ? Math.max(...times) : super[$naturalDuration];
  }

  override getCurrentValue(origin: T, destination: T, clock: Clock): T {
    if (!timetables.has(clock)) timetables.set(clock, this.#timetable(clock.schedule.duration));
    const frames = timetables.get(clock) as readonly TimedFrame<T>[];
    if (frames.length === 0) return destination;
    const { time, iteration } = clock.moment!;
    const kind = this.#kind;
    const reached = frames.findLastIndex((each) => each.time <= time + 1e-6);
    const [before, after] = [frames[reached], frames[reached + 1]];
    const isAdditive = this.isAdditive && !!kind.arithmetic;
    const from = before ? before.frame.value : isAdditive ? kind.zero : origin;
    const part = after?.frame[$partAt]((time - (before?.time ?? 0)) / (after.time - (before?.time ?? 0))) ?? 0;
    const passes = this.isCumulative ? iteration - 1 : 0;
    if (!kind.arithmetic || (!part && !passes && !isAdditive)) return from;
    return valueOn(kind, {
      from: before ? from : usable(kind, from, 'key frame at 0'),
      to: after && part ? after.frame.value : from,
      part,
      passes,
      pass: frames.at(-1)!.frame.value,
      base: isAdditive ? origin : kind.zero,
    });
  }

  get #kind(): ValueKind<T> {
    return (this.constructor as typeof KeyFrameAnimation)[$kind] as ValueKind<T>;
  }

  /** Frames with no time of their own share out that between the nearest that have: evenly, and then paced ones by distance. */
  #timetable(clockDuration: number): TimedFrame<T>[] {
    const duration = clockDuration < Infinity ? clockDuration : this[$naturalDuration];
    const frames = this.keyFrames.toArray();
    const times = frames.map(({ keyTime }, index) => {
      if (keyTime instanceof TimeSpan) return keyTime.totalMilliseconds;
      if (keyTime.endsWith('%')) return (Number.parseFloat(keyTime) / 100) * duration;
      if (index === frames.length - 1) return duration;
      return index === 0 && keyTime === 'Paced' ? 0 : undefined;
    });
    const even = shareOut(times, () => 1);
    const paced = shareOut(
      even.map((time, index) => (frames[index]!.keyTime === 'Paced' ? times[index] : time)),
      (index) => this.#distance(frames[index - 1]?.value, frames[index]!.value),
    );
    return frames.map((frame, index) => ({ frame, time: paced[index]! })).sort((a, b) => a.time - b.time);
  }

  #distance(from: T | undefined, to: T): number {
    const { arithmetic } = this.#kind;
    if (!arithmetic || from === undefined) return Number(from !== to);
    const start = arithmetic.split(from);
    return Math.hypot(...arithmetic.split(to).map((number, index) => number - start[index]!));
  }
}

/** Fills the gaps in a list of times, so that each step takes time in proportion to its weight. */
function shareOut(times: readonly (number | undefined)[], weightOf: (index: number) => number): number[] {
  const filled: number[] = [];
  times.forEach((end, index) => {
    if (end === undefined) return;
    const [first, start] = [filled.length, filled.at(-1) ?? 0];
    const weights = Array.from({ length: index - first + 1 }, (_, step) => weightOf(first + step));
    const total = weights.reduce((sum, weight) => sum + weight) || 1;
    for (const weight of weights.slice(0, -1)) filled.push((filled.at(-1) ?? 0) + ((end - start) * weight) / total);
    filled.push(end);
  });
  return filled;
}
