import { pasteInto, TextField, textToPaste } from '../../controls/index.js';
import { DataFormats, Keyboard } from '../../framework/index.js';
import { elementOfNode } from '../../rendering/index.js';
import type { BrowserHost } from '../browser-host.js';
import { dataOf } from './transferred-data.js';

/** The browser goes on to paste by itself, unless a handler has cancelled that or changed the text. */
function offer(event: Event, transfer: DataTransfer | null, box: unknown): void {
  if (!transfer || !(box instanceof TextField) || box.isReadOnly) return;
  const data = dataOf(transfer);
  const given = data.getData<string>(DataFormats.text);
  const text = given && textToPaste(box, data, event.type === 'drop');
  if (text === given) return;
  event.preventDefault();
  pasteInto(box, text!);
}

export function listenToPasting(host: BrowserHost): void {
  host.listen('paste', (event) => offer(event, event.clipboardData, Keyboard.focusedElement));
  host.listen('drop', (event) => offer(event, event.dataTransfer, elementOfNode.get(event.target!)));
}
