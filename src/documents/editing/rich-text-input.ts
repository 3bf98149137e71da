import { $view, dataToPaste, TextBoxBase } from '../../controls/index.js';
import {
  $isLeftToDevice,
  $ownInputBindings,
  ApplicationCommands,
  CommandBinding,
  Clipboard,
  CommandManager,
  DataFormats,
  DataObject,
  type KeyEventArgs,
  Mouse,
  type RoutedCommand,
  requirePlatform,
} from '../../framework/index.js';
import type { Class } from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import { $edit, $hasEarlyEdits, $session } from '../internals.js';
import { documentsPlatform } from '../platform.js';
import type { EditSession } from './edit-session.js';
import { type EditingCommandName, EditingCommands } from './editing-commands.js';
import type { EditorDevice, RichTextBox } from './rich-text-box.js';

/** A device with an editor of its own knows best where words and lines end. */
const DEVICE_KEYS = /^(Left|Right|Up|Down|Home|End|Page\w+|Space)$/;

const LINE_KEYS = /^(Up|Down|Home|End)$/;

const editorDevice = (): EditorDevice | undefined => documentsPlatform()?.richText?.current;
const isEditable = (box: RichTextBox): boolean => !box.isReadOnly && box.isEnabled;

function allows(box: RichTextBox, name: EditingCommandName): boolean {
  if (name.startsWith('enter') && !box.acceptsReturn) return false;
  if (name.startsWith('tab') && !box.acceptsTab) return false;
  return isEditable(box);
}

function pressKey(box: RichTextBox, args: KeyEventArgs): void {
  const { key, modifiers } = args;
  if (args.originalSource !== box || box[$ownInputBindings]?.[$rawItems].some(({ gesture }) => gesture.matches(args)))
    return;
  const isOnDevice = !!box[$session]?.onChange;
  const isClipboard = /^(Control|Windows)$/.test(modifiers) && /^[CVX]$/.test(key);
  if (isOnDevice && (isClipboard || (DEVICE_KEYS.test(key) && !modifiers.includes('Alt')))) {
    args.handled = args[$isLeftToDevice] = true;
    return;
  }
  const device = editorDevice();
  if (device && isEditable(box) && LINE_KEYS.test(key) && /^(None|Shift)$/.test(modifiers)) {
    args.handled = true;
    return box[$edit](() => device.moveCaret(box, key, modifiers === 'Shift'));
  }
  const { undo, redo, selectAll, cut, copy, paste } = ApplicationCommands;
  // A browser pastes without its editor too, and copies the text that it has selected.
  const clipboardCommands = device ? (box[$hasEarlyEdits] ? [cut, copy] : []) : [cut, copy, paste];
  // A Mac has Command where Windows has Control, and redoes with Shift.
  const usual = Object.create(args, { modifiers: { value: modifiers.replace(/^Windows$/, 'Control') } });
  const command =
    key === 'Z' && /^(Control\+Shift|Shift\+Windows)$/.test(modifiers)
      ? redo
      : [...Object.values(EditingCommands), undo, redo, selectAll, ...clipboardCommands].find(({ inputGestures }) =>
          inputGestures.some((gesture) => gesture.matches(usual)),
        );
  if (!command?.canExecute(null, box)) return;
  args.handled = true;
  // The browser deletes a character itself, since it knows where one ends.
  if (isOnDevice && /^(Back|Delete)$/.test(key))
    args[$isLeftToDevice] = !box[$session]!.run(key === 'Back' ? 'joinBackward' : 'joinForward');
  else command.execute(null, box);
}

function copyFrom(session: EditSession): Promise<void> {
  const clip = session.copy();
  return requirePlatform().clipboard.writeText(clip.text, editorDevice()?.writeHtml(clip) ?? clip.id);
}

/** Nothing is removed unless the clipboard has taken it, nor if the person has gone on meanwhile. */
async function cutFrom(session: EditSession): Promise<void> {
  const { doc, selection } = session.state;
  await copyFrom(session);
  if (session.state.doc === doc && session.state.selection.eq(selection)) session.removeSelection();
}

/** Raises Pasting, and pastes what its handlers leave. */
export function pasteData(box: RichTextBox, given: DataObject): void {
  const data = dataToPaste(box, given);
  if (data) box[$edit]((session) => session.paste(data));
}

async function pasteClipboard(box: RichTextBox): Promise<void> {
  const { text, html } = await requirePlatform().clipboard.readFormats();
  const data = new DataObject(text || null);
  if (html) data.setData(DataFormats.html, html);
  if (text || html) pasteData(box, data);
}

/** The platform hears of presses only once its code has come. An earlier one places the caret in its turn. */
function noteEarlyPress(box: RichTextBox): void {
  if (documentsPlatform()?.richText?.isHere !== false || !isEditable(box) || !box[$view].isMouseOver) return;
  const point = Mouse.getPosition(null);
  box[$edit](() => editorDevice()!.placeCaret(box, point));
}

/** Gives RichTextBox its commands and keys. */
export function bindEditingInput(type: Class<RichTextBox>): void {
  Mouse.previewMouseDownEvent.addClassHandler(type, noteEarlyPress);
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
      (box) => box[$edit]((session) => session.run(name)),
      (box) => allows(box, name),
    );

  const { undo, redo, cut, copy, paste, selectAll, delete: remove } = ApplicationCommands;
  const hasSelection = ({ [$hasEarlyEdits]: hasEarlyEdits, [$session]: session, selection }: RichTextBox): boolean =>
    hasEarlyEdits || !selection.isEmpty || session?.state.selection.empty === false;
  const canRemove = (box: RichTextBox): boolean => isEditable(box) && hasSelection(box);
  bind(
    undo,
    (box) => box[$edit](() => box.undo()),
    (box) => isEditable(box) && (box.canUndo || box[$hasEarlyEdits]),
  );
  bind(
    redo,
    (box) => box[$edit](() => box.redo()),
    (box) => isEditable(box) && (box.canRedo || box[$hasEarlyEdits]),
  );
  // A box that has always been read-only has no editor to wait for.
  bind(
    copy,
    (box) =>
      box[$session] || isEditable(box)
        ? box[$edit]((session) => copyFrom(session))
        : Clipboard.setText(box.selection.text),
    hasSelection,
  );
  bind(cut, (box) => box[$edit]((session) => cutFrom(session)), canRemove);
  bind(remove, (box) => box[$edit]((session) => session.removeSelection()), canRemove);
  bind(paste, pasteClipboard, isEditable);
  bind(selectAll, (box) => box[$edit](() => box.selectAll()), isEditable);

  TextBoxBase.keyDownEvent.addClassHandler(type, pressKey);
  TextBoxBase.textInputEvent.addClassHandler(type, (box, args) => {
    if (box[$session]?.onChange || args.originalSource !== box || !isEditable(box)) return;
    args.handled = true;
    const { text } = args;
    box[$edit]((session) => session.type(text));
  });
}
