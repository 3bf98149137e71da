import { enumeration, type ValueOf } from '../../../properties/index.js';
import { GridLength } from '../../panels/grid/grid-length.js';

export const DataGridLengthUnitType = enumeration('Auto', 'Pixel', 'SizeToCells', 'SizeToHeader', 'Star');
export type DataGridLengthUnitType = ValueOf<typeof DataGridLengthUnitType>;

/** The width of a column: pixels, what its header or its cells need, or a weighted share of what is left. */
export class DataGridLength {
  static readonly isStruct = true;
  static readonly auto: DataGridLength = new DataGridLength(1, 'Auto');
  static readonly sizeToCells: DataGridLength = new DataGridLength(1, 'SizeToCells');
  static readonly sizeToHeader: DataGridLength = new DataGridLength(1, 'SizeToHeader');

  constructor(
    readonly value: number = 0,
    readonly unitType: DataGridLengthUnitType = 'Pixel',
  ) {
    if (!(value >= 0 && value < Infinity)) throw new RangeError(`A column's width cannot be ${value}.`);
  }

  static parse(text: string): DataGridLength {
    const { auto, sizeToCells, sizeToHeader } = DataGridLength;
    const named = [auto, sizeToCells, sizeToHeader].find(
      ({ unitType }) => unitType.toLowerCase() === text.trim().toLowerCase(),
    );
    if (named) return named;
    try {
      const { value, gridUnitType } = GridLength.parse(text);
      return new DataGridLength(value, gridUnitType);
    } catch {
      throw new Error(
        `'${text}' is not a column width. Write Auto, SizeToCells, SizeToHeader, a number such as 120, or a share such as 2*.`,
      );
    }
  }

  get isAbsolute(): boolean {
    return this.unitType === 'Pixel';
  }

  get isAuto(): boolean {
    return this.unitType === 'Auto';
  }

  get isStar(): boolean {
    return this.unitType === 'Star';
  }

  get isSizeToCells(): boolean {
    return this.unitType === 'SizeToCells';
  }

  get isSizeToHeader(): boolean {
    return this.unitType === 'SizeToHeader';
  }

  equals(other: DataGridLength): boolean {
    return this.value === other.value && this.unitType === other.unitType;
  }

  toString(): string {
    return this.isStar || this.isAbsolute
      ? new GridLength(this.value, this.isStar ? 'Star' : 'Pixel').toString()
      : this.unitType;
  }
}
