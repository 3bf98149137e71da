import { guarded } from '../../framework/index.js';
import { type Subscription, subscription } from '../../reactive/index.js';

type FrameListener = (milliseconds: number) => void;

/** The length of a frame where there is no screen. */
const FRAME_MILLISECONDS = 16;

const listeners = new Set<FrameListener>();
let isRequested = false;

function request(): void {
  if (isRequested || listeners.size === 0) return;
  isRequested = true;
  const device = globalThis as { requestAnimationFrame?(listener: FrameListener): unknown };
  if (device.requestAnimationFrame) device.requestAnimationFrame(runFrame);
  else setTimeout(() => runFrame(performance.now()), FRAME_MILLISECONDS);
}

function runFrame(time: number): void {
  for (const listener of Array.from(listeners)) if (listeners.has(listener)) guarded(() => listener(time));
  // Asked for last, so that the page draws these values before the next ones are worked out.
  isRequested = false;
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
