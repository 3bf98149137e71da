import { type Class, parseText, ValueType } from './property-type.js';

/** Text that a property was given before the class that reads it had loaded. */
class UnreadText {
  constructor(readonly text: string) {}
}

/**
 * The type of a property whose class is too large for its owner to import, as Geometry is for UIElement. The class calls
 * `resolve` as it loads, and is the property's type from then on. Before that no instance of it can exist, so the
 * property takes only null and text. Its `coerce` has to load the class, and then call `read`.
 */
export class ForwardType<T> extends ValueType<T | null> {
  resolved: Class<T> | undefined;

  constructor(name: string) {
    super(
      name,
      (value) => value === null || value instanceof UnreadText,
      (text) => new UnreadText(text) as T,
    );
  }

  resolve(type: Class<T>): void {
    this.resolved = type;
  }

  /** What a value stands for, or undefined if it is text and the class has not loaded yet. */
  read(value: T | null): T | null | undefined {
    return value instanceof UnreadText ? this.resolved && (parseText(this.resolved, value.text) as T) : value;
  }
}
