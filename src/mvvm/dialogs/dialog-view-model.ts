import { Signal } from '../../reactive/index.js';
import { type Command, command } from '../commands/command.js';
import { $end } from '../internals.js';

/** The view model of a dialog that gives a `Result`. The DataTemplate for its class is the dialog's view. */
export abstract class DialogViewModel<Result> {
  abstract readonly title: string;
  /** Resolves once the dialog has closed, with its result, or with undefined if it was cancelled. */
  readonly result: Promise<Result | undefined>;
  readonly cancelCommand: Command = command(() => this.cancel());
  readonly #isClosed = new Signal(false);
  #isAsking = false;
  #resolve!: (result: Result | undefined) => void;

  constructor() {
    this.result = new Promise((resolve) => (this.#resolve = resolve));
  }

  get isClosed(): boolean {
    return this.#isClosed.value;
  }

  /** Asked before the dialog is cancelled, by its close button and by Escape too. False keeps it open. */
  protected canCancel(): boolean | Promise<boolean> {
    return true;
  }

  /** Closes the dialog with a result. */
  close(result: Result): void {
    this[$end](result);
  }

  /** Closes the dialog with no result, unless `canCancel` refuses. */
  async cancel(): Promise<void> {
    if (this.isClosed || this.#isAsking) return;
    this.#isAsking = true;
    try {
      const answer = this.canCancel();
      if (answer === true || (await answer)) this[$end](undefined);
    } finally {
      this.#isAsking = false;
    }
  }

  /** @internal */
  [$end](result: Result | undefined): void {
    this.#resolve(result);
    this.#isClosed.value = true;
  }
}
