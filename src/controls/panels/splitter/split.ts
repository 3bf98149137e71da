import { clamp } from '../../../framework/index.js';
import type { DependencyProperty } from '../../../properties/index.js';
import { $length, $limits } from '../../internals.js';
import { ColumnDefinition, type DefinitionBase, RowDefinition } from '../grid/definitions.js';
import { GridLength } from '../grid/grid-length.js';

const lengthOf = (definition: DefinitionBase): DependencyProperty<GridLength> =>
  definition instanceof ColumnDefinition ? ColumnDefinition.widthProperty : RowDefinition.heightProperty;

const sizeOf = (definition: DefinitionBase): number =>
  definition instanceof ColumnDefinition ? definition.actualWidth : (definition as RowDefinition).actualHeight;

/** Two columns or two rows as they were when a splitter between them began to move. */
export class Split {
  readonly #sizes: ReadonlyMap<DefinitionBase, number>;
  readonly #lengths: ReadonlyMap<DefinitionBase, GridLength>;

  constructor(
    all: readonly DefinitionBase[],
    private readonly before: DefinitionBase,
    private readonly after: DefinitionBase,
    /** The room that the splitter itself needs in one of them. */
    private readonly reserved: (definition: DefinitionBase) => number,
  ) {
    this.#sizes = new Map(all.map((definition) => [definition, sizeOf(definition)]));
    this.#lengths = new Map(all.map((definition) => [definition, definition[$length]]));
  }

  /** The share of the first of the two. */
  get percentage(): number {
    const [first, second] = [this.#sizes.get(this.before)!, this.#sizes.get(this.after)!];
    return Math.round((100 * first) / (first + second)) || 0;
  }

  /** The nearest distance that the limits of those that are resized allow. */
  limit(distance: number): number {
    for (const [definition, sign] of this.#resized()) {
      const [[min, max], size] = [definition[$limits], this.#sizes.get(definition)!];
      distance = sign * (clamp(size + sign * distance, Math.max(min, this.reserved(definition)), max) - size);
    }
    return distance;
  }

  move(distance: number): void {
    const resized = this.#resized();
    const isShared = resized.size === 2;
    for (const [definition, size] of this.#sizes) {
      // Every star takes its present size as its weight, so that only the two change.
      if (!resized.has(definition) && !(isShared && this.#isStar(definition))) continue;
      const wanted = Math.max(0, size + (resized.get(definition) ?? 0) * distance);
      definition.setValue(lengthOf(definition), new GridLength(wanted, isShared ? 'Star' : 'Pixel'));
    }
  }

  restore(): void {
    for (const [definition, length] of this.#lengths)
      if (!length.equals(definition[$length])) definition.setValue(lengthOf(definition), length);
  }

  /** Two stars share the change. Otherwise the first that is no star takes it, and the grid does the rest. */
  #resized(): Map<DefinitionBase, number> {
    const { before, after } = this;
    if (!this.#isStar(before)) return new Map([[before, 1]]);
    return new Map(
      this.#isStar(after)
        ? [
            [before, 1],
            [after, -1],
          ]
        : [[after, -1]],
    );
  }

  #isStar(definition: DefinitionBase): boolean {
    return this.#lengths.get(definition)!.isStar;
  }
}
