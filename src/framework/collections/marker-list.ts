import type { CollectionChange } from '../../reactive/index.js';

/** A run that grows to twice this many markers is split. */
const RUN_LENGTH = 128;

/** Neighbouring markers, in order, which move together. */
interface Run<M extends Marker = Marker> {
  origin: number;
  readonly markers: M[];
}

const NO_RUN: Run = { origin: 0, markers: [] };

/** A position in a list, which stays with its item while a MarkerList holds it. */
export class Marker {
  run = NO_RUN;
  offset = 0;

  get index(): number {
    return this.run.origin + this.offset;
  }
}

/**
 * Marks some of the positions of a list, and keeps the markers right as items come and go.
 *
 * An insertion changes the index of everything after it, and renumbering all that would make a series of changes
 * quadratic. So markers are kept in short runs, and each counts from the origin of its run. A change renumbers part of
 * one run and moves the origins of the later ones, which is far less work than the list's own array has to do.
 */
export class MarkerList<M extends Marker> implements Iterable<M> {
  size = 0;
  readonly #runs: Run<M>[] = [];

  /** In the order of their indexes. */
  *[Symbol.iterator](): Iterator<M> {
    for (const { markers } of this.#runs) yield* markers;
  }

  at(index: number): M | undefined {
    const run = this.#runs[this.#runFor(index)];
    const marker = run?.markers[countBefore(run, index)];
    return marker?.index === index ? marker : undefined;
  }

  /** Marks a position that has no marker yet. */
  add(marker: M, index: number): M {
    const runs = this.#runs;
    const isLast = this.size === 0 || runs.at(-1)!.markers.at(-1)!.index < index;
    if (this.size === 0 || (isLast && runs.at(-1)!.markers.length >= RUN_LENGTH)) runs.push({ origin: 0, markers: [] });
    const place = isLast ? runs.length - 1 : this.#runFor(index);
    const run = runs[place]!;
    if (isLast) run.markers.push(marker);
    else run.markers.splice(countBefore(run, index), 0, marker);
    marker.run = run;
    marker.offset = index - run.origin;
    this.size++;
    if (run.markers.length < 2 * RUN_LENGTH) return marker;
    const half = { origin: run.origin, markers: run.markers.splice(RUN_LENGTH) };
    for (const each of half.markers) each.run = half;
    runs.splice(place + 1, 0, half);
    return marker;
  }

  /** Takes away the marker of a position, if it has one. */
  delete(index: number): M | undefined {
    return this.splice(index, 1, 1)[0];
  }

  /** Follows the replacement of `removed` items by `added` others. Returns the markers that go, with their old indexes. */
  splice(index: number, removed: number, added: number): M[] {
    const [runs, shift] = [this.#runs, added - removed];
    const gone: M[] = [];
    let place = this.#runFor(index);
    for (let isInRange = true; isInRange && place < runs.length;) {
      const run = runs[place]!;
      const { markers } = run;
      const [from, to] = [countBefore(run, index), countBefore(run, index + removed)];
      isInRange = to === markers.length;
      for (const marker of markers.splice(from, to - from)) {
        marker.offset = marker.index;
        marker.run = NO_RUN;
        gone.push(marker);
      }
      if (shift !== 0) for (let at = from; at < markers.length; at++) markers[at]!.offset += shift;
      if (markers.length === 0) runs.splice(place, 1);
      else place++;
    }
    if (shift !== 0) for (; place < runs.length; place++) runs[place]!.origin += shift;
    this.size -= gone.length;
    return gone;
  }

  move(from: number, to: number): M | undefined {
    const [marker] = this.splice(from, 1, 0);
    this.splice(to, 0, 1);
    return marker && this.add(marker, to);
  }

  /**
   * Follows any change, and returns the markers whose items have gone, with their old indexes. An item that is removed
   * and added again, as by sorting, has only moved.
   */
  follow(change: CollectionChange<unknown>): M[] {
    if (change.kind === 'move') {
      this.move(change.from, change.to);
      return [];
    }
    const { index, removed, added } = change;
    const displaced = this.splice(index, removed.length, added.length);
    if (displaced.length === 0 || added.length === 0) return displaced;
    const waiting = new Map<unknown, M[]>();
    for (const marker of displaced.toReversed()) {
      const item = removed[marker.index - index];
      if (!waiting.get(item)?.push(marker)) waiting.set(item, [marker]);
    }
    added.forEach((item, offset) => {
      const marker = waiting.get(item)?.pop();
      if (marker) this.add(marker, index + offset);
    });
    return displaced.filter(({ run }) => run === NO_RUN);
  }

  /** The place of the last run that starts at or before an index, or else of the first. */
  #runFor(index: number): number {
    let [low, high] = [0, this.#runs.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#runs[middle]!.markers[0]!.index <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

function countBefore({ origin, markers }: Run, index: number): number {
  let [low, high] = [0, markers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (origin + markers[middle]!.offset < index) low = middle + 1;
    else high = middle;
  }
  return low;
}
