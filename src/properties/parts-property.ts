import { ObservableCollection } from '../reactive/index.js';
import { DependencyProperty } from './dependency-property.js';
import type { Freezable } from './freezable.js';
import { $parts } from './internals.js';
import type { PropertyOptions } from './metadata.js';
import { type Class, ValueType } from './types/property-type.js';

type Parts = Iterable<Freezable> | null;

/** The type of a property whose value is only copied into a freezable's own list of parts. */
export class PartsType extends ValueType<Parts> {}

/** Lets an attribute give a freezable's whole list of parts: as a binding, as a resource, or as text that `parse` reads. */
export function partsProperty(
  owner: Class<Freezable>,
  name: string,
  parse?: (text: string) => Parts,
): DependencyProperty<Parts> {
  const type = new PartsType(
    'collection',
    (value) => value === null || Array.isArray(value) || value instanceof ObservableCollection,
    (text) => {
      if (parse) return parse(text);
      throw new Error(`Text cannot stand for ${name}. Use a property element, a resource or a binding.`);
    },
  );
  const options: PropertyOptions<Parts, Freezable> = {
    default: null,
    changed: (freezable, { newValue }) => freezable[$parts]!.replaceAll(newValue ?? []),
  };
  // It gets no accessor, because the list is a field of that name.
  return new DependencyProperty<Parts>(owner, name, type, options, false, false);
}
