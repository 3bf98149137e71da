import { TimeSpan } from '../../format/index.js';
import { EventSource, RoutedEvent, RoutedEventArgs } from '../../framework/index.js';

/** A longer wait overflows the device's timer, which then fires at once. */
const MOST_MILLISECONDS = 2 ** 31 - 1;

/** Raises Tick again and again, from `start` until `stop`. */
export class DispatcherTimer extends EventSource {
  static readonly tickEvent = new RoutedEvent('Tick', 'Direct');

  #interval = TimeSpan.zero;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(interval: TimeSpan = TimeSpan.zero) {
    super();
    this.interval = interval;
  }

  /** Setting it starts the wait over. */
  get interval(): TimeSpan {
    return this.#interval;
  }

  set interval(interval: TimeSpan) {
    if (!(interval.totalMilliseconds >= 0 && interval.totalMilliseconds <= MOST_MILLISECONDS))
      throw new RangeError(`A timer's interval is a TimeSpan from zero to 24 days, and not ${interval.toString()}.`);
    this.#interval = interval;
    if (!this.isEnabled) return;
    this.stop();
    this.start();
  }

  get isEnabled(): boolean {
    return this.#timer !== undefined;
  }

  set isEnabled(isEnabled: boolean) {
    if (isEnabled) this.start();
    else this.stop();
  }

  start(): void {
    const tick = (): void => this.raiseEvent(new RoutedEventArgs(DispatcherTimer.tickEvent));
    this.#timer ??= setInterval(tick, this.#interval.totalMilliseconds);
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
