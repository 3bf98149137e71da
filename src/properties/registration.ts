import type { DependencyObject } from './dependency-object.js';
import { defineAccessor, DependencyProperty, DependencyPropertyKey } from './dependency-property.js';
import type { PropertyOptions } from './metadata.js';
import { type Class, enumNames, isEnum, type PropertyType, type ValueOf } from './types/property-type.js';
import { integerType, lengthType } from './types/value-types.js';

/** The values of a property that is given no default: a class's include null. */
type OptionalValueOf<Type> = Type extends NumberConstructor | BooleanConstructor | StringConstructor
  ? ValueOf<Type>
  : Type extends Class
    ? ValueOf<Type> | null
    : ValueOf<Type>;

type WithDefault<T, Owner> = PropertyOptions<T, Owner> & { readonly default: T };

/**
 * Declares a dependency property, and gives the class a camelCase accessor for it. XAML finds it by the name of
 * the static field: `static readonly levelProperty = dependencyProperty(this, 'Level', Number)`.
 * Without a default it starts as 0, false, '', the first member of an enum, or null.
 */
export function dependencyProperty<Owner extends DependencyObject, Type extends PropertyType>(
  owner: Class<Owner>,
  name: string,
  type: Type,
  options: NoInfer<WithDefault<ValueOf<Type>, Owner>>,
): DependencyProperty<ValueOf<Type>>;
export function dependencyProperty<Owner extends DependencyObject, Type extends PropertyType>(
  owner: Class<Owner>,
  name: string,
  type: Type,
  options?: NoInfer<PropertyOptions<OptionalValueOf<Type>, Owner>>,
): DependencyProperty<OptionalValueOf<Type>>;
export function dependencyProperty(
  owner: Class,
  name: string,
  type: PropertyType,
  options?: PropertyOptions<unknown>,
): DependencyProperty {
  const property = create(owner, name, type, options, false, false);
  defineAccessor(owner, property);
  return property;
}

export type AttachedGetter<T> = (element: DependencyObject) => T;
export type AttachedSetter<T> = (element: DependencyObject, value: T) => void;

/**
 * Declares a property that any object can carry, as `Grid.Row` is. The owner may be any class, and gets the static
 * methods `getRow` and `setRow`.
 */
export function attachedProperty<Type extends PropertyType>(
  owner: Class,
  name: string,
  type: Type,
  options: NoInfer<WithDefault<ValueOf<Type>, DependencyObject>>,
): DependencyProperty<ValueOf<Type>>;
export function attachedProperty<Type extends PropertyType>(
  owner: Class,
  name: string,
  type: Type,
  options?: NoInfer<PropertyOptions<OptionalValueOf<Type>>>,
): DependencyProperty<OptionalValueOf<Type>>;
export function attachedProperty(
  owner: Class,
  name: string,
  type: PropertyType,
  options?: PropertyOptions<unknown>,
): DependencyProperty {
  const property = create(owner, name, type, options, true, false);
  const get: AttachedGetter<unknown> = (element) => element.getValue(property);
  const set: AttachedSetter<unknown> = (element, value) => element.setValue(property, value);
  for (const [key, value] of Object.entries({ [`get${name}`]: get, [`set${name}`]: set })) {
    if (!Object.hasOwn(owner, key)) Object.defineProperty(owner, key, { value, writable: true, configurable: true });
  }
  return property;
}

/** Declares a property that only the holder of the returned key can set. */
export function readOnlyProperty<Owner extends DependencyObject, Type extends PropertyType>(
  owner: Class<Owner>,
  name: string,
  type: Type,
  options?: NoInfer<PropertyOptions<OptionalValueOf<Type>, Owner>>,
): DependencyPropertyKey<OptionalValueOf<Type>> {
  const property = create<OptionalValueOf<Type>>(owner, name, type, options, false, true);
  defineAccessor(owner, property);
  return new DependencyPropertyKey(property);
}

/** Declares an attached property that only the holder of the returned key can set. */
export function readOnlyAttachedProperty<Type extends PropertyType>(
  owner: Class,
  name: string,
  type: Type,
  options?: NoInfer<PropertyOptions<OptionalValueOf<Type>>>,
): DependencyPropertyKey<OptionalValueOf<Type>> {
  return new DependencyPropertyKey(create(owner, name, type, options, true, true));
}

function create<T>(
  owner: Class,
  name: string,
  type: PropertyType,
  options: PropertyOptions<T> | undefined,
  isAttached: boolean,
  isReadOnly: boolean,
): DependencyProperty<T> {
  const complete = { default: naturalDefault(type) as T, ...options };
  const property = new DependencyProperty(owner, name, type, complete, isAttached, isReadOnly);
  if (options?.default !== undefined) property.check(options.default);
  return property;
}

function naturalDefault(type: PropertyType): unknown {
  if (type === Number || type === lengthType || type === integerType) return 0;
  if (type === Boolean) return false;
  if (type === String) return '';
  return isEnum(type) ? type[enumNames(type)[0]!] : null;
}
