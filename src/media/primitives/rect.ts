import { parseDouble, splitList, type XamlDescription } from '../../properties/index.js';
import { Point } from './point.js';
import { Size } from './size.js';

/** A rectangle whose sides follow the axes. Immutable. */
export class Rect {
  static readonly isStruct = true;
  static readonly xaml: XamlDescription = { members: { X: Number, Y: Number, Width: Number, Height: Number } };

  constructor(
    readonly x: number = 0,
    readonly y: number = 0,
    readonly width: number = 0,
    readonly height: number = 0,
  ) {}

  /** No rectangle at all, as against one with no area. It contains nothing. */
  static get empty(): Rect {
    return new Rect(Infinity, Infinity, -Infinity, -Infinity);
  }

  static parse(text: string): Rect {
    if (text.trim() === 'Empty') return Rect.empty;
    return new Rect(...splitList(text, [4], '0,0,100,50').map(parseDouble));
  }

  /** The rectangle of this size at the origin. */
  static fromSize({ width, height }: Size): Rect {
    return new Rect(0, 0, width, height);
  }

  /** The smallest rectangle that holds all the points. */
  static around(points: readonly Point[]): Rect {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { x, y } of points) {
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    return new Rect(left, top, right - left, bottom - top);
  }

  get isEmpty(): boolean {
    return this.width < 0;
  }

  get left(): number {
    return this.x;
  }

  get top(): number {
    return this.y;
  }

  get right(): number {
    return this.x + this.width;
  }

  get bottom(): number {
    return this.y + this.height;
  }

  get topLeft(): Point {
    return new Point(this.x, this.y);
  }

  get topRight(): Point {
    return new Point(this.right, this.y);
  }

  get bottomLeft(): Point {
    return new Point(this.x, this.bottom);
  }

  get bottomRight(): Point {
    return new Point(this.right, this.bottom);
  }

  get size(): Size {
    return new Size(this.width, this.height);
  }

  /** Clockwise from the top left. */
  get corners(): Point[] {
    const { x, y, right, bottom } = this;
    return [new Point(x, y), new Point(right, y), new Point(right, bottom), new Point(x, bottom)];
  }

  contains({ x, y }: Point): boolean {
    return x >= this.x && x <= this.right && y >= this.y && y <= this.bottom;
  }

  offset(x: number, y: number): Rect {
    return new Rect(this.x + x, this.y + y, this.width, this.height);
  }

  /** What the two have in common, which is `Rect.empty` if they do not touch. */
  intersect(other: Rect): Rect {
    if (!this.intersectsWith(other)) return Rect.empty;
    const [x, y] = [Math.max(this.x, other.x), Math.max(this.y, other.y)];
    return new Rect(x, y, Math.min(this.right, other.right) - x, Math.min(this.bottom, other.bottom) - y);
  }

  intersectsWith(other: Rect): boolean {
    return other.x <= this.right && this.x <= other.right && other.y <= this.bottom && this.y <= other.bottom;
  }

  /** Moves each side out, or in if the amount is negative. */
  inflate(x: number, y: number): Rect {
    return new Rect(this.x - x, this.y - y, this.width + 2 * x, this.height + 2 * y);
  }

  /** The smallest rectangle that holds both. */
  union(other: Rect): Rect {
    return Rect.around([this, other].flatMap((rect) => (rect.isEmpty ? [] : rect.corners)));
  }

  equals(other: Rect): boolean {
    return this.x === other.x && this.y === other.y && this.width === other.width && this.height === other.height;
  }

  toString(): string {
    return `${this.x},${this.y},${this.width},${this.height}`;
  }
}
