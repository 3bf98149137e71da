import { Rect, Size } from '../../../media/index.js';
import type { CollectionChange } from '../../../mvvm/index.js';
import type { Orientation } from '../../panels/orientation.js';

export type Axis = 'x' | 'y';
export const SIDES = { x: 'width', y: 'height' } as const;

/** Lengths that differ by less than this are equal. Sums of millions of pixels have rounding errors below it. */
export const HAIR = 1e-6;

/** One line, or many lines in a row that are all alike. */
interface Band {
  readonly first: number;
  readonly itemsPerLine: number;
  /** Where its first line starts, and the breadth of each. */
  readonly across: number;
  readonly breadth: number;
}

interface Plan {
  readonly bands: readonly Band[];
  /** The indexes of the exceptions in order, and by how much the first so many of them are longer than usual. */
  readonly indexes: readonly number[];
  readonly surplus: readonly number[];
  readonly extent: Size;
}

/**
 * Where a WrapPanel would put each of very many items.
 *
 * Every item is taken to have the usual size until it has been measured, and only the exceptions are stored. The lines between
 * two exceptions are all alike, so they are counted by division. The work therefore grows with the number of exceptions, and
 * a million equal tiles cost no more than ten.
 */
export class WrapLayout {
  #orientation: Orientation = 'Horizontal';
  #limit = Infinity;
  #count = 0;
  #usual = Size.zero;
  #exceptions = new Map<number, Size>();
  #knownPlan: Plan | undefined;

  get count(): number {
    return this.#count;
  }

  /** Zero until a size has been adopted. */
  get usualSize(): Size {
    return this.#usual;
  }

  get extent(): Size {
    return this.#plan.extent;
  }

  /** The axis on which the items follow each other without end: across the lines, or along the one line that never wraps. */
  get axis(): Axis {
    return (this.#orientation === 'Horizontal') === (this.#limit === Infinity) ? 'x' : 'y';
  }

  /** Lays out so many items in lines that end at the edge of `space`. */
  reflow(orientation: Orientation, space: Size, count: number): void {
    const limit = orientation === 'Horizontal' ? space.width : space.height;
    if (orientation === this.#orientation && limit === this.#limit && count === this.#count) return;
    [this.#orientation, this.#limit, this.#count, this.#knownPlan] = [orientation, limit, count, undefined];
  }

  /** Takes every item to have this size, and forgets what has been measured. */
  adopt(size: Size): void {
    [this.#usual, this.#exceptions, this.#knownPlan] = [size, new Map(), undefined];
  }

  /** Notes the size of an item, and returns whether that was news. */
  learn(index: number, size: Size): boolean {
    if (isSame(size, this.sizeOf(index))) return false;
    if (isSame(size, this.#usual)) this.#exceptions.delete(index);
    else this.#exceptions.set(index, size);
    this.#knownPlan = undefined;
    return true;
  }

  sizeOf(index: number): Size {
    return this.#exceptions.get(index) ?? this.#usual;
  }

  /** Keeps the measured sizes with their items. */
  follow(change: CollectionChange<unknown>): void {
    if (change.kind === 'splice') return this.#splice(change.index, change.removed.length, change.added.length);
    this.#splice(change.from, 1, 0);
    this.#splice(change.to, 0, 1);
  }

  /** The slot of an item, which is as broad as its line. */
  slotOf(index: number): Rect {
    const { bands } = this.#plan;
    const { first, itemsPerLine, across, breadth } = bands[search(bands.length, (at) => bands[at]!.first > index) - 1]!;
    const line = Math.floor((index - first) / itemsPerLine);
    const along = this.#lengthBefore(index) - this.#lengthBefore(first + line * itemsPerLine);
    const length = this.#along(this.sizeOf(index));
    return this.#orientation === 'Horizontal'
      ? new Rect(along, across + line * breadth, length, breadth)
      : new Rect(across + line * breadth, along, breadth, length);
  }

  /** The items that lie between two offsets on the axis. `end` is the index after the last. */
  itemsBetween(from: number, to: number): [first: number, end: number] {
    const { axis, count } = this;
    const endOf = (slot: Rect): number => slot[axis] + slot[SIDES[axis]];
    // At the very start, an item of no size counts too: it may be about to get one.
    const first = from <= 0 && to > 0 ? 0 : search(count, (index) => endOf(this.slotOf(index)) > from + HAIR);
    return [first, search(count, (index) => this.slotOf(index)[axis] > to - HAIR)];
  }

  #splice(start: number, removed: number, added: number): void {
    const kept = [...this.#exceptions].filter(([index]) => index < start || index >= start + removed);
    this.#exceptions = new Map(kept.map(([index, size]) => [index < start ? index : index + added - removed, size]));
    this.#count += added - removed;
    this.#knownPlan = undefined;
  }

  #along(size: Size): number {
    return this.#orientation === 'Horizontal' ? size.width : size.height;
  }

  #across(size: Size): number {
    return this.#orientation === 'Horizontal' ? size.height : size.width;
  }

  #lengthBefore(index: number): number {
    const { indexes, surplus } = this.#plan;
    return index * this.#along(this.#usual) + surplus[search(indexes.length, (at) => indexes[at]! >= index)]!;
  }

  get #plan(): Plan {
    return (this.#knownPlan ??= this.#makePlan());
  }

  #makePlan(): Plan {
    const count = this.#count;
    const indexes = [...this.#exceptions.keys()].sort((one, other) => one - other);
    const surplus = [0];
    for (const index of indexes)
      surplus.push(surplus.at(-1)! + this.#along(this.sizeOf(index)) - this.#along(this.#usual));

    const bands: Band[] = [];
    let [across, longest, passed] = [0, 0, 0];
    for (let first = 0; first < count;) {
      const nextException = Math.min(count, indexes[passed] ?? count);
      let [end, length, breadth] = [first, 0, 0];
      // Each turn takes one exception, or as many usual items as come before the next.
      for (let isFull = false; !isFull && end < count;) {
        const size = this.sizeOf(end);
        const isException = indexes[passed] === end;
        const run = isException ? 1 : Math.min(count, indexes[passed] ?? count) - end;
        const room = Math.floor((this.#limit + HAIR - length) / this.#along(size));
        const taken = Math.min(run, room > 0 ? room : Number(end === first));
        isFull = taken < run;
        if (taken === 0) break;
        end += taken;
        length += taken * this.#along(size);
        breadth = Math.max(breadth, this.#across(size));
        if (isException) passed++;
      }
      // The last line before an exception is not one of them, since the exception might still fit in it.
      const lines = Math.max(1, Math.floor((nextException - 1 - first) / (end - first)));
      bands.push({ first, itemsPerLine: end - first, across, breadth });
      first += lines * (end - first);
      across += lines * breadth;
      longest = Math.max(longest, length);
    }
    const extent = this.#orientation === 'Horizontal' ? new Size(longest, across) : new Size(across, longest);
    return { bands, indexes, surplus, extent };
  }
}

export function isSame(one: Size, other: Size): boolean {
  return Math.abs(one.width - other.width) + Math.abs(one.height - other.height) < HAIR;
}

/** The first index below `count` from which on a condition holds, or else `count`. */
function search(count: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
