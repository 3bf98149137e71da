import { DataObject, TextBoxBase, textToPaste } from '../../controls/index.js';
import {
  ApplicationCommands,
  Clipboard,
  CommandBinding,
  CommandManager,
  type KeyEventArgs,
  type RoutedCommand,
} from '../../framework/index.js';
import type { Class } from '../../properties/index.js';
import { type EditingCommandName, EditingCommands } from './editing-commands.js';
import type { RichTextBox } from './rich-text-box.js';

/** A device with an editor of its own knows best where words and lines end. */
const DEVICE_KEYS = /^(Left|Right|Up|Down|Home|End|Page\w+|Space)$/;

const isEditable = (box: RichTextBox): boolean => !box.isReadOnly && box.isEnabled;

function allows(box: RichTextBox, name: EditingCommandName): boolean {
  if (name.startsWith('enter') && !box.acceptsReturn) return false;
  if (name.startsWith('tab') && !box.acceptsTab) return false;
  return isEditable(box);
}

function pressKey(box: RichTextBox, args: KeyEventArgs): void {
  const { key, modifiers } = args;
  if (args.originalSource !== box || box.ownInputBindings?.rawItems.some(({ gesture }) => gesture.matches(args)))
    return;
  const isOnDevice = !!box.session?.onChange;
  const isClipboard = /^(Control|Windows)$/.test(modifiers) && /^[CVX]$/.test(key);
  if (isOnDevice && (isClipboard || (DEVICE_KEYS.test(key) && !modifiers.includes('Alt')))) {
    args.handled = args.isLeftToDevice = true;
    return;
  }
  const { undo, redo, selectAll } = ApplicationCommands;
  // A Mac has Command where Windows has Control, and redoes with Shift.
  const usual = Object.create(args, { modifiers: { value: modifiers.replace(/^Windows$/, 'Control') } });
  const command =
    key === 'Z' && /^(Control\+Shift|Shift\+Windows)$/.test(modifiers)
      ? redo
      : [...Object.values(EditingCommands), undo, redo, selectAll].find(({ inputGestures }) =>
          inputGestures.some((gesture) => gesture.matches(usual)),
        );
  if (!command?.canExecute(null, box)) return;
  args.handled = true;
  // The browser deletes a character itself, since it knows where one ends.
  if (isOnDevice && /^(Back|Delete)$/.test(key))
    args.isLeftToDevice = !box.session!.run(key === 'Back' ? 'joinBackward' : 'joinForward');
  else command.execute(null, box);
}

async function pasteText(box: RichTextBox): Promise<void> {
  const text = await Clipboard.getText();
  if (text) box.session?.type(textToPaste(box, new DataObject(text)));
}

/** Gives RichTextBox its commands and keys. */
export function bindEditingInput(type: Class<RichTextBox>): void {
  const bind = (
    command: RoutedCommand,
    run: (box: RichTextBox) => unknown,
    canRun: (box: RichTextBox) => boolean,
  ): void =>
    CommandManager.registerClassCommandBinding(
      type,
      new CommandBinding<RichTextBox>(command, run, (box, args) => {
        args.canExecute = canRun(box);
        args.handled = true;
      }),
    );
  for (const name of Object.keys(EditingCommands) as EditingCommandName[])
    bind(
      EditingCommands[name],
      (box) => box.session?.run(name),
      (box) => allows(box, name),
    );

  const { undo, redo, cut, copy, paste, selectAll, delete: remove } = ApplicationCommands;
  const canRemove = (box: RichTextBox): boolean => isEditable(box) && !box.selection.isEmpty;
  const copySelection = (box: RichTextBox): Promise<void> => Clipboard.setText(box.selection.text);
  bind(
    undo,
    (box) => box.undo(),
    (box) => isEditable(box) && box.canUndo,
  );
  bind(
    redo,
    (box) => box.redo(),
    (box) => isEditable(box) && box.canRedo,
  );
  bind(copy, copySelection, (box) => !box.selection.isEmpty);
  bind(cut, (box) => copySelection(box).then(() => box.session?.run('delete')), canRemove);
  bind(remove, (box) => box.session?.run('delete'), canRemove);
  bind(paste, pasteText, isEditable);
  bind(selectAll, (box) => box.selectAll(), isEditable);

  TextBoxBase.keyDownEvent.addClassHandler(type, pressKey);
  TextBoxBase.textInputEvent.addClassHandler(type, (box, args) => {
    if (box.session?.onChange || args.originalSource !== box || !isEditable(box)) return;
    args.handled = true;
    box.session?.type(args.text);
  });
}
