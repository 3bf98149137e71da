/** After this many items have been measured the estimate stands, so that the extent stops drifting. */
const ENOUGH_SAMPLES = 30;

/** Where each item of a long list starts, from the lengths of those that have been measured and an estimate for the rest. */
export class ItemLengths {
  count = 0;
  /** Zero until something has been measured. */
  estimate = 0;
  /** The measured items in order, and their lengths. */
  #indexes: number[] = [];
  #lengths: number[] = [];
  #sum = 0;
  /** The sums of the first so many lengths, as far as they are up to date. */
  readonly #sums = [0];
  #isSettled = false;

  get total(): number {
    return this.#sum + (this.count - this.#indexes.length) * this.estimate;
  }

  lengthOf(index: number): number {
    const place = this.#placeOf(index);
    return this.#indexes[place] === index ? this.#lengths[place]! : this.estimate;
  }

  startOf(index: number): number {
    const place = this.#placeOf(index);
    const sums = this.#sums;
    while (sums.length <= place) sums.push(sums.at(-1)! + this.#lengths[sums.length - 1]!);
    return sums[place]! + (index - place) * this.estimate;
  }

  /** The item that an offset falls in, or else the nearest. One that ends within a hair of it does not count. */
  indexAt(offset: number): number {
    let [low, high] = [0, this.estimate > 0 ? this.count - 1 : 0];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.startOf(middle + 1) > offset + 0.001) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  set(index: number, length: number): void {
    const place = this.#placeOf(index);
    const isKnown = this.#indexes[place] === index;
    if (isKnown ? this.#lengths[place] === length : this.#isSettled && length === this.estimate) return;
    this.#sum += length - (isKnown ? this.#lengths[place]! : 0);
    if (!isKnown) this.#indexes.splice(place, 0, index);
    this.#lengths.splice(place, isKnown ? 1 : 0, length);
    this.#sums.length = Math.min(this.#sums.length, place + 1);
  }

  /** Takes the median as the estimate, which one expanded node or one tall row does not sway. */
  reviewEstimate(): void {
    if (this.#isSettled) return;
    const samples = this.#lengths.filter((length) => length > 0).sort((one, other) => one - other);
    this.estimate = samples[(samples.length - 1) >> 1] ?? 0;
    this.#isSettled = samples.length >= ENOUGH_SAMPLES;
  }

  /** Forgets the lengths, when all of them have changed. */
  reset(): void {
    this.splice(0, this.count, this.count);
  }

  splice(index: number, removed: number, added: number): void {
    const [from, to] = [this.#placeOf(index), this.#placeOf(index + removed)];
    this.#indexes.splice(from, to - from);
    for (const length of this.#lengths.splice(from, to - from)) this.#sum -= length;
    for (let place = from; place < this.#indexes.length; place++) this.#indexes[place]! += added - removed;
    this.#sums.length = Math.min(this.#sums.length, from + 1);
    if (removed === this.count) [this.#isSettled, this.#sum] = [false, 0];
    this.count += added - removed;
  }

  /** The number of measured items before an index. */
  #placeOf(index: number): number {
    const indexes = this.#indexes;
    let [low, high] = [0, indexes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (indexes[middle]! < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
