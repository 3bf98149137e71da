import { type CollectionChange, isTracking, Notifier, ObservableCollection, Reaction } from '../reactive/index.js';
import { DependencyObject } from './dependency-object.js';
import type { DependencyProperty, DependencyPropertyKey } from './dependency-property.js';
import type { $isResource } from './internals.js';
import {
  $assign,
  $checkNotFrozen,
  $effectiveValueChanged,
  $isOwnedBy,
  $join,
  $leave,
  $owner,
  $parts,
  $trackChanges,
  $visit,
  $writableProperty,
} from './internals.js';
import { type PropertyChange, type PropertyMetadata, unsetValue } from './metadata.js';
import { PartsType } from './parts-property.js';
import { isMutable } from './store/inner-changes.js';
import { typeNameOf } from './types/property-type.js';
import { handlerType } from './types/value-types.js';
import type { XamlDescription } from './types/xaml-description.js';

/** A shareable value such as a brush. A change to it updates all that use it; frozen, it costs them nothing. */
export abstract class Freezable extends DependencyObject {
  /** @internal */
  static readonly xaml: XamlDescription = { members: { Changed: handlerType } };

  #frozen = false;
  #changes: Notifier | undefined;
  #owner: DependencyObject | undefined;

  get isFrozen(): boolean {
    return this.#frozen;
  }

  /** @internal Takes the handler of `Changed` from XAML. It runs for a change to the object or to any of its parts. */
  set changed(handler: (sender: Freezable) => unknown) {
    let changes = 0;
    const read = (): number => (this[$trackChanges](), changes++);
    new Reaction(read, () => handler(this)).watch();
  }

  /** @internal A path through a property such as Children has to reach the list itself, and not what was copied into it. */
  override getValue<T>(property: DependencyProperty<T>): T {
    return property.type instanceof PartsType ? (this[$parts] as T) : super.getValue(property);
  }

  /** Makes this object and all its parts unchangeable. */
  freeze(): this {
    this[$visit]((part) => {
      if (part.xamletStore.entries.some(({ expression }) => expression)) {
        throw new Error(`A ${typeNameOf(part)} with a binding or a dynamic resource cannot be frozen.`);
      }
    });
    this[$visit]((part) => (part.#frozen = true));
    return this;
  }

  /** A deep copy that can be changed. */
  clone(): this {
    const copy = new (this.constructor as new () => this)();
    for (const { property, local, templated } of this.xamletStore.entries) {
      const value = local === unsetValue ? templated : local;
      copy.xamletStore.set(property, value instanceof Freezable ? value.clone() : value);
    }
    copy[$parts]?.replaceAll(this[$parts]!.map((part) => part.clone()));
    copy.cloneCore(this);
    return copy;
  }

  /**
   * Runs on a new copy, which `clone` has made with no arguments and given the dependency properties of `source`.
   * A subclass copies its other state here, and calls `super`.
   */
  protected cloneCore(_source: this): void {}

  /** @internal The object whose place in the tree this one's bindings and resources use: its first user. */
  get [$owner](): DependencyObject | undefined {
    this.#track();
    return this.#owner;
  }

  /** @internal Whether XAML declared it in a dictionary. */
  declare [$isResource]?: boolean;

  /** @internal The child objects that a subclass keeps in a list. */
  declare readonly [$parts]?: FreezableCollection<Freezable>;

  /** @internal */
  [$isOwnedBy](owner: DependencyObject): boolean {
    return this.#owner === owner;
  }

  /** @internal */
  [$join](owner: DependencyObject): void {
    if (this.#owner) return;
    this.#owner = owner;
    this.#changes?.notify();
  }

  /** @internal */
  [$leave](owner: DependencyObject): void {
    if (this.#owner !== owner) return;
    this.#owner = undefined;
    this.#changes?.notify();
  }

  /** @internal Calls `action` on this object and on every part of it that is not frozen. */
  [$visit](action: (part: Freezable) => void): void {
    if (this.#frozen) return;
    action(this);
    for (const { value } of this.xamletStore.entries) if (isMutable(value)) value[$visit](action);
    for (const part of this[$parts] ?? []) part[$visit](action);
  }

  /** @internal Makes the current reader depend on everything in this object. */
  [$trackChanges](): void {
    this[$visit]((part) => part.#track());
  }

  /** @internal */
  override [$effectiveValueChanged](change: PropertyChange, metadata: PropertyMetadata<unknown>): void {
    super[$effectiveValueChanged](change, metadata);
    this.#changes?.notify();
  }

  /** @internal Sets the members for which a constructor was given values. */
  protected [$assign](values: Readonly<Record<string, unknown>>): void {
    for (const [key, value] of Object.entries(values)) if (value !== undefined) Reflect.set(this, key, value);
  }

  /** @internal */
  [$checkNotFrozen](): void {
    if (this.#frozen)
      throw new TypeError(`This ${typeNameOf(this)} is frozen. Change a clone() of it, or make a new one.`);
  }

  /** @internal */
  protected override [$writableProperty]<T>(
    property: DependencyProperty<T> | DependencyPropertyKey<T>,
  ): DependencyProperty<T> {
    this[$checkNotFrozen]();
    return super[$writableProperty](property);
  }

  #track(): void {
    if (isTracking()) (this.#changes ??= new Notifier()).track();
  }
}

/** A list of freezables that belong to one object, such as the stops of a gradient. */
export class FreezableCollection<T extends Freezable> extends ObservableCollection<T> {
  readonly #owner: DependencyObject;

  /** @internal */
  constructor(owner: DependencyObject) {
    super();
    this.#owner = owner;
  }

  override splice(index: number, count: number, items?: Iterable<T>): T[] {
    if (this.#owner instanceof Freezable) this.#owner[$checkNotFrozen]();
    return super.splice(index, count, items);
  }

  protected override onChanged(change: CollectionChange<T>): void {
    if (change.kind === 'move') return;
    for (const part of change.removed) part[$leave](this.#owner);
    for (const part of change.added) if (!part.isFrozen) part[$join](this.#owner);
  }
}
