import { dependencyProperty, Freezable } from '../../properties/index.js';
import { Matrix } from '../primitives/matrix.js';

/** An affine transform that can be bound and shared. */
export abstract class Transform extends Freezable {
  abstract get value(): Matrix;

  static get identity(): Transform {
    return (identity ??= new MatrixTransform().freeze());
  }

  /** Reads the six numbers of a matrix. */
  static parse(text: string): Transform {
    return new MatrixTransform(Matrix.parse(text)).freeze();
  }
}

let identity: Transform | undefined;

/** A transform given as a matrix. It shares a file with `Transform`, because each needs the other as it loads. */
export class MatrixTransform extends Transform {
  static readonly matrixProperty = dependencyProperty(this, 'Matrix', Matrix, { default: Matrix.identity });

  declare matrix: Matrix;

  constructor(matrix?: Matrix) {
    super();
    if (matrix) this.matrix = matrix;
  }

  override get value(): Matrix {
    return this.matrix;
  }
}
