import { type Rect, Size } from '../../media/index.js';
import { typeNameOf } from '../../properties/index.js';
import { locations, reportUncaught } from '../dispatch/problems.js';
import type { UIElement } from '../elements/ui-element.js';
import {
  $arrangeCore,
  $arrangement,
  $elementLayout,
  $followSlot,
  $markForFrame,
  $measureCore,
  $renderSizeChanged,
  $viewHost,
  $visualParent,
} from '../internals.js';
import { MOVED, SELF_CHANGED } from '../rendering/appearance.js';
import { isRefused, lineageOf, MAX_TREE_DEPTH, tooDeep } from '../tree/runaway.js';
import { layoutQueue } from './layout-queue.js';
import { isClose, isSameSize } from './lengths.js';

/** The stack never runs out this near the root, unless someone's own code calls itself without end. */
const SHALLOW = 200;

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
  /** Its level in the visual tree when it was last measured. */
  #depth = 1;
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

  // Measure and arrange are on the stack once for each level of the tree, so all that can be is done outside them.

  measure(available: Size): void {
    if (!this.#beginMeasure(available)) return;
    try {
      this.#endMeasure(this.element[$measureCore](available));
    } catch (error) {
      this.#report(error);
      this.#endMeasure(Size.zero);
    }
  }

  arrange(slot: Rect): void {
    if (!this.#beginArrange(slot)) return;
    const oldSize = this.element[$arrangement].size;
    try {
      this.element[$arrangeCore](slot);
    } catch (error) {
      this.#report(error);
    }
    this.#endArrange(oldSize);
  }

  measureAgain(): void {
    if (this.needsMeasure && !this.#isParked) this.measure(this.available!);
  }

  arrangeAgain(): void {
    if (this.needsArrange && !this.#isParked) this.arrange(this.slot!);
  }

  /** Returns whether the element has to be measured. */
  #beginMeasure(available: Size): boolean {
    const { element } = this;
    if (Number.isNaN(available.width) || Number.isNaN(available.height))
      throw new Error(`A ${typeNameOf(element)} cannot be measured in a size that is NaN.`);
    if (!this.available || !isSameSize(available, this.available)) this.needsMeasure = true;
    this.available = available;
    if (this.isCollapsed || !this.needsMeasure) return false;
    this.invalidateArrange();
    // Events and the focus go on from a popup to its owner, so its levels count on from there.
    const parent = element[$visualParent];
    this.#depth = parent ? parent[$elementLayout].#depth + 1 : lineageOf(element).length;
    if (this.#depth <= MAX_TREE_DEPTH) return (this.isMeasuring = true);
    if (!isRefused(element)) this.#report(tooDeep(parent ?? element));
    this.#endMeasure(Size.zero);
    return false;
  }

  #endMeasure(desired: Size): void {
    if (!Number.isFinite(desired.width + desired.height))
      throw new Error(
        `measureOverride of ${typeNameOf(this.element)} returned ${desired.toString()}. It must be finite.`,
      );
    const previous = this.desired;
    this.desired = desired;
    this.isMeasuring = this.needsMeasure = false;
    if (!isSameSize(previous, desired)) this.#tellParent();
  }

  /** Returns whether the element's content has to be arranged. */
  #beginArrange(slot: Rect): boolean {
    if (!Number.isFinite(slot.x + slot.y + slot.width + slot.height))
      throw new Error(`A ${typeNameOf(this.element)} cannot be arranged in ${slot.toString()}. It must be finite.`);
    const previous = this.slot;
    this.slot = slot;
    if (this.isCollapsed) {
      this.needsArrange = true;
      return false;
    }
    if (this.needsMeasure) {
      this.#isArranging = true;
      this.measure(this.available ?? slot.size);
      this.#isArranging = false;
      this.needsArrange = true;
    }
    if (this.#depth > MAX_TREE_DEPTH) return (this.needsArrange = false);
    if (
      !this.needsArrange &&
      previous &&
      isClose(previous.width, slot.width) &&
      isClose(previous.height, slot.height)
    ) {
      if (previous.x === slot.x && previous.y === slot.y) return false;
      // What is inside does not depend on where the element stands.
      if (this.element[$followSlot](slot, previous)) {
        this.element[$markForFrame](MOVED);
        return false;
      }
    }
    return (this.#isArranging = true);
  }

  #endArrange(oldSize: Size): void {
    const { element } = this;
    this.#isArranging = this.needsArrange = false;
    element[$markForFrame](SELF_CHANGED);
    if (!isSameSize(oldSize, element[$arrangement].size)) element[$renderSizeChanged](oldSize);
  }

  /** A panel of the application's may take more of the stack than the limit of depth allows for. */
  #report(error: unknown): void {
    const { element } = this;
    const isOverflow = this.#depth > SHALLOW && /Maximum call stack|too much recursion/.test(String(error));
    if (isOverflow && isRefused(element)) return;
    reportUncaught(
      isOverflow ? tooDeep(element, `too deep for the stack, at ${this.#depth} levels`) : error,
      locations.get(element),
    );
  }

  /** An element that was never laid out is not queued: its parent will come to it. */
  #enqueue(): void {
    if (this.#isParked || !this.available) return;
    if (this.needsMeasure) layoutQueue.toMeasure.add(this);
    if (this.needsArrange && this.slot) layoutQueue.toArrange.add(this);
    layoutQueue.schedule();
    this.element[$viewHost]?.requestFrame();
  }

  #tellParent(): void {
    const { [$visualParent]: visualParent, [$viewHost]: viewHost } = this.element;
    if (visualParent) {
      if (!this.#isArranging) visualParent[$elementLayout].invalidateMeasure();
    } else if (viewHost?.root === this.element) viewHost.resize(viewHost.size);
  }
}
