import type { CultureInfo } from '../../format/index.js';
import { enumeration, type ValueOf, type XamlDescription } from '../../properties/index.js';
import { attempt, itemReader } from './item-path.js';
import { sortedIndexes } from './sort-order.js';

export const ListSortDirection = enumeration('Ascending', 'Descending');
export type ListSortDirection = ValueOf<typeof ListSortDirection>;

/** One key to sort by. With no property name, the items themselves are compared. */
export class SortDescription {
  static readonly xaml: XamlDescription = { members: { PropertyName: String, Direction: ListSortDirection } };

  constructor(
    readonly propertyName: string = '',
    readonly direction: ListSortDirection = 'Ascending',
  ) {}
}

export type Comparer<T> = (one: T, other: T) => number;

/** @internal An order in two steps, so that sorting many items reads each one's keys once. */
export interface ItemOrder {
  readonly keysOf: (item: unknown) => unknown[];
  readonly compareKeys: Comparer<readonly unknown[]>;
  /** The indexes of many items in this order, with equal items in the order given. */
  readonly sort: (items: readonly unknown[]) => ArrayLike<number> & Iterable<number>;
}

/** @internal A custom comparer wins over the descriptions. With neither, all items are equal. */
export function itemOrder(
  descriptions: Iterable<SortDescription>,
  custom: Comparer<never> | null,
  culture: CultureInfo | null,
): ItemOrder {
  if (custom) {
    const compare = (one: unknown, other: unknown): number => attempt(() => custom(one as never, other as never), 0);
    return {
      keysOf: (item) => [item],
      compareKeys: (one, other) => compare(one[0], other[0]),
      sort: (items) => [...items.keys()].sort((one, other) => compare(items[one], items[other])),
    };
  }
  const keys = [...descriptions];
  const readers = keys.map(({ propertyName }) => itemReader(propertyName, 'Sorting by'));
  const signs = keys.map(({ direction }) => (direction === 'Descending' ? -1 : 1));
  const compare = valueComparer(culture);
  return {
    keysOf: (item) => readers.map((read) => read(item)),
    sort: (items) =>
      sortedIndexes(
        items,
        readers.map((read, index) => ({ read, isDescending: signs[index]! < 0 })),
        compare,
      ),
    compareKeys(one, other) {
      for (let index = 0; index < signs.length; index++) {
        const order = compare(one[index], other[index]);
        if (order !== 0) return order * signs[index]!;
      }
      return 0;
    },
  };
}

/** @internal Null comes first, and then NaN. Text is in dictionary order; English has that of no culture. */
export function valueComparer(culture: CultureInfo | null): Comparer<unknown> {
  let collator: Intl.Collator | undefined;
  const rank = (value: unknown): number => (value === null ? 0 : Number.isNaN(value) ? 1 : 2);
  return (one, other) => {
    if (typeof one === 'string' && typeof other === 'string')
      return (collator ??= new Intl.Collator(culture?.name || 'en')).compare(one, other);
    if (rank(one) < 2 || rank(other) < 2) return rank(one) - rank(other);
    const comparable = one as { compareTo?(other: unknown): number };
    if (typeof comparable.compareTo === 'function') return comparable.compareTo(other);
    // Dates, time spans and booleans compare as the numbers that they convert to.
    const [a, b] = [one as number, other as number];
    return a < b ? -1 : a > b ? 1 : 0;
  };
}
