import { KeyGesture, RoutedUICommand } from '../../framework/index.js';
import { pascalCase } from '../../syntax/index.js';

const KEYS = {
  toggleBold: 'Ctrl+B',
  toggleItalic: 'Ctrl+I',
  toggleUnderline: 'Ctrl+U',
  toggleSubscript: 'Ctrl+OemPlus',
  toggleSuperscript: 'Ctrl+Shift+OemPlus',
  increaseFontSize: 'Ctrl+OemCloseBrackets',
  decreaseFontSize: 'Ctrl+OemOpenBrackets',
  alignLeft: 'Ctrl+L',
  alignCenter: 'Ctrl+E',
  alignRight: 'Ctrl+R',
  alignJustify: 'Ctrl+J',
  toggleBullets: 'Ctrl+Shift+L',
  toggleNumbering: 'Ctrl+Shift+N',
  increaseIndentation: 'Ctrl+T',
  decreaseIndentation: 'Ctrl+Shift+T',
  enterParagraphBreak: 'Enter',
  enterLineBreak: 'Shift+Enter',
  tabForward: 'Tab',
  tabBackward: 'Shift+Tab',
  backspace: 'Back',
  delete: 'Delete',
  deletePreviousWord: 'Ctrl+Back',
  deleteNextWord: 'Ctrl+Delete',
  moveLeftByCharacter: 'Left',
  moveRightByCharacter: 'Right',
  moveLeftByWord: 'Ctrl+Left',
  moveRightByWord: 'Ctrl+Right',
  moveToDocumentStart: 'Ctrl+Home',
  moveToDocumentEnd: 'Ctrl+End',
  selectLeftByCharacter: 'Shift+Left',
  selectRightByCharacter: 'Shift+Right',
  selectLeftByWord: 'Ctrl+Shift+Left',
  selectRightByWord: 'Ctrl+Shift+Right',
  selectToDocumentStart: 'Ctrl+Shift+Home',
  selectToDocumentEnd: 'Ctrl+Shift+End',
};

export type EditingCommandName = keyof typeof KEYS;

/** The commands of a RichTextBox, with their usual keys. */
export const EditingCommands = Object.freeze(
  Object.fromEntries(
    Object.entries(KEYS).map(([key, gesture]) => {
      const name = pascalCase(key);
      return [
        key,
        new RoutedUICommand(name.replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' '), name, null, [KeyGesture.parse(gesture)]),
      ];
    }),
  ) as Record<EditingCommandName, RoutedUICommand>,
);
