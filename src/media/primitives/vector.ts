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

  /** In degrees clockwise, from -180 to 180. */
  static angleBetween(from: Vector, to: Vector): number {
    return (Math.atan2(from.x * to.y - from.y * to.x, from.x * to.x + from.y * to.y) * 180) / Math.PI;
  }

  get length(): number {
    return Math.hypot(this.x, this.y);
  }

  add({ x, y }: Vector): Vector {
    return new Vector(this.x + x, this.y + y);
  }

  subtract({ x, y }: Vector): Vector {
    return new Vector(this.x - x, this.y - y);
  }

  multiply(factor: number): Vector {
    return new Vector(this.x * factor, this.y * factor);
  }

  equals(other: Vector): boolean {
    return this.x === other.x && this.y === other.y;
  }

  toString(): string {
    return `${this.x},${this.y}`;
  }
}
