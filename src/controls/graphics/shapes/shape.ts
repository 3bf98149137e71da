import {
  $isHitAt,
  $markForFrame,
  $ownAppearance,
  type Appearance,
  FrameworkElement,
  SELF_CHANGED,
} from '../../../framework/index.js';
import {
  $outline,
  Brush,
  dashPattern,
  DoubleCollection,
  type Geometry,
  geometryOf,
  Matrix,
  PaintedOutline,
  PenLineCap,
  PenLineJoin,
  type PenStroke,
  type Point,
  type Rect,
  Size,
  Stretch,
  transformOutline,
} from '../../../media/index.js';
import { dependencyProperty, lengthType } from '../../../properties/index.js';
import { $penThickness } from '../../internals.js';

const RENDER = { affects: 'render' } as const;

/** The base of elements that draw a figure with a fill and an outline. A subclass gives `definingGeometry`. */
export abstract class Shape extends FrameworkElement {
  static readonly fillProperty = dependencyProperty(this, 'Fill', Brush, RENDER);
  static readonly strokeProperty = dependencyProperty(this, 'Stroke', Brush, {
    ...RENDER,
    changed: (shape, { oldValue, newValue }) => !oldValue !== !newValue && shape.invalidateMeasure(),
  });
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

  /** What Stretch does to the geometry. */
  #fit = Matrix.identity;
  #painted: PaintedOutline | undefined;

  /** The geometry as it is drawn, after Stretch. */
  get renderedGeometry(): Geometry {
    return geometryOf(this.#current.outline).freeze();
  }

  protected abstract get definingGeometry(): Geometry;

  protected override measureOverride(availableSize: Size): Size {
    const geometry = this.definingGeometry;
    if (this.stretch !== 'None') return this.#stretched(geometry.bounds, availableSize)[0];
    const { right, bottom } = new PaintedOutline(geometry[$outline], null, this.#stroke()).bounds;
    return Number.isFinite(right + bottom) ? new Size(Math.max(right, 0), Math.max(bottom, 0)) : Size.zero;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const [size, fit] =
      this.stretch === 'None' ? [finalSize, Matrix.identity] : this.#stretched(this.definingGeometry.bounds, finalSize);
    this.#fit = fit;
    return size;
  }

  /** @internal The thickness of the outline, which is 0 when it has no brush. */
  protected get [$penThickness](): number {
    return (this.stroke && Math.abs(this.strokeThickness)) || 0;
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    if (!this.fill && !this[$penThickness]) return undefined;
    return {
      kind: 'drawing',
      isSolid: !!this.fill,
      painted: () => this.#current,
      draw: (defs) => this.#current.svg(defs),
    };
  }

  /** @internal */
  override [$isHitAt](point: Point): boolean {
    return this.#current.hits(point);
  }

  /** @internal */
  override [$markForFrame](flags: number): void {
    if (flags & SELF_CHANGED) this.#painted = undefined;
    super[$markForFrame](flags);
  }

  get #current(): PaintedOutline {
    return (this.#painted ??= new PaintedOutline(
      transformOutline(this.definingGeometry[$outline], this.#fit),
      this.fill,
      this.#stroke(),
    ));
  }

  #stroke(): PenStroke | undefined {
    const thickness = this[$penThickness];
    if (!thickness) return undefined;
    const nib = {
      thickness,
      startCap: this.strokeStartLineCap,
      endCap: this.strokeEndLineCap,
      dashCap: this.strokeDashCap,
      join: this.strokeLineJoin,
      miterLimit: Math.max(this.strokeMiterLimit, 1),
      dashes: dashPattern(this.strokeDashArray),
      dashOffset: this.strokeDashOffset,
    };
    return { brush: this.stroke!, nib };
  }

  /** The size that the shape takes in some space, and the transform that fits its geometry to that. */
  #stretched(bounds: Rect, space: Size): [Size, Matrix] {
    const { x, y, width, height } = bounds;
    if (!Number.isFinite(width + height)) return [Size.zero, Matrix.identity];
    const { stretch } = this;
    const thickness = this[$penThickness];
    const scale = (room: number, length: number): number =>
      length > 0 && room < Infinity ? Math.max(room - thickness, 0) / length : 1;
    let [scaleX, scaleY] = [scale(space.width, width), scale(space.height, height)];
    // A straight line has no proportions to keep.
    if (stretch !== 'Fill' && width > 0 && height > 0)
      scaleX = scaleY = stretch === 'Uniform' ? Math.min(scaleX, scaleY) : Math.max(scaleX, scaleY);
    return [
      new Size(width * scaleX + thickness, height * scaleY + thickness),
      new Matrix(scaleX, 0, 0, scaleY, thickness / 2 - x * scaleX, thickness / 2 - y * scaleY),
    ];
  }
}
