import type { Matrix } from '../primitives/matrix.js';
import { Rect } from '../primitives/rect.js';
import { define, svg, type SvgNode } from '../svg.js';

/** A bitmap as graphics that fill a rectangle of pixels. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly dpiX: number;
  readonly dpiY: number;
  /** Its address, if it is just the picture that is there. */
  readonly url?: string | undefined;
  svg(defs: SvgNode[]): readonly SvgNode[];
}

export const NO_RASTER: Raster = { width: 0, height: 0, dpiX: 96, dpiY: 96, svg: () => [] };

export function imageSvg(url: string, width: number, height: number): SvgNode {
  return svg('image', { href: url, width, height, preserveAspectRatio: 'none' });
}

/** Moves and scales graphics from one rectangle to another. */
export function stretchedSvg(nodes: readonly SvgNode[], from: Rect, to: Rect): SvgNode[] {
  if (!(from.width > 0 && from.height > 0)) return [];
  const [x, y] = [to.width / from.width, to.height / from.height];
  return [svg('g', { transform: `matrix(${x},0,0,${y},${to.x - from.x * x},${to.y - from.y * y})` }, nodes)];
}

/** A part of a raster. A rectangle with no area stands for all of it. */
export function cropRaster(raster: Raster, { x, y, width, height }: Rect): Raster {
  if (!(width > 0 && height > 0) || raster.width === 0) return raster;
  const draw = (defs: SvgNode[]): SvgNode[] => {
    const clip = define(defs, 'clipPath', {}, [svg('rect', { x, y, width, height })]);
    return [svg('g', { 'clip-path': clip, transform: `translate(${-x},${-y})` }, raster.svg(defs))];
  };
  return { width, height, dpiX: raster.dpiX, dpiY: raster.dpiY, svg: draw };
}

/** A raster that is scaled, mirrored or turned, and moved back to the origin. */
export function transformRaster(raster: Raster, matrix: Matrix): Raster {
  if (matrix.isIdentity || raster.width === 0) return raster;
  const bounds = matrix.transformBounds(new Rect(0, 0, raster.width, raster.height));
  const [width, height] = [Math.max(Math.round(bounds.width), 1), Math.max(Math.round(bounds.height), 1)];
  const draw = (defs: SvgNode[]): SvgNode[] =>
    stretchedSvg(
      [svg('g', { transform: `matrix(${matrix.toString()})` }, raster.svg(defs))],
      bounds,
      new Rect(0, 0, width, height),
    );
  return { width, height, dpiX: raster.dpiX, dpiY: raster.dpiY, svg: draw };
}
