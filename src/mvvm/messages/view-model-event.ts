import { Listeners, type Subscription, untracked } from '../../reactive/index.js';

/** Tells whoever listens that something has happened. An EventTrigger finds it by the name of its field. */
export class ViewModelEvent<Args = void> {
  readonly #listeners = new Listeners<Args>();

  /** Calls `listener` at each `raise`, until the result is disposed. A view subscribes inside `whileLoaded`. */
  subscribe(listener: (args: Args) => void): Subscription {
    return this.#listeners.add(listener);
  }

  raise(args: Args): void {
    untracked(() => this.#listeners.call(args));
  }
}
