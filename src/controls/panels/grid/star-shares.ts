import { clamp } from '../../../framework/index.js';
import type { GridTrack } from './grid-track.js';

/**
 * Divides `space` among star tracks by weight, within each one's limits, and calls `assign` with each share.
 *
 * When shares break limits, the net excess says which way the rest must move. Those that are held from the other
 * side will stay held after that move, so they are settled, and what remains is divided again.
 */
export function shareOut(
  stars: readonly GridTrack[],
  space: number,
  assign: (track: GridTrack, size: number) => void,
): void {
  const [only] = stars;
  if (only && stars.length === 1)
    return assign(only, clamp(only.length.value > 0 ? Math.max(0, space) : 0, only.minSize, only.maxSize));
  let open = stars;
  while (open.length > 0) {
    const weight = open.reduce((sum, { length }) => sum + length.value, 0);
    const remaining = Math.max(0, space);
    const shares = open.map((track) => {
      const ideal = weight > 0 ? remaining * (track.length.value / weight) : 0;
      return { track, ideal, size: clamp(ideal, track.minSize, track.maxSize) };
    });
    const excess = Math.sign(shares.reduce((sum, { ideal, size }) => sum + (size - ideal), 0));
    if (excess === 0 && shares.every(({ ideal, size }) => ideal === size)) return dealOut(open, remaining, assign);
    const unsettled: GridTrack[] = [];
    for (const { track, ideal, size } of shares) {
      if (excess !== 0 && Math.sign(size - ideal) !== excess) unsettled.push(track);
      else {
        assign(track, size);
        space -= size;
      }
    }
    open = unsettled;
  }
}

/**
 * Gives the heaviest track its part of the space, the next its part of the rest, and so on, so that the shares add
 * up exactly. The last bits of each also decide which of several equal tracks layout rounding takes a pixel from.
 */
function dealOut(stars: readonly GridTrack[], space: number, assign: (track: GridTrack, size: number) => void): void {
  let weight = 0;
  const lightestFirst = stars
    .toSorted((a, b) => a.length.value - b.length.value)
    .map((track) => ({ track, upTo: (weight += track.length.value) }));
  let dealt = 0;
  for (const { track, upTo } of lightestFirst.reverse()) {
    const size = upTo > 0 ? Math.max(0, space - dealt) * (track.length.value / upTo) : 0;
    assign(track, size);
    dealt += size;
  }
}
