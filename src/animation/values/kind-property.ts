import {
  type Class,
  type DependencyObject,
  type DependencyProperty,
  dependencyProperty,
  nullable,
} from '../../properties/index.js';
import type { ValueKind } from './value-kinds.js';

const properties = new Map<ValueKind<unknown>, Map<string, DependencyProperty>>();

/**
 * A property such as To, whose type is that of the values which a subclass animates. It is made on first use, so that
 * a subclass is no more than a name and a kind, and a bundle can drop those that it does not use.
 */
export function kindProperty(
  base: Class<DependencyObject>,
  kind: ValueKind<unknown>,
  name: string,
  isOptional: boolean,
): DependencyProperty {
  const named = properties.get(kind) ?? new Map<string, DependencyProperty>();
  properties.set(kind, named);
  if (!named.has(name)) {
    const type = isOptional ? nullable(kind.type) : kind.type;
    named.set(
      name,
      dependencyProperty(base, name, type as ObjectConstructor, { default: isOptional ? null : kind.zero }),
    );
  }
  return named.get(name)!;
}
