import { touchChanged } from '../../framework/index.js';
import type { BrowserHost } from '../browser-host.js';
import { pointIn } from './pointer-input.js';

/** Raises the touch events of every finger. The first finger is the mouse as well. */
export function listenToTouches(host: BrowserHost): void {
  const phases = { pointerdown: 'Down', pointermove: 'Move', pointerup: 'Up', pointercancel: 'Up' } as const;
  for (const type of Object.keys(phases) as (keyof typeof phases)[]) {
    host.listen(type, (event) => {
      if (event.pointerType === 'touch') touchChanged(host, event.pointerId, phases[type], pointIn(host, event));
    });
  }
}
