import { Keyboard, keyFromWeb } from '../../framework/index.js';
import type { BrowserHost } from '../browser-host.js';
import { readModifiers } from './pointer-input.js';

/** Turns the page's key events into the view's. */
export function listenToKeyboard(host: BrowserHost): void {
  const keyChanged = (event: KeyboardEvent, isDown: boolean): boolean => {
    readModifiers(event);

    const key = event.isComposing ? 'ImeProcessed' : keyFromWeb(event.key ?? '', event.code ?? '');
    return Keyboard.keyChanged(host, key, isDown, event.repeat);
  };

  const actByDefault = (event: KeyboardEvent): boolean => {
    const { key, target, ctrlKey, altKey, metaKey } = event;
    // AltGr, which types characters such as @ and €, can look like Ctrl and Alt.
    if ((ctrlKey || altKey || metaKey) && !event.getModifierState('AltGraph')) return false;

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
}
