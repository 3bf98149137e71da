import { parseLength, splitList, type XamlDescription } from '../../properties/index.js';
import { Rect } from './rect.js';
import { Size } from './size.js';

/** The four sides of a margin, a padding or a border. One number gives all; two give horizontal and vertical. */
export class Thickness {
  static readonly isStruct = true;
  static readonly xaml: XamlDescription = { members: { Left: Number, Top: Number, Right: Number, Bottom: Number } };
  static readonly zero: Thickness = new Thickness();

  constructor(
    readonly left: number = 0,
    readonly top: number = left,
    readonly right: number = left,
    readonly bottom: number = top,
  ) {}

  static parse(text: string): Thickness {
    return new Thickness(...splitList(text, [1, 2, 4], '4 or 4,2 or 4,2,4,0').map(parseLength));
  }

  /** Left plus right. */
  get horizontal(): number {
    return this.left + this.right;
  }

  /** Top plus bottom. */
  get vertical(): number {
    return this.top + this.bottom;
  }

  get isUniform(): boolean {
    return this.left === this.top && this.left === this.right && this.left === this.bottom;
  }

  /** What is left of `size` inside these sides. */
  deflate({ width, height }: Size): Size {
    return new Size(Math.max(0, width - this.horizontal), Math.max(0, height - this.vertical));
  }

  /** `size` with these sides around it. */
  inflate({ width, height }: Size): Size {
    return new Size(width + this.horizontal, height + this.vertical);
  }

  /** The rectangle inside these sides, in a box of `size`. */
  inside(size: Size): Rect {
    const { width, height } = this.deflate(size);
    return new Rect(this.left, this.top, width, height);
  }

  equals(other: Thickness): boolean {
    return (
      this.left === other.left && this.top === other.top && this.right === other.right && this.bottom === other.bottom
    );
  }

  toString(): string {
    return `${this.left},${this.top},${this.right},${this.bottom}`;
  }
}
