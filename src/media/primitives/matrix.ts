import { parseDouble, splitList, type XamlDescription } from '../../properties/index.js';
import { Point } from './point.js';
import { Rect } from './rect.js';

/** An affine transform that takes (x, y) to (x·m11 + y·m21 + offsetX, x·m12 + y·m22 + offsetY). Immutable. */
export class Matrix {
  static readonly isStruct = true;
  static readonly xaml: XamlDescription = {
    members: { M11: Number, M12: Number, M21: Number, M22: Number, OffsetX: Number, OffsetY: Number },
  };
  static readonly identity: Matrix = new Matrix();

  constructor(
    readonly m11: number = 1,
    readonly m12: number = 0,
    readonly m21: number = 0,
    readonly m22: number = 1,
    readonly offsetX: number = 0,
    readonly offsetY: number = 0,
  ) {}

  static parse(text: string): Matrix {
    if (text.trim() === 'Identity') return Matrix.identity;
    return new Matrix(...splitList(text, [6], '1,0,0,1,0,0').map(parseDouble));
  }

  get isIdentity(): boolean {
    return this.equals(Matrix.identity);
  }

  get determinant(): number {
    return this.m11 * this.m22 - this.m12 * this.m21;
  }

  /** This transform followed by `next`. */
  append(next: Matrix): Matrix {
    const { x, y } = next.transform(new Point(this.offsetX, this.offsetY));
    return new Matrix(
      this.m11 * next.m11 + this.m12 * next.m21,
      this.m11 * next.m12 + this.m12 * next.m22,
      this.m21 * next.m11 + this.m22 * next.m21,
      this.m21 * next.m12 + this.m22 * next.m22,
      x,
      y,
    );
  }

  /** This transform followed by a move. */
  translate(x: number, y: number): Matrix {
    return new Matrix(this.m11, this.m12, this.m21, this.m22, this.offsetX + x, this.offsetY + y);
  }

  /** This transform followed by a turn, in degrees clockwise. */
  rotate(angle: number): Matrix {
    return this.rotateAt(angle, 0, 0);
  }

  rotateAt(angle: number, centerX: number, centerY: number): Matrix {
    const [sine, cosine] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
    return this.append(new Matrix(cosine, sine, -sine, cosine).around(centerX, centerY));
  }

  /** This transform followed by a stretch. */
  scale(scaleX: number, scaleY: number): Matrix {
    return this.scaleAt(scaleX, scaleY, 0, 0);
  }

  scaleAt(scaleX: number, scaleY: number, centerX: number, centerY: number): Matrix {
    return this.append(new Matrix(scaleX, 0, 0, scaleY).around(centerX, centerY));
  }

  /** The same transform with (x, y) in the place of the origin. */
  around(x: number, y: number): Matrix {
    return new Matrix(1, 0, 0, 1, -x, -y).append(this).translate(x, y);
  }

  /** The transform that undoes this one, unless this one flattens the plane. */
  inverse(): Matrix | undefined {
    const { m11, m12, m21, m22, determinant } = this;
    if (Math.abs(determinant) < 1e-15) return undefined;
    const linear = new Matrix(m22 / determinant, -m12 / determinant, -m21 / determinant, m11 / determinant);
    return new Matrix(1, 0, 0, 1, -this.offsetX, -this.offsetY).append(linear);
  }

  transform({ x, y }: Point): Point {
    return new Point(x * this.m11 + y * this.m21 + this.offsetX, x * this.m12 + y * this.m22 + this.offsetY);
  }

  /** The smallest upright rectangle that holds the transformed one. */
  transformBounds(rect: Rect): Rect {
    return Rect.around(rect.corners.map((corner) => this.transform(corner)));
  }

  equals(other: Matrix): boolean {
    const linear = this.m11 === other.m11 && this.m12 === other.m12 && this.m21 === other.m21 && this.m22 === other.m22;
    return linear && this.offsetX === other.offsetX && this.offsetY === other.offsetY;
  }

  toString(): string {
    return [this.m11, this.m12, this.m21, this.m22, this.offsetX, this.offsetY].join();
  }
}
