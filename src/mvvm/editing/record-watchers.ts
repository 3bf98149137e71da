import { Listeners, type Subscription, subscription } from '../../reactive/index.js';

/** Those who watch a store's records. The store listens for changes only while there are any. */
export class RecordWatchers {
  readonly #byId = new Map<string, Listeners<string | undefined>>();
  readonly #listen: (() => () => void) | undefined;
  #stop: (() => void) | undefined;

  /** `listen` starts listening, and returns the way to stop. */
  constructor(listen?: () => () => void) {
    this.#listen = listen;
  }

  add(id: string, changed: (version?: string) => void): Subscription {
    const listeners = this.#byId.get(id) ?? new Listeners();
    const listening = listeners.add(changed);
    this.#byId.set(id, listeners);
    this.#stop ??= this.#listen?.();
    return subscription(() => {
      listening.dispose();
      if (this.#byId.get(id)?.isEmpty) this.#byId.delete(id);
      if (this.#byId.size > 0) return;
      this.#stop?.();
      this.#stop = undefined;
    });
  }

  tell(id: string, version: string): void {
    this.#byId.get(id)?.call(version);
  }

  /** For when changes may have been missed. */
  tellAll(): void {
    for (const listeners of this.#byId.values()) listeners.call(undefined);
  }
}
