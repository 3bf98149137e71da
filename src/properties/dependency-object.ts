import type { AnimationTimeline, HandoffBehavior, Playback } from '../animation/index.js';
import { type DependencyProperty, DependencyPropertyKey } from './dependency-property.js';
import { ExpressionSource } from './expression.js';
import {
  $beginOn,
  $effectiveValueChanged,
  $hearsEveryChange,
  $inheritedDefaults,
  $innerValueChanged,
  $supplyValue,
  $writableProperty,
} from './internals.js';
import {
  type PropertyChange,
  type PropertyMetadata,
  type SuppliedValue,
  unsetValue,
  type ValueSource,
} from './metadata.js';
import { ValueStore } from './store/value-store.js';
import type { Class } from './types/property-type.js';

/** An object with dependency properties. */
export class DependencyObject {
  /** @internal Inherited properties whose default this class overrides, and so hands to its descendants. */
  declare static [$inheritedDefaults]?: readonly DependencyProperty[];

  /** @internal */
  readonly xamletStore: ValueStore = new ValueStore(this);

  constructor() {
    const { [$inheritedDefaults]: inheritedDefaults } = new.target;
    if (!inheritedDefaults) return;
    for (const property of inheritedDefaults) {
      this.xamletStore.inheritance.pass(property, property.getMetadata(new.target as Class).default);
    }
  }

  /** The effective value. Reading it in a binding or a computed value tracks it. */
  getValue<T>(property: DependencyProperty<T>): T {
    return this.xamletStore.get(property);
  }

  /** Sets the local value. That replaces a one-way binding, and goes through a two-way one to its source. */
  setValue<T>(property: DependencyProperty<T> | DependencyPropertyKey<T>, value: NoInfer<T>): void {
    const target = this[$writableProperty](property);
    if (value !== unsetValue && !(value instanceof ExpressionSource)) target.check(value ?? null);
    this.xamletStore.set(target, value ?? null);
  }

  /** Changes the value and leaves its source in place: a binding, style or trigger takes over at its next change. */
  setCurrentValue<T>(property: DependencyProperty<T>, value: NoInfer<T>): void {
    this[$writableProperty](property).check(value);
    this.xamletStore.setCurrent(property, value);
  }

  /** Removes the local value or binding, so that the next source in precedence applies. */
  clearValue(property: DependencyProperty | DependencyPropertyKey): void {
    const target = this[$writableProperty](property);
    if (this.xamletStore.find(target)) this.xamletStore.set(target, unsetValue);
  }

  /** Runs the property's `coerce` callback again on the requested value. */
  coerceValue(property: DependencyProperty): void {
    this.xamletStore.coerce(property);
  }

  /** The local value or binding, or `unsetValue`. */
  readLocalValue(property: DependencyProperty): unknown {
    const entry = this.xamletStore.find(property);
    return entry ? entry.local : unsetValue;
  }

  /** Every property that has a local value or binding, with it. */
  getLocalValues(): Map<DependencyProperty, unknown> {
    const entries = this.xamletStore.entries.filter(({ local }) => local !== unsetValue);
    return new Map(entries.map(({ property, local }) => [property, local]));
  }

  /** Where the property's value comes from. */
  getValueSource(property: DependencyProperty): ValueSource {
    const source = this.xamletStore.find(property)?.source ?? 'Default';
    if (source !== 'Default' && source !== 'Inherited') return source;
    return this.xamletStore.inheritance.received[property.inheritIndex] === undefined ? 'Default' : 'Inherited';
  }

  /** Animates a property, over whatever value it has. */
  beginAnimation(
    property: DependencyProperty,
    animation: AnimationTimeline,
    handoffBehavior?: HandoffBehavior,
  ): Playback;
  /** Ends the property's animations, and gives it its own value back. */
  beginAnimation(property: DependencyProperty, animation: null): void;
  beginAnimation(
    property: DependencyProperty,
    animation: AnimationTimeline | null,
    handoffBehavior?: HandoffBehavior,
  ): Playback | void {
    if (animation) return animation[$beginOn](this, property, handoffBehavior);
    this.xamletStore.find(property)?.animator?.clear();
  }

  /** Runs after any dependency property has changed, and after that property's own `changed` callback. */
  protected onPropertyChanged(_change: PropertyChange): void {}

  /** @internal */
  get [$hearsEveryChange](): boolean {
    return this.onPropertyChanged !== DependencyObject.prototype.onPropertyChanged;
  }

  /** @internal The value that styles, templates and triggers offer, given what the object's own template set. */
  [$supplyValue]?(property: DependencyProperty, templated: unknown): SuppliedValue | undefined;

  /** @internal Something inside a property's value has changed, such as the colour of a brush. */
  [$innerValueChanged]?(property: DependencyProperty): void;

  /** @internal */
  [$effectiveValueChanged](change: PropertyChange, metadata: PropertyMetadata<unknown>): void {
    metadata.changed?.(this, change);
    this.onPropertyChanged(change);
  }

  /** @internal */
  protected [$writableProperty]<T>(property: DependencyProperty<T> | DependencyPropertyKey<T>): DependencyProperty<T> {
    if (property instanceof DependencyPropertyKey) return property.property;
    if (property.isReadOnly) throw new TypeError(`${property.name} is read-only. Only its owner can set it.`);
    return property;
  }
}
