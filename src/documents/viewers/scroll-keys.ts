import type { ScrollViewer } from '../../controls/index.js';

const SCROLLS = {
  Up: 'lineUp',
  Down: 'lineDown',
  Left: 'lineLeft',
  Right: 'lineRight',
  PageUp: 'pageUp',
  PageDown: 'pageDown',
  Home: 'scrollToTop',
  End: 'scrollToBottom',
} as const;

/** A viewer has the focus itself, and so the ScrollViewer inside it hears no keys. Returns whether the key scrolls. */
export function scrollByKey(scroller: ScrollViewer | null, key: string): boolean {
  if (!scroller || !Object.hasOwn(SCROLLS, key)) return false;
  scroller[SCROLLS[key as keyof typeof SCROLLS]]();
  return true;
}
