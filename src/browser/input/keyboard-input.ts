import { Keyboard, keyFromWeb, Mouse } from '../../framework/index.js';
import type { BrowserHost } from '../browser-host.js';
import { elementOfNode } from '../rendering/accessibility.js';
import { readModifiers } from './pointer-input.js';

/** Turns the page's key and focus events into the view's. */
export function listenToKeyboard(host: BrowserHost): void {
  const { container } = host;

  const keyChanged = (event: KeyboardEvent, isDown: boolean): boolean => {
    readModifiers(event);

    const key = event.isComposing ? 'ImeProcessed' : keyFromWeb(event.key ?? '', event.code ?? '');
    return Keyboard.keyChanged(host, key, isDown, event.repeat);
  };

  const actByDefault = ({ key, target, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean => {
    if (ctrlKey || altKey || metaKey) return false;

    // A text field announces its own text, which may come from an input method.
    return key?.length === 1 && !(target as Element).matches('input, textarea') && Keyboard.textEntered(host, key);
  };

  host.listen('keydown', (event) => {
    if (keyChanged(event, true) || actByDefault(event)) event.preventDefault();
    host.renderNow();
  });
  host.listen('keyup', (event) => {
    if (keyChanged(event, false)) event.preventDefault();
  });
  host.listen('focusin', ({ target }) => {
    const element = elementOfNode.get(target!);
    if (element && !host.isRendering && !element.focus()) host.focusChanged(Keyboard.focusedElement);
  });
  host.listen('focusout', ({ relatedTarget }) => {
    if (host.isRendering || container.contains(relatedTarget as Node | null)) return;
    Keyboard.releaseKeys();
    Mouse.pressed(null);
    // When the whole page loses the keyboard, the element keeps it for when the page comes back.
    if (document.hasFocus() && Keyboard.focusedElement?.viewHost === host) Keyboard.clearFocus();
  });
}
