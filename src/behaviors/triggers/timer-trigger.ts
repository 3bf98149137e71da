import { $viewHost } from '../../framework/index.js';
import { dependencyProperty, integerType } from '../../properties/index.js';
import { type Subscription, subscription } from '../../reactive/index.js';
import { $ownerElement } from '../internals.js';
import { InteractionEventTrigger } from './event-trigger.js';

/** Runs its actions at intervals, starting at its event, for as long as its element is shown. */
export class TimerTrigger extends InteractionEventTrigger {
  static readonly millisecondsPerTickProperty = dependencyProperty(this, 'MillisecondsPerTick', Number, {
    default: 1000,
    validate: (milliseconds) => milliseconds >= 0 || 'a number that is not negative',
  });
  static readonly totalTicksProperty = dependencyProperty(this, 'TotalTicks', integerType, { default: -1 });

  declare millisecondsPerTick: number;
  /** Below 1, there is no end. */
  declare totalTicks: number;

  #timer: ReturnType<typeof setInterval> | undefined;

  protected override onEvent(args: unknown): void {
    let ticks = 0;
    clearInterval(this.#timer);
    if (!this[$ownerElement]?.[$viewHost]) return;
    this.#timer = setInterval(() => {
      if (++ticks === this.totalTicks) clearInterval(this.#timer);
      this.invokeActions(args);
    }, this.millisecondsPerTick);
  }

  protected override onShown(): Subscription {
    const listening = super.onShown();
    return subscription(() => {
      listening.dispose();
      clearInterval(this.#timer);
    });
  }
}
