import { $valueKey, isExactValue } from '../../../format/index.js';
import { fieldOf, type Fields, isComposite, isFields, sameData } from '../json-data.js';
import { rowOf } from '../row.js';

/** Gives what a row is known by, or undefined if it has no such mark. */
export type Mark = (row: unknown) => unknown;

export const byIdentity: Mark = (row) => (isComposite(row) ? rowOf(row) : undefined);

/** A member named `id`, in any case. A blank one, as a grid's new row has, is none. */
export const byId: Mark = (row) => {
  const id = isFields(row) ? fieldOf(row, Object.keys(row).find((name) => name.toLowerCase() === 'id') ?? 'id') : null;
  return (typeof id === 'string' || typeof id === 'number') && id ? id : undefined;
};

/** A row's first text is mostly its name. */
export const byFirstText: Mark = (row) =>
  isFields(row) && byId(row) === undefined
    ? Object.values(row).find((value) => typeof value === 'string') || undefined
    : undefined;

/** The same text for the same data. What is being typed is a symbol, and equals nothing that is stored. */
function contentOf(row: unknown): string {
  const sorted = (fields: Fields): unknown => Object.entries(fields).sort(([one], [other]) => (one < other ? -1 : 1));
  return JSON.stringify([row], function (this: Fields, key) {
    // The value that a replacer is given has been through `toJSON`.
    const value = this[key];
    if (isExactValue(value)) return ['value', value[$valueKey]()];
    return typeof value === 'symbol' ? [[], []] : isFields(value) ? ['fields', sorted(value)] : value;
  });
}

/** Finds the rows of one list again in a later version of it. Each method pairs some of those that are still single. */
export class RowMatcher {
  /** For each index of `before`, the index in `after`. */
  readonly pairs = new Map<number, number>();
  /** The indexes of `before` that are paired only for standing in the same place. */
  readonly guesses = new Set<number>();
  readonly #taken = new Set<number>();

  constructor(
    private readonly before: readonly unknown[],
    private readonly after: readonly unknown[],
  ) {}

  /** Pairs the rows that have a mark which no other single row has. */
  pairBy(mark: Mark): this {
    const [earlier, later] = [
      this.#singles(this.before, this.pairs, mark),
      this.#singles(this.after, this.#taken, mark),
    ];
    for (const [key, from] of earlier) {
      const to = later.get(key);
      if (key !== undefined && from.length === 1 && to?.length === 1) this.#pair(from[0]!, to[0]!);
    }
    return this;
  }

  /** Pairs equal rows: first those that have kept their index, and then the rest in their order. */
  pairEqual(): this {
    this.before.forEach((row, at) => {
      if (!this.pairs.has(at) && !this.#taken.has(at) && sameData(row, this.after[at])) this.#pair(at, at);
    });
    const later = this.#singles(this.after, this.#taken, contentOf);
    for (const [key, from] of this.#singles(this.before, this.pairs, contentOf))
      later.get(key)?.forEach((to, nth) => nth < from.length && this.#pair(from[nth]!, to));
    return this;
  }

  /** Where as many rows with no id have gone from a place as have come to it, guesses that they were edited. */
  guessByPlace(): this {
    for (let start = 0; start < this.before.length; start++) {
      let end = start;
      while (end < this.before.length && !this.pairs.has(end)) end++;
      if (end === start) continue;
      const from = start === 0 ? 0 : this.pairs.get(start - 1)! + 1;
      let to = from;
      while (to < this.after.length && !this.#taken.has(to)) to++;
      for (let nth = 0; to - from === end - start && nth < end - start; nth++) this.#guess(start + nth, from + nth);
      start = end;
    }
    return this;
  }

  #guess(from: number, to: number): void {
    const [one, other] = [this.before[from], this.after[to]];
    const isAlike = isComposite(one) && isComposite(other) && Array.isArray(one) === Array.isArray(other);
    if (!isAlike || (byId(one) !== undefined && byId(one) !== byId(other))) return;
    this.#pair(from, to);
    this.guesses.add(from);
  }

  #pair(from: number, to: number): void {
    this.pairs.set(from, to);
    this.#taken.add(to);
  }

  #singles(rows: readonly unknown[], paired: { has(index: number): boolean }, mark: Mark): Map<unknown, number[]> {
    const indexes = new Map<unknown, number[]>();
    rows.forEach((row, at) => {
      if (paired.has(at)) return;
      const key = mark(row);
      if (!indexes.get(key)?.push(at)) indexes.set(key, [at]);
    });
    return indexes;
  }
}
