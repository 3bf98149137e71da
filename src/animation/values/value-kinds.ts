import { Color, linearChannels, Matrix, Point, Rect, ScRgbColor, Size, Thickness, Vector } from '../../media/index.js';
import { integerType, type PropertyType } from '../../properties/index.js';

/** A type of value that can be animated. One that has `arithmetic` can change by degrees. */
export interface ValueKind<T> {
  readonly type: PropertyType;
  readonly zero: T;
  readonly arithmetic?: {
    split(value: T): number[];
    join(numbers: number[]): T;
    /** Applied after each operation, for a type that is less precise than a number. */
    round?(this: void, number: number): number;
  };
}

/** A place on the way between two values, which may be shifted by the way of earlier passes and by another value. */
export interface Journey<T> {
  readonly from: T;
  readonly to: T;
  /** Whether `to` is the distance from `from`. */
  readonly isRelative?: boolean;
  readonly part: number;
  readonly passes: number;
  /** How far a pass goes, if that is not from `from` to `to`. */
  readonly pass?: T;
  readonly base: T;
}

export function valueOn<T>({ arithmetic }: ValueKind<T>, journey: Journey<T>): T {
  const { round = (number) => number } = arithmetic!;
  const { isRelative, part, passes } = journey;
  const [from, to, base, pass] = [journey.from, journey.to, journey.base, journey.pass].map((value) =>
    value === undefined ? undefined : arithmetic!.split(value),
  );
  const numbers = from!.map((start, index) => {
    const end = isRelative ? round(start + to![index]!) : to![index]!;
    const way = round(end - start);
    const reached = part === 1 && !arithmetic!.round ? end : round(start + round(way * round(part)));
    return round(round(base![index]! + (passes && round((pass?.[index] ?? way) * passes))) + reached);
  });
  return arithmetic!.join(numbers);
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
  arithmetic: { split: linearChannels, join: (channels) => new ScRgbColor(channels), round: Math.fround },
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
