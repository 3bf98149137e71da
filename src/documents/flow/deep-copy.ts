import { $ownResources, LogicalElement } from '../../framework/index.js';
import { type Class, describeClass, isListMember } from '../../properties/index.js';
import { camelCase } from '../../syntax/index.js';

/** An element, or a part of one that has a single owner, such as a grid's row. Other values can be shared. */
const copyOfValue = (value: unknown): unknown => (value instanceof LogicalElement ? deepCopy(value) : value);

/**
 * A new element with the same local values, bindings and resources, and with copies of the elements in it. It has no
 * name and no handlers. What its constructor has made, as a UserControl's does, is left as that made it.
 */
export function deepCopy<T extends LogicalElement>(element: T): T {
  const copy = new (element.constructor as new () => T)();
  const isChild = (value: unknown): value is LogicalElement =>
    value instanceof LogicalElement && value.parent === element;
  if (element[$ownResources] && !copy[$ownResources]) copy.resources = element[$ownResources];

  for (const [property, value] of element.getLocalValues()) {
    if (property.name === 'Name' || property.isReadOnly) continue;
    if (!isChild(value)) copy.setValue(property, value);
    else if (!(copy.getValue(property) instanceof LogicalElement)) copy.setValue(property, deepCopy(value));
  }

  for (const [name, member] of Object.entries(describeClass(element.constructor as Class).members ?? {})) {
    const key = camelCase(name);
    const [held, made]: unknown[] = [Reflect.get(element, key), Reflect.get(copy, key)];
    if (isListMember(member)) {
      // Items that come from an ItemsSource come again with that.
      if (name === 'Items' && Reflect.get(element, 'itemsSource')) continue;
      const list = made as Iterable<unknown> & { add(item: unknown): unknown };
      if ([...list].length === 0) for (const item of held as Iterable<unknown>) list.add(copyOfValue(item));
    } else if (isChild(held) && !made) Reflect.set(copy, key, deepCopy(held));
  }
  return copy;
}
