import { Mouse } from '../../framework/index.js';
import { type BrowserHost, listenInEveryHost } from '../browser-host.js';
import { PageFeature } from '../page-feature.js';
import { styleSheet } from '../painting/style-sheet.js';

/** The view keeps the browser from acting on the mouse, except on a document's text, which the browser selects and copies. */
function letSelect(host: BrowserHost): void {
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

export const documentSelection = new PageFeature(['Document(\\w*View|Reader)', 'RichTextBox'], () => {
  const sheet = styleSheet();
  sheet.insertRule(
    '.xamlet [data-selectable] { -webkit-user-select: text; user-select: text; }',
    sheet.cssRules.length,
  );
  listenInEveryHost(letSelect);
});
