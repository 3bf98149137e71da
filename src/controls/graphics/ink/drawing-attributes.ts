import { Color, Matrix } from '../../../media/index.js';
import { dependencyProperty, enumeration, Freezable, type ValueOf } from '../../../properties/index.js';
import { $tip } from '../../internals.js';

export const StylusTip = enumeration('Rectangle', 'Ellipse');
export type StylusTip = ValueOf<typeof StylusTip>;

/** 0.53 mm. */
const TIP = {
  default: 2.0031496062992127,
  validate: (length: number) => (length > 0 && length < Infinity) || 'a number above 0',
};

/** How a stroke of ink looks. */
export class DrawingAttributes extends Freezable {
  static readonly colorProperty = dependencyProperty(this, 'Color', Color, { default: new Color(255) });
  static readonly widthProperty = dependencyProperty(this, 'Width', Number, TIP);
  static readonly heightProperty = dependencyProperty(this, 'Height', Number, TIP);
  static readonly stylusTipProperty = dependencyProperty(this, 'StylusTip', StylusTip, { default: 'Ellipse' });
  static readonly stylusTipTransformProperty = dependencyProperty(this, 'StylusTipTransform', Matrix, {
    default: Matrix.identity,
  });
  static readonly fitToCurveProperty = dependencyProperty(this, 'FitToCurve', Boolean);
  static readonly ignorePressureProperty = dependencyProperty(this, 'IgnorePressure', Boolean);
  static readonly isHighlighterProperty = dependencyProperty(this, 'IsHighlighter', Boolean);

  declare color: Color;
  /** Of the tip, as is `height`. */
  declare width: number;
  declare height: number;
  declare stylusTip: StylusTip;
  declare stylusTipTransform: Matrix;
  /** Whether the corners between the points are smoothed. */
  declare fitToCurve: boolean;
  declare ignorePressure: boolean;
  /** A highlighter's ink is half clear, and lies beneath other ink. */
  declare isHighlighter: boolean;

  /** A copy with the values that bindings give now. */
  override clone(): this {
    const copy = new (this.constructor as new () => this)();
    for (const { property, value } of this.xamletStore.entries) copy.setValue(property, value);
    copy.cloneCore(this);
    return copy;
  }
}

/** The shape of an eraser. */
export abstract class StylusShape {
  constructor(
    readonly width: number,
    readonly height: number,
    /** In degrees. */
    readonly rotation: number = 0,
  ) {}

  /** @internal */
  abstract readonly [$tip]: StylusTip;
}

export class EllipseStylusShape extends StylusShape {
  /** @internal */
  override readonly [$tip] = 'Ellipse';
}

export class RectangleStylusShape extends StylusShape {
  /** @internal */
  override readonly [$tip] = 'Rectangle';
}
