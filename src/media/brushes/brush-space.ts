import { enumeration, type ValueOf } from '../../properties/index.js';
import { Matrix } from '../primitives/matrix.js';
import type { Rect } from '../primitives/rect.js';
import type { Brush } from './brush.js';

export const BrushMappingMode = enumeration('Absolute', 'RelativeToBoundingBox');
export type BrushMappingMode = ValueOf<typeof BrushMappingMode>;

/** Takes coordinates that are given in a mode to those of the space that `bounds` is in. */
export function mapping(mode: BrushMappingMode, { x, y, width, height }: Rect): Matrix {
  return mode === 'Absolute' ? Matrix.identity : new Matrix(width, 0, 0, height, x, y);
}

/** The two transforms of a brush as one, for an area with these bounds. */
export function brushTransform({ transform, relativeTransform }: Brush, bounds: Rect): Matrix {
  const fromUnit = mapping('RelativeToBoundingBox', bounds);
  const relative = relativeTransform && fromUnit.inverse()?.append(relativeTransform.value).append(fromUnit);
  return (relative ?? Matrix.identity).append(transform?.value ?? Matrix.identity);
}
