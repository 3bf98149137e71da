import { parseDouble, splitList, type XamlDescription } from '../../properties/index.js';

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

  equals(other: Point): boolean {
    return this.x === other.x && this.y === other.y;
  }

  toString(): string {
    return `${this.x},${this.y}`;
  }
}
