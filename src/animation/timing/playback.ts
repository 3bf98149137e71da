import type { TimeSpan } from '../../format/index.js';
import { $viewHost, LogicalElement } from '../../framework/index.js';
import { enumeration, type ValueOf } from '../../properties/index.js';
import type { Subscription } from '../../reactive/index.js';
import { Clock } from './clock.js';
import { CompositionTarget } from './frames.js';
import { presentCopy, Timeline } from './timeline.js';

export const TimeSeekOrigin = enumeration('BeginTime', 'Duration');
export type TimeSeekOrigin = ValueOf<typeof TimeSeekOrigin>;

/** A property that a playback animates. */
export interface Output {
  /** False once another animation has taken its place. */
  readonly isAttached: boolean;
  refresh(): void;
  detach(): void;
}

/** A storyboard or an animation that has been begun. It asks for frames only while its time moves. */
export class Playback extends Clock {
  /** Resolves with true when it has played to its end, and with false if it is stopped before that. */
  readonly finished: Promise<boolean>;
  /** @internal */
  readonly outputs: Output[] = [];
  /** @internal Runs when it has played to its end. */
  ended: (() => void) | undefined = undefined;

  #finish!: (isComplete: boolean) => void;
  #time = 0;
  #speed = 1;
  #isPaused = false;
  #isStopped = false;
  /** The time of the last frame. The first frame counts from itself, so that a slow start skips nothing. */
  #lastFrame: number | undefined;
  /** For the next frame, or for the element to be shown again. */
  #waiting: Subscription | undefined;

  /** @internal */
  constructor(
    timeline: Timeline,
    private readonly element: LogicalElement | undefined,
  ) {
    super(presentCopy(timeline), timeline);
    this.finished = new Promise((resolve) => (this.#finish = resolve));
    this.follow(0);
  }

  get isPaused(): boolean {
    return this.#isPaused;
  }

  /** Multiplies the timeline's own SpeedRatio. */
  get speedRatio(): number {
    return this.#speed;
  }

  set speedRatio(ratio: number) {
    if (!(ratio >= 0 && ratio < Infinity))
      throw new RangeError(`A speed ratio cannot be ${ratio}. It takes a number from 0 up.`);
    this.#speed = ratio;
    this.play();
  }

  pause(): void {
    this.#isPaused = true;
    this.#rest();
    for (const output of this.outputs) output.refresh();
  }

  resume(): void {
    this.#isPaused = false;
    this.play();
  }

  /** Goes to a time of the timeline's own, at once. */
  seek(offset: TimeSpan, origin: TimeSeekOrigin = 'BeginTime'): void {
    const { begin, duration } = this.schedule;
    const time = offset.totalMilliseconds + (origin === 'Duration' ? duration : 0);
    if (!(time >= 0 && time < Infinity))
      throw new RangeError('A storyboard cannot seek to before its start, or to an end that it does not have.');
    this.#jump(begin + time / this.timeline.speedRatio);
  }

  skipToFill(): void {
    if (this.schedule.end === Infinity) throw new Error('A storyboard that repeats for ever has no end to skip to.');
    this.#jump(this.schedule.end);
  }

  /** Ends it for good, and gives the properties their own values back. */
  stop(): void {
    this.#isStopped = true;
    this.#rest();
    this.follow(undefined);
    for (const output of this.outputs.splice(0)) output.detach();
    this.#finish(false);
    this.announceMoves();
  }

  /** @internal Lets time run, unless it is paused or stopped. */
  play(): void {
    if (this.#isPaused || this.#isStopped) return;
    this.#waiting?.dispose();
    this.#waiting = CompositionTarget.onRendering((now) => this.#frame(now));
  }

  #jump(time: number): void {
    if (this.#isStopped) return;
    this.#show(time);
    this.#lastFrame = undefined;
    this.play();
  }

  #show(time: number): void {
    this.follow((this.#time = time));
    for (const output of this.outputs) output.refresh();
    this.announceMoves();
  }

  #frame(now: number): void {
    const { end } = this.schedule;
    const step = now - (this.#lastFrame ??= now);
    const time = this.#time + step * this.#speed;
    const rate = this.timeline.getValue(Timeline.desiredFrameRateProperty);
    if (rate && time < end && step < 1000 / rate - 1) return;
    this.#lastFrame = now;
    this.#show(time);
    if (this.#isStopped || this.#isPaused) return;
    if (time >= end) {
      this.#rest();
      this.#finish(true);
      if (!this.moment) this.stop();
      this.ended?.();
    } else if (this.#speed === 0 || this.schedule.begin === Infinity) this.#rest();
    else if (end === Infinity) this.#restIfUnseen();
    this.announceEnds(time);
  }

  /** One that never ends must not keep the page busy, or its element alive, when nothing shows it. */
  #restIfUnseen(): void {
    const { element } = this;
    if (this.outputs.length > 0 && !this.outputs.some(({ isAttached }) => isAttached)) return this.stop();
    if (!element || element[$viewHost]) return;
    this.#rest();
    this.#waiting = element.addHandler(LogicalElement.loadedEvent, () => this.play());
  }

  #rest(): void {
    this.#waiting?.dispose();
    this.#waiting = this.#lastFrame = undefined;
  }
}
