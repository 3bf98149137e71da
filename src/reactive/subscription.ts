/** Something that goes on until it is disposed. Works with `using`. */
export interface Subscription extends Disposable {
  dispose(): void;
}

/** Browsers without `using` have no such symbol; compilers that lower it fall back on this registered one. */
export const disposeKey: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');

export function subscription(dispose: () => void): Subscription {
  return { dispose, [disposeKey]: dispose };
}

/** Whether a value has either of the methods that end it. */
export function isDisposable(value: unknown): boolean {
  return disposerOf(value) !== undefined;
}

/** Disposes each of the values that can be. One that throws does not spare the rest: its error is thrown at the end. */
export function disposeAll(values: Iterable<unknown>): void {
  const errors: unknown[] = [];
  for (const value of values) {
    try {
      disposerOf(value)?.call(value);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

function disposerOf(value: unknown): (() => void) | undefined {
  const disposer: unknown = Reflect.get(Object(value), disposeKey) ?? Reflect.get(Object(value), 'dispose');
  return typeof disposer === 'function' ? (disposer as () => void) : undefined;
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
