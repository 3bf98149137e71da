import type { Brush } from '../brushes/brush.js';
import { contourBounds, type Outline, pathData, polygonContour, transformOutline } from '../geometry/contour.js';
import { filledRegion, type Region, regionContains } from '../geometry/polylines.js';
import { type Nib, strokedRegion, svgCap } from '../geometry/stroking.js';
import { $cssColor, $paint } from '../internals.js';
import type { PenLineCap } from '../pen.js';
import { Matrix } from '../primitives/matrix.js';
import type { Point } from '../primitives/point.js';
import { Rect } from '../primitives/rect.js';
import { svg, type SvgNode } from '../svg.js';
import { figureSvg } from './figure-svg.js';

export interface PenStroke {
  readonly brush: Brush;
  readonly nib: Nib;
}

/** An outline with its fill and its stroke: what a shape or a GeometryDrawing draws. It keeps what it works out. */
export class PaintedOutline {
  #ownBounds: Rect | undefined;
  #paintedBounds: Rect | undefined;
  #filled: Region | undefined;
  #stroked: Region | undefined;

  constructor(
    readonly outline: Outline,
    readonly fill: Brush | null,
    readonly stroke: PenStroke | undefined,
  ) {}

  /** The bounds with the stroke, as if that had no dashes. */
  get bounds(): Rect {
    if (!this.stroke) return this.#bounds;
    if (this.#paintedBounds) return this.#paintedBounds;
    const { polygons } = strokedRegion(this.outline.contours, { ...this.stroke.nib, dashes: [] });
    const filled = contourBounds(this.outline.contours.filter(({ isFilled }) => isFilled));
    return (this.#paintedBounds = filled.union(Rect.around(polygons.flat())));
  }

  isMadeOf(outline: Outline, fill: Brush | null, stroke: PenStroke | undefined): boolean {
    if (outline !== this.outline || fill !== this.fill || stroke?.brush !== this.stroke?.brush) return false;
    return !stroke || String(Object.values(stroke.nib)) === String(Object.values(this.stroke!.nib));
  }

  /** The areas of its fill and its stroke. */
  regions(): Region[] {
    const { fill, stroke } = this;
    return [...(fill ? [filledRegion(this.outline)] : []), ...(stroke ? [this.#strokedRegion(stroke)] : [])];
  }

  hits(point: Point): boolean {
    const { fill, stroke } = this;
    const reach = stroke ? stroke.nib.thickness * Math.max(stroke.nib.miterLimit / 2, 1) : 0;
    if (!this.#bounds.inflate(reach, reach).contains(point)) return false;
    if (fill && regionContains((this.#filled ??= filledRegion(this.outline)), point)) return true;
    return !!stroke && regionContains(this.#strokedRegion(stroke), point);
  }

  /** The same figure at an offset. There is none if a brush is more than a colour, and so might not move along. */
  movedBy({ x, y }: Point): PaintedOutline | undefined {
    const { outline, fill, stroke } = this;
    if ([fill, stroke?.brush].some((brush) => brush && !brush[$cssColor])) return undefined;
    return new PaintedOutline(transformOutline(outline, Matrix.identity.translate(x, y)), fill, stroke);
  }

  svg(defs: SvgNode[]): SvgNode[] {
    const { fill, stroke } = this;
    const { contours, fillRule } = this.outline;
    if (!Number.isFinite(this.#bounds.width + this.#bounds.height)) return [];
    const filled = contours.filter(({ isFilled }) => isFilled);
    const area =
      fill && figureSvg(filled, { fill: fill[$paint](this.#bounds, defs), 'fill-rule': fillRule.toLowerCase() });
    if (!stroke) return area ? [area] : [];

    const { brush, nib } = stroke;
    const paint = brush[$cssColor] ?? brush[$paint](this.bounds, defs);
    const cap = svgCap(contours, nib);
    if (!cap) {
      const d = pathData(this.#strokedRegion(stroke).polygons.map((polygon) => polygonContour(polygon)));
      return [...(area ? [area] : []), svg('path', { d, fill: paint })];
    }
    const line = strokeAttributes(paint, nib, cap);
    if (area && filled.length === contours.length) return [svg(area.tag, { ...area.attributes, ...line })];
    return [...(area ? [area] : []), figureSvg(contours, { fill: 'none', ...line })];
  }

  get #bounds(): Rect {
    return (this.#ownBounds ??= contourBounds(this.outline.contours));
  }

  #strokedRegion({ nib }: PenStroke): Region {
    return (this.#stroked ??= strokedRegion(this.outline.contours, nib));
  }
}

export function strokeAttributes(paint: string, nib: Nib, cap: PenLineCap): SvgNode['attributes'] {
  return {
    stroke: paint,
    'stroke-width': nib.thickness,
    'stroke-linecap': cap === 'Flat' ? undefined : cap.toLowerCase(),
    'stroke-linejoin': nib.join.toLowerCase(),
    'stroke-miterlimit': nib.miterLimit,
    'stroke-dasharray': nib.dashes.map((length) => length * nib.thickness).join() || undefined,
    'stroke-dashoffset': nib.dashOffset * nib.thickness || undefined,
  };
}
