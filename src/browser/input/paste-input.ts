import { DataFormats, pasteInto, TextBoxBase, TextField, textToPaste } from '../../controls/index.js';
import type { RichTextBox } from '../../documents/index.js';
import { Feature, Keyboard } from '../../framework/index.js';
import { type BrowserHost, listenInEveryHost } from '../browser-host.js';
import { elementOfNode } from '../rendering/accessibility.js';
import { dataOf } from './drop-input.js';

/** The browser goes on to paste by itself, unless a handler has cancelled that or changed the text. */
function offer(event: Event, transfer: DataTransfer | null, box: unknown): void {
  if (!transfer || !(box instanceof TextBoxBase) || box.isReadOnly) return;
  const data = dataOf(transfer);
  const given = data.getData<string>(DataFormats.text);
  const text = given && textToPaste(box, data, event.type === 'drop');
  if (text === given) return;
  event.preventDefault();
  if (box instanceof TextField) pasteInto(box, text!);
  else if (text) (box as RichTextBox).session?.type(text);
}

function listenToPasting({ container, closed: signal }: BrowserHost): void {
  const boxAt = ({ target }: Event): unknown =>
    elementOfNode.get((target as Element).closest('input, textarea, [contenteditable=true]')!);
  // These capture, so as to come before a RichTextBox's editor, which leaves alone an event that has been prevented.
  const options = { capture: true, signal };
  container.addEventListener('paste', (event) => offer(event, event.clipboardData, Keyboard.focusedElement), options);
  container.addEventListener('drop', (event) => offer(event, event.dataTransfer, boxAt(event)), options);
}

export const pasting = new Feature(['Pasting'], () => listenInEveryHost(listenToPasting));
