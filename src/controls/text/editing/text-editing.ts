import {
  $addFallback,
  ApplicationCommands,
  Clipboard,
  CommandBinding,
  CommandManager,
  Feature,
  type RoutedCommand,
} from '../../../framework/index.js';
import { attachedProperty, integerType } from '../../../properties/index.js';
import { DataObject } from '../../drag-drop/data-object.js';
import { pasteInto, textToPaste } from '../../drag-drop/pasting.js';
import { $enter } from '../../internals.js';
import { TextBoxBase } from './text-box-base.js';
import { TextBox } from './text-box.js';
import { TextHistory } from './text-history.js';

const isUndoEnabledProperty = attachedProperty(TextBoxBase, 'IsUndoEnabled', Boolean, { default: true });
const undoLimitProperty = attachedProperty(TextBoxBase, 'UndoLimit', integerType, { default: 100 });

const histories = new WeakMap<TextBox, TextHistory>();

const editing: Partial<TextBox> & ThisType<TextBox> = {
  get canUndo(): boolean {
    return !!histories.get(this)?.canUndo;
  },

  get canRedo(): boolean {
    return !!histories.get(this)?.canRedo;
  },

  undo(this: TextBox): boolean {
    return !!histories.get(this)?.undo();
  },

  redo(this: TextBox): boolean {
    return !!histories.get(this)?.redo();
  },

  async copy(this: TextBox): Promise<void> {
    if (this.selectionLength > 0) await Clipboard.setText(this.selectedText);
  },

  async cut(this: TextBox): Promise<void> {
    await this.copy();
    this[$enter]('');
  },

  async paste(this: TextBox): Promise<void> {
    const text = await Clipboard.getText();
    if (text) pasteInto(this, textToPaste(this, new DataObject(text)));
  },
};

declare module './text-box.js' {
  interface TextBox {
    isUndoEnabled: boolean;
    /** The most steps that can be undone, or -1 for any number. */
    undoLimit: number;
    readonly canUndo: boolean;
    readonly canRedo: boolean;
    /** Returns whether there was anything to undo. */
    undo(): boolean;
    redo(): boolean;
    copy(): Promise<void>;
    /** The text goes once the clipboard has it. */
    cut(): Promise<void>;
    paste(): Promise<void>;
  }
}

function bind(command: RoutedCommand, run: (box: TextBox) => unknown, canRun: (box: TextBox) => boolean): void {
  const binding = new CommandBinding<TextBox>(command, run, (box, args) => {
    args.canExecute = canRun(box);
    args.handled = true;
  });
  CommandManager.registerClassCommandBinding(TextBox, binding);
}

/** Undo and the clipboard, for code and for menus. Without it, the browser's own keys and history do the work. */
export const textEditing = new Feature(['undo', 'redo', 'ApplicationCommands', '\\.(cut|copy|paste)\\('], () => {
  Object.assign(TextBoxBase, {
    isUndoEnabledProperty: isUndoEnabledProperty.addOwner(TextBoxBase),
    undoLimitProperty: undoLimitProperty.addOwner(TextBoxBase),
  });
  Object.defineProperties(TextBox.prototype, Object.getOwnPropertyDescriptors(editing));

  TextBox.textProperty.overrideMetadata(TextBox, {
    changed(box, { oldValue }) {
      if (histories.get(box)?.isRestoring) return;
      // Only a person's edits can be undone. Text from a binding or from code starts a new history.
      if (!box.isKeyboardFocused && !box.isFocused) return void histories.delete(box);
      if (!histories.has(box)) histories.set(box, new TextHistory(box, oldValue));
      histories.get(box)!.record(box.isUndoEnabled ? box.undoLimit : 0);
    },
  });
  TextBox.previewKeyDownEvent[$addFallback]((_, args) => {
    const box = args.originalSource;
    if (!(box instanceof TextBox) || !/^(Control|Windows|Control\+Shift|Shift\+Windows)$/.test(args.modifiers)) return;
    if (args.key === 'Z' && !args.modifiers.includes('Shift')) box.undo();
    else if (args.key === 'Y' || args.key === 'Z') box.redo();
    args.handled = args.key === 'Y' || args.key === 'Z';
  });

  const { undo, redo, cut, copy, paste, selectAll, delete: remove } = ApplicationCommands;
  const isSelected = (box: TextBox): boolean => box.selectionLength > 0;
  bind(
    undo,
    (box) => box.undo(),
    (box) => box.canUndo,
  );
  bind(
    redo,
    (box) => box.redo(),
    (box) => box.canRedo,
  );
  bind(
    cut,
    (box) => box.cut(),
    (box) => isSelected(box) && !box.isReadOnly,
  );
  bind(copy, (box) => box.copy(), isSelected);
  bind(
    paste,
    (box) => box.paste(),
    (box) => !box.isReadOnly,
  );
  bind(
    remove,
    (box) => box[$enter](''),
    (box) => isSelected(box) && !box.isReadOnly,
  );
  bind(
    selectAll,
    (box) => box.selectAll(),
    () => true,
  );
});
