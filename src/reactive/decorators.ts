import { FieldSignal } from './defaults.js';
import { Computed } from './graph.js';

/** Makes an `accessor` field notify bindings, computed values and commands when it changes. */
export function observable<This, T>(
  field: ClassAccessorDecoratorTarget<This, T>,
  context: ClassAccessorDecoratorContext<This, T>,
): ClassAccessorDecoratorResult<This, T> {
  if (context?.kind !== 'accessor') {
    throw new TypeError("Write '@observable accessor name', with experimentalDecorators off.");
  }
  // The field's hidden storage holds the signal in place of the value.
  const storage = field as unknown as ClassAccessorDecoratorTarget<This, FieldSignal<T>>;
  const signalOf = (owner: This): FieldSignal<T> => storage.get.call(owner);
  function set(this: This, value: T): void {
    signalOf(this).value = value;
  }
  // This makes it a FieldSetter.
  set.signal = signalOf;
  return {
    init: (value) => new FieldSignal(value) as T,
    get() {
      return signalOf(this).value;
    },
    set,
  };
}

/** Caches a getter while it is watched, and notifies only when its result changes. */
export function computed<This extends object, T>(
  getter: (this: This) => T,
  context: ClassGetterDecoratorContext<This, T>,
): (this: This) => T {
  if (context?.kind !== 'getter') {
    throw new TypeError("Write '@computed get name() { … }', with experimentalDecorators off.");
  }
  const values = new WeakMap<This, Computed<T>>();
  return function (this: This): T {
    let value = values.get(this);
    if (!value) values.set(this, (value = new Computed(getter.bind(this))));
    return value.value;
  };
}
