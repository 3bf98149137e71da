import { bindApplicationCommand, Clipboard, DataObject, RoutedEventArgs } from '../../../framework/index.js';
import type { TextAlignment, TextDecorationCollection, TextWrapping } from '../../../media/index.js';
import {
  dependencyProperty,
  enumeration,
  integerType,
  type ValueOf,
  type XamlDescription,
} from '../../../properties/index.js';
import { $accept, $enter, $fieldText, $history, $scrollState, $view } from '../../internals.js';
import { TextBlock } from '../text-block.js';
import { pasteInto, textToPaste } from './pasting.js';
import { VIEW } from './text-box-base.js';
import { TextField } from './text-field.js';
import { TextHistory } from './text-history.js';

export const CharacterCasing = enumeration('Normal', 'Lower', 'Upper');
export type CharacterCasing = ValueOf<typeof CharacterCasing>;

/** A field for plain text. A native input does the editing, so input methods and autofill work. */
export class TextBox extends TextField {
  static override readonly xaml: XamlDescription = { content: 'Text' };

  static readonly textProperty = dependencyProperty(this, 'Text', String, {
    twoWayByDefault: true,
    updateSourceTrigger: 'LostFocus',
    coerce: (_, text) => text ?? '',
    changed(box, { oldValue }) {
      box.#remember(oldValue);
      box[$view]?.invalidateMeasure();
      box.raiseEvent(new RoutedEventArgs(TextBox.textChangedEvent));
    },
  });
  static readonly minLinesProperty = dependencyProperty(this, 'MinLines', integerType, { ...VIEW, default: 1 });
  static readonly maxLinesProperty = dependencyProperty(this, 'MaxLines', integerType, {
    ...VIEW,
    default: 2 ** 31 - 1,
  });
  static readonly characterCasingProperty = dependencyProperty(this, 'CharacterCasing', CharacterCasing);
  static readonly textWrappingProperty = TextBlock.textWrappingProperty.addOwner(this, VIEW);
  static readonly textAlignmentProperty = TextBlock.textAlignmentProperty.addOwner(this, VIEW);
  static readonly textDecorationsProperty = TextBlock.textDecorationsProperty.addOwner(this, VIEW);

  declare text: string;
  declare minLines: number;
  declare maxLines: number;
  declare characterCasing: CharacterCasing;
  declare textWrapping: TextWrapping;
  declare textAlignment: TextAlignment;
  declare textDecorations: TextDecorationCollection | null;

  /** How far the box is with a change of its own, as opposed to one by a binding or by other code. */
  #edit: 'begun' | 'recorded' | undefined;

  get caretIndex(): number {
    return this.selectionStart;
  }

  set caretIndex(index: number) {
    this.select(index, 0);
  }

  get selectedText(): string {
    return this.text.slice(this.selectionStart, this.selectionStart + this.selectionLength);
  }

  set selectedText(replacement: string) {
    const { text, selectionStart: start, selectionLength: length } = this;
    this[$fieldText] = text.slice(0, start) + replacement + text.slice(start + length);
    this.select(start, replacement.length);
  }

  /** The lines as they are shown, wrapped ones included. It is -1 until the box has been laid out. */
  get lineCount(): number {
    return this[$view]?.lineCount ?? -1;
  }

  get canUndo(): boolean {
    return !!this[$history]?.canUndo;
  }

  get canRedo(): boolean {
    return !!this[$history]?.canRedo;
  }

  /** Returns whether there was anything to undo. */
  undo(): boolean {
    return !!this[$history]?.undo();
  }

  redo(): boolean {
    return !!this[$history]?.redo();
  }

  async copy(): Promise<void> {
    if (this.selectionLength > 0) await Clipboard.setText(this.selectedText);
  }

  /** The text goes once the clipboard has it, unless something else is selected by then. */
  async cut(): Promise<void> {
    const { selectionStart, selectedText } = this;
    await this.copy();
    if (this.selectionStart === selectionStart && this.selectedText === selectedText) this[$enter]('');
  }

  async paste(): Promise<void> {
    const text = await Clipboard.getText();
    if (text) pasteInto(this, textToPaste(this, new DataObject(text)));
  }

  appendText(text: string): void {
    this[$fieldText] += text;
  }

  scrollToEnd(): void {
    this[$view]?.[$scrollState].scrollTo(0, Infinity);
  }

  scrollToHome(): void {
    this[$view]?.[$scrollState].scrollTo(0, 0);
  }

  /** @internal */
  override get [$fieldText](): string {
    return this.text;
  }

  /** @internal */
  override set [$fieldText](text: string) {
    const isOutermost = !this.#edit;
    this.#edit ??= 'begun';
    try {
      this.setCurrentValue(TextBox.textProperty, text);
    } finally {
      if (isOutermost) this.#edit = undefined;
    }
  }

  /** @internal CharacterCasing changes what is typed, and not what was there. */
  protected override [$accept](text: string, caret: number): string {
    if (this.characterCasing === 'Normal') return text;
    const start = Math.min(this.selectionStart, caret);
    const typed = text.slice(start, caret);
    return (
      text.slice(0, start) +
      (this.characterCasing === 'Upper' ? typed.toUpperCase() : typed.toLowerCase()) +
      text.slice(caret)
    );
  }

  /** Only what happens while the box has the focus can be undone, and other data from a binding starts a new history. */
  #remember(oldText: string): void {
    if (this[$history]?.isRestoring) return;
    // What a handler or the view model makes of an edit belongs to the same step.
    if (this.#edit === 'recorded') return this[$history]?.amend();
    this.#edit &&= 'recorded';
    const isFromSource = !this.#edit && this.xamletStore.find(TextBox.textProperty)?.expression;
    if (isFromSource || !(this.isKeyboardFocused || this.isFocused)) this[$history] = undefined;
    else (this[$history] ??= new TextHistory(this, oldText)).record(this.isUndoEnabled ? this.undoLimit : 0);
  }

  static {
    const isEditable = (box: TextBox): boolean => !box.isReadOnly;
    const hasSelection = (box: TextBox): boolean => box.selectionLength > 0;
    const canRemove = (box: TextBox): boolean => isEditable(box) && hasSelection(box);
    const conditions = {
      undo: (box: TextBox) => box.canUndo,
      redo: (box: TextBox) => box.canRedo,
      cut: canRemove,
      copy: hasSelection,
      paste: isEditable,
      selectAll: () => true,
    };
    for (const key of Object.keys(conditions) as (keyof typeof conditions)[])
      bindApplicationCommand(this, key, (box) => box[key](), conditions[key]);
    bindApplicationCommand(this, 'delete', (box) => box[$enter](''), canRemove);
  }
}
