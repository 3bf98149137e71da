import { Matrix, type Point, Rect, Size } from '../../media/index.js';
import type { FrameworkElement } from '../elements/framework-element.js';
import { $arrangement, $clipsToSlot, $elementLayout, $isMirrored, $renderMatrix } from '../internals.js';
import { chain } from './arrangement.js';
import { clipPolygon } from './convex-polygon.js';
import { clamp, isLess, roundToPixel } from './lengths.js';
import { largestFitting, transformedSize } from './transformed-space.js';

const same = (length: number): number => length;

/**
 * The rules that stand between a parent's panel logic and an element's own: margin, size limits, alignment, layout
 * rounding, LayoutTransform, flow direction and clipping.
 *
 * An element never gets less room than it asked for. When its slot or its maximum size is smaller than that, it is
 * arranged at the size it wanted, and clipped.
 *
 * Measure and arrange each come in two halves, for before and after the element's override. So neither is on the stack
 * while the descendants are laid out, and a tree can be much deeper.
 */
export class FrameLayout {
  #minWidth = 0;
  #maxWidth = Infinity;
  #minHeight = 0;
  #maxHeight = Infinity;
  #marginWidth = 0;
  #marginHeight = 0;
  #round: (length: number) => number = same;
  #matrix: Matrix | undefined;
  /** What the content asked for, before any limit but the minimum, and before the transform. */
  #wanted = Size.zero;
  /** The same in the parent's coordinates, as arrange takes it. */
  #needed = Size.zero;
  /** Whether the arrange in hand gives it less than it needs. */
  #isCut = false;

  constructor(private readonly element: FrameworkElement) {}

