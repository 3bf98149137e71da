import { Notifier, Signal } from '../../reactive/index.js';

/** What a button needs of a command. Observable state that `canExecute` reads keeps the button up to date. */
export interface Command<Parameter = void> {
  canExecute(parameter: Parameter): boolean;
  execute(parameter: Parameter): unknown;
}

/** What long work is given, so that it can be followed and stopped. */
export interface Work {
  /** Aborts when the work is cancelled. */
  readonly signal: AbortSignal;
  /** Tells how far the work has come. */
  readonly report: (progress: number) => void;
}

export interface CommandOptions<Parameter> {
  /** Whether the command can run. It is asked again whenever observable state that it reads changes. */
  readonly canExecute?: (parameter: Parameter) => boolean;
  /** Deals with an error of the action. Without this the error is thrown, and from a button it is an uncaught one. */
  readonly onError?: (error: unknown) => unknown;
}

/** The command that `command` makes. */
export class RelayCommand<Parameter = void> implements Command<Parameter> {
  /** Cancels this command, and can run only while this one does. */
  readonly cancelCommand: Command = { canExecute: () => this.isRunning, execute: () => this.cancel() };
  readonly #action: (parameter: Parameter, work: Work) => unknown;
  readonly #options: CommandOptions<Parameter>;
  readonly #running = new Signal<AbortController | null>(null);
  readonly #progress = new Signal(0);
  readonly #requery = new Notifier();

  constructor(action: (parameter: Parameter, work: Work) => unknown, options: CommandOptions<Parameter> = {}) {
    this.#action = action;
    this.#options = options;
  }

  /** True until the promise that the action returned has settled. The command cannot run again meanwhile. */
  get isRunning(): boolean {
    return !!this.#running.value;
  }

  /** What the action last reported. Each run starts at 0. */
  get progress(): number {
    return this.#progress.value;
  }

  canExecute(parameter: Parameter): boolean {
    this.#requery.track();
    return !this.isRunning && (this.#options.canExecute?.(parameter) ?? true);
  }

  /** Runs the action, if it can run. The promise settles as the action does. To be cancelled is no error. */
  async execute(parameter: Parameter): Promise<void> {
    if (!this.canExecute(parameter)) return;
    const run = new AbortController();
    const { signal } = run;
    const report = (progress: number): void => {
      if (!signal.aborted) this.#progress.value = progress;
    };
    try {
      report(0);
      const result = this.#action(parameter, { signal, report });
      if (!(result instanceof Promise)) return;
      this.#running.value = run;
      await result;
    } catch (error) {
      if (signal.aborted && (error as Error | undefined)?.name === 'AbortError') return;
      if (!this.#options.onError) throw error;
      await this.#options.onError(error);
    } finally {
      this.#running.value = null;
    }
  }

  /** Aborts the signal of the running action. The command counts as running until the action has ended. */
  cancel(): void {
    this.#running.value?.abort();
  }

  /** Has `canExecute` asked again, for when it reads state that is not observable. */
  notifyCanExecuteChanged(): void {
    this.#requery.notify();
  }
}

/** Makes a command of a function, which may be asynchronous. */
export function command<Parameter = void>(
  action: (parameter: Parameter, work: Work) => unknown,
  options?: CommandOptions<Parameter>,
): RelayCommand<Parameter> {
  return new RelayCommand(action, options);
}
