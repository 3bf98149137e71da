import { batch, Signal } from './graph.js';

/** The signal of an `@observable` field, which remembers the value that the field was declared with. */
export class FieldSignal<T> extends Signal<T> {
  declare readonly initial: T;

  constructor(initial: T) {
    super(initial);
    this.initial = initial;
  }
}

/** The setter of an `@observable` field, which knows the way to that field's signal. */
export interface FieldSetter {
  readonly signal?: (owner: object) => FieldSignal<unknown>;
}

/** Puts every `@observable` field of an object back to the value that it was declared with, as one change. */
export function resetToDefaults(model: object): void {
  batch(() => {
    for (let level: object | null = model; level; level = Object.getPrototypeOf(level)) {
      // oxlint-disable-next-line typescript/unbound-method -- the setter is not called here
      for (const { set } of Object.values(Object.getOwnPropertyDescriptors(level))) {
        const signal = (set as FieldSetter | undefined)?.signal?.(model);
        if (signal) signal.value = signal.initial;
      }
    }
  });
}
