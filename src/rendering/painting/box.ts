import { borderRadii, boxFigures, type BoxPaint, figuresSvg, type Size } from '../../media/index.js';
import { px, solidColor } from './css.js';
import type { ElementNode } from './element-node.js';
import { paintVectors } from './vectors.js';

export function isInvisible({ background, border }: BoxPaint): boolean {
  return solidColor(background) === 'transparent' && solidColor(border?.brush) === 'transparent';
}

/** A box is styled with CSS where that draws the same as WPF, and is drawn as SVG elsewhere. */
export function paintBox(node: ElementNode, paint: BoxPaint, size: Size, isMagnified: boolean): string {
  const css = isMagnified ? undefined : boxCss(paint, size);
  if (css === undefined) return paintVectors(node, (defs) => figuresSvg(boxFigures(paint, size), defs));
  node.setOwn('box', []);
  return css;
}

/** The frame is an inset shadow. A CSS border would shift the children, and is cut down to whole pixels. */
function boxCss({ background, border }: BoxPaint, { width, height }: Size): string | undefined {
  const fill = solidColor(background);
  if (!fill || !border) return fill && `background:${fill};`;
  const { thickness, radius, brush } = border;
  const { left, top, right, bottom, isUniform } = thickness;
  const isFramed = left + top + right + bottom > 0;
  const color = solidColor(brush);
  // The shadow lies over the background, so it must hide it.
  if (isFramed && !color?.startsWith('rgb(')) return undefined;

  let css = `background:${fill};`;
  if (radius.toArray().some(Boolean)) {
    const radii = borderRadii(radius, thickness, 1).map(([x]) => x);
    if (!isUniform || Math.max(...radii) * 2 > Math.min(width, height)) return undefined;
    css += `border-radius:${radii.map(px).join(' ')};`;
  }
  if (!isFramed) return css;
  const shadows = isUniform ? [`0 0 0 ${px(left)}`] : [`${px(left)} ${px(top)}`, `${px(-right)} ${px(-bottom)}`];
  // Forced colours take shadows away, and the style sheet then draws an outline of this width.
  return `${css}outline-width:1px;box-shadow:${shadows.map((shadow) => `inset ${shadow} ${color}`).join()};`;
}
