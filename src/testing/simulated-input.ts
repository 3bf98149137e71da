import { TextBox } from '../controls/index.js';
import { Keyboard, keyFromWeb, modifierKeys, Mouse, moveTabFocus, type ViewHost } from '../framework/index.js';
import type { Point } from '../media/index.js';

function holding(modifiers: readonly string[], action: () => void): void {
  const has = (name: string): boolean => modifiers.includes(name);
  Keyboard.heldModifiers = modifierKeys(has('Alt'), has('Control'), has('Shift'), has('Meta'));
  try {
    action();
  } finally {
    Keyboard.releaseKeys();
  }
}

export function clickAt(host: ViewHost, point: Point, keys = '', clickCount = 1): void {
  holding(keys.split('+'), () => {
    Mouse.moved(host, point);
    Mouse.buttonChanged('Left', true, clickCount);
    Mouse.buttonChanged('Left', false, clickCount);
  });
}

/** Presses a key by its web name, with modifiers: `Shift+Tab`, `Control+a`. */
export function pressKeys(host: ViewHost, keys: string): void {
  const modifiers = keys.split(/\+(?=.)/);
  const name = modifiers.pop()!.replace(/^Space$/, ' ');
  const key = keyFromWeb(name, name === ' ' ? 'Space' : `Digit${name}`);
  holding(modifiers, () => {
    if (!Keyboard.keyChanged(host, key, true, false)) actNatively(host, name, modifiers);
    Keyboard.keyChanged(host, key, false, false);
  });
}

/** What a browser does with a key that nothing has handled. */
function actNatively(host: ViewHost, name: string, modifiers: readonly string[]): void {
  const box = Keyboard.focusedElement instanceof TextBox ? Keyboard.focusedElement : undefined;
  if (name === 'Tab') moveTabFocus(host.root, modifiers.includes('Shift'));
  else if (modifiers.includes('Control')) {
    if (name === 'a') box?.selectAll();
  } else if (name === 'Backspace' && box) {
    if (box.selectionLength === 0 && box.selectionStart > 0) box.select(box.selectionStart - 1, 1);
    box.enter('');
  } else if (name === 'Enter' && box?.acceptsReturn) box.enter('\r\n');
  else if (name.length === 1 && !modifiers.includes('Alt')) {
    const text = modifiers.includes('Shift') ? name.toUpperCase() : name;
    if (!Keyboard.textEntered(host, text)) box?.enter(text);
  }
}
