import { Keyboard } from '../../../framework/index.js';

/** The modifiers that change how a click or a key selects. On a Mac, Command does what Ctrl does. */
export function heldKeys(): { control: boolean; shift: boolean } {
  const { modifiers } = Keyboard;
  return { control: /Control|Windows/.test(modifiers), shift: modifiers.includes('Shift') };
}
