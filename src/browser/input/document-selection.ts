import { Mouse } from '../../framework/index.js';
import type { BrowserHost } from '../browser-host.js';

/** The view keeps the browser from acting on the mouse, except on a document's text, which the browser selects and copies. */
export function letDocumentsBeSelected(host: BrowserHost): void {
  const isOnText = ({ target }: Event): boolean =>
    !!(target as Element).closest('[data-selectable]') && !(target as Element).closest('[data-selectable] [tabindex]');
  const options = { capture: true, signal: host.closed };
  host.container.addEventListener(
    'mousedown',
    (event) => {
      if (isOnText(event) && !Mouse.captured) event.stopPropagation();
      else if (getSelection()?.anchorNode?.parentElement?.closest('[data-selectable]'))
        getSelection()!.removeAllRanges();
    },
    options,
  );
  host.container.addEventListener(
    'contextmenu',
    (event) => isOnText(event) && !getSelection()?.isCollapsed && event.stopPropagation(),
    options,
  );
}
