import { $parts, dependencyProperty, FreezableCollection, type XamlDescription } from '../../properties/index.js';
import { Matrix } from '../primitives/matrix.js';
import { Transform } from './transform.js';

const radians = (degrees: number): number => ((degrees % 360) * Math.PI) / 180;

/** Moves by X and Y. */
export class TranslateTransform extends Transform {
  static readonly xProperty = dependencyProperty(this, 'X', Number);
  static readonly yProperty = dependencyProperty(this, 'Y', Number);

  declare x: number;
  declare y: number;

  constructor(x?: number, y?: number) {
    super();
    if (x) this.x = x;
    if (y) this.y = y;
  }

  override get value(): Matrix {
    return Matrix.identity.translate(this.x, this.y);
  }
}

/** A transform that leaves the point at CenterX and CenterY where it is. */
export abstract class CenteredTransform extends Transform {
  static readonly centerXProperty = dependencyProperty(this, 'CenterX', Number);
  static readonly centerYProperty = dependencyProperty(this, 'CenterY', Number);

  declare centerX: number;
  declare centerY: number;

  override get value(): Matrix {
    return this.aboutOrigin().around(this.centerX, this.centerY);
  }

  protected abstract aboutOrigin(): Matrix;
}

/** Scales; a negative factor mirrors. */
export class ScaleTransform extends CenteredTransform {
  static readonly scaleXProperty = dependencyProperty(this, 'ScaleX', Number, { default: 1 });
  static readonly scaleYProperty = dependencyProperty(this, 'ScaleY', Number, { default: 1 });

  declare scaleX: number;
  declare scaleY: number;

  constructor(scaleX?: number, scaleY?: number) {
    super();
    if (scaleX !== undefined) this.scaleX = scaleX;
    if (scaleY !== undefined) this.scaleY = scaleY;
  }

  protected override aboutOrigin(): Matrix {
    return new Matrix(this.scaleX, 0, 0, this.scaleY);
  }
}

/** Turns clockwise, in degrees. */
export class RotateTransform extends CenteredTransform {
  static readonly angleProperty = dependencyProperty(this, 'Angle', Number);

  declare angle: number;

  constructor(angle?: number) {
    super();
    if (angle) this.angle = angle;
  }

  protected override aboutOrigin(): Matrix {
    const angle = radians(this.angle);
    return new Matrix(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle));
  }
}

/** Slants each axis by an angle in degrees. */
export class SkewTransform extends CenteredTransform {
  static readonly angleXProperty = dependencyProperty(this, 'AngleX', Number);
  static readonly angleYProperty = dependencyProperty(this, 'AngleY', Number);

  declare angleX: number;
  declare angleY: number;

  constructor(angleX?: number, angleY?: number) {
    super();
    if (angleX) this.angleX = angleX;
    if (angleY) this.angleY = angleY;
  }

  protected override aboutOrigin(): Matrix {
    return new Matrix(1, Math.tan(radians(this.angleY)), Math.tan(radians(this.angleX)), 1);
  }
}

/** Groups transforms in XAML. */
export class TransformCollection extends Array<Transform> {
  static readonly xaml: XamlDescription = { isList: true };
}

/** Applies its children in order. */
export class TransformGroup extends Transform {
  static override readonly xaml: XamlDescription = {
    content: 'Children',
    members: { Children: { listOf: Transform } },
  };

  readonly children: FreezableCollection<Transform> = new FreezableCollection(this);
  /** @internal */
  override readonly [$parts]: FreezableCollection<Transform> = this.children;

  override get value(): Matrix {
    return this.children.toArray().reduce((matrix, child) => matrix.append(child.value), Matrix.identity);
  }
}
