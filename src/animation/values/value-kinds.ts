import { Color, fromLinear, linearChannels, Matrix, Point, Rect, Size, Thickness, Vector } from '../../media/index.js';
import { integerType, type PropertyType } from '../../properties/index.js';

/** A type of value that can be animated. One that has `arithmetic` can change by degrees. */
export interface ValueKind<T> {
  readonly type: PropertyType;
  readonly zero: T;
  readonly arithmetic?: {
    split(value: T): number[];
    join(numbers: number[]): T;
  };
}

/** The sum of values, each times its weight. */
export function weightedSum<T>(
  { arithmetic, zero }: ValueKind<T>,
  terms: readonly (readonly [weight: number, value: T])[],
): T {
  const sums = arithmetic!.split(zero);
  for (const [weight, value] of terms)
    if (weight !== 0) arithmetic!.split(value).forEach((number, index) => (sums[index]! += weight * number));
  return arithmetic!.join(sums);
}

/** A struct's fields are its constructor's parameters. */
function struct<T extends object>(Type: new (...numbers: number[]) => T): ValueKind<T> {
  return {
    type: Type,
    zero: new Type(),
    arithmetic: { split: Object.values, join: (numbers) => new Type(...numbers) },
  };
}

export const DOUBLE: ValueKind<number> = {
  type: Number,
  zero: 0,
  arithmetic: { split: (value) => [value], join: ([value]) => value! },
};
export const INTEGER: ValueKind<number> = {
  type: integerType,
  zero: 0,
  arithmetic: { split: (value) => [value], join: ([value]) => Math.round(value!) },
};
export const COLOR: ValueKind<Color> = {
  type: Color,
  zero: /* @__PURE__ */ new Color(),
  arithmetic: { split: linearChannels, join: fromLinear },
};
export const POINT: ValueKind<Point> = /* @__PURE__ */ struct(Point);
export const VECTOR: ValueKind<Vector> = /* @__PURE__ */ struct(Vector);
export const SIZE: ValueKind<Size> = /* @__PURE__ */ struct(Size);
export const RECT: ValueKind<Rect> = /* @__PURE__ */ struct(Rect);
export const THICKNESS: ValueKind<Thickness> = /* @__PURE__ */ struct(Thickness);
export const OBJECT: ValueKind<unknown> = { type: Object, zero: null };
export const BOOLEAN: ValueKind<boolean> = { type: Boolean, zero: false };
export const STRING: ValueKind<string> = { type: String, zero: '' };
export const MATRIX: ValueKind<Matrix> = { type: Matrix, zero: /* @__PURE__ */ new Matrix() };
