import { batch, Signal } from './graph.js';

/** The signal of an `@observable` field, which remembers the value that the field was declared with. */
export class FieldSignal<T> extends Signal<T> {
  readonly #initial: T;

  constructor(value: T) {
    super(value);
    this.#initial = value;
  }

  reset(): void {
    this.value = this.#initial;
  }
}

/** For each setter of an `@observable` field, the way to that field's signal. */
export const signalsBySetter = new WeakMap<object, (owner: object) => FieldSignal<unknown>>();

/** Puts every `@observable` field of an object back to the value that it was declared with, as one change. */
export function resetToDefaults(model: object): void {
  batch(() => {
    for (let level: object | null = model; level; level = Object.getPrototypeOf(level)) {
      // oxlint-disable-next-line typescript/unbound-method -- the setter is only a key here
      for (const { set } of Object.values(Object.getOwnPropertyDescriptors(level)))
        if (set) signalsBySetter.get(set)?.(model).reset();
    }
  });
}
