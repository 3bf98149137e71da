import type { DependencyProperty } from '../../../properties/index.js';
import { $rawItems, EchoGuard } from '../../../reactive/index.js';
import { $selectOnly, $wasTypedAtEnd } from '../../internals.js';
import { findByPrefix, itemTextReader } from '../text-search.js';
import { TextBox } from '../../text/editing/text-box.js';
import type { ComboBox } from './combo-box.js';

/** Keeps a ComboBox's Text, its text box and its selection in step, and completes what is typed. */
export class ComboEditing {
  field: TextBox | null = null;
  readonly #echoes = new EchoGuard();

  constructor(private readonly box: ComboBox) {}

  attach(field: TextBox | null): void {
    this.field = field;
    this.#show();
    field?.addHandler(TextBox.textChangedEvent, () => this.#echoes.answer(() => this.#typed(field)));
  }

  selectionChanged(): void {
    this.#echoes.answer(() => {
      const { box } = this;
      box.setCurrentValue(this.#textProperty, box.selectedIndex < 0 ? '' : itemTextReader(box)(box.selectedItem));
      this.#show();
      if (this.field?.isKeyboardFocused) this.field.selectAll();
    });
  }

  /** Text that was set from outside selects the item that has just that text. */
  textChanged(): void {
    this.#echoes.answer(() => {
      const { box } = this;
      const textOf = itemTextReader(box);
      if (box.isTextSearchEnabled && (box.selectedIndex < 0 || textOf(box.selectedItem) !== box.text))
        box[$selectOnly](box.text ? box.items[$rawItems].findIndex((item) => textOf(item) === box.text) : -1);
    });
    this.#show();
  }

  get #textProperty(): DependencyProperty<string> {
    return (this.box.constructor as typeof ComboBox).textProperty;
  }

  #typed(field: TextBox): void {
    const { box } = this;
    const typed = field.text;
    if (box.isTextSearchEnabled) {
      const index = typed ? findByPrefix(box, typed) : -1;
      const whole = index < 0 ? '' : itemTextReader(box)(box.items[$rawItems][index]);
      // Only typing at the end is completed. Deleting the offered part must not bring it back.
      const completes = index >= 0 && field[$wasTypedAtEnd];
      box[$selectOnly](completes || whole.length === typed.length ? index : -1);
      if (completes) {
        field.text = box.shouldPreserveUserEnteredPrefix ? typed + whole.slice(typed.length) : whole;
        field.select(typed.length, whole.length - typed.length);
      }
    }
    box.setCurrentValue(this.#textProperty, field.text);
  }

  #show(): void {
    this.#echoes.update(() => this.field?.setCurrentValue(TextBox.textProperty, this.box.text));
  }
}
