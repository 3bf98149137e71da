import type { Axis, ItemScrolling } from '../../ranges/scrolling/viewport-state.js';
import type { ItemLengths } from './item-lengths.js';

/** Scrolls a panel by whole items. */
export function itemUnits(lengths: ItemLengths, axis: Axis, aimedAt: (index: number) => void): ItemScrolling {
  /** The first item that starts at an offset or after it. */
  const firstFrom = (offset: number): number => {
    const index = lengths.indexAt(offset);
    return lengths.startOf(index) < offset - 0.001 ? index + 1 : index;
  };
  return {
    axis,
    count: () => lengths.count,
    itemsBefore(offset) {
      const index = lengths.indexAt(offset);
      const cut = offset - lengths.startOf(index);
      return cut > 0.001 && lengths.count > 0 ? index + cut / (lengths.lengthOf(index) || Infinity) : index;
    },
    itemsInView(offset, length) {
      const end = offset + length > lengths.total - 0.001 ? lengths.count : lengths.indexAt(offset + length);
      return Math.min(lengths.count, Math.max(1, end - firstFrom(offset)));
    },
    lastOffset: (length) =>
      lengths.startOf(Math.max(0, Math.min(lengths.count - 1, firstFrom(lengths.total - length)))),
    aimAt(index) {
      aimedAt(index);
      return lengths.startOf(index);
    },
  };
}
