import { TimeSpan } from '../../format/index.js';
import { guarded } from '../../framework/index.js';
import { enumeration, type ValueOf } from '../../properties/index.js';
import { $naturalDuration } from '../internals.js';
import { type Moment, Schedule } from './schedule.js';
import { ParallelTimeline, type Timeline } from './timeline.js';

export const ClockState = enumeration('Active', 'Filling', 'Stopped');
export type ClockState = ValueOf<typeof ClockState>;

/** One run of a timeline: how far it has got. */
export class Clock {
  /** @internal */
  readonly children: readonly Clock[];
  /** @internal */
  readonly schedule: Schedule;
  /** @internal Undefined while it is stopped. */
  moment: Moment | undefined = undefined;
  /** @internal Whether it has ever run. */
  hasBegun = false;
  #isPastEnd = false;
  #toldState: ClockState = 'Stopped';
  #toldTime: number | undefined;

  /** @internal */
  constructor(
    /** The copy that was made of the timeline when it was begun. */
    readonly timeline: Timeline,
    private readonly original: Timeline,
  ) {
    const originals = original instanceof ParallelTimeline ? original.children.toArray() : undefined;
    this.children =
      originals?.map((child, index) => new Clock((timeline as ParallelTimeline).children.at(index)!, child)) ?? [];
    const ends = this.children.map(({ schedule }) => (schedule.begin === Infinity ? 0 : schedule.end));
    this.schedule = new Schedule(timeline, originals ? Math.max(0, ...ends) : timeline[$naturalDuration]);
  }

  get currentState(): ClockState {
    return this.moment ? (this.moment.isFilling ? 'Filling' : 'Active') : 'Stopped';
  }

  /** The time within the present pass. This and the next two are null while the clock is stopped. */
  get currentTime(): TimeSpan | null {
    return this.moment ? new TimeSpan(this.moment.time) : null;
  }

  /** From 0 to 1. */
  get currentProgress(): number | null {
    return this.moment?.progress ?? null;
  }

  /** From 1. */
  get currentIteration(): number | null {
    return this.moment?.iteration ?? null;
  }

  /** @internal Follows its parent's time, which is undefined while the parent is stopped. */
  follow(parentTime: number | undefined): void {
    this.moment = parentTime === undefined ? undefined : this.schedule.at(parentTime);
    this.hasBegun ||= parentTime !== undefined && parentTime >= this.schedule.begin;
    for (const child of this.children) child.follow(this.moment?.time);
  }

  /** @internal Tells each timeline whose clock has moved, or changed its state, since the last time. */
  announceMoves(): void {
    const { original, currentState, moment } = this;
    const [hasMoved, hasChanged] = [moment?.time !== this.#toldTime, currentState !== this.#toldState];
    [this.#toldTime, this.#toldState] = [moment?.time, currentState];
    if (hasMoved && original.currentTimeInvalidated) guarded(() => original.currentTimeInvalidated!(this));
    if (hasChanged) guarded(() => original.currentStateInvalidated?.(this));
    for (const child of this.children) child.announceMoves();
  }

  /** @internal Tells each timeline that has reached its end since the last time. */
  announceEnds(parentTime: number): void {
    const isPastEnd = parentTime >= this.schedule.end - 1e-6;
    const isNew = isPastEnd && !this.#isPastEnd;
    this.#isPastEnd = isPastEnd;
    const time = this.moment?.time ?? (isPastEnd ? this.schedule.duration : -Infinity);
    for (const child of this.children) child.announceEnds(time);
    if (isNew) guarded(() => this.original.completed?.(this.original));
  }
}
