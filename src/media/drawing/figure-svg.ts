import { type Contour, pathData } from '../geometry/contour.js';
import type { Point } from '../primitives/point.js';
import { svg, type SvgNode } from '../svg.js';

const isSame = (one: number, other: number): boolean => Math.abs(one - other) < 1e-9;

/**
 * Contours as one SVG element. A browser draws its own rectangles and ellipses faster than paths, so those stand for a
 * contour that is upright and runs as they do, which keeps its dashes in their places.
 */
export function figureSvg(contours: readonly Contour[], attributes: SvgNode['attributes']): SvgNode {
  const [only] = contours;
  if (contours.length === 1 && only!.isClosed && only!.pieces.length > 2 && only!.pieces.length < 5) {
    const { start, pieces, isEllipse } = only!;
    const [a, b, c] = pieces.map(({ points }) => points.at(-1)!) as [Point, Point, Point];
    if (isEllipse && isSame(start.y, b.y) && isSame(a.x, c.x) && start.x > a.x && a.y > start.y)
      return svg('ellipse', { cx: a.x, cy: start.y, rx: start.x - a.x, ry: a.y - start.y, ...attributes });
    const isBox = pieces.length === 3 && pieces.every(({ points }) => points.length === 1);
    if (isBox && start.y === a.y && a.x === b.x && b.y === c.y && c.x === start.x && b.x > start.x && b.y > start.y)
      return svg('rect', { x: start.x, y: start.y, width: b.x - start.x, height: b.y - start.y, ...attributes });
  }
  return svg('path', { d: pathData(contours), ...attributes });
}
