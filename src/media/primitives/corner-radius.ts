import { parseDouble, splitList, type XamlDescription } from '../../properties/index.js';

/** The radii of four corners, clockwise from the top left. One number gives all. */
export class CornerRadius {
  static readonly isStruct = true;
  static readonly xaml: XamlDescription = {
    members: { TopLeft: Number, TopRight: Number, BottomRight: Number, BottomLeft: Number },
  };
  static readonly zero: CornerRadius = new CornerRadius();

  constructor(
    readonly topLeft: number = 0,
    readonly topRight: number = topLeft,
    readonly bottomRight: number = topLeft,
    readonly bottomLeft: number = topLeft,
  ) {}

  static parse(text: string): CornerRadius {
    return new CornerRadius(...splitList(text, [1, 4], '4 or 4,4,0,0').map(parseDouble));
  }

  toArray(): [topLeft: number, topRight: number, bottomRight: number, bottomLeft: number] {
    return [this.topLeft, this.topRight, this.bottomRight, this.bottomLeft];
  }

  equals(other: CornerRadius): boolean {
    return this.toString() === other.toString();
  }

  toString(): string {
    return this.toArray().join();
  }
}
