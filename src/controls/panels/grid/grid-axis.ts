import { clamp, isClose, roundToPixel } from '../../../framework/index.js';
import type { GridTrack } from './grid-track.js';
import { shareOut } from './star-shares.js';

/** The tracks that a cell covers on one axis. */
export class Span {
  readonly hasStar: boolean;
  /** Whether the cell's size decides theirs, so that it is measured with no bound. */
  readonly isAuto: boolean;

  constructor(readonly tracks: readonly GridTrack[]) {
    this.hasStar = tracks.some((track) => track.isStar);
    this.isAuto = !this.hasStar && tracks.some((track) => track.isAuto);
  }

  get offered(): number {
    if (this.isAuto) return Infinity;
    return this.tracks.reduce((sum, track) => sum + (track.isAuto ? track.minSize : track.offered), 0);
  }

  get offset(): number {
    return this.tracks[0]!.offset;
  }

  get size(): number {
    return this.tracks.reduce((sum, { size }) => sum + size, 0);
  }
}

/** The rows, or the columns, of a grid during one layout. */
export class GridAxis {
  readonly #spans = new Map<number, Span>();

  constructor(
    readonly tracks: readonly GridTrack[],
    private readonly available: number,
  ) {}

  get desiredSize(): number {
    return this.tracks.reduce((sum, { minSize }) => sum + minSize, 0);
  }

  /** Cells that cover the same tracks get the same span. An index past the end means the last track. */
  span(index: number, count: number): Span {
    const { length } = this.tracks;
    const start = Math.min(index, length - 1);
    const end = Math.min(start + count, length);
    let span = this.#spans.get(start * length + end);
    if (!span) this.#spans.set(start * length + end, (span = new Span(this.tracks.slice(start, end))));
    return span;
  }

  /** Offers the star tracks what the others leave of the available size. */
  resolveStars(): void {
    const stars = this.tracks.filter((track) => track.isStar);
    if (stars.length === 0) return;
    const taken = this.tracks.reduce(
      (sum, track) => sum + (track.isStar ? 0 : track.isAuto ? track.minSize : track.offered),
      0,
    );
    shareOut(stars, this.available - taken, (track, size) => (track.offered = size));
  }

  arrange(finalSize: number, rounds: boolean): void {
    const { tracks } = this;
    const stars: GridTrack[] = [];
    let taken = 0;
    for (const track of tracks) {
      const { length, minSize } = track;
      if (length.isStar) stars.push(track);
      else
        taken += track.size = length.isAuto
          ? minSize
          : clamp(length.value, minSize, track.isShared ? Infinity : track.max);
    }
    shareOut(stars, finalSize - taken, (track, size) => (track.size = size));
    if (rounds) roundSizes(tracks, finalSize);

    let offset = 0;
    for (const track of tracks) {
      track.offset = offset;
      offset += track.size;
      track.arranged();
    }
  }
}

/** Rounds each size, and makes up a difference in the total with the tracks that rounding has wronged most. */
function roundSizes(tracks: readonly GridTrack[], finalSize: number): void {
  const errors = tracks.map((track) => ({ track, error: roundToPixel(track.size) - track.size }));
  let total = 0;
  for (const track of tracks) total += track.size = roundToPixel(track.size);
  const step = Math.sign(finalSize - total);
  errors.sort((a, b) => a.error - b.error);
  for (const { track } of step > 0 ? errors : errors.reverse()) {
    if (isClose(total, finalSize) || Math.sign(finalSize - total) !== step) return;
    const size = Math.max(track.size + step, track.minSize);
    if (Math.sign(size - track.size) === step) total += step;
    track.size = size;
  }
}
