import { Listeners, type Subscription, subscription } from '../../reactive/index.js';

/** Those who watch a store's records. The store listens for changes only while there are any. */
export class RecordWatchers {
  readonly #byId = new Map<string, Listeners<string | undefined>>();
  readonly #hindered = new Listeners<string | null>();
  readonly #listen: (() => () => void) | undefined;
  #stop: (() => void) | undefined;
  #hindrance: string | null = null;

  /** `listen` starts listening, and returns the way to stop. */
  constructor(listen?: () => () => void) {
    this.#listen = listen;
  }

  add(id: string, changed: (version?: string) => void, hindered?: (reason: string | null) => void): Subscription {
    const listeners = this.#byId.get(id) ?? new Listeners();
    const listening = listeners.add(changed);
    const heeding = hindered && this.#hindered.add(hindered);
    this.#byId.set(id, listeners);
    if (this.#hindrance !== null) hindered?.(this.#hindrance);
    this.#stop ??= this.#listen?.();
    return subscription(() => {
      listening.dispose();
      heeding?.dispose();
      if (this.#byId.get(id)?.isEmpty) this.#byId.delete(id);
      if (this.#byId.size > 0) return;
      this.#stop?.();
      this.#stop = undefined;
      this.#hindrance = null;
    });
  }

  tell(id: string, version: string): void {
    this.#byId.get(id)?.call(version);
  }

  /** Says what keeps changes from arriving until a person acts, or with null that nothing does. */
  setHindrance(reason: string | null): void {
    if (reason !== this.#hindrance) this.#hindered.call((this.#hindrance = reason));
  }

  /** For when changes may have been missed. */
  tellAll(): void {
    for (const listeners of this.#byId.values()) listeners.call(undefined);
  }
}
