/** Something that goes on until it is disposed. Works with `using`. */
export interface Subscription extends Disposable {
  dispose(): void;
}

export function subscription(dispose: () => void): Subscription {
  // Browsers without `using` have no such symbol; compilers that lower it fall back on this registered one.
  const key: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
  return { dispose, [key]: dispose } as unknown as Subscription;
}

/** Listeners in order of arrival. Those that come or go during a call do not disturb it. */
export class Listeners<T> {
  // As methods, so that a collection of a subclass is still a collection of its base class.
  #listeners: readonly { hear(value: T): void }[] = [];

  get isEmpty(): boolean {
    return this.#listeners.length === 0;
  }

  add(listener: (value: T) => void): Subscription {
    const entry = { hear: listener };
    this.#listeners = [...this.#listeners, entry];
    return subscription(() => {
      this.#listeners = this.#listeners.filter((other) => other !== entry);
    });
  }

  call(value: T): void {
    for (const listener of this.#listeners) listener.hear(value);
  }
}
