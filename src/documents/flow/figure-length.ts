import { enumeration, parseDouble, parseLength, parseName, type ValueOf } from '../../properties/index.js';

export const FigureUnitType = /* @__PURE__ */ enumeration('Auto', 'Pixel', 'Column', 'Content', 'Page');
export type FigureUnitType = ValueOf<typeof FigureUnitType>;

/** The size of a figure: pixels, or a multiple of a column, of the page, or of the page inside its padding. */
export class FigureLength {
  static readonly isStruct = true;
  static readonly auto: FigureLength = new FigureLength(1, 'Auto');

  constructor(
    readonly value: number = 0,
    readonly figureUnitType: FigureUnitType = 'Pixel',
  ) {
    if (!(value >= 0 && value < Infinity)) throw new RangeError(`A figure length cannot be ${value}.`);
  }

  static parse(text: string): FigureLength {
    if (text.trim().toLowerCase() === 'auto') return FigureLength.auto;
    const [, count, unit] = /^\s*(.*?)\s*(column|content|page)s?\s*$/i.exec(text) ?? [];
    try {
      if (!unit) return new FigureLength(parseLength(text));
      return new FigureLength(count ? parseDouble(count) : 1, parseName(unit, ['Column', 'Content', 'Page']));
    } catch {
      throw new Error(`'${text}' is not a figure length. Write Auto, 120, 2 column, 0.5 content or 0.5 page.`);
    }
  }

  equals(other: FigureLength): boolean {
    return this.value === other.value && this.figureUnitType === other.figureUnitType;
  }

  toString(): string {
    const { value, figureUnitType: unit } = this;
    return unit === 'Auto' ? unit : unit === 'Pixel' ? String(value) : `${value} ${unit}`;
  }
}
