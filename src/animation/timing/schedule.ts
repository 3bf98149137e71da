import { TimeSpan } from '../../format/index.js';
import type { Timeline } from './timeline.js';

/** Where a timeline is in its pass. */
export interface Moment {
  readonly isFilling: boolean;
  /** In milliseconds. */
  readonly time: number;
  readonly progress: number;
  /** From 1. A pass there and back is one. */
  readonly iteration: number;
}

/** Times that differ by less than this many milliseconds differ only through rounding. */
const SLACK = 1e-6;

/** WPF's clocks count in ticks of 100 ns. */
const toTicks = (milliseconds: number): number => Math.round(milliseconds * 1e4) / 1e4;

/** A timeline's timing as a function: from its parent's time to its own. All times are in milliseconds. */
export class Schedule {
  /** Infinity if it never begins. */
  readonly begin: number;
  readonly duration: number;
  /** When, in its parent's time, it has played all its passes. */
  readonly end: number;
  readonly #length: number;

  constructor(
    private readonly timeline: Timeline,
    naturalDuration: number,
  ) {
    const { beginTime, duration, repeatBehavior: repeat, autoReverse, speedRatio } = timeline;
    if (timeline.accelerationRatio + timeline.decelerationRatio > 1)
      throw new Error('AccelerationRatio and DecelerationRatio cannot add up to more than 1.');
    this.begin = beginTime?.totalMilliseconds ?? Infinity;
    this.duration =
      duration === 'Automatic' ? naturalDuration : duration === 'Forever' ? Infinity : duration.totalMilliseconds;
    if (this.duration === 0 || repeat === 0) this.#length = 0;
    else if (repeat === 'Forever') this.#length = Infinity;
    else if (repeat instanceof TimeSpan) this.#length = repeat.totalMilliseconds;
    else this.#length = (this.duration * repeat * (autoReverse ? 2 : 1)) / speedRatio;
    this.end = this.begin + this.#length;
  }

  /** Undefined before it begins, and after its end unless it holds that. */
  at(parentTime: number): Moment | undefined {
    const { duration, timeline } = this;
    const isFilling = parentTime >= this.end - SLACK;
    if (parentTime < this.begin - SLACK || (isFilling && timeline.fillBehavior === 'Stop')) return undefined;
    const elapsed = toTicks((isFilling ? this.#length : Math.max(parentTime - this.begin, 0)) * timeline.speedRatio);
    if (duration === Infinity) return { isFilling, time: elapsed, progress: 0, iteration: 1 };
    const { repeatBehavior: repeat, autoReverse } = timeline;
    const legs = duration > 0 ? elapsed / duration : (typeof repeat === 'number' ? repeat : 1) * (autoReverse ? 2 : 1);
    // A timeline that has ended stays at the end of its last leg, and not at the start of the next.
    const leg = Math.max(Math.floor(legs + (isFilling ? -1e-9 : 1e-9)), 0);
    const part = Math.min(Math.max(legs - leg, 0), 1);
    const progress = this.#paced(autoReverse && leg % 2 ? 1 - part : part);
    return {
      isFilling,
      time: toTicks(progress * duration),
      progress,
      iteration: (autoReverse ? Math.floor(leg / 2) : leg) + 1,
    };
  }

  /** Speeds up evenly from rest, runs steadily, and slows evenly to rest. */
  #paced(part: number): number {
    const { accelerationRatio: rise, decelerationRatio: fall } = this.timeline;
    const top = 2 / (2 - rise - fall);
    if (part < rise) return (top * part * part) / (2 * rise);
    return part > 1 - fall ? 1 - (top * (1 - part) ** 2) / (2 * fall) : top * (part - rise / 2);
  }
}
