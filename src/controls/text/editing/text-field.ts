import { $visualStates } from '../../../animation/index.js';
import {
  $defaultStyle,
  $isLeftToDevice,
  $ownInputBindings,
  $ownSemantics,
  type KeyEventArgs,
  RoutedEventArgs,
  type Semantics,
} from '../../../framework/index.js';
import { dependencyProperty, integerType } from '../../../properties/index.js';
import { $rawItems } from '../../../reactive/index.js';
import type { Control } from '../../content/control.js';
import {
  $accept,
  $edited,
  $enter,
  $fieldText,
  $history,
  $partSemantics,
  $refreshView,
  $view,
  $wasTypedAtEnd,
} from '../../internals.js';
import { Decorator } from '../../panels/decorators/decorator.js';
import type { ScrollViewer } from '../../ranges/scrolling/scroll-viewer.js';
import { TextBlock } from '../text-block.js';
import { TextBoxBase, VIEW } from './text-box-base.js';
import { TextBoxView } from './text-box-view.js';
import type { TextHistory } from './text-history.js';
import defaultStyle from './text-field.theme.js';

/** A key that the native field acts on, and that the controls around it must therefore leave alone. */
function isEditingKey({ key, modifiers }: KeyEventArgs): boolean {
  if (modifiers === 'Control' && /^[ACVX]$/.test(key)) return true;
  return !modifiers.includes('Alt') && /^(Left|Right|Up|Down|Home|End|Page\w+|Back|Delete|Space)$/.test(key);
}

/** A Mac has Command where Windows has Control, and redoes with Shift. */
function historyStepOf({ key, modifiers }: KeyEventArgs): 'undo' | 'redo' | undefined {
  if (!/^(Control|Windows|Control\+Shift|Shift\+Windows)$/.test(modifiers)) return undefined;
  if (key === 'Z') return modifiers.includes('Shift') ? 'redo' : 'undo';
  return key === 'Y' ? 'redo' : undefined;
}

/** What TextBox and PasswordBox share: plain text with a selection, which a native field edits. */
export abstract class TextField extends TextBoxBase {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly maxLengthProperty = dependencyProperty(this, 'MaxLength', integerType, VIEW);

  /** The most characters that a person can enter. 0 is no limit. */
  declare maxLength: number;

  /** @internal */
  [$view]: TextBoxView | undefined;
  /** @internal Whether the last edit added something and left the caret at the end. */
  [$wasTypedAtEnd] = false;

  /** @internal What can be undone. A PasswordBox keeps none. */
  [$history]: TextHistory | undefined;

  #selectionStart = 0;
  #selectionEnd = 0;

  /** @internal */
  abstract [$fieldText]: string;

  get selectionStart(): number {
    return Math.min(this.#selectionStart, this[$fieldText].length);
  }

  set selectionStart(start: number) {
    this.select(start, this.selectionLength);
  }

  get selectionLength(): number {
    return Math.min(this.#selectionEnd, this[$fieldText].length) - this.selectionStart;
  }

  set selectionLength(length: number) {
    this.select(this.selectionStart, length);
  }

  select(start: number, length: number): void {
    if (start === this.#selectionStart && start + length === this.#selectionEnd) return;
    this.#selectionStart = start;
    this.#selectionEnd = start + length;
    this[$view]?.invalidateVisual();
    this.raiseEvent(new RoutedEventArgs(TextField.selectionChangedEvent));
  }

  selectAll(): void {
    this.select(0, this[$fieldText].length);
  }

  clear(): void {
    this[$fieldText] = '';
  }

  protected override onApplyTemplate(): void {
    const host = this.getTemplateChild<Decorator | ScrollViewer>('PART_ContentHost');
    this[$view] = new TextBoxView(this);
    if (host instanceof Decorator) host.child = this[$view];
    else if (host) host.content = this[$view];
    this[$refreshView]();
  }

  /** @internal */
  override [$refreshView](): void {
    const host = this[$view]?.parent as Decorator | ScrollViewer | null | undefined;
    this[$view]?.invalidateMeasure();
    if (!host || host instanceof Decorator) return;
    host.focusable = false;
    host.padding = this.padding;
    const wraps = this.getValue(TextBlock.textWrappingProperty) !== 'NoWrap';
    host.horizontalScrollBarVisibility = wraps ? 'Disabled' : this.horizontalScrollBarVisibility;
    host.verticalScrollBarVisibility = this.verticalScrollBarVisibility;
  }

  /** @internal Takes in what the person has made of the text. A handler of the change may select something else. */
  [$edited](text: string | undefined, selectionStart: number, selectionEnd: number): void {
    const [start, end] = [this.#selectionStart, this.#selectionEnd];
    if (text !== undefined && !this.isReadOnly) {
      this[$wasTypedAtEnd] = text.length > this.selectionStart && selectionEnd === text.length;
      const accepted = this[$accept]?.(text, selectionEnd) ?? text;
      [this.#selectionStart, this.#selectionEnd] = [selectionStart, selectionEnd];
      this[$fieldText] = accepted;
      [selectionStart, selectionEnd] = [this.#selectionStart, this.#selectionEnd];
      [this.#selectionStart, this.#selectionEnd] = [start, end];
      this[$wasTypedAtEnd] = false;
    }
    this.select(selectionStart, selectionEnd - selectionStart);
    this[$view]?.invalidateVisual();
  }

  /** @internal Adjusts what has been typed, which ends at `caret`. */
  protected [$accept]?(text: string, caret: number): string;

  /** @internal Types text over the selection, as a device would. */
  [$enter](typed: string): void {
    const { selectionStart: start, selectionLength: length, maxLength } = this;
    const text = this[$fieldText];
    const fitting = maxLength > 0 ? typed.slice(0, Math.max(0, maxLength - text.length + length)) : typed;
    if (this.isReadOnly || (typed && !fitting)) return;
    const caret = start + fitting.length;
    this[$edited](text.slice(0, start) + fitting + text.slice(start + length), caret, caret);
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return (this.templatedParent as Partial<Control> | null)?.[$partSemantics]?.(this) ?? {};
  }

  /** @internal */
  override [$visualStates](): string[] {
    return [...(this.isReadOnly && this.isEnabled ? ['ReadOnly'] : []), ...super[$visualStates]()];
  }

  static {
    this.keyDownEvent.addClassHandler(this, (box, args) => {
      const isBound = box[$ownInputBindings]?.[$rawItems].some(({ gesture }) => gesture.matches(args));
      const step = !isBound && historyStepOf(args);
      if (step) {
        args.handled = true;
        box[$history]?.[step]();
        return;
      }
      if ((isEditingKey(args) && !isBound) || (args.key === 'Enter' && box.acceptsReturn && !box.isReadOnly))
        args.handled = args[$isLeftToDevice] = true;
      if (args.key !== 'Tab' || !box.acceptsTab || box.isReadOnly || args.modifiers !== 'None') return;
      args.handled = true;
      box[$enter]('\t');
    });
  }
}
