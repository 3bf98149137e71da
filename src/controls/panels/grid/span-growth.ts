import { isLess } from '../../../framework/index.js';
import type { GridTrack } from './grid-track.js';

const total = (tracks: readonly GridTrack[], size: (track: GridTrack) => number): number =>
  tracks.reduce((sum, track) => sum + size(track), 0);

/**
 * Raises the minimum sizes of the tracks that a cell spans until they add up to `needed`. The room is taken first
 * from what fixed and star tracks have anyway, then from Auto tracks, and last from beyond the maximums.
 */
export function growToSpan(tracks: readonly GridTrack[], needed: number): void {
  if (needed <= total(tracks, (track) => track.minSize)) return;
  const autos = tracks.filter(({ length }) => length.isAuto);
  const others = tracks.filter(({ length }) => !length.isAuto);
  const preferred = total(tracks, (track) => track.preferredSize);

  if (needed <= preferred) {
    let left = needed - total(autos, (track) => track.minSize);
    others
      .sort((a, b) => a.preferredSize - b.preferredSize)
      .forEach((track, index) => {
        const size = Math.min(left / (others.length - index), track.preferredSize);
        track.require(size);
        left -= size;
      });
  } else if (needed <= total(tracks, (track) => track.maxSize)) {
    spread(autos, spread(others, needed - preferred));
  } else growPastMaximums(tracks, needed);
}

/** Adds `extra` evenly to the tracks' preferred sizes, as far as their maximums let it, and returns what is left. */
function spread(tracks: GridTrack[], extra: number): number {
  const byMaximum = (a: GridTrack, b: GridTrack): number => (a.maxSize === b.maxSize ? 0 : a.maxSize - b.maxSize);
  tracks.sort(byMaximum).forEach((track, index) => {
    const { preferredSize } = track;
    track.require(Math.min(preferredSize + extra / (tracks.length - index), track.maxSize));
    extra -= track.minSize - preferredSize;
  });
  return extra;
}

/** The smaller tracks grow towards the largest, and once they are all equal they grow together. */
function growPastMaximums(tracks: readonly GridTrack[], needed: number): void {
  const largest = Math.max(...tracks.map(({ maxSize }) => maxSize));
  const sum = total(tracks, (track) => track.maxSize);
  const even = needed / tracks.length;
  const progress = (needed - sum) / (largest * tracks.length - sum);
  for (const track of tracks)
    track.require(isLess(even, largest) ? track.maxSize + (largest - track.maxSize) * progress : even);
}
