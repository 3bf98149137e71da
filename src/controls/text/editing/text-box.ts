import { RoutedEventArgs } from '../../../framework/index.js';
import type { TextAlignment, TextDecorationCollection, TextWrapping } from '../../../media/index.js';
import {
  dependencyProperty,
  enumeration,
  integerType,
  type ValueOf,
  type XamlDescription,
} from '../../../properties/index.js';
import { $accept, $fieldText, $scrollState, $view } from '../../internals.js';
import { TextBlock } from '../text-block.js';
import { VIEW } from './text-box-base.js';
import { TextField } from './text-field.js';

export const CharacterCasing = enumeration('Normal', 'Lower', 'Upper');
export type CharacterCasing = ValueOf<typeof CharacterCasing>;

/** A field for plain text. A native input does the editing, so input methods, undo and autofill work. */
export class TextBox extends TextField {
  static override readonly xaml: XamlDescription = { content: 'Text' };

  static readonly textProperty = dependencyProperty(this, 'Text', String, {
    twoWayByDefault: true,
    updateSourceTrigger: 'LostFocus',
    coerce: (_, text) => text ?? '',
    changed(box) {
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
    this.setCurrentValue(TextBox.textProperty, text);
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
}
