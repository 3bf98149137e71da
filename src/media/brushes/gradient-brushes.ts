import {
  $parts,
  dependencyProperty,
  enumeration,
  Freezable,
  FreezableCollection,
  partsProperty,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { Color, cssColor } from '../color/color.js';
import { distance } from '../geometry/contour.js';
import { $firstColor, $gradient, $paint, $stops } from '../internals.js';
import { Matrix } from '../primitives/matrix.js';
import { Point } from '../primitives/point.js';
import { Rect } from '../primitives/rect.js';
import { define, svg, type SvgNode } from '../svg.js';
import { BrushMappingMode, brushTransform, mapping } from './brush-space.js';
import { type Stop, stopsInRange } from './stops.js';
import { VaryingBrush } from './varying-brush.js';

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
export abstract class GradientBrush extends VaryingBrush {
  static override readonly xaml: XamlDescription = {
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
  override readonly [$parts]: FreezableCollection<GradientStop> = this.gradientStops;

  /** Starts with a list of stops, or with the colours at its two ends. */
  constructor(stops?: Iterable<GradientStop> | Color, endColor?: Color) {
    super();
    if (stops instanceof Color)
      this.gradientStops.addRange([new GradientStop(stops, 0), new GradientStop(endColor, 1)]);
    else if (stops) this.gradientStops.addRange(stops);
  }

  /** @internal `shape` is in a space that `matrix` takes to that of the painted area. */
  protected [$gradient](
    tag: string,
    shape: SvgNode['attributes'],
    matrix: Matrix,
    defs: SvgNode[],
    isReversed = false,
  ): string {
    const attributes = {
      ...shape,
      gradientUnits: 'userSpaceOnUse',
      gradientTransform: `matrix(${matrix.toString()})`,
      spreadMethod: this.spreadMethod.toLowerCase(),
    };
    const stops = this[$stops].map(({ color, offset }) =>
      svg('stop', { offset: isReversed ? 1 - offset : offset, 'stop-color': cssColor(color, this.opacity) }),
    );
    return define(defs, tag, attributes, isReversed ? stops.reverse() : stops);
  }

  /** @internal */
  override [$firstColor](): string | undefined {
    const [first] = this[$stops];
    return first && cssColor(first.color, this.opacity);
  }

  /** @internal */
  protected get [$stops](): Stop[] {
    return stopsInRange(this.gradientStops.toArray(), this.colorInterpolationMode === 'ScRgbLinearInterpolation');
  }
}

/** A gradient along a line. */
export class LinearGradientBrush extends GradientBrush {
  static readonly startPointProperty = dependencyProperty(this, 'StartPoint', Point, { default: Point.origin });
  static readonly endPointProperty = dependencyProperty(this, 'EndPoint', Point, { default: new Point(1, 1) });

  declare startPoint: Point;
  declare endPoint: Point;

  /** @internal */
  override [$paint](bounds: Rect, defs: SvgNode[]): string {
    // The ends move with the area, but the bands stay square to the line between them, however the area is stretched.
    const matrix = mapping(this.mappingMode, bounds);
    const [from, to] = [matrix.transform(this.startPoint), matrix.transform(this.endPoint)];
    return this[$gradient](
      'linearGradient',
      { x1: from.x, y1: from.y, x2: to.x, y2: to.y },
      brushTransform(this, bounds),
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
  override [$paint](bounds: Rect, defs: SvgNode[]): string {
    const ellipse = new Matrix(this.radiusX, 0, 0, this.radiusY, this.center.x, this.center.y);
    const focus = ellipse.inverse()?.transform(this.gradientOrigin) ?? Point.origin;
    const matrix = ellipse.append(mapping(this.mappingMode, bounds)).append(brushTransform(this, bounds));
    if (Math.hypot(focus.x, focus.y) > 0.999) return this.#paintCone(focus, matrix, bounds, defs);
    return this[$gradient]('radialGradient', { cx: 0, cy: 0, r: 1, fx: focus.x, fy: focus.y }, matrix, defs);
  }

  /**
   * From an origin outside the circle, the gradient fills a cone. WPF runs it to the far side of the circle and gives
   * the rest the colour at which its pattern ends. SVG runs it to the near side, unless it runs backwards, and leaves the rest clear.
   */
  #paintCone(origin: Point, matrix: Matrix, bounds: Rect, defs: SvgNode[]): string {
    const [last, inverse] = [this[$stops].at(this.spreadMethod === 'Reflect' ? 0 : -1), matrix.inverse()];
    if (!last || !inverse) return 'none';
    const away = Math.max(Math.hypot(origin.x, origin.y), 1.001);
    const [heading, spread] = [Math.atan2(-origin.y, -origin.x), Math.asin(1 / away)];
    const tip = new Point(-away * Math.cos(heading), -away * Math.sin(heading));
    const area = new Rect(
      Math.floor(bounds.x),
      Math.floor(bounds.y),
      Math.ceil(bounds.width),
      Math.ceil(bounds.height),
    ).inflate(2, 2);
    const reach = 2 * Math.max(...area.corners.map((corner) => distance(inverse.transform(corner), tip)));
    const toCell = matrix.translate(-area.x, -area.y);
    const rim = [1, 2, 3, 4, 5].map((step) => heading + spread + ((step - 1) * (Math.PI - spread)) / 2);
    const outside = [
      tip,
      ...rim.map((angle) => new Point(tip.x + reach * Math.cos(angle), tip.y + reach * Math.sin(angle))),
    ];
    const cone = this[$gradient](
      'radialGradient',
      { fx: 0, fy: 0, fr: 1, cx: tip.x, cy: tip.y, r: 1e-4 },
      toCell,
      defs,
      true,
    );
    const { x, y, width, height } = area;
    return define(defs, 'pattern', { x, y, width, height, patternUnits: 'userSpaceOnUse' }, [
      svg('rect', { width, height, fill: cone }),
      svg('polygon', {
        points: outside.map((point) => toCell.transform(point)).join(' '),
        fill: cssColor(last.color, this.opacity),
        'shape-rendering': 'crispEdges',
      }),
    ]);
  }
}
