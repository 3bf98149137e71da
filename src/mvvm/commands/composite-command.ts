import { ObservableCollection, type Subscription, subscription } from '../../reactive/index.js';
import type { Command } from './command.js';

export interface CompositeCommandOptions {
  /** Whether `every` part must be able to run, which is the default, or `some` part is enough, as for Save All. */
  readonly needs?: 'every' | 'some';
}

/** One command that runs several. With no parts it cannot run. */
export class CompositeCommand<Parameter = void> implements Command<Parameter> {
  readonly #parts = new ObservableCollection<Command<Parameter>>();
  readonly #needs: 'every' | 'some';

  constructor({ needs = 'every' }: CompositeCommandOptions = {}) {
    this.#needs = needs;
  }

  /** Makes a command one of the parts, until the result is disposed. */
  add(part: Command<Parameter>): Subscription {
    if (part === this || this.#parts.includes(part)) throw new Error('This command is already part of the composite.');
    this.#parts.add(part);
    return subscription(() => this.#parts.remove(part));
  }

  canExecute(parameter: Parameter): boolean {
    const parts = this.#parts.toArray();
    return parts.length > 0 && parts[this.#needs]((part) => part.canExecute(parameter));
  }

  /** Starts every part that can run, and waits for them all. One that fails does not stop the others. */
  async execute(parameter: Parameter): Promise<void> {
    if (!this.canExecute(parameter)) return;
    const runs = this.#parts.filter((part) => part.canExecute(parameter)).map(async (part) => part.execute(parameter));
    const errors = (await Promise.allSettled(runs)).flatMap((run) => (run.status === 'rejected' ? [run.reason] : []));
    if (errors.length > 1) throw new AggregateError(errors, `${errors.length} commands failed.`);
    if (errors.length > 0) throw errors[0];
  }
}
