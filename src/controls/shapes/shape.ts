import { type Appearance, FrameworkElement } from '../../framework/index.js';
import {
  Brush,
  DoubleCollection,
  PenLineCap,
  PenLineJoin,
  type Point,
  Rect,
  roundedRectPath,
  Size,
  Stretch,
  type Stroke,
} from '../../media/index.js';
import { dependencyProperty, lengthType } from '../../properties/index.js';

const RENDER = { affects: 'render' } as const;

/** The base of elements that draw a figure with a fill and an outline. */
export abstract class Shape extends FrameworkElement {
  static readonly fillProperty = dependencyProperty(this, 'Fill', Brush, RENDER);
  static readonly strokeProperty = dependencyProperty(this, 'Stroke', Brush, { affects: 'measure' });
  static readonly strokeThicknessProperty = dependencyProperty(this, 'StrokeThickness', lengthType, {
    default: 1,
    affects: 'measure',
  });
  static readonly stretchProperty = dependencyProperty(this, 'Stretch', Stretch, { affects: 'measure' });
  static readonly strokeStartLineCapProperty = dependencyProperty(this, 'StrokeStartLineCap', PenLineCap, RENDER);
  static readonly strokeEndLineCapProperty = dependencyProperty(this, 'StrokeEndLineCap', PenLineCap, RENDER);
  static readonly strokeDashCapProperty = dependencyProperty(this, 'StrokeDashCap', PenLineCap, RENDER);
  static readonly strokeLineJoinProperty = dependencyProperty(this, 'StrokeLineJoin', PenLineJoin, RENDER);
  static readonly strokeMiterLimitProperty = dependencyProperty(this, 'StrokeMiterLimit', Number, {
    ...RENDER,
    default: 10,
  });
  static readonly strokeDashArrayProperty = dependencyProperty(this, 'StrokeDashArray', DoubleCollection, RENDER);
  static readonly strokeDashOffsetProperty = dependencyProperty(this, 'StrokeDashOffset', Number, RENDER);

  declare fill: Brush | null;
  declare stroke: Brush | null;
  declare strokeThickness: number;
  declare stretch: Stretch;
  declare strokeStartLineCap: PenLineCap;
  declare strokeEndLineCap: PenLineCap;
  declare strokeDashCap: PenLineCap;
  declare strokeLineJoin: PenLineJoin;
  declare strokeMiterLimit: number;
  /** The lengths of dashes and gaps, in multiples of the thickness. */
  declare strokeDashArray: DoubleCollection | null;
  declare strokeDashOffset: number;

  /** @internal */
  protected get pen(): Stroke | undefined {
    const { stroke: brush, strokeThickness } = this;
    if (!brush || !strokeThickness) return undefined;
    return {
      brush,
      thickness: Math.abs(strokeThickness),
      cap: this.strokeDashCap,
      join: this.strokeLineJoin,
      miterLimit: this.strokeMiterLimit,
      dashes: this.strokeDashArray?.values ?? [],
      dashOffset: this.strokeDashOffset,
    };
  }
}

/** A shape with no size of its own, which takes the box that layout gives it. */
export abstract class BoxShape extends Shape {
  /** The middle of the outline. */
  #box = new Rect();

  /** @internal */
  protected abstract cornerRadii(box: Rect): [x: number, y: number];

  protected override measureOverride({ width, height }: Size): Size {
    let side = this.pen?.thickness ?? 0;
    if (this.stretch === 'UniformToFill' && Math.min(width, height) < Infinity) {
      side = Math.max(width, height) < Infinity ? Math.max(width, height) : Math.min(width, height);
    }
    return new Size(side, side);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const thickness = this.pen?.thickness ?? 0;
    const [width, height] = [Math.max(0, finalSize.width - thickness), Math.max(0, finalSize.height - thickness)];
    const side = { None: 0, Fill: undefined, Uniform: Math.min(width, height), UniformToFill: Math.max(width, height) }[
      this.stretch
    ];
    this.#box = new Rect(thickness / 2, thickness / 2, side ?? width, side ?? height);
    return finalSize;
  }

  /** @internal */
  override appearance(): Appearance | undefined {
    const { fill, pen: stroke } = this;
    const bounds = this.#box;
    if (!fill && !stroke) return undefined;
    const radii = this.cornerRadii(bounds);
    if (!stroke && !radii[0] && bounds.size.equals(this.renderSize)) return { kind: 'box', background: fill };
    return {
      kind: 'shape',
      figures: [{ path: roundedRectPath(bounds, [radii, radii, radii, radii]), bounds, fill, stroke }],
    };
  }

  /** @internal */
  override hits({ x, y }: Point): boolean {
    const box = this.#box;
    const [radiusX, radiusY] = this.cornerRadii(box);
    const isInside = (grow: number): boolean => {
      const [rx, ry] = [Math.max(0, radiusX + grow), Math.max(0, radiusY + grow)];
      const dx = Math.abs(x - box.x - box.width / 2) - (box.width / 2 + grow - rx);
      const dy = Math.abs(y - box.y - box.height / 2) - (box.height / 2 + grow - ry);
      return dx <= rx && dy <= ry && (dx <= 0 || dy <= 0 || (dx / rx) ** 2 + (dy / ry) ** 2 <= 1);
    };
    const half = (this.pen?.thickness ?? 0) / 2;
    return isInside(half) && (!!this.fill || !isInside(-half));
  }

  static {
    this.stretchProperty.overrideMetadata(this, { default: 'Fill' });
  }
}
