import { enumeration, parseDouble, parseLength, type ValueOf } from '../../../properties/index.js';

export const GridUnitType = /* @__PURE__ */ enumeration('Auto', 'Pixel', 'Star');
export type GridUnitType = ValueOf<typeof GridUnitType>;

/** The size of a row or a column: pixels, its content's size, or a weighted share of what is left. */
export class GridLength {
  static readonly isStruct = true;
  static readonly auto: GridLength = new GridLength(1, 'Auto');

  constructor(
    readonly value: number = 0,
    readonly gridUnitType: GridUnitType = 'Pixel',
  ) {
    if (!(value >= 0 && value < Infinity)) throw new RangeError(`A grid length cannot be ${value}.`);
  }

  static parse(text: string): GridLength {
    const trimmed = text.trim();
    try {
      if (trimmed.toLowerCase() === 'auto') return GridLength.auto;
      if (trimmed.endsWith('*')) return new GridLength(trimmed === '*' ? 1 : parseDouble(trimmed.slice(0, -1)), 'Star');
      return new GridLength(parseLength(trimmed));
    } catch {
      throw new Error(`'${text}' is not a grid length. Write Auto, a number such as 120, or a share such as * or 2*.`);
    }
  }

  get isAuto(): boolean {
    return this.gridUnitType === 'Auto';
  }

  get isStar(): boolean {
    return this.gridUnitType === 'Star';
  }

  get isAbsolute(): boolean {
    return this.gridUnitType === 'Pixel';
  }

  equals(other: GridLength): boolean {
    return this.value === other.value && this.gridUnitType === other.gridUnitType;
  }

  toString(): string {
    if (this.isStar) return this.value === 1 ? '*' : `${this.value}*`;
    return this.isAuto ? 'Auto' : String(this.value);
  }
}
