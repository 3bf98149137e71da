import { parseDouble, splitList, type XamlDescription } from '../../properties/index.js';

/** A displacement. Immutable. */
export class Vector {
  static readonly isStruct = true;
  static readonly xaml: XamlDescription = { members: { X: Number, Y: Number } };

  constructor(
    readonly x: number = 0,
    readonly y: number = 0,
  ) {}

  static parse(text: string): Vector {
    return new Vector(...splitList(text, [2], '3,4').map(parseDouble));
  }

  get length(): number {
    return Math.hypot(this.x, this.y);
  }

  equals(other: Vector): boolean {
    return this.x === other.x && this.y === other.y;
  }

  toString(): string {
    return `${this.x},${this.y}`;
  }
}
