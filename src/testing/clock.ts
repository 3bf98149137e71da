import { install } from '@sinonjs/fake-timers';
import { type Subscription, subscription } from '../reactive/index.js';

/** Time that passes only when a test says so. Disposing it brings back the real time. */
export interface FakeClock extends Subscription {
  /** Lets time pass: runs each timer that falls due, and the promises that it settles before the next. */
  advance(milliseconds: number): Promise<void>;
}

/** Takes over the timers, `Date` and `performance.now`. */
export function fakeClock(now: Date | number = Date.now()): FakeClock {
  const clock = install({
    now,
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'],
    shouldClearNativeTimers: true,
  });
  return {
    ...subscription(() => {
      try {
        // The dispatcher may be waiting for a timer with no delay, and would wait for ever.
        clock.tick(1);
      } finally {
        clock.uninstall();
      }
    }),
    async advance(milliseconds) {
      await clock.tickAsync(milliseconds);
    },
  };
}
