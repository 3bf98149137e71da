import { activeReader, Notifier, untracked } from '../../reactive/index.js';
import type { DependencyObject } from '../dependency-object.js';
import type { DependencyProperty } from '../dependency-property.js';
import { type Expression, ExpressionSource } from '../expression.js';
import { $createExpression, $effectiveValueChanged, $hearsEveryChange, $supplyValue } from '../internals.js';
import { unsetValue } from '../metadata.js';
import { type Class, valuesEqual } from '../types/property-type.js';
import { InheritanceNode } from './inheritance.js';
import { followInnerChanges, resumeInnerChanges, suspendInnerChanges } from './inner-changes.js';
import { ValueEntry } from './value-entry.js';

const NO_ENTRIES: readonly ValueEntry[] = [];

/** What the expression that is being started wants done once its value is in effect. */
let sequel: (() => void)[] | undefined;
let isStarting = false;

/** Starts an expression, and returns what it has put off. */
function start(expression: Expression): (() => void)[] | undefined {
  const outer = sequel;
  const wasStarting = isStarting;
  sequel = undefined;
  isStarting = true;
  try {
    expression.start();
    return sequel;
  } finally {
    sequel = outer;
    isStarting = wasStarting;
  }
}

/**
 * The dependency property values of one object, stored sparsely.
 *
 * Nothing is layered here but the object's own slots. When any source of a property may have changed, `refresh`
 * asks them in order of precedence: the local value, then what the owner's styles and templates supply, then the
 * inherited value, then the default. A winner that is a binding runs for as long as it keeps winning. The result
 * is the base value; `setCurrentValue` may cover it, animations may cover that, and coercion turns that into the effective value.
 */
export class ValueStore {
  readonly inheritance: InheritanceNode = new InheritanceNode(this);
  entries: readonly ValueEntry[] = NO_ENTRIES;
  readonly #type: Class;
  #bits = 0;
  #notifiers: Map<DependencyProperty, Notifier> | undefined;
  #suspended = false;

  constructor(readonly owner: DependencyObject) {
    this.#type = owner.constructor as Class;
  }

  get<T>(property: DependencyProperty<T>): T {
    if (activeReader) this.#track(property);
    // Most reads are of unset properties. Before the engine has optimised this, each call that they spare counts.
    const entry = this.#bits & property.bit && this.find(property);
    if (entry) return entry.value as T;
    const { options } = property;
    if (property.hasOneDefault) return options.default as T;
    return (options.compute ? options.compute(this.owner) : this.fallback(property)) as T;
  }

