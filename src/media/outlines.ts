import type { BoxPaint, Figure } from './paint.js';
import { CornerRadius } from './primitives/corner-radius.js';
import { Rect } from './primitives/rect.js';
import type { Size } from './primitives/size.js';
import { Thickness } from './primitives/thickness.js';

/** A horizontal and a vertical radius for each corner, clockwise from the top left. */
export type CornerRadii = readonly (readonly [x: number, y: number])[];

/** The path of a rectangle with elliptical corners. Two corners that would overlap share their side. */
export function roundedRectPath({ x, y, width, height, right, bottom }: Rect, radii: CornerRadii): string {
  const share = (corner: number, axis: 0 | 1): number => {
    const own = radii[corner]![axis];
    const neighbour = radii[axis === 0 ? corner ^ 1 : 3 - corner]![axis];
    return own && own * Math.min(1, (axis === 0 ? width : height) / (own + neighbour));
  };
  const [x0, x1, x2, x3] = [share(0, 0), share(1, 0), share(2, 0), share(3, 0)];
  const [y0, y1, y2, y3] = [share(0, 1), share(1, 1), share(2, 1), share(3, 1)];
  const arc = (rx: number, ry: number, toX: number, toY: number): string => `A${rx} ${ry} 0 0 1 ${toX} ${toY}`;
  return (
    `M${x} ${y + y0}${arc(x0, y0, x + x0, y)}H${right - x1}${arc(x1, y1, right, y + y1)}` +
    `V${bottom - y2}${arc(x2, y2, right - x2, bottom)}H${x + x3}${arc(x3, y3, x, bottom - y3)}Z`
  );
}

/** The radii of a border's outer (1) or inner (-1) edge. CornerRadius is measured at the middle of the line. */
export function borderRadii(radius: CornerRadius, { left, top, right, bottom }: Thickness, edge: 1 | -1): CornerRadii {
  return radius.toArray().map((middle, corner) => {
    const grow = (side: number): number => middle && Math.max(0, middle + (edge * side) / 2);
    return [grow(corner === 0 || corner === 3 ? left : right), grow(corner < 2 ? top : bottom)];
  });
}

/** A box as figures, for when a back end has no quicker way to draw it. */
export function boxFigures({ background, border }: BoxPaint, size: Size): Figure[] {
  const { brush = null, thickness = Thickness.zero, radius = CornerRadius.zero } = border ?? {};
  const outer = Rect.fromSize(size);
  const inner = thickness.inside(size);
  const innerPath = roundedRectPath(inner, borderRadii(radius, thickness, -1));
  const figures: Figure[] = [{ path: innerPath, bounds: inner, fill: background }];
  if (!brush) return figures;
  const outerPath = roundedRectPath(outer, borderRadii(radius, thickness, 1));
  return [...figures, { path: outerPath + innerPath, bounds: outer, fill: brush }];
}
