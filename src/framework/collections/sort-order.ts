import type { Comparer } from './sort-description.js';

/**
 * The indexes of some items in sorted order, with equal items in the order given.
 *
 * Comparing is the cost of a large sort, above all through a collator. So each key's values are first replaced by their
 * ranks, and the items are then put in order by counting, one key at a time from the last.
 */
export function sortedIndexes(
  items: readonly unknown[],
  keys: readonly SortKey[],
  compare: Comparer<unknown>,
): Uint32Array {
  let order = new Uint32Array(items.length).map((_, index) => index);
  for (const { read, isDescending } of keys.toReversed()) {
    const ranks = ranksOf(
      items.map((item) => read(item)),
      compare,
    );
    if (isDescending)
      for (let index = 0; index < ranks.length; index++) ranks[index] = items.length - 1 - ranks[index]!;
    const starts = new Uint32Array(items.length + 1);
    for (const rank of ranks) starts[rank + 1]!++;
    for (let rank = 1; rank < starts.length; rank++) starts[rank]! += starts[rank - 1]!;
    const next = new Uint32Array(items.length);
    for (const index of order) next[starts[ranks[index]!]!++] = index;
    order = next;
  }
  return order;
}

export interface SortKey {
  readonly read: (item: unknown) => unknown;
  readonly isDescending: boolean;
}

/** For each value a number below their count, which orders them as `compare` does. */
function ranksOf(values: readonly unknown[], compare: Comparer<unknown>): Uint32Array {
  const ranks = new Uint32Array(values.length);
  if (
    values.every(
      (value) => value === null || ((typeof value === 'number' || value instanceof Date) && +value > -Infinity),
    )
  ) {
    const numbers = new Float64Array(values.length).map((_, index) =>
      values[index] === null ? -Infinity : +(values[index] as number),
    );
    const sorted = numbers.toSorted();
    return ranks.map((_, index) => countBelow(sorted, numbers[index]!));
  }
  const ids = new Map<unknown, number>();
  values.forEach((value, index) => {
    let id = ids.get(value);
    if (id === undefined) ids.set(value, (id = ids.size));
    ranks[index] = id;
  });
  const distinct = [...ids.keys()];
  // The order of code units is cheap and nearly right, and leaves long runs that the collator only has to merge.
  if (distinct.every((value) => typeof value === 'string')) distinct.sort();
  distinct.sort(compare);
  const rankOfId = new Uint32Array(distinct.length);
  let rank = 0;
  distinct.forEach((value, place) => {
    if (place > 0 && compare(distinct[place - 1], value) !== 0) rank = place;
    rankOfId[ids.get(value)!] = rank;
  });
  return ranks.map((id) => rankOfId[id]!);
}

function countBelow(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