  find(property: DependencyProperty): ValueEntry | undefined {
    if (!(this.#bits & property.bit)) return undefined;
    const { entries } = this;
    for (let index = 0; index < entries.length; index++)
      if (entries[index]!.property === property) return entries[index];
    return undefined;
  }

  /** The value that the property has when this object has none of its own: inherited, or else the default. */
  fallback(property: DependencyProperty): unknown {
    if (property.hasOneDefault) return property.options.default;
    const inherited = property.inheritIndex < 0 ? undefined : this.inheritance.received[property.inheritIndex];
    return inherited === undefined ? property.getMetadata(this.#type).default : inherited;
  }

  /** Sets the local value, with no check of its type or of the right to set it. */
  set(property: DependencyProperty, value: unknown): void {
    const entry = this.#entryFor(property);
    const { expression } = entry;
    if (expression?.isWritable && value !== unsetValue && !(value instanceof ExpressionSource)) {
      this.#write(entry, expression, value);
    } else {
      entry.local = value;
      this.refresh(property);
    }
  }

  setCurrent(property: DependencyProperty, value: unknown): void {
    const entry = this.#entryFor(property);
    if (entry.expression?.isWritable) return this.#write(entry, entry.expression, value);

    entry.current = value;
    this.#settle(entry);
  }

  /** Whether a binding or a trigger reads the property. */
  isWatched(property: DependencyProperty): boolean {
    return !!this.#notifiers?.get(property)?.subs;
  }

  /** Whether the object itself, or the template that made it, has given the property a value or a binding. */
  isGiven(property: DependencyProperty): boolean {
    const entry = this.find(property);
    return !!entry && (entry.templated !== unsetValue || entry.local !== unsetValue);
  }

  /** Records what XAML gives the property. It takes effect at the next `refresh`. */
  declare(property: DependencyProperty, value: unknown, inTemplate: boolean): void {
    const entry = this.#entryFor(property);
    if (inTemplate) entry.templated = value;
    else entry.local = entry.declared = value;
  }

  /** Puts a property back to what XAML gave it. A binding starts over, and drops what it has not written. */
  reset(entry: ValueEntry): void {
    const { expression } = entry;
    entry.expression = undefined;
    expression?.stop();
    entry.local = entry.declared;
    this.refresh(entry.property);
  }

  /** Finds the winning source of a property again. */
  refresh(property: DependencyProperty): void {
    const entry = this.#entryFor(property);
    let putOff: (() => void)[] | undefined;
    let winner = entry.local;
    entry.source = 'Local';
    if (winner === unsetValue) {
      const supplied = this.owner[$supplyValue]?.(property, entry.templated);
      winner = supplied ? supplied.value : entry.templated;
      entry.source = supplied?.source ?? (winner === unsetValue ? 'Default' : 'ParentTemplate');
    }
    if (entry.expression?.source !== winner) {
      entry.expression?.stop();
      entry.expression =
        winner instanceof ExpressionSource ? winner[$createExpression](this.owner, property) : undefined;
      if (entry.expression && !this.#suspended) putOff = start(entry.expression);
    }
    entry.current = unsetValue;
    this.#rebase(entry, entry.expression ? entry.expression.value : winner);
    putOff?.forEach((action) => action());
  }

  /** For an expression that is starting: runs `action` once its first value is in effect. At other times, at once. */
  afterRefresh(action: () => void): void {
    if (isStarting) (sequel ??= []).push(action);
    else action();
  }

  coerce(property: DependencyProperty): void {
    this.#settle(this.#entryFor(property));
  }

  expressionChanged(property: DependencyProperty, expression: Expression): void {
    const entry = this.find(property);
    if (entry?.expression !== expression) return;
    if (entry.source !== 'Local' || !expression.yieldsToCurrentValue) entry.current = unsetValue;
    this.#rebase(entry, expression.value);
  }

  inheritedChanged(property: DependencyProperty, previous: unknown): void {
    const entry = this.find(property);
    const metadata = property.getMetadata(this.#type);
    const oldValue = previous === undefined ? metadata.default : previous;
    if (entry) {
      if (entry.source !== 'Default' && entry.source !== 'Inherited' && entry.expression?.value !== unsetValue) return;
      entry.current = unsetValue;
      this.#rebase(entry, unsetValue, true);
    } else if (metadata.coerce) {
      this.#rebase(this.#add(property, oldValue), unsetValue, true);
    } else {
      const newValue = this.fallback(property);
      if (!valuesEqual(oldValue, newValue)) this.announce(property, oldValue, newValue);
    }
  }

  /** Tells the owner, the callbacks and the bindings that an effective value has changed. */
  announce(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    if (activeReader) return untracked(() => this.announce(property, oldValue, newValue));
    this.owner[$effectiveValueChanged]({ property, oldValue, newValue }, property.getMetadata(this.#type));
    this.#notifiers?.get(property)?.notify();
  }

  /** Whether anything would hear of a change to the property, so that a computed one can spare the announcement. */
  isHeard(property: DependencyProperty): boolean {
    return (
      !!this.#notifiers?.has(property) || this.owner[$hearsEveryChange] || !!property.getMetadata(this.#type).changed
    );
  }

  /** Lets go of every signal, so that nothing outside keeps the owner alive. The values stay as they are. */
  suspend(): void {
    if (this.#suspended) return;
    this.#suspended = true;
    for (const entry of this.entries) {
      entry.expression?.stop();
      suspendInnerChanges(this, entry);
    }
  }

  get isSuspended(): boolean {
    return this.#suspended;
  }

  resume(): void {
    if (!this.#suspended) return;
    this.#suspended = false;
    for (const entry of this.entries) {
      resumeInnerChanges(this, entry);
      const { expression } = entry;
      if (!expression) continue;
      const previous = expression.value;
      const putOff = start(expression);
      if (!valuesEqual(previous, expression.value)) this.expressionChanged(entry.property, expression);
      putOff?.forEach((action) => action());
    }
  }

  #entryFor(property: DependencyProperty): ValueEntry {
    return this.find(property) ?? this.#add(property, this.fallback(property));
  }

  #add(property: DependencyProperty, value: unknown): ValueEntry {
    const entry = new ValueEntry(property, value);
    if (this.entries === NO_ENTRIES) this.entries = [entry];
    else (this.entries as ValueEntry[]).push(entry);
    this.#bits |= property.bit;
    return entry;
  }

  #write(entry: ValueEntry, expression: Expression, value: unknown): void {
    expression.write!(value);
    entry.current = unsetValue;
    this.#rebase(entry, value);
    expression.written?.();
  }

  #rebase(entry: ValueEntry, value: unknown, isReceiving = false): void {
    const { property } = entry;
    entry.base = value === unsetValue ? this.fallback(property) : value;
    if (value === unsetValue && !entry.expression) {
      const isInherited = property.inherits && this.inheritance.received[property.inheritIndex] !== undefined;
      entry.source = isInherited ? 'Inherited' : 'Default';
    }
    this.#settle(entry, isReceiving);
  }

  #settle(entry: ValueEntry, isReceiving = false): void {
    const { property, value: oldValue } = entry;
    const { coerce } = property.getMetadata(this.#type);
    const still = entry.current === unsetValue ? entry.base : entry.current;
    const requested = entry.animator ? entry.animator.animate(still) : still;
    const coerced = coerce ? coerce(this.owner, requested) : requested;
    if (coerced !== unsetValue && !valuesEqual(oldValue, coerced)) {
      entry.value = coerced;
      followInnerChanges(this, entry, oldValue);
      if (this.#suspended) suspendInnerChanges(this, entry);
      this.announce(property, oldValue, coerced);
    }
    if (property.inheritIndex >= 0) {
      const isOwn =
        (entry.source !== 'Default' && entry.source !== 'Inherited') || entry.value !== this.fallback(property);
      this.inheritance.pass(property, isOwn ? entry.value : undefined, isReceiving);
    }
  }

  #track(property: DependencyProperty): void {
    let notifier = (this.#notifiers ??= new Map()).get(property);
    if (!notifier) this.#notifiers.set(property, (notifier = new Notifier()));
    notifier.track();
  }
}
