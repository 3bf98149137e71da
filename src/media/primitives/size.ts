import { parseDouble, splitList, type XamlDescription } from '../../properties/index.js';

/** A width and a height. Immutable. */
export class Size {
  static readonly isStruct = true;
  static readonly xaml: XamlDescription = { members: { Width: Number, Height: Number } };
  static readonly zero: Size = new Size();
  static readonly infinite: Size = new Size(Infinity, Infinity);

  constructor(
    readonly width: number = 0,
    readonly height: number = 0,
  ) {}

  /** No size at all, as against one of zero. */
  static get empty(): Size {
    return new Size(-Infinity, -Infinity);
  }

  static parse(text: string): Size {
    if (text.trim() === 'Empty') return Size.empty;
    return new Size(...splitList(text, [2], '100,50').map(parseDouble));
  }

  equals(other: Size): boolean {
    return this.width === other.width && this.height === other.height;
  }

  toString(): string {
    return `${this.width},${this.height}`;
  }
}
