import { clamp, layoutQueue } from '../../../framework/index.js';
import { isTracking, Notifier } from '../../../reactive/index.js';
import { GridLength } from './grid-length.js';

/** The working state of one row or column during a grid's layout. */
export class GridTrack {
  length: GridLength = GridLength.auto;
  max = Infinity;
  /** How it is measured. With no bound on the grid's size, a star is measured as Auto. */
  isAuto = false;
  isStar = false;
  isShared = false;
  /** The least that its limits and its content allow. */
  ownSize = 0;
  /** The least that its shared size group allows. */
  sharedSize = 0;
  /** The room that it offers its cells in measure, unless it is Auto. */
  offered = 0;
  offset = 0;
  size = 0;
  #sizeChanges: Notifier | undefined;

  get minSize(): number {
    return Math.max(this.ownSize, this.sharedSize);
  }

  /** The size that it would have anyway, so that a spanning cell can use it at no cost. */
  get preferredSize(): number {
    return this.isAuto ? this.minSize : Math.max(this.minSize, this.offered);
  }

  get maxSize(): number {
    return Math.max(this.max, this.minSize);
  }

  reset(length: GridLength, min: number, max: number, isUnbounded: boolean): void {
    this.length = length;
    this.max = max;
    this.isStar = length.isStar && !isUnbounded;
    this.isAuto = !length.isAbsolute && !this.isStar;
    this.offered = clamp(length.isAbsolute ? length.value : Infinity, min, max);
    this.ownSize = length.isAbsolute ? this.offered : min;
  }

  require(size: number): void {
    this.ownSize = Math.max(this.ownSize, size);
  }

  /** The arranged size, tracked. WPF does not announce it, and a binding to it stays at 0 there. */
  observeSize(): number {
    if (isTracking()) (this.#sizeChanges ??= new Notifier()).track();
    return this.size;
  }

  arranged(): void {
    if (this.#sizeChanges) layoutQueue.afterLayout(() => this.#sizeChanges!.notify());
  }
}
