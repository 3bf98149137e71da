import { $rawItems, type ObservableCollection, type Watcher } from '../../reactive/index.js';
import { Marker } from './marker-list.js';

const NO_NAMES: readonly never[] = [];

/** One place in a view's source. An item that is there twice has two. Its index there breaks ties. */
export class ViewEntry extends Marker {
  /** Whether it passed the filter. */
  isShown = false;
  /** Its group names at each level, as they were last read. */
  names: readonly (readonly unknown[])[] = NO_NAMES;
  watcher: Watcher | undefined = undefined;

  constructor(readonly item: unknown) {
    super();
  }
}

/** The order of a view's entries. */
export interface EntryOrder {
  compare(one: ViewEntry, other: ViewEntry): number;
  /** Entries that have changed and have yet to be moved, so that where they are says nothing. */
  readonly unsettled: ReadonlySet<ViewEntry>;
}

/** Where an entry belongs in a sorted list. It halves the range until that is `scanned` long, and walks the rest. */
export function placeOf(entry: ViewEntry, list: readonly ViewEntry[], order: EntryOrder, scanned = 0): number {
  let [low, high] = [0, list.length - 1];
  while (low <= high) {
    const middle = high - low < scanned ? low : (low + high) >> 1;
    let probe = middle;
    while (probe <= high && order.unsettled.has(list[probe]!)) probe++;
    if (probe <= high && order.compare(list[probe]!, entry) < 0) low = probe + 1;
    else high = middle - 1;
  }
  return low;
}

/** Makes `target` equal to `items` in one change, which leaves alone what they have in common at either end. */
export function mirror(target: ObservableCollection<unknown>, items: readonly unknown[]): void {
  const before = target[$rawItems];
  const { length } = before;
  const shorter = Math.min(length, items.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === items[head]) head++;
  while (head + tail < shorter && before[length - 1 - tail] === items.at(-1 - tail)) tail++;
  target.splice(head, length - head - tail, items.slice(head, items.length - tail));
}