  /** The space to measure the content in. */
  spaceIn(available: Size): Size {
    if (this.element[$elementLayout].isInvalidated) this.#readRules();
    const round = this.#round;
    const matrix = this.#matrix;
    let space = new Size(
      Math.max(available.width - this.#marginWidth, 0),
      Math.max(available.height - this.#marginHeight, 0),
    );
    if (matrix) space = largestFitting(matrix, space);
    return new Size(
      round(clamp(space.width, this.#minWidth, this.#maxWidth)),
      round(clamp(space.height, this.#minHeight, this.#maxHeight)),
    );
  }

  desiredSizeFor(content: Size, available: Size): Size {
    const round = this.#round;
    const matrix = this.#matrix;
    if (!Number.isFinite(content.width + content.height)) return content;

    const wanted = (this.#wanted = new Size(
      Math.max(content.width, this.#minWidth),
      Math.max(content.height, this.#minHeight),
    ));
    const limited = this.#limit(wanted);
    const outer = matrix ? transformedSize(matrix, limited) : limited;
    const width = outer.width + this.#marginWidth;
    const height = outer.height + this.#marginHeight;
    const desired = new Size(
      Math.max(0, round(Math.min(width, available.width))),
      Math.max(0, round(Math.min(height, available.height))),
    );

    const isCut = limited !== wanted || width > available.width || height > available.height || width < 0 || height < 0;
    if (isCut) this.#needed = matrix ? transformedSize(matrix, wanted) : wanted;
    else
      this.#needed = new Size(
        Math.max(0, desired.width - this.#marginWidth),
        Math.max(0, desired.height - this.#marginHeight),
      );
    return desired;
  }

  /** The size to arrange the content at. */
  sizeIn(slot: Rect): Size {
    const { horizontalAlignment, verticalAlignment } = this.element;
    const round = this.#round;
    const matrix = this.#matrix;
    const client = this.#clientOf(slot);

    let needed = this.#needed;
    let isCut = isLess(client.width, needed.width) || isLess(client.height, needed.height);
    let width = horizontalAlignment === 'Stretch' && !isLess(client.width, needed.width) ? client.width : needed.width;
    let height =
      verticalAlignment === 'Stretch' && !isLess(client.height, needed.height) ? client.height : needed.height;
    if (matrix) {
      needed = this.#wanted;
      ({ width, height } = largestFitting(matrix, new Size(width, height)));
      if (isLess(width, needed.width) || isLess(height, needed.height)) {
        const isFlat = width === 0 || height === 0;
        isCut ||= isFlat;
        [width, height] = isFlat
          ? [Math.max(width, needed.width), Math.max(height, needed.height)]
          : [needed.width, needed.height];
      }
    }
    const maxWidth = Math.max(needed.width, this.#maxWidth);
    const maxHeight = Math.max(needed.height, this.#maxHeight);
    this.#isCut = isCut || isLess(maxWidth, width) || isLess(maxHeight, height);
    return new Size(round(Math.min(width, maxWidth)), round(Math.min(height, maxHeight)));
  }

  /** Aligns, transforms and clips the element, whose content has taken a size. */
  place(arranged: Size, slot: Rect): void {
    const { element } = this;
    const { margin, horizontalAlignment, verticalAlignment } = element;
    const arrangement = element[$arrangement];
    const round = this.#round;
    const matrix = this.#matrix;
    const client = this.#clientOf(slot);
    const size = (arrangement.size =
      round === same ? arranged : new Size(round(arranged.width), round(arranged.height)));
    const shown = this.#limit(size);
    const bounds = matrix?.transformBounds(Rect.fromSize(shown));
    const outer = bounds ? new Size(round(bounds.width), round(bounds.height)) : shown;
    const exceedsLimit = isLess(shown.width, size.width) || isLess(shown.height, size.height);
    const exceedsSlot = isLess(client.width, outer.width) || isLess(client.height, outer.height);

    const x = align(horizontalAlignment, client.width - outer.width);
    const y = align(verticalAlignment, client.height - outer.height);
    arrangement.x = round(round(slot.x) + margin.left + x);
    arrangement.y = round(round(slot.y) + margin.top + y);

    const mirror = element[$isMirrored] ? new Matrix(-1, 0, 0, 1, size.width, 0) : undefined;
    const toSlot = matrix && this.#toSlot(matrix, size);
    arrangement.layoutMatrix = chain(mirror, toSlot);
    arrangement.compose(element[$renderMatrix]());

    const { clipToBounds } = element;
    if (!element[$clipsToSlot]) arrangement.clip = clipToBounds ? Rect.fromSize(size).corners : undefined;
    else if (clipToBounds || this.#isCut || exceedsLimit || exceedsSlot) {
      const limit = clipToBounds || exceedsLimit ? this.#limitBox(size) : undefined;
      const room = clipToBounds || exceedsSlot ? new Rect(-x, -y, client.width, client.height) : undefined;
      arrangement.clip = clipOf(limit, room, toSlot, mirror);
    } else arrangement.clip = undefined;
  }

  /** Whether moving the slot moves the element by just as much. Rounding makes it depend on the position. */
  get movesWithSlot(): boolean {
    return this.#round === same;
  }

  /** The size of a slot within the margin. */
  #clientOf({ width, height }: Rect): Size {
    const round = this.#round;
    return new Size(Math.max(0, round(width) - this.#marginWidth), Math.max(0, round(height) - this.#marginHeight));
  }

  #readRules(): void {
    const { element } = this;
    element[$elementLayout].isInvalidated = false;
    const round = (this.#round = element.useLayoutRounding ? roundToPixel : same);
    const { width, height, minWidth, minHeight, maxWidth, maxHeight, margin } = element;

    this.#maxWidth = round(largest(width, minWidth, maxWidth));
    this.#maxHeight = round(largest(height, minHeight, maxHeight));
    this.#minWidth = Number.isNaN(width) ? round(minWidth) : this.#maxWidth;
    this.#minHeight = Number.isNaN(height) ? round(minHeight) : this.#maxHeight;
    this.#marginWidth = round(margin.horizontal);
    this.#marginHeight = round(margin.vertical);
    const matrix = element.layoutTransform?.value;
    this.#matrix = matrix?.isIdentity ? undefined : matrix;
  }

  /** Returns the very same size when it is within the maximum. */
  #limit(size: Size): Size {
    if (size.width <= this.#maxWidth && size.height <= this.#maxHeight) return size;
    return new Size(Math.min(size.width, this.#maxWidth), Math.min(size.height, this.#maxHeight));
  }

  /** The layout transform, moved so that the element's box starts at the origin. Here WPF does not round the limits. */
  #toSlot(matrix: Matrix, size: Size): Matrix {
    const { width, height, minWidth, minHeight, maxWidth, maxHeight } = this.element;
    const shown = new Rect(
      0,
      0,
      Math.min(size.width, largest(width, minWidth, maxWidth)),
      Math.min(size.height, largest(height, minHeight, maxHeight)),
    );
    const { x, y } = matrix.transformBounds(shown);
    return matrix.translate(-x, -y);
  }

  #limitBox({ width, height }: Size): Rect {
    return new Rect(
      0,
      0,
      this.#maxWidth === Infinity ? width : this.#maxWidth,
      this.#maxHeight === Infinity ? height : this.#maxHeight,
    );
  }
}

/** The size of the upright box around a transformed one. */
function largest(length: number, min: number, max: number): number {
  return clamp(Number.isNaN(length) ? Infinity : length, min, max);
}

/** How far in its slot an element starts. Stretched content that is too large keeps its start in view. */
function align(alignment: string, spare: number): number {
  if (alignment === 'Right' || alignment === 'Bottom') return spare;
  return alignment === 'Center' || (alignment === 'Stretch' && spare > 0) ? spare / 2 : 0;
}

/** Where the size limit, in the element's coordinates, meets the room, in those of its slot. */
function clipOf(
  limit: Rect | undefined,
  room: Rect | undefined,
  toSlot: Matrix | undefined,
  mirror: Matrix | undefined,
): Point[] | undefined {
  const fromSlot = toSlot?.inverse();
  let polygon = room?.corners.map((corner) => fromSlot?.transform(corner) ?? corner);
  if (limit) polygon = polygon ? clipPolygon(polygon, limit) : limit.corners;
  return mirror ? polygon?.map((corner) => mirror.transform(corner)) : polygon;
}
