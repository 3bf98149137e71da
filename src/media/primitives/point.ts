import { parseDouble, splitList, type XamlDescription } from '../../properties/index.js';
import { Vector } from './vector.js';

/** A position. Immutable. */
export class Point {
  static readonly isStruct = true;
  static readonly xaml: XamlDescription = { members: { X: Number, Y: Number } };
  static readonly origin: Point = new Point();

  constructor(
    readonly x: number = 0,
    readonly y: number = 0,
  ) {}

  static parse(text: string): Point {
    return new Point(...splitList(text, [2], '0.5,0.5').map(parseDouble));
  }

  /** The way from another point to this one: `this - other` in C#. */
  subtract({ x, y }: Point): Vector {
    return new Vector(this.x - x, this.y - y);
  }

  offset(x: number, y: number): Point {
    return new Point(this.x + x, this.y + y);
  }

  equals(other: Point): boolean {
    return this.x === other.x && this.y === other.y;
  }

  toString(): string {
    return `${this.x},${this.y}`;
  }
}
