import { Key } from './key.js';

const RENAMED: Readonly<Record<string, Key>> = {
  Backspace: 'Back',
  ArrowLeft: 'Left',
  ArrowUp: 'Up',
  ArrowRight: 'Right',
  ArrowDown: 'Down',
  ContextMenu: 'Apps',
  ScrollLock: 'Scroll',
  ShiftLeft: 'LeftShift',
  ShiftRight: 'RightShift',
  ControlLeft: 'LeftCtrl',
  ControlRight: 'RightCtrl',
  AltLeft: 'LeftAlt',
  AltRight: 'RightAlt',
  MetaLeft: 'LWin',
  MetaRight: 'RWin',
  Semicolon: 'OemSemicolon',
  Equal: 'OemPlus',
  Comma: 'OemComma',
  Minus: 'OemMinus',
  Period: 'OemPeriod',
  Slash: 'OemQuestion',
  Backquote: 'OemTilde',
  BracketLeft: 'OemOpenBrackets',
  Backslash: 'OemPipe',
  BracketRight: 'OemCloseBrackets',
  Quote: 'OemQuotes',
  IntlBackslash: 'OemBackslash',
  Process: 'ImeProcessed',
  Dead: 'DeadCharProcessed',
};

function keyNamed(name: string): Key | undefined {
  if (Object.hasOwn(RENAMED, name)) return RENAMED[name];
  const wpfName = name
    .replace(/^Key(?=.$)/, '')
    .replace(/^Digit/, 'D')
    .replace(/^Numpad(?=\d)/, 'NumPad')
    .replace(/^Numpad/, '');
  return Object.hasOwn(Key, wpfName) ? Key[wpfName as Key] : undefined;
}

/** WPF's name for a key, from the web's two: what it means on this layout, and where it is on the keyboard. */
export function keyFromWeb(meaning: string, place: string): Key {
  const byMeaning = /^[a-z]$/i.test(meaning) ? meaning.toUpperCase() : meaning;
  return keyNamed(byMeaning) ?? keyNamed(place) ?? 'None';
}
