import {
  $createExpression,
  attachedProperty,
  type DependencyObject,
  type Expression,
  ExpressionSource,
  unsetValue,
} from '../../properties/index.js';

/** The value store starts and stops expressions as their element joins and leaves a tree. This one only passes that on. */
class Presence extends ExpressionSource {
  static readonly property = attachedProperty(this, 'Presence', Object);

  constructor(
    private readonly start: () => void,
    private readonly stop: () => void,
  ) {
    super();
  }

  override [$createExpression](): Expression {
    return { source: this, value: unsetValue, start: this.start, stop: this.stop };
  }
}

/** Calls `start` now, `stop` when the element that owns `resource` leaves its tree, and `start` when it comes back. */
export function whileShown(resource: DependencyObject, start: () => void, stop: () => void): void {
  resource.xamletStore.declare(Presence.property, new Presence(start, stop), true);
  resource.xamletStore.refresh(Presence.property);
}

/** Gives a new resource the local values of another. `Freezable.clone` would also hand it the other's presence. */
export function copyOf<T extends DependencyObject>(original: T): T {
  const copy = new (original.constructor as new () => T)();
  for (const [property, value] of original.getLocalValues()) if (!property.isReadOnly) copy.setValue(property, value);
  return copy;
}
