import {
  type DependencyProperty,
  type PropertyChange,
  unsetValue,
  valuesEqual,
  type ValueStore,
} from '../../../properties/index.js';
import { EchoGuard, Watcher } from '../../../reactive/index.js';
import type { Selection } from './selection.js';

/** One of the properties that each say what is selected: by index, by item or by value. */
export interface SelectionFace {
  readonly property: DependencyProperty;
  /** Its value when the item at `index` is selected, or none for -1. */
  valueAt(index: number): unknown;
  /** The index that a value asks for: -1 for none, and undefined if the list has no such item. */
  indexOf(value: unknown): number | undefined;
}

/**
 * Keeps SelectedIndex, SelectedItem and SelectedValue in step with a selection.
 *
 * A value that names no item of the list is a wish. It is not written back to its binding, and it comes true when the
 * item arrives. So the order of attributes does not matter, and neither does a list that loads after its selection.
 */
export class SelectionProperties {
  readonly #echoes = new EchoGuard();

  constructor(
    private readonly store: ValueStore,
    private readonly faces: readonly SelectionFace[],
    private readonly selection: Selection,
    private readonly select: (index: number) => void,
  ) {}

  coerce<T>(property: DependencyProperty<T>, value: T): T {
    // Null is always granted. Asking for its index would search all the items at each change of them.
    if (value === null) return value;
    const face = this.#face(property);
    return face.indexOf(value) === undefined ? (face.valueAt(this.selection.first) as T) : value;
  }

  changed({ property, newValue }: PropertyChange): void {
    const face = this.#face(property);
    if (this.#echoes.isUpdating || valuesEqual(newValue, face.valueAt(this.selection.first))) return;
    this.select(face.indexOf(newValue) ?? -1);
  }

  /**
   * After a change of the items, the index that a property has been waiting for, if any. A binding that the same change
   * of data context has yet to reach goes first, or the old selection would be written into the new data.
   */
  grantWishes(): { index: number | undefined; unmet: SelectionFace[] } {
    const wishes = this.#echoes.update(() =>
      this.faces.filter(({ property }) => {
        const entry = this.store.find(property);
        const expression: unknown = entry?.expression;
        if (!(expression instanceof Watcher && expression.isDue))
          return !!entry && !valuesEqual(this.#requested(property), entry.value);
        expression.refresh();
        return true;
      }),
    );
    const indexes = wishes.map((face) => face.indexOf(this.#requested(face.property)));
    return {
      index: indexes.find((index) => index !== undefined && index >= 0) ?? indexes.find((index) => index === -1),
      unmet: wishes.filter((_, position) => indexes[position] === undefined),
    };
  }

  /** Gives each property the selection's value. While nothing is selected, the `unmet` keep their wishes. */
  publish(unmet: readonly SelectionFace[] = []): void {
    this.#echoes.update(() => {
      for (const face of this.faces) {
        const { first } = this.selection;
        const value = face.valueAt(first);
        const keepsWish = first < 0 && unmet.includes(face);
        if (keepsWish || valuesEqual(value, this.#requested(face.property))) this.store.coerce(face.property);
        else this.store.setCurrent(face.property, value);
      }
    });
  }

  #requested(property: DependencyProperty): unknown {
    const entry = this.store.find(property);
    return !entry ? this.store.fallback(property) : entry.current === unsetValue ? entry.base : entry.current;
  }

  #face(property: DependencyProperty): SelectionFace {
    return this.faces.find((face) => face.property === property)!;
  }
}
