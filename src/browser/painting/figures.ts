import { type Brush, type Figure, type Ink, type Rect } from '../../media/index.js';
import { cssColor, solidColor } from './css.js';
import type { DomNode } from './dom-node.js';

let gradientCount = 0;

function svg(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>>,
  ...children: Element[]
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

function gradientElement(ink: Exclude<Ink, { kind: 'solid' }>): SVGElement {
  const shape =
    ink.kind === 'linear'
      ? { x1: ink.from.x, y1: ink.from.y, x2: ink.to.x, y2: ink.to.y }
      : { cx: 0, cy: 0, r: 1, fx: ink.focus.x, fy: ink.focus.y };
  return svg(
    `${ink.kind}Gradient`,
    {
      ...shape,
      id: `xamlet-gradient-${gradientCount++}`,
      gradientUnits: 'userSpaceOnUse',
      gradientTransform: `matrix(${ink.matrix.toString()})`,
      spreadMethod: ink.spread.toLowerCase(),
    },
    ...ink.stops.map(({ color, offset }) => svg('stop', { offset, 'stop-color': cssColor(color, ink.opacity) })),
  );
}

/** Draws figures as one SVG element. */
export function figuresElement(figures: readonly Figure[]): SVGElement {
  const gradients: SVGElement[] = [];
  const paint = (brush: Brush | null | undefined, bounds: Rect): string => {
    const ink = brush?.ink(bounds);
    if (!ink || ink.kind === 'solid') return brush ? solidColor(brush)! : 'none';
    gradients.push(gradientElement(ink));
    return `url(#${gradients.at(-1)!.id})`;
  };
  const paths = figures.map(({ path, bounds, fill, stroke }) =>
    svg('path', {
      d: path,
      fill: paint(fill, bounds),
      'fill-rule': 'evenodd',
      ...(stroke && {
        stroke: paint(stroke.brush, bounds),
        'stroke-width': stroke.thickness,
        'stroke-linecap': { Flat: undefined, Square: 'square', Round: 'round', Triangle: 'round' }[
          stroke.cap ?? 'Flat'
        ],
        'stroke-linejoin': stroke.join?.toLowerCase(),
        'stroke-miterlimit': stroke.miterLimit,
        'stroke-dasharray': stroke.dashes?.map((length) => length * stroke.thickness).join() || undefined,
        'stroke-dashoffset': stroke.dashOffset && stroke.dashOffset * stroke.thickness,
      }),
    }),
  );
  return svg('svg', { 'aria-hidden': 'true' }, ...gradients, ...paths);
}

export function paintFigures(node: DomNode, figures: readonly Figure[]): string {
  node.setOwn('shape', [figuresElement(figures)]);
  return '';
}
