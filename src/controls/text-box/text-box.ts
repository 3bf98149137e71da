import { RoutedEventArgs, type Semantics } from '../../framework/index.js';
import type { TextAlignment, TextDecorationCollection, TextWrapping } from '../../media/index.js';
import {
  dependencyProperty,
  enumeration,
  integerType,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { Decorator } from '../decorators/decorator.js';

import type { ScrollViewer } from '../scrolling/scroll-viewer.js';
import { TextBlock } from '../text/text-block.js';
import { TextBoxBase, VIEW } from './text-box-base.js';
import { TextBoxView } from './text-box-view.js';
import defaultStyle from './text-box.theme.js';

export const CharacterCasing = enumeration('Normal', 'Lower', 'Upper');
export type CharacterCasing = ValueOf<typeof CharacterCasing>;

/** A field for plain text. A native input does the editing, so input methods, undo and autofill work. */
export class TextBox extends TextBoxBase {
  static override readonly xaml: XamlDescription = { content: 'Text' };
  /** @internal */
  static override defaultStyle = defaultStyle;
  static readonly textProperty = dependencyProperty(this, 'Text', String, {
    twoWayByDefault: true,
    updateSourceTrigger: 'LostFocus',
    coerce: (_, text) => text ?? '',
    changed: (box) => box.#textChanged(),
  });
  static readonly maxLengthProperty = dependencyProperty(this, 'MaxLength', integerType, VIEW);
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
  /** The most characters that a person can enter. 0 is no limit. */
  declare maxLength: number;
  declare minLines: number;
  declare maxLines: number;
  declare characterCasing: CharacterCasing;
  declare textWrapping: TextWrapping;
  declare textAlignment: TextAlignment;
  declare textDecorations: TextDecorationCollection | null;

  #view: TextBoxView | undefined;
  #selectionStart = 0;
  #selectionEnd = 0;

  get selectionStart(): number {
    return Math.min(this.#selectionStart, this.text.length);
  }

  set selectionStart(start: number) {
    this.select(start, this.selectionLength);
  }

  get selectionLength(): number {
    return Math.min(this.#selectionEnd, this.text.length) - this.selectionStart;
  }

  set selectionLength(length: number) {
    this.select(this.selectionStart, length);
  }

  get caretIndex(): number {
    return this.selectionStart;
  }

  set caretIndex(index: number) {
    this.select(index, 0);
  }

  get selectedText(): string {
    return this.text.slice(this.selectionStart, this.#selectionEnd);
  }

  set selectedText(replacement: string) {
    const { text, selectionStart: start } = this;
    this.setCurrentValue(TextBox.textProperty, text.slice(0, start) + replacement + text.slice(this.#selectionEnd));
    this.select(start, replacement.length);
  }

  select(start: number, length: number): void {
    if (start === this.#selectionStart && start + length === this.#selectionEnd) return;
    this.#selectionStart = start;
    this.#selectionEnd = start + length;
    this.#view?.invalidateVisual();
    this.raiseEvent(new RoutedEventArgs(TextBox.selectionChangedEvent));
  }

  selectAll(): void {
    this.select(0, this.text.length);
  }

  clear(): void {
    this.setCurrentValue(TextBox.textProperty, '');
  }

  appendText(text: string): void {
    this.setCurrentValue(TextBox.textProperty, this.text + text);
  }

  scrollToEnd(): void {
    this.#view?.scrollState.scrollTo(0, Infinity);
  }

  scrollToHome(): void {
    this.#view?.scrollState.scrollTo(0, 0);
  }

  protected override onApplyTemplate(): void {
    const host = this.getTemplateChild<Decorator | ScrollViewer>('PART_ContentHost');
    this.#view = new TextBoxView(this);
    if (host instanceof Decorator) host.child = this.#view;
    else if (host) host.content = this.#view;
    this.refreshView();
  }

  /** @internal */
  override refreshView(): void {
    const host = this.#view?.parent as Decorator | ScrollViewer | null | undefined;
    this.#view?.invalidateMeasure();
    if (!host || host instanceof Decorator) return;
    host.focusable = false;
    host.padding = this.padding;
    host.horizontalScrollBarVisibility =
      this.textWrapping === 'NoWrap' ? this.horizontalScrollBarVisibility : 'Disabled';
    host.verticalScrollBarVisibility = this.verticalScrollBarVisibility;
  }

  /** @internal Takes in what the person has made of the text. */
  edited(text: string | undefined, selectionStart: number, selectionEnd: number): void {
    if (text !== undefined && !this.isReadOnly)
      this.setCurrentValue(TextBox.textProperty, this.#cased(text, selectionEnd));
    this.select(selectionStart, selectionEnd - selectionStart);
    this.#view?.invalidateVisual();
  }

  /** @internal Types text over the selection, as a device would. */
  enter(typed: string): void {
    const { text, selectionStart: start, selectionLength: length, maxLength } = this;
    if (this.isReadOnly || (maxLength > 0 && text.length - length + typed.length > maxLength)) return;
    this.edited(text.slice(0, start) + typed + text.slice(start + length), start + typed.length, start + typed.length);
  }

  /** @internal */
  override semantics(): Semantics {
    return { role: 'textbox' };
  }

  /** CharacterCasing changes what is typed, which ends at the caret, and not what was there. */
  #cased(text: string, caret: number): string {
    if (this.characterCasing === 'Normal') return text;
    const start = Math.min(this.selectionStart, caret);
    const typed = text.slice(start, caret);
    return (
      text.slice(0, start) +
      (this.characterCasing === 'Upper' ? typed.toUpperCase() : typed.toLowerCase()) +
      text.slice(caret)
    );
  }

  #textChanged(): void {
    this.#view?.invalidateMeasure();
    this.raiseEvent(new RoutedEventArgs(TextBox.textChangedEvent));
  }

  static {
    this.keyDownEvent.addClassHandler(this, (box, args) => {
      if (box.isReadOnly) return;
      if (args.key === 'Enter' && box.acceptsReturn) args.handled = args.isLeftToDevice = true;
      if (args.key !== 'Tab' || !box.acceptsTab || args.modifiers !== 'None') return;
      args.handled = true;
      box.enter('\t');
    });
  }
}
