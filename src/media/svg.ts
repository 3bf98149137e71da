// Vector graphics as data, in SVG's terms. Each brush, drawing and effect makes its own, so a bundle has only those that it names.
import { $paint } from './internals.js';
import type { Figure } from './paint.js';
import type { Matrix } from './primitives/matrix.js';

export interface SvgNode {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  /** Other nodes, or text. */
  readonly content: readonly SvgNode[] | string;
}

export function svg(tag: string, attributes: SvgNode['attributes'], content: SvgNode['content'] = []): SvgNode {
  return { tag, attributes, content };
}

let definitionCount = 0;

/** Adds a gradient, a mask or the like to `defs`, and returns the value that refers to it. */
export function define(
  defs: SvgNode[],
  tag: string,
  attributes: SvgNode['attributes'],
  content: readonly SvgNode[],
): string {
  const id = `xamlet-def-${definitionCount++}`;
  defs.push(svg(tag, { ...attributes, id }, content));
  return `url(#${id})`;
}

export function figuresSvg(figures: readonly Figure[], defs: SvgNode[]): SvgNode[] {
  return figures.map(({ path, bounds, fill, stroke }) =>
    svg('path', {
      d: path,
      fill: fill?.[$paint](bounds, defs) ?? 'none',
      'fill-rule': 'evenodd',
      stroke: stroke?.brush[$paint](bounds, defs),
      'stroke-width': stroke?.thickness,
      'stroke-dasharray': stroke?.dashes?.join(),
      'stroke-dashoffset': stroke?.dashOffset,
    }),
  );
}

export function matrixText(matrix: Matrix): string {
  return `matrix(${matrix.toString()})`;
}
