import { $enter, $fieldText, TextField } from '../controls/index.js';
import { Keyboard, keyFromWeb, modifierKeys, Mouse, type ViewHost } from '../framework/index.js';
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
    // Nothing here knows where in the text a click has landed, so the caret goes to the end.
    const box = Keyboard.focusedElement;
    if (box instanceof TextField && box.isMouseOver) box.select(box[$fieldText].length, 0);
    Mouse.buttonChanged('Left', false, clickCount);
  });
}

export function rightClickAt(host: ViewHost, point: Point): void {
  Mouse.moved(host, point);
  for (const isDown of [true, false]) Mouse.buttonChanged('Right', isDown, 1);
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
  const box = Keyboard.focusedElement instanceof TextField ? Keyboard.focusedElement : undefined;
  const isShifted = modifiers.includes('Shift');
  if (modifiers.includes('Control')) {
    if (name === 'a') box?.selectAll();
  } else if (name.length === 1 && !modifiers.includes('Alt')) {
    const text = isShifted ? name.toUpperCase() : name;
    if (!Keyboard.textEntered(host, text)) box?.[$enter](text);
  } else if (box) edit(box, name, isShifted);
}

function edit(box: TextField, name: string, isShifted: boolean): void {
  const [start, end, length] = [box.selectionStart, box.selectionStart + box.selectionLength, box[$fieldText].length];
  const [before, after] = [Math.max(0, start - 1), Math.min(length, end + 1)];
  const select = (from: number, to: number): void => box.select(from, to - from);
  if (name === 'Enter' && box.acceptsReturn) box[$enter]('\r\n');
  if (name === 'Backspace' || name === 'Delete') {
    if (start === end && !box.isReadOnly) select(name === 'Delete' ? start : before, name === 'Delete' ? after : end);
    box[$enter]('');
  }
  const isRange = end > start && !isShifted;
  const caret = { Home: 0, End: length, ArrowLeft: isRange ? start : before, ArrowRight: isRange ? end : after }[name];
  if (caret !== undefined) select(Math.min(caret, isShifted ? start : caret), Math.max(caret, isShifted ? end : caret));
}
