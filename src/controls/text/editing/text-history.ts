import { $fieldText } from '../../internals.js';
import type { TextBox } from './text-box.js';

interface Version {
  readonly text: string;
  readonly start: number;
  readonly length: number;
}

/** The versions of a text box's text. A run of typing is one step. */
export class TextHistory {
  /** Whether the change of text that is under way is its own. */
  isRestoring = false;

  readonly #past: Version[] = [];
  #future: Version[] = [];
  #present: Version;
  #isTyping = false;
  constructor(
    private readonly box: TextBox,
    text: string,
  ) {
    this.#present = { text, start: text.length, length: 0 };
  }

  get canUndo(): boolean {
    return this.#past.length > 0 && !this.box.isReadOnly;
  }

  get canRedo(): boolean {
    return this.#future.length > 0 && !this.box.isReadOnly;
  }

  /** Keeps at most `limit` steps, or any number for -1. */
  record(limit: number): void {
    const { text, selectionStart: start } = this.box;
    const before = this.#present;
    const isTyping = text.length === before.text.length + 1;
    if (!(isTyping && this.#isTyping && start === before.start + 1)) this.#past.push(before);
    if (limit >= 0) this.#past.splice(0, this.#past.length - limit);
    this.#isTyping = isTyping;
    this.#future = [];
    this.amend();
  }

  /** Takes the box's text as the result of the last step. */
  amend(): void {
    this.#present = { text: this.box.text, start: this.box.selectionStart, length: 0 };
  }

  undo(): boolean {
    return this.canUndo && this.#move(this.#past, this.#future);
  }

  redo(): boolean {
    return this.canRedo && this.#move(this.#future, this.#past);
  }

  #move(from: Version[], to: Version[]): true {
    to.push(this.#present);
    const { text, start, length } = (this.#present = from.pop()!);
    this.#isTyping = false;
    this.isRestoring = true;
    this.box[$fieldText] = text;
    this.isRestoring = false;
    this.box.select(start, length);
    return true;
  }
}
