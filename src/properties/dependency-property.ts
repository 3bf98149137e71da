import type { DependencyObject } from './dependency-object.js';
import { $inheritedDefaults } from './internals.js';
import type { PropertyMetadata, PropertyOptions } from './metadata.js';
import { ForwardType } from './types/forward-type.js';
import { acceptsValue, type Class, describeType, describeValue, type PropertyType } from './types/property-type.js';
import { camelCase } from '../syntax/index.js';

let count = 0;

/** Every inherited property, at its `inheritIndex`. */
export const inheritedProperties: DependencyProperty[] = [];

/** A property whose value can come from a binding, a style, a template or an ancestor. */
export class DependencyProperty<T = unknown> {
  /** @internal One of 30 bits. An object keeps their union, which answers most reads of unset properties. */
  readonly bit: number = 1 << (count++ % 30);
  /** @internal -1 unless the property is inherited. */
  readonly inheritIndex: number;
  /** @internal */
  readonly options: PropertyOptions<T>;
  /** @internal Whether every object that has no value of its own has the same one, the default in `options`. */
  hasOneDefault: boolean;
  readonly #type: PropertyType;
  #overrides: Map<Class, PropertyMetadata<T>> | undefined;
  #merged: Map<Class, PropertyMetadata<T>> | undefined;

  /** @internal */
  constructor(
    readonly ownerType: Class,
    /** The name in XAML. */
    readonly name: string,
    type: PropertyType,
    options: PropertyOptions<T>,
    readonly isAttached: boolean,
    readonly isReadOnly: boolean,
  ) {
    this.#type = type;
    this.options = uniform({}, isAttached ? options : ownerOnly(ownerType, options));
    this.inheritIndex = options.inherits ? inheritedProperties.push(this) - 1 : -1;
    this.hasOneDefault = !options.inherits && !options.compute;
  }

  get type(): PropertyType {
    const type = this.#type;
    return type instanceof ForwardType ? (type.resolved ?? type) : type;
  }

  get inherits(): boolean {
    return this.inheritIndex >= 0;
  }

  /** The metadata in force on a class. */
  getMetadata(type: Class): PropertyMetadata<T> {
    if (!this.#merged) return this.options;
    let metadata = this.#merged.get(type);
    if (!metadata) {
      const parent: Class | null = Object.getPrototypeOf(type);
      const base = parent ? this.getMetadata(parent) : this.options;
      const own = this.#overrides!.get(type);
      this.#merged.set(type, (metadata = own ? uniform(base, own) : base));
    }
    return metadata;
  }

  /** Changes the default, the callbacks or the flags for `type` and its subclasses. */
  overrideMetadata<Owner extends DependencyObject>(type: Class<Owner>, metadata: PropertyMetadata<T, Owner>): void {
    if (this.#overrides?.has(type)) throw new Error(`${type.name} already overrides the metadata of ${this.name}.`);
    if ('default' in metadata) {
      this.check(metadata.default);
      this.hasOneDefault = false;
      const owner = type as Class & { [$inheritedDefaults]?: readonly DependencyProperty[] };
      if (this.inherits) owner[$inheritedDefaults] = [...(owner[$inheritedDefaults] ?? []), this];
    }
    (this.#overrides ??= new Map()).set(type, metadata);
    this.#merged = new Map();
  }

  /** Makes this the property of another class too, with an accessor and, if given, metadata of its own. */
  addOwner<Owner extends DependencyObject>(type: Class<Owner>, metadata?: PropertyMetadata<T, Owner>): this {
    defineAccessor(type, this);
    if (metadata) this.overrideMetadata(type, metadata);
    return this;
  }

  /** @internal Says why the property cannot hold `value`, if it cannot. */
  refusal(value: unknown): string | undefined {
    const verdict = acceptsValue(this.type, value)
      ? (this.options.validate?.(value as T) ?? true)
      : describeType(this.type);
    if (verdict === true) return undefined;
    return `${this.name} cannot be ${describeValue(value)}.${verdict ? ` It takes ${verdict}.` : ''}`;
  }

  /** @internal */
  check(value: unknown): void {
    const refusal = this.refusal(value);
    if (refusal) throw new TypeError(refusal);
  }

  toString(): string {
    return `${this.ownerType.name}.${this.name}`;
  }
}

/** The right to set a read-only property. Keep it private, and publish its `property`. */
export class DependencyPropertyKey<T = unknown> {
  /** @internal */
  constructor(readonly property: DependencyProperty<T>) {}
}

/** Any object can inherit a property or be given it, but callbacks that were written for its owner expect that class. */
function ownerOnly<T>(type: Class, options: PropertyOptions<T>): PropertyOptions<T> {
  const { changed, coerce } = options;
  return {
    ...options,
    changed: changed && ((owner, change) => owner instanceof type && changed(owner, change)),
    coerce: coerce && ((owner, value) => (owner instanceof type ? coerce(owner, value) : value)),
  };
}

/** Merges metadata into an object of one fixed shape, which keeps the reads on every property change fast. */
function uniform<T>(base: PropertyOptions<T>, own: PropertyOptions<T>): PropertyOptions<T> {
  const [first, second] = [base.changed, own.changed];
  const both: PropertyOptions<T>['changed'] = (owner, change) => {
    first!(owner, change);
    second!(owner, change);
  };
  return {
    default: 'default' in own ? own.default : base.default,
    affects: own.affects ?? base.affects,
    twoWayByDefault: own.twoWayByDefault ?? base.twoWayByDefault,
    updateSourceTrigger: own.updateSourceTrigger ?? base.updateSourceTrigger,
    changed: first && second ? both : (first ?? second),
    coerce: own.coerce ?? base.coerce,
    validate: own.validate,
    compute: own.compute,
  };
}

export function defineAccessor(type: Class, property: DependencyProperty): void {
  const key = camelCase(property.name);
  if (Object.hasOwn(type.prototype as object, key)) return;
  Object.defineProperty(type.prototype, key, {
    configurable: true,
    get(this: DependencyObject): unknown {
      return this.xamletStore.get(property);
    },
    set(this: DependencyObject, value: unknown): void {
      this.setValue(property, value);
    },
  });
}
