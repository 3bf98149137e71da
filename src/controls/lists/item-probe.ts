import {
  $read,
  type BindingBase,
  type BindingSite,
  doNothing,
  FrameworkContentElement,
  type LogicalElement,
} from '../../framework/index.js';
import { type DependencyProperty, type PropertyType, unsetValue } from '../../properties/index.js';
import { untracked } from '../../reactive/index.js';

/** Reads bindings from items that have no container, as they would read inside a list. */
export class ItemProbe {
  readonly #element = new FrameworkContentElement();
  readonly #site: BindingSite;

  private constructor(property: DependencyProperty | undefined) {
    this.#site = { target: this.#element, property, fail() {} };
  }

  /** While `use` runs, the probe stands in the list, for the sake of names, ancestors and the culture. */
  static within<T>(list: LogicalElement, use: (probe: ItemProbe) => T, property?: DependencyProperty): T {
    const probe = new ItemProbe(property);
    list.addLogicalChild(probe.#element);
    try {
      return untracked(() => use(probe));
    } finally {
      list.removeLogicalChild(probe.#element);
    }
  }

  /** The value after the converter, or null. With `String` for a type, it is formatted too. */
  read(binding: BindingBase, item: unknown, type: PropertyType = Object): unknown {
    if (this.#element.dataContext !== item) this.#element.dataContext = item;
    const value = binding[$read](this.#site, type);
    return value === unsetValue || value === doNothing ? null : value;
  }
}
