import {
  enumeration,
  parseName,
  parseText,
  type ValueOf,
  ValueType,
  type XamlDescription,
} from '../../properties/index.js';
import type { RoutedEventArgs } from '../events/routed-event.js';
import { KeyEventArgs, MouseButtonEventArgs, MouseWheelEventArgs } from '../input/input-event-args.js';
import { Key, type ModifierKeys, modifierKeys } from '../input/key.js';
import { Keyboard } from '../input/keyboard.js';

export const MouseAction = enumeration(
  'None',
  'LeftClick',
  'RightClick',
  'MiddleClick',
  'WheelClick',
  'LeftDoubleClick',
  'RightDoubleClick',
  'MiddleDoubleClick',
);
export type MouseAction = ValueOf<typeof MouseAction>;

const MODIFIER_NAMES = ['None', 'Alt', 'Ctrl', 'Control', 'Shift', 'Win', 'Windows'];
const SHORT_KEY_NAMES: Readonly<Record<string, Key>> = {
  esc: 'Escape',
  del: 'Delete',
  ins: 'Insert',
  pgup: 'PageUp',
  pgdn: 'PageDown',
  backspace: 'Back',
  bksp: 'Back',
  bs: 'Back',
  plus: 'OemPlus',
  minus: 'OemMinus',
  comma: 'OemComma',
  period: 'OemPeriod',
  break: 'Pause',
};

function parseModifiers(text: string): ModifierKeys {
  const names = text
    .split(/[+,]/)
    .filter((name) => name.trim())
    .map((name) => parseName(name, MODIFIER_NAMES));
  const has = (...wanted: string[]): boolean => wanted.some((name) => names.includes(name));
  return modifierKeys(has('Alt'), has('Ctrl', 'Control'), has('Shift'), has('Win', 'Windows'));
}

function parseKey(text: string): Key {
  const name = text.trim().toLowerCase();
  return Object.hasOwn(SHORT_KEY_NAMES, name)
    ? SHORT_KEY_NAMES[name]!
    : (parseText(Key, /^\d$/.test(name) ? `D${name}` : text) as Key);
}

export const modifiersType = new ValueType<ModifierKeys>(
  'set of modifier keys',
  (value) => typeof value === 'string',
  parseModifiers,
);
export const keyType = new ValueType<Key>('Key', (value) => Object.values(Key).includes(value as Key), parseKey);

/** Splits `Ctrl+Shift+S` into its modifiers and the rest. */
function splitGesture(text: string): [ModifierKeys, string] {
  const plus = text.lastIndexOf('+');
  return [parseModifiers(text.slice(0, plus + 1)), text.slice(plus + 1)];
}

/** A key or a click, with modifier keys. */
export abstract class InputGesture {
  abstract matches(args: RoutedEventArgs): boolean;
}

export class KeyGesture extends InputGesture {
  constructor(
    readonly key: Key = 'None',
    readonly modifiers: ModifierKeys = 'None',
  ) {
    super();
  }

  /** Reads `Ctrl+S` or `F5`. */
  static parse(text: string): KeyGesture {
    const [modifiers, key] = splitGesture(text.split(',')[0]!);
    return new KeyGesture(parseKey(key), modifiers);
  }

  override matches(args: RoutedEventArgs): boolean {
    return args instanceof KeyEventArgs && args.key === this.key && args.modifiers === this.modifiers;
  }

  override toString(): string {
    return this.modifiers === 'None' ? this.key : `${this.modifiers.replace('Control', 'Ctrl')}+${this.key}`;
  }
}

export class MouseGesture extends InputGesture {
  static readonly xaml: XamlDescription = { members: { MouseAction, Modifiers: modifiersType } };

  constructor(
    readonly mouseAction: MouseAction = 'None',
    readonly modifiers: ModifierKeys = 'None',
  ) {
    super();
  }

  /** Reads `LeftDoubleClick` or `Ctrl+LeftClick`. */
  static parse(text: string): MouseGesture {
    const [modifiers, action] = splitGesture(text);
    return new MouseGesture(parseText(MouseAction, action) as MouseAction, modifiers);
  }

  override matches(args: RoutedEventArgs): boolean {
    if (Keyboard.modifiers !== this.modifiers) return false;
    if (args instanceof MouseWheelEventArgs) return this.mouseAction === 'WheelClick';
    return (
      args instanceof MouseButtonEventArgs &&
      this.mouseAction === `${args.changedButton}${args.clickCount === 2 ? 'Double' : ''}Click`
    );
  }
}
