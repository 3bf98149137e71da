import type { AnchoredBlock, Figure } from '../flow/anchored-block.js';
import type { WrapDirection } from '../flow/block.js';

/** Heights are sums of many small parts, and what fits exactly must not be pushed on. */
const TOLERANCE = 1 / 600;

/** Where an element goes on after a break. Each kind of element adds what else it needs to know. */
export interface Resume {
  /** The child, the character or the row to go on with. */
  readonly at: number;
  /** Where that child goes on, if it has begun. */
  readonly inner?: Resume | undefined;
}

/** Says that nothing of an element fits, so that it starts afresh in the next column. */
export const NOT_BEGUN: Resume = { at: 0 };

/** The part of a column that a block may fill. */
export interface Area {
  readonly x: number;
  readonly width: number;
  readonly isRightToLeft: boolean;
}

/** A floater or a figure with its margins, which text keeps out of. */
export interface Obstacle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  /** The sides on which text may stand. */
  readonly wrap: WrapDirection;
}

/** A floater that goes on in the next column. */
export interface Overflow {
  readonly block: AnchoredBlock;
  readonly resume: Resume | undefined;
}

export interface Stretch {
  readonly x: number;
  readonly width: number;
}

/** A state to go back to. */
export interface ColumnMark {
  readonly y: number;
  readonly margin: number;
  readonly isEmpty: boolean;
  readonly isAtTop: boolean;
  readonly obstacles: readonly Obstacle[];
  readonly overflows: readonly Overflow[];
}

const NONE: readonly never[] = [];

/** A column, a cell or a floater as it is being filled from the top. */
export class Column {
  /** The margin that is owed before whatever comes next. */
  margin = 0;
  /** While it is empty it takes the next line whether that fits or not, so that layout always gets on. */
  isEmpty = true;
  /** Margins are dropped at the top. */
  isAtTop = true;
  obstacles: readonly Obstacle[] = NONE;
  overflows: readonly Overflow[] = NONE;
  /** The break that a block has asked for. */
  forcedBreak: 'Page' | 'Column' | undefined = undefined;
  /** Set for the columns of a page. It takes a figure whose paragraph starts at `y`. */
  anchorFigure: ((figure: Figure, y: number) => void) | undefined = undefined;
  /** Set for the columns of a page: whether anything has been put on the page before this column. */
  followsOthers: boolean | undefined = undefined;

  constructor(
    public y: number,
    readonly bottom: number,
  ) {}

  /** Of the text and all that floats beside it. */
  get end(): number {
    return this.obstacles.reduce((end, { bottom }) => Math.max(end, bottom), this.y);
  }

  addMargin(margin: number): void {
    if (!this.isAtTop && margin > this.margin) this.margin = margin;
  }

  /** Passes the margin that is owed. */
  settle(): void {
    this.y += this.margin;
    this.margin = 0;
    this.isAtTop = false;
  }

  reaches(y: number): boolean {
    return y <= this.bottom + TOLERANCE;
  }

  mark(): ColumnMark {
    const { y, margin, isEmpty, isAtTop, obstacles, overflows } = this;
    return { y, margin, isEmpty, isAtTop, obstacles, overflows };
  }

  restore(mark: ColumnMark): void {
    Object.assign(this, mark);
  }

  /** The obstacles that a band across an area runs into. */
  blocking({ x, width }: Stretch, top: number, height: number): Obstacle[] {
    return this.obstacles.filter(
      (each) =>
        each.bottom > top + TOLERANCE &&
        each.top < top + height - TOLERANCE &&
        each.right > x + TOLERANCE &&
        each.left < x + width - TOLERANCE,
    );
  }

  /** The first height from `top` down at which a band runs into nothing. */
  clearance(area: Stretch, top: number, height: number): number {
    const blocking = this.obstacles.length > 0 ? this.blocking(area, top, height) : NONE;
    return blocking.length > 0 ? this.clearance(area, nearestEnd(blocking), height) : top;
  }
}

export function nearestEnd(obstacles: readonly Obstacle[]): number {
  return Math.min(...obstacles.map(({ bottom }) => bottom));
}

/** What some obstacles leave of an area, from left to right. */
export function freeStretches(area: Stretch, obstacles: readonly Obstacle[]): Stretch[] {
  let stretches = [area];
  for (const { left, right, wrap } of obstacles) {
    const from = wrap === 'Both' || wrap === 'Left' ? left : -Infinity;
    const to = wrap === 'Both' || wrap === 'Right' ? right : Infinity;
    stretches = stretches
      .flatMap(({ x, width }) => [
        { x, width: Math.min(width, from - x) },
        { x: Math.max(x, to), width: x + width - Math.max(x, to) },
      ])
      .filter(({ width }) => width > TOLERANCE);
  }
  return stretches;
}
