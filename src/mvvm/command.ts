import { Notifier, Signal } from '../reactive/index.js';

/** What a button needs of a command. Observable state that `canExecute` reads keeps the button up to date. */
export interface Command<Parameter = void> {
  canExecute(parameter: Parameter): boolean;
  execute(parameter: Parameter): unknown;
}

export interface CommandOptions<Parameter> {
  /** Whether the command can run. It is asked again whenever observable state that it reads changes. */
  readonly canExecute?: (parameter: Parameter) => boolean;
}

/** The command that `command` makes. */
export class RelayCommand<Parameter = void> implements Command<Parameter> {
  readonly #action: (parameter: Parameter) => unknown;
  readonly #options: CommandOptions<Parameter>;
  readonly #running = new Signal(false);
  readonly #requery = new Notifier();

  constructor(action: (parameter: Parameter) => unknown, options: CommandOptions<Parameter> = {}) {
    this.#action = action;
    this.#options = options;
  }

  /** True until the promise that the action returned has settled. The command cannot run again meanwhile. */
  get isRunning(): boolean {
    return this.#running.value;
  }

  canExecute(parameter: Parameter): boolean {
    this.#requery.track();
    return !this.isRunning && (this.#options.canExecute?.(parameter) ?? true);
  }

  /** Runs the action, if it can run. The promise settles as the action does. */
  async execute(parameter: Parameter): Promise<void> {
    if (!this.canExecute(parameter)) return;
    const result = this.#action(parameter);
    if (!(result instanceof Promise)) return;
    this.#running.value = true;
    try {
      await result;
    } finally {
      this.#running.value = false;
    }
  }

  /** Has `canExecute` asked again, for when it reads state that is not observable. */
  notifyCanExecuteChanged(): void {
    this.#requery.notify();
  }
}

/** Makes a command of a function, which may be asynchronous. */
export function command<Parameter = void>(
  action: (parameter: Parameter) => unknown,
  options?: CommandOptions<Parameter>,
): RelayCommand<Parameter> {
  return new RelayCommand(action, options);
}
