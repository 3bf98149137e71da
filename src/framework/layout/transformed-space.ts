import { type Matrix, Rect, Size } from '../../media/index.js';

const isZero = (value: number): boolean => Math.abs(value) < 10 * Number.EPSILON;

/**
 * A size of large area that still fits in `space` once `matrix` has transformed it.
 *
 * A w × h box transforms to one that is |m11|·w + |m21|·h wide and |m12|·w + |m22|·h high, so each side of the space
 * bounds (w, h) by a line, and under a line the area is greatest half way along it. Where the two lines cross, WPF
 * does not solve for the best point: it scales up the half-way point of their nearer ends, and so must we.
 */
export function largestFitting(matrix: Matrix, space: Size): Size {
  if (isZero(space.width) || isZero(space.height) || !matrix.inverse()) return Size.zero;
  if (space.width === Infinity && space.height === Infinity) return space;
  // With one side unbounded there is no greatest area, and WPF takes the space to be square.
  const width = space.width === Infinity ? space.height : space.width;
  const height = space.height === Infinity ? space.width : space.height;
  const { m11, m12, m21, m22 } = matrix;
  if (isZero(m12) && isZero(m21)) return new Size(Math.abs(space.width / m11), Math.abs(space.height / m22));
  if (isZero(m11) && isZero(m22)) return new Size(Math.abs(space.height / m12), Math.abs(space.width / m21));
  if (isZero(m12)) return new Size(...underOneLine(space.width, width, m11, m21, space.height / m22));
  if (isZero(m11)) return new Size(...underOneLine(space.height, height, m12, m22, space.width / m21));
  if (isZero(m21)) return turned(underOneLine(space.height, height, m22, m12, space.width / m11));
  if (isZero(m22)) return turned(underOneLine(space.width, width, m21, m11, space.height / m12));

  const half = (one: number, other: number): number => Math.min(Math.abs(one), Math.abs(other)) / 2;
  const guess = new Size(half(width / m11, height / m12), half(width / m21, height / m22));
  const bounds = transformedSize(matrix, guess);
  const scale = Math.min(width / bounds.width, height / bounds.height);
  return new Size(guess.width * scale, guess.height * scale);
}

/** The best (free, limited) with own·free + other·limited = side, where the second may not exceed `limit`. */
function underOneLine(
  side: number,
  boundedSide: number,
  own: number,
  other: number,
  limit: number,
): [free: number, limited: number] {
  const limited = Math.min(Math.abs(boundedSide / other) / 2, Math.abs(limit));
  return [Math.abs(side / own) - (other * limited) / own, limited];
}

function turned([height, width]: [number, number]): Size {
  return new Size(width, height);
}

export function transformedSize(matrix: Matrix, size: Size): Size {
  return matrix.transformBounds(Rect.fromSize(size)).size;
}
