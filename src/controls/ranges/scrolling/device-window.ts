import { clamp } from '../../../framework/index.js';

/** The longest area that the device is given to scroll. Browsers lose precision, and then fail, on far longer ones. */
const LIMIT = 2_000_000;

/** No wheel or finger moves this far in one frame. */
const LEAP = 50_000;

/**
 * The stretch of one axis that the device scrolls natively. Longer content is scrolled through a window, pixel for
 * pixel, and the window moves on when the view nears one of its ends. The bars are not the device's, so they show the truth.
 */
export class DeviceWindow {
  /** The device's offset, and the greatest that it can have. */
  offset = 0;
  range = 0;
  #start = 0;
  #contentRange = 0;

  follow(offset: number, range: number): void {
    this.#contentRange = range;
    this.range = Math.min(range, LIMIT);
    const isNearEnd = Math.abs(offset - this.#start - LIMIT / 2) > LIMIT / 2 - LEAP;
    this.#start = clamp(isNearEnd ? Math.round(offset - LIMIT / 2) : this.#start, 0, range - this.range);
    this.offset = offset - this.#start;
  }

  /** The content's offset for one of the device. A leap, which only a script makes, goes to that share of the whole. */
  contentOffset(offset: number): number {
    if (this.range > 0 && offset > this.range - 1)
      return Math.abs(offset - this.offset) < 1 ? this.#start + this.offset : Infinity;
    return Math.abs(offset - this.offset) > LEAP ? (offset / this.range) * this.#contentRange : this.#start + offset;
  }
}
