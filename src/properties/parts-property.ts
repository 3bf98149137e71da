import { ObservableCollection } from '../reactive/index.js';
import { camelCase } from '../syntax/index.js';
import type { DependencyProperty } from './dependency-property.js';
import type { Freezable } from './freezable.js';
import { $parts } from './internals.js';
import { dependencyProperty } from './registration.js';
import { type Class, ValueType } from './types/property-type.js';

type Parts = Iterable<Freezable> | null;

/** Lets an attribute give a freezable's whole list of parts: as a binding, as a resource, or as text that `parse` reads. */
export function partsProperty(
  owner: Class<Freezable>,
  name: string,
  parse?: (text: string) => Parts,
): DependencyProperty<Parts> {
  const type = new ValueType<Parts>(
    'collection',
    (value) => value === null || Array.isArray(value) || value instanceof ObservableCollection,
    (text) => {
      if (parse) return parse(text);
      throw new Error(`Text cannot stand for ${name}. Use a property element, a resource or a binding.`);
    },
  );
  const property = dependencyProperty(owner, name, type, {
    changed: (freezable, { newValue }) => freezable[$parts]!.replaceAll(newValue ?? []),
  });
  // What was given is only copied in. A path through the property has to reach the list itself.
  const prototype = owner.prototype as Freezable;
  const inherited = Object.getPrototypeOf(prototype) as Freezable;
  // The list is a field of that name, which an accessor would keep from being assigned.
  Reflect.deleteProperty(prototype, camelCase(name));
  prototype.getValue = function <T>(this: Freezable, asked: DependencyProperty<T>): T {
    return (asked === (property as unknown) ? this[$parts] : inherited.getValue.call(this, asked)) as T;
  };
  return property;
}
