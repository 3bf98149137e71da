import type { Brush } from '../brushes/brush.js';
import type { Effect } from '../effects/effect.js';
import { contourBounds, type Outline, pathData, polygonContour } from '../geometry/contour.js';
import { $define, $paint, $spread } from '../internals.js';
import type { Matrix } from '../primitives/matrix.js';
import type { Point } from '../primitives/point.js';
import { Rect } from '../primitives/rect.js';
import { define, matrixText, svg, type SvgNode } from '../svg.js';

/** What is done to some graphics as a whole, in this order. */
export interface Layer {
  readonly opacityMask?: Brush | null;
  readonly opacity?: number;
  readonly effect?: Effect | null | undefined;
  readonly clip?: Outline | undefined;
  readonly transform?: Matrix | undefined;
}

/** Puts graphics in a layer. Their bounds are asked for only if a mask or an effect needs them. */
export function layerSvg(
  nodes: readonly SvgNode[],
  { opacityMask, opacity = 1, effect, clip, transform }: Layer,
  boundsOf: () => Rect,
  defs: SvgNode[],
): readonly SvgNode[] {
  if (nodes.length === 0) return nodes;
  const group = (content: readonly SvgNode[], attributes: SvgNode['attributes']): readonly SvgNode[] =>
    Object.values(attributes).some((value) => value !== undefined) ? [svg('g', attributes, content)] : content;
  const faded = group(nodes, {
    mask: opacityMask ? defineMask(opacityMask, boundsOf(), defs) : undefined,
    opacity: opacity < 1 ? opacity : undefined,
  });
  return group(faded, {
    filter: effect?.[$define](boundsOf(), defs),
    'clip-path': clip && defineClip(clip, defs),
    transform: transform && !transform.isIdentity ? matrixText(transform) : undefined,
  });
}

/** The bounds of what a layer shows of some graphics. */
export function layerBounds(bounds: Rect, { effect, clip, transform }: Layer): Rect {
  const spread = effect && !bounds.isEmpty ? effect[$spread](bounds) : bounds;
  const shown = clip ? intersection(spread, contourBounds(clip.contours)) : spread;
  return transform && !shown.isEmpty ? transform.transformBounds(shown) : shown;
}

export function defineMask(brush: Brush, bounds: Rect, defs: SvgNode[]): string {
  // The margin keeps the soft edge of what lies right on the bounds.
  const area = rectAttributes(bounds.isEmpty ? new Rect() : bounds.inflate(2, 2));
  const cover = svg('rect', { ...area, fill: bounds.isEmpty ? 'none' : brush[$paint](bounds, defs) });
  return define(defs, 'mask', { ...area, maskUnits: 'userSpaceOnUse', 'mask-type': 'alpha' }, [cover]);
}

export function defineClip({ contours, fillRule }: Outline, defs: SvgNode[]): string {
  const d = pathData(contours.filter(({ isFilled }) => isFilled));
  return define(defs, 'clipPath', {}, [svg('path', { d, 'clip-rule': fillRule.toLowerCase() })]);
}

export function polygonOutline(points: readonly Point[]): Outline {
  return { contours: points.length > 0 ? [polygonContour(points)] : [], fillRule: 'Nonzero' };
}

export function rectAttributes({ x, y, width, height }: Rect): SvgNode['attributes'] {
  return { x, y, width, height };
}

export function intersection(one: Rect, other: Rect): Rect {
  const [x, y] = [Math.max(one.x, other.x), Math.max(one.y, other.y)];
  const [width, height] = [Math.min(one.right, other.right) - x, Math.min(one.bottom, other.bottom) - y];
  return width >= 0 && height >= 0 ? new Rect(x, y, width, height) : Rect.empty;
}

export function unionOf(rects: readonly Rect[]): Rect {
  return Rect.around(rects.flatMap((rect) => (rect.isEmpty ? [] : rect.corners)));
}
