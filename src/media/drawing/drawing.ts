import { $assign, $visit, dependencyProperty, Freezable } from '../../properties/index.js';
import { Brush } from '../brushes/brush.js';
import { NO_OUTLINE } from '../geometry/contour.js';
import { Geometry } from '../geometry/geometry.js';
import { type Region, transformRegion } from '../geometry/polylines.js';
import { ImageSource } from '../imaging/image-source.js';
import {
  $boundsAfter,
  $hits,
  $nib,
  $outline,
  $regions,
  $requestFor,
  $svg,
  $svgIn,
  $trackLoading,
} from '../internals.js';
import { Pen } from '../pen.js';
import type { Matrix } from '../primitives/matrix.js';
import type { Point } from '../primitives/point.js';
import { Rect } from '../primitives/rect.js';
import type { SvgNode } from '../svg.js';
import { PaintedOutline } from './painted-outline.js';

/** Vector graphics with no layout and no events: lighter than shapes, and shareable. */
export abstract class Drawing extends Freezable {
  /** The bounds of all that it draws. `Rect.empty` if that is nothing. */
  abstract get bounds(): Rect;

  /** @internal Its bounds once it is transformed, which may be less than its transformed bounds. */
  [$boundsAfter](matrix: Matrix): Rect {
    const { bounds } = this;
    return bounds.isEmpty ? bounds : matrix.transformBounds(bounds);
  }

  /** @internal */
  abstract [$svg](defs: SvgNode[]): readonly SvgNode[];

  /** @internal */
  [$hits](point: Point): boolean {
    return this.bounds.contains(point);
  }

  /** @internal The areas that it paints, which may overlap. */
  [$regions](): Region[] {
    const { bounds } = this;
    return bounds.isEmpty ? [] : [{ polygons: [bounds.corners], fillRule: 'Nonzero' }];
  }
}

/** Fills and outlines a geometry. */
export class GeometryDrawing extends Drawing {
  static readonly brushProperty = dependencyProperty(this, 'Brush', Brush);
  static readonly penProperty = dependencyProperty(this, 'Pen', Pen);
  static readonly geometryProperty = dependencyProperty(this, 'Geometry', Geometry);

  declare brush: Brush | null;
  declare pen: Pen | null;
  declare geometry: Geometry | null;
  #last: PaintedOutline | undefined;

  constructor(brush?: Brush | null, pen?: Pen | null, geometry?: Geometry | null) {
    super();
    this[$assign]({ brush, pen, geometry });
  }

  override get bounds(): Rect {
    const painted = this.#painted;
    return painted.fill || painted.stroke ? painted.bounds : Rect.empty;
  }

  /** @internal */
  override [$boundsAfter](matrix: Matrix): Rect {
    if (!matrix.m12 && !matrix.m21) return super[$boundsAfter](matrix);
    return Rect.around(this[$regions]().flatMap((region) => transformRegion(region, matrix).polygons.flat()));
  }

  /** @internal */
  override [$svg](defs: SvgNode[]): readonly SvgNode[] {
    return this.#painted.svg(defs);
  }

  /** @internal */
  override [$hits](point: Point): boolean {
    return this.#painted.hits(point);
  }

  /** @internal */
  override [$regions](): Region[] {
    return this.#painted.regions();
  }

  get #painted(): PaintedOutline {
    const { brush, pen } = this;
    const outline = this.geometry?.[$outline] ?? NO_OUTLINE;
    const stroke = pen?.brush && pen.thickness ? { brush: pen.brush, nib: pen[$nib] } : undefined;
    if (!this.#last?.isMadeOf(outline, brush, stroke)) this.#last = new PaintedOutline(outline, brush, stroke);
    return this.#last;
  }
}

/** Draws a picture, stretched to a rectangle. */
export class ImageDrawing extends Drawing {
  static readonly imageSourceProperty = dependencyProperty(this, 'ImageSource', ImageSource, {
    changed: (drawing, { newValue }) => newValue?.[$requestFor](drawing),
  });
  static readonly rectProperty = dependencyProperty(this, 'Rect', Rect, { default: Rect.empty });

  declare imageSource: ImageSource | null;
  declare rect: Rect;

  constructor(imageSource?: ImageSource | null, rect?: Rect) {
    super();
    this[$assign]({ imageSource, rect });
  }

  override get bounds(): Rect {
    return this.imageSource ? this.rect : Rect.empty;
  }

  /** @internal */
  override [$svg](defs: SvgNode[]): readonly SvgNode[] {
    const { imageSource, rect } = this;
    imageSource?.[$requestFor](this);
    return imageSource && !rect.isEmpty ? imageSource[$svgIn](rect, defs) : [];
  }

  /** @internal */
  override [$visit](action: (part: Freezable) => void): void {
    this.imageSource?.[$trackLoading]();
    super[$visit](action);
  }
}
