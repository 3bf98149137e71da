import type { Scroller } from '../../framework/index.js';

/** The offsets that each element was last known to have, which tell the person's scrolling from our own. */
const known = new WeakMap<HTMLElement, { scroller: Scroller; x: number; y: number }>();

export function linkScrolling(element: HTMLElement, scroller: Scroller): () => void {
  let state = known.get(element);
  if (!state) {
    const own = (state = { scroller, x: 0, y: 0 });
    known.set(element, own);
    element.addEventListener('scroll', () => {
      const { scrollLeft, scrollTop } = element;
      if (Math.abs(scrollLeft - own.x) < 1 && Math.abs(scrollTop - own.y) < 1) return;
      own.scroller.scrolled((own.x = scrollLeft), (own.y = scrollTop));
    });
  }
  const last = Object.assign(state, { scroller });
  return () => {
    const { offsetX, offsetY } = scroller;
    // A node that has been out of the page has lost its offsets, and only reading them tells.
    const wasReset = (offsetX >= 1 || offsetY >= 1) && element.scrollLeft + element.scrollTop === 0;
    if (offsetX !== last.x || offsetY !== last.y || wasReset) element.scrollTo((last.x = offsetX), (last.y = offsetY));
  };
}
