import type { DependencyObject } from './dependency-object.js';
import type { DependencyProperty } from './dependency-property.js';

/** Stands for "no value here", so that the next source in precedence applies. */
export const unsetValue: unique symbol = Symbol('unsetValue');

/** One change of a dependency property's effective value. */
export interface PropertyChange<T = unknown> {
  readonly property: DependencyProperty<T>;
  readonly oldValue: T;
  readonly newValue: T;
}

/** What has to be done again when a property changes. Each of the first four includes those after it. */
export type LayoutEffect = 'measure' | 'arrange' | 'transform' | 'render' | 'parentMeasure' | 'parentArrange';

/** How a property behaves on one class. A subclass or an added owner can override any of it. */
export interface PropertyMetadata<T, Owner = DependencyObject> {
  readonly default?: T;
  readonly affects?: LayoutEffect;
  readonly twoWayByDefault?: boolean;
  /** When a two-way binding writes to its source, if the binding does not say. */
  readonly updateSourceTrigger?: 'PropertyChanged' | 'LostFocus' | 'Explicit';
  /** Runs after the effective value changes, whatever its source. An override runs after its base class's. */
  changed?(this: void, owner: Owner, change: PropertyChange<T>): void;
  /** Adjusts the value. The requested one is kept, and comes back when `coerceValue` finds that it fits. */
  coerce?(this: void, owner: Owner, value: T): T;
}

/** Metadata, and what holds for the property on every class. */
export interface PropertyOptions<T, Owner = DependencyObject> extends PropertyMetadata<T, Owner> {
  /** Whether descendants take the value when they have none of their own. */
  readonly inherits?: boolean;
  /** Refuses a value by returning false, or a phrase that says what is allowed: `'a number above 0'`. */
  validate?(this: void, value: T): boolean | string;
  /** @internal Supplies the value of a read-only property that its owner keeps in a field. */
  compute?(this: void, owner: Owner): T;
}

/** Where a property's base value comes from, from the lowest precedence to the highest. */
export type ValueSource =
  | 'Default'
  | 'Inherited'
  | 'DefaultStyle'
  | 'DefaultStyleTrigger'
  | 'Style'
  | 'TemplateTrigger'
  | 'StyleTrigger'
  | 'ImplicitStyleReference'
  | 'ParentTemplate'
  | 'ParentTemplateTrigger'
  | 'Local';

/** A value that a style, template or trigger offers for a property. */
export interface SuppliedValue {
  readonly value: unknown;
  readonly source: ValueSource;
}
