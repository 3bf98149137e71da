import { type DependencyProperty, inheritedProperties } from '../dependency-property.js';
import type { ValueStore } from './value-store.js';

/** Inherited values by `inheritIndex`, with undefined where no ancestor has one. Never changed once shared. */
type InheritedValues = readonly unknown[];

const NOTHING: InheritedValues = [];

/**
 * An object's place in the tree of inheritance. A node that sets no inherited property hands its children the
 * very array that it received, so a read takes one step, and a subtree costs no memory for what it inherits.
 */
export class InheritanceNode {
  parent: InheritanceNode | undefined = undefined;
  children: Set<InheritanceNode> | undefined = undefined;
  received: InheritedValues = NOTHING;
  #passed: InheritedValues = NOTHING;
  #own: Map<DependencyProperty, unknown> | undefined;

  constructor(readonly store: ValueStore) {}

  setParent(parent: InheritanceNode | undefined): void {
    if (parent === this.parent) return;
    this.parent?.children!.delete(this);
    this.parent = parent;
    if (parent) (parent.children ??= new Set()).add(this);
    this.#receive(parent ? parent.#passed : NOTHING);
  }

  /**
   * Sets what descendants get for a property. Undefined lets the ancestors' value through. A value that follows from
   * one being received goes down with it, which keeps the stack short in a deep tree.
   */
  pass(property: DependencyProperty, value: unknown, isReceiving = false): void {
    if (Object.is(this.#own?.get(property), value)) return;
    if (value === undefined) this.#own!.delete(property);
    else (this.#own ??= new Map()).set(property, value);
    if (!isReceiving) this.#passDown();
  }

  #receive(values: InheritedValues): void {
    const previous = this.received;
    if (values === previous) return;
    this.received = values;
    for (let index = 0; index < Math.max(values.length, previous.length); index++) {
      // A callback may have moved this node, and then the later values have been announced already.
      if (this.received !== values) break;
      if (!Object.is(values[index], previous[index])) {
        this.store.inheritedChanged(inheritedProperties[index]!, previous[index]);
      }
    }
    this.#passDown();
  }

  #passDown(): void {
    let values = this.received;
    if (this.#own?.size) {
      const merged = values.slice();
      for (const [property, value] of this.#own) merged[property.inheritIndex] = value;
      if (sameValues(merged, this.#passed)) return;
      values = merged;
    }
    this.#passed = values;
    if (this.children) for (const child of this.children) child.#receive(this.#passed);
  }
}

function sameValues(one: InheritedValues, other: InheritedValues): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++) if (!Object.is(one[index], other[index])) return false;
  return true;
}
