import { guarded } from '../../framework/index.js';
import { type Subscription, subscription } from '../../reactive/index.js';

type FrameListener = (milliseconds: number) => void;

/** The length of a frame where there is no screen. */
const FRAME_MILLISECONDS = 16;

const listeners = new Set<FrameListener>();
/** What has been asked for the next frame. A test's fake timer may be taken away before it answers. */
let waiting: { readonly timer: unknown } | undefined;

function request(): void {
  const device = globalThis as { requestAnimationFrame?: (listener: FrameListener) => unknown };
  const timer = device.requestAnimationFrame ?? setTimeout;
  if (waiting?.timer === timer || listeners.size === 0) return;
  const own = (waiting = { timer });
  const answer: FrameListener = (time) => {
    if (waiting === own) runFrame(time);
  };
  if (device.requestAnimationFrame) device.requestAnimationFrame(answer);
  else setTimeout(() => answer(performance.now()), FRAME_MILLISECONDS);
}

function runFrame(time: number): void {
  for (const listener of Array.from(listeners)) if (listeners.has(listener)) guarded(() => listener(time));
  // Asked for last, so that the page draws these values before the next ones are worked out.
  waiting = undefined;
  request();
}

export const CompositionTarget = {
  /** Calls `listener` once a frame, with the frame's time in milliseconds, until the result is disposed. */
  onRendering(listener: (milliseconds: number) => void): Subscription {
    const own: FrameListener = (time) => listener(time);
    listeners.add(own);
    request();
    return subscription(() => listeners.delete(own));
  },
};
