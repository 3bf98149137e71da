import { type Rect, Size } from '../../media/index.js';
import { typeNameOf } from '../../properties/index.js';
import { locations, reportUncaught } from '../dispatch/problems.js';
import type { UIElement } from '../elements/ui-element.js';
import { MOVED, SELF_CHANGED } from '../rendering/appearance.js';
import { layoutQueue } from './layout-queue.js';
import { isClose, isSameSize } from './lengths.js';

/** Remembers an element's last measure and arrange, and does either again only when it could come out otherwise. */
export class ElementLayout {
  desired: Size = Size.zero;
  /** The space of the last measure, and the slot of the last arrange. Undefined before the first. */
  available: Size | undefined = undefined;
  slot: Rect | undefined = undefined;
  needsMeasure = true;
  needsArrange = true;
  /** Whether more than its space has changed since it was last measured. */
  isInvalidated = true;
  isMeasuring = false;
  isCollapsed = false;
  #isArranging = false;
  /** Taken out of a tree that is shown. Its work waits until it is put back. */
  #isParked = false;

  constructor(readonly element: UIElement) {}

  invalidateMeasure(): void {
    this.isInvalidated = true;
    if (this.needsMeasure || this.isMeasuring) return;
    this.needsMeasure = true;
    this.#enqueue();
  }

  invalidateArrange(): void {
    if (this.needsArrange || this.#isArranging) return;
    this.needsArrange = true;
    this.#enqueue();
  }

  setParked(isParked: boolean): void {
    this.#isParked = isParked;
    if (isParked) {
      layoutQueue.toMeasure.delete(this);
      layoutQueue.toArrange.delete(this);
    } else this.#enqueue();
  }

  setCollapsed(isCollapsed: boolean): void {
    if (isCollapsed === this.isCollapsed) return;
    this.isCollapsed = isCollapsed;
    this.#enqueue();
    this.#tellParent();
  }

  measure(available: Size): void {
    if (Number.isNaN(available.width) || Number.isNaN(available.height)) {
      throw new Error(`A ${typeNameOf(this.element)} cannot be measured in a size that is NaN.`);
    }
    if (!this.available || !isSameSize(available, this.available)) this.needsMeasure = true;
    this.available = available;
    if (this.isCollapsed || !this.needsMeasure) return;

    const previous = this.desired;
    this.invalidateArrange();
    this.isMeasuring = true;
    try {
      this.desired = this.element.measureCore(available);
      if (!Number.isFinite(this.desired.width + this.desired.height)) {
        throw new Error(
          `measureOverride of ${typeNameOf(this.element)} returned ${this.desired.toString()}. It must be finite.`,
        );
      }
    } catch (error) {
      this.desired = Size.zero;
      reportUncaught(error, locations.get(this.element));
    }
    this.isMeasuring = this.needsMeasure = false;
    if (!isSameSize(previous, this.desired)) this.#tellParent();
  }

  arrange(slot: Rect): void {
    if (!Number.isFinite(slot.x + slot.y + slot.width + slot.height)) {
      throw new Error(`A ${typeNameOf(this.element)} cannot be arranged in ${slot.toString()}. It must be finite.`);
    }
    const previous = this.slot;
    this.slot = slot;
    if (this.isCollapsed) return void (this.needsArrange = true);
    if (this.needsMeasure) {
      this.#isArranging = true;
      this.measure(this.available ?? slot.size);
      this.#isArranging = false;
      this.needsArrange = true;
    }
    if (
      !this.needsArrange &&
      previous &&
      isClose(previous.width, slot.width) &&
      isClose(previous.height, slot.height)
    ) {
      if (previous.x === slot.x && previous.y === slot.y) return;
      // What is inside does not depend on where the element stands.
      if (this.element.followSlot(slot, previous)) return this.element.markForFrame(MOVED);
    }

    const { element } = this;
    const oldSize = element.arrangement.size;
    this.#isArranging = true;
    try {
      element.arrangeCore(slot);
    } catch (error) {
      reportUncaught(error, locations.get(element));
    }
    this.#isArranging = this.needsArrange = false;
    element.markForFrame(SELF_CHANGED);
    if (!isSameSize(oldSize, element.arrangement.size)) element.renderSizeChanged(oldSize);
  }

  measureAgain(): void {
    if (this.needsMeasure && !this.#isParked) this.measure(this.available!);
  }

  arrangeAgain(): void {
    if (this.needsArrange && !this.#isParked) this.arrange(this.slot!);
  }

  /** An element that was never laid out is not queued: its parent will come to it. */
  #enqueue(): void {
    if (this.#isParked || !this.available) return;
    if (this.needsMeasure) layoutQueue.toMeasure.add(this);
    if (this.needsArrange && this.slot) layoutQueue.toArrange.add(this);
    layoutQueue.schedule();
    this.element.viewHost?.requestFrame();
  }

  #tellParent(): void {
    const { visualParent, viewHost } = this.element;
    if (visualParent) {
      if (!this.#isArranging) visualParent.elementLayout.invalidateMeasure();
    } else if (viewHost?.root === this.element) viewHost.resize(viewHost.size);
  }
}
