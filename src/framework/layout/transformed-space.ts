import { type Matrix, Rect, Size } from '../../media/index.js';

const isZero = (value: number): boolean => Math.abs(value) < 10 * Number.EPSILON;

/** The size of the upright box around a transformed one. */
export function transformedSize(matrix: Matrix, size: Size): Size {
  return matrix.transformBounds(Rect.fromSize(size)).size;
}

/**
 * The size with the greatest area that still fits in `space` once `matrix` has transformed it.
 *
 * A w × h box transforms to one that is |m11|·w + |m21|·h wide and |m12|·w + |m22|·h high. Each side of the space
 * thus bounds (w, h) by a line. Under one line the area is greatest half way along it; if the other line cuts that
 * point off, for both lines, the best is where they cross.
 */
export function largestFitting(matrix: Matrix, space: Size): Size {
  if (isZero(space.width) || isZero(space.height) || !matrix.inverse()) return Size.zero;
  if (space.width === Infinity && space.height === Infinity) return space;
  // With one side unbounded there is no greatest area, and WPF takes the space to be square.
  const width = space.width === Infinity ? space.height : space.width;
  const height = space.height === Infinity ? space.width : space.height;
  const [a, b, c, d] = [matrix.m11, matrix.m12, matrix.m21, matrix.m22].map(Math.abs) as [number, number, number, number];

  if (isZero(b) && isZero(c)) return new Size(space.width / a, space.height / d);
  if (isZero(a) && isZero(d)) return new Size(space.height / b, space.width / c);

  const byWidth = new Size(width / a / 2, width / c / 2);
  if (b * byWidth.width + d * byWidth.height <= height) return byWidth;
  const byHeight = new Size(height / b / 2, height / d / 2);
  if (a * byHeight.width + c * byHeight.height <= width) return byHeight;
  const determinant = a * d - b * c;
  return new Size((width * d - height * c) / determinant, (height * a - width * b) / determinant);
}
