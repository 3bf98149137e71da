import type { PenState } from '../../controls/index.js';
import { Mouse } from '../../framework/index.js';
import { type BrowserHost, listenInEveryHost } from '../browser-host.js';

let penState: PenState;

export function followPen(state: PenState): void {
  penState = state;
  listenInEveryHost(listenToPen);
}

/** Tells ink what mouse events leave out: a pen's pressure, its eraser, and the places that it passed between two frames. */
function listenToPen(host: BrowserHost): void {
  const note = (event: PointerEvent): void => {
    const passed = event.getCoalescedEvents?.() ?? [];
    penState.isInverted = (event.buttons & ERASER_BUTTON) !== 0;
    penState.trail = (passed.length > 0 ? passed : [event]).map(({ clientX, clientY, pressure, pointerType }) => ({
      dx: clientX - event.clientX,
      dy: clientY - event.clientY,
      pressure: pointerType === 'pen' ? pressure : 0.5,
    }));
  };
  // A pen's eraser is no mouse button, and so it is passed on as the left one.
  const pressEraser = (event: PointerEvent): void => {
    if (event.button !== ERASER) return;
    Mouse.buttonChanged('Left', event.type === 'pointerdown', 1);
    host.renderNow();
  };
  for (const type of ['pointerdown', 'pointermove'] as const)
    host.container.addEventListener(type, note, { capture: true, signal: host.closed });
  host.listen('pointerdown', pressEraser);
  host.listen('pointerup', pressEraser);
}

const ERASER = 5;
const ERASER_BUTTON = 32;
