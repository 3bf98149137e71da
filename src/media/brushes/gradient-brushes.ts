import {
  dependencyProperty,
  enumeration,
  Freezable,
  FreezableCollection,
  partsProperty,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { Color, cssColor } from '../color/color.js';
import { Matrix } from '../primitives/matrix.js';
import { Point } from '../primitives/point.js';
import type { Rect } from '../primitives/rect.js';
import { define, svg, type SvgNode } from '../svg.js';
import { BrushMappingMode, brushTransform, mapping } from './brush-space.js';
import { stopsInRange } from './stops.js';
import { Brush } from './brush.js';

export const GradientSpreadMethod = enumeration('Pad', 'Reflect', 'Repeat');
export type GradientSpreadMethod = ValueOf<typeof GradientSpreadMethod>;

export const ColorInterpolationMode = enumeration('ScRgbLinearInterpolation', 'SRgbLinearInterpolation');
export type ColorInterpolationMode = ValueOf<typeof ColorInterpolationMode>;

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
  static readonly colorInterpolationModeProperty = dependencyProperty(
    this,
    'ColorInterpolationMode',
    ColorInterpolationMode,
    { default: 'SRgbLinearInterpolation' },
  );
  static readonly gradientStopsProperty = partsProperty(this, 'GradientStops');

  declare mappingMode: BrushMappingMode;
  declare spreadMethod: GradientSpreadMethod;
  declare colorInterpolationMode: ColorInterpolationMode;

  readonly gradientStops: FreezableCollection<GradientStop> = new FreezableCollection(this);
  /** @internal */
  override readonly parts: FreezableCollection<GradientStop> = this.gradientStops;

  /** Starts with a list of stops, or with the colours at its two ends. */
  constructor(stops?: Iterable<GradientStop> | Color, endColor?: Color) {
    super();
    if (stops instanceof Color)
      this.gradientStops.addRange([new GradientStop(stops, 0), new GradientStop(endColor, 1)]);
    else if (stops) this.gradientStops.addRange(stops);
  }

  /** @internal `shape` is in a space that `matrix` takes to that of the painted area. */
  protected gradient(tag: string, shape: SvgNode['attributes'], matrix: Matrix, bounds: Rect, defs: SvgNode[]): string {
    const attributes = {
      ...shape,
      gradientUnits: 'userSpaceOnUse',
      gradientTransform: `matrix(${matrix.append(brushTransform(this, bounds)).toString()})`,
      spreadMethod: this.spreadMethod.toLowerCase(),
    };
    const stops = stopsInRange(
      this.gradientStops.toArray(),
      this.colorInterpolationMode === 'ScRgbLinearInterpolation',
    );
    return define(
      defs,
      tag,
      attributes,
      stops.map(({ color, offset }) => svg('stop', { offset, 'stop-color': cssColor(color, this.opacity) })),
    );
  }
}

/** A gradient along a line. */
export class LinearGradientBrush extends GradientBrush {
  static readonly startPointProperty = dependencyProperty(this, 'StartPoint', Point, { default: Point.origin });
  static readonly endPointProperty = dependencyProperty(this, 'EndPoint', Point, { default: new Point(1, 1) });

  declare startPoint: Point;
  declare endPoint: Point;

  /** @internal */
  override paint(bounds: Rect, defs: SvgNode[]): string {
    // The ends move with the area, but the bands stay square to the line between them, however the area is stretched.
    const matrix = mapping(this.mappingMode, bounds);
    const [from, to] = [matrix.transform(this.startPoint), matrix.transform(this.endPoint)];
    return this.gradient(
      'linearGradient',
      { x1: from.x, y1: from.y, x2: to.x, y2: to.y },
      Matrix.identity,
      bounds,
      defs,
    );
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
  override paint(bounds: Rect, defs: SvgNode[]): string {
    const ellipse = new Matrix(this.radiusX, 0, 0, this.radiusY, this.center.x, this.center.y);
    const focus = ellipse.inverse()?.transform(this.gradientOrigin) ?? Point.origin;
    const circle = { cx: 0, cy: 0, r: 1, fx: focus.x, fy: focus.y };
    return this.gradient('radialGradient', circle, ellipse.append(mapping(this.mappingMode, bounds)), bounds, defs);
  }
}
