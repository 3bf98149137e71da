import {
  dependencyProperty,
  enumeration,
  Freezable,
  FreezableCollection,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { Color } from '../color/color.js';
import type { Gradient, Ink } from '../paint.js';
import { Matrix } from '../primitives/matrix.js';
import { Point } from '../primitives/point.js';
import type { Rect } from '../primitives/rect.js';
import { Transform } from '../transforms/transform.js';
import { Brush } from './brush.js';

export const BrushMappingMode = enumeration('Absolute', 'RelativeToBoundingBox');
export type BrushMappingMode = ValueOf<typeof BrushMappingMode>;

export const GradientSpreadMethod = enumeration('Pad', 'Reflect', 'Repeat');
export type GradientSpreadMethod = ValueOf<typeof GradientSpreadMethod>;

/** A colour and its place, from 0 to 1, in a gradient. */
export class GradientStop extends Freezable {
  static readonly colorProperty = dependencyProperty(this, 'Color', Color, { default: new Color(0, 255, 255, 255) });
  static readonly offsetProperty = dependencyProperty(this, 'Offset', Number);

  declare color: Color;
  declare offset: number;

  constructor(color?: Color, offset?: number) {
    super();
    if (color) this.color = color;
    if (offset) this.offset = offset;
  }
}

/** Groups stops in XAML. */
export class GradientStopCollection extends Array<GradientStop> {
  static readonly xaml: XamlDescription = { isList: true };
}

/** A brush whose colour runs through a list of stops. */
export abstract class GradientBrush extends Brush {
  static readonly xaml: XamlDescription = {
    content: 'GradientStops',
    members: { GradientStops: { listOf: GradientStop } },
  };
  static readonly mappingModeProperty = dependencyProperty(this, 'MappingMode', BrushMappingMode, {
    default: 'RelativeToBoundingBox',
  });
  static readonly spreadMethodProperty = dependencyProperty(this, 'SpreadMethod', GradientSpreadMethod);
  static readonly transformProperty = dependencyProperty(this, 'Transform', Transform);
  static readonly relativeTransformProperty = dependencyProperty(this, 'RelativeTransform', Transform);

  declare mappingMode: BrushMappingMode;
  declare spreadMethod: GradientSpreadMethod;
  declare transform: Transform | null;
  /** Applied in a space where the painted area is the unit square. */
  declare relativeTransform: Transform | null;

  readonly gradientStops: FreezableCollection<GradientStop> = new FreezableCollection(this);
  /** @internal */
  override readonly parts: FreezableCollection<GradientStop> = this.gradientStops;

  /** @internal */
  protected gradient({ x, y, width, height }: Rect): Gradient {
    const toBounds = new Matrix(width, 0, 0, height, x, y);
    const toUnit = this.mappingMode === 'Absolute' ? toBounds.inverse() : undefined;
    return {
      stops: this.gradientStops.map(({ color, offset }) => ({ color, offset })).sort((a, b) => a.offset - b.offset),
      opacity: this.opacity,
      spread: this.spreadMethod,
      matrix: (toUnit ?? Matrix.identity)
        .append(this.relativeTransform?.value ?? Matrix.identity)
        .append(toBounds)
        .append(this.transform?.value ?? Matrix.identity),
    };
  }
}

/** A gradient along a line. */
export class LinearGradientBrush extends GradientBrush {
  static readonly startPointProperty = dependencyProperty(this, 'StartPoint', Point, { default: Point.origin });
  static readonly endPointProperty = dependencyProperty(this, 'EndPoint', Point, { default: new Point(1, 1) });

  declare startPoint: Point;
  declare endPoint: Point;

  /** @internal */
  override ink(bounds: Rect): Ink {
    const gradient = this.gradient(bounds);
    // The ends move with the area, but the bands stay square to the line between them, however the area is stretched.
    const [from, to] = [gradient.matrix.transform(this.startPoint), gradient.matrix.transform(this.endPoint)];
    return { ...gradient, kind: 'linear', from, to, matrix: Matrix.identity };
  }
}

/** A gradient from a point out to an ellipse. */
export class RadialGradientBrush extends GradientBrush {
  static readonly centerProperty = dependencyProperty(this, 'Center', Point, { default: new Point(0.5, 0.5) });
  static readonly gradientOriginProperty = dependencyProperty(this, 'GradientOrigin', Point, {
    default: new Point(0.5, 0.5),
  });
  static readonly radiusXProperty = dependencyProperty(this, 'RadiusX', Number, { default: 0.5 });
  static readonly radiusYProperty = dependencyProperty(this, 'RadiusY', Number, { default: 0.5 });

  declare center: Point;
  declare gradientOrigin: Point;
  declare radiusX: number;
  declare radiusY: number;

  /** @internal */
  override ink(bounds: Rect): Ink {
    const gradient = this.gradient(bounds);
    const ellipse = new Matrix(this.radiusX, 0, 0, this.radiusY, this.center.x, this.center.y);
    const focus = ellipse.inverse()?.transform(this.gradientOrigin) ?? Point.origin;
    return { ...gradient, kind: 'radial', focus, matrix: ellipse.append(gradient.matrix) };
  }
}
