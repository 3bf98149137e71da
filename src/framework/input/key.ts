import { enumeration, type ValueOf } from '../../properties/index.js';

type Words<Text extends string, Found = never> = Text extends `${infer First} ${infer Rest}`
  ? Words<Rest, Found | First>
  : Found | Text;

const words = <Text extends string>(text: Text): Words<Text>[] => text.split(' ') as Words<Text>[];

/** A key, by WPF's name for it. */
export const Key = {
  ...enumeration(
    ...words('None Back Tab Clear Enter Pause CapsLock Escape Space PageUp PageDown End Home Left Up Right Down'),
    ...words('PrintScreen Insert Delete Help LWin RWin Apps NumLock Scroll ImeProcessed DeadCharProcessed'),
    ...words('A B C D E F G H I J K L M N O P Q R S T U V W X Y Z D0 D1 D2 D3 D4 D5 D6 D7 D8 D9'),
    ...words('NumPad0 NumPad1 NumPad2 NumPad3 NumPad4 NumPad5 NumPad6 NumPad7 NumPad8 NumPad9'),
    ...words('Multiply Add Separator Subtract Decimal Divide LeftShift RightShift LeftCtrl RightCtrl LeftAlt RightAlt'),
    ...words('F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 F13 F14 F15 F16 F17 F18 F19 F20 F21 F22 F23 F24'),
    ...words('OemSemicolon OemPlus OemComma OemMinus OemPeriod OemQuestion OemTilde OemOpenBrackets OemPipe'),
    ...words('OemCloseBrackets OemQuotes OemBackslash BrowserBack BrowserForward BrowserRefresh BrowserHome'),
    ...words('Cancel Select Print Play Zoom VolumeMute VolumeDown VolumeUp MediaStop MediaPlayPause'),
    ...words('MediaNextTrack MediaPreviousTrack BrowserStop BrowserSearch BrowserFavorites System Oem8'),
  ),
  Return: 'Enter',
  Capital: 'CapsLock',
  Prior: 'PageUp',
  Next: 'PageDown',
  Snapshot: 'PrintScreen',
  Oem1: 'OemSemicolon',
  Oem2: 'OemQuestion',
  Oem3: 'OemTilde',
  Oem4: 'OemOpenBrackets',
  Oem5: 'OemPipe',
  Oem6: 'OemCloseBrackets',
  Oem7: 'OemQuotes',
  Oem102: 'OemBackslash',
} as const;
export type Key = ValueOf<typeof Key>;

/** The modifier keys that are down, in alphabetical order: `'None'`, `'Shift'`, `'Control+Shift'`. */
export type ModifierKeys =
  | 'None'
  | 'Alt'
  | `${'Alt+' | ''}${'Control' | `${'Control+' | ''}${'Shift' | `${'Shift+' | ''}Windows`}`}`;
export const ModifierKeys = /* @__PURE__ */ enumeration('None', 'Alt', 'Control', 'Shift', 'Windows');

export function modifierKeys(alt: boolean, control: boolean, shift: boolean, windows: boolean): ModifierKeys {
  const names = [alt && 'Alt', control && 'Control', shift && 'Shift', windows && 'Windows'];
  return (names.filter(Boolean).join('+') || 'None') as ModifierKeys;
}
