import {
  $arrangement,
  $paintExtras,
  descendantBounds,
  type Extras,
  intersectOutlines,
  type UIElement,
} from '../../framework/index.js';
import {
  $cssFilter,
  $paint,
  type Brush,
  define,
  defineMask,
  type Outline,
  pathData,
  polygonOutline,
  type Rect,
  rectAttributes,
  svg,
  type SvgNode,
} from '../../media/index.js';
import type { DomNode } from '../painting/dom-node.js';
import { svgElement } from '../painting/vectors.js';

/** Gives a node its element's clip, mask and effect, and what its `onRender` has drawn. */
export function finish(element: UIElement, node: DomNode): void {
  const extras = element[$paintExtras]();
  if (!extras && !node.trim && node.overlay.length === 0) return;
  const { recording, opacityMask, effect } = extras ?? {};
  const defs: SvgNode[] = [];
  const clip = extras && clipOf(element, extras);
  node.trim = clip ? `clip-path:path(${clip.fillRule.toLowerCase()},"${filledPath(clip) || 'M0 0z'}");` : '';
  if (effect) {
    // WPF masks and fades an element before its effect, so that a shadow shows through it. CSS does both afterwards.
    const mask = opacityMask ? defineMaskFilter(opacityMask, descendantBounds(element), defs) : '';
    node.trim += `filter:${mask} opacity(${Math.max(element.opacity, 0)}) ${effect[$cssFilter]};opacity:1;`;
  } else if (opacityMask) node.trim += `mask:${defineMask(opacityMask, descendantBounds(element), defs)};`;

  const [before] = node.overlay;
  const content = [recording?.graphics ?? svg('g', {}), svg('defs', {}, defs)];
  const picture = recording || opacityMask ? svgElement(svg('svg', { role: 'none' }, content), before) : undefined;
  node.overlay = picture ? [picture] : [];
  node.ownChanged ||= picture !== before;
}

/** A node has one clip path, so that takes in the clip of layout too, which also cuts off a shadow. */
function clipOf({ [$arrangement]: arrangement }: UIElement, { clip, effect }: Extras): Outline | undefined {
  if (!arrangement.clip || (!clip && !effect)) return clip;
  const byLayout = polygonOutline(arrangement.clip);
  return clip ? intersectOutlines(clip, byLayout) : byLayout;
}

/** A filter that does what a mask would. Not every browser lets a filter draw a part of the page, so it gets a file. */
function defineMaskFilter(brush: Brush, bounds: Rect, defs: SvgNode[]): string {
  if (bounds.isEmpty) return '';
  const box = bounds.inflate(2, 2);
  const area = rectAttributes(box);
  const own: SvgNode[] = [];
  const content = [svg('rect', { ...area, fill: brush[$paint](bounds, own) }), svg('defs', {}, own)];
  const file = svgElement(svg('svg', { viewBox: box.toString(), width: box.width, height: box.height }, content));
  // With the same names each time, a mask that has not changed is not loaded again.
  const names = own.map(({ attributes }) => attributes.id);
  const text = new XMLSerializer()
    .serializeToString(file)
    .replaceAll(/xamlet-def-\d+/g, (id) => `d${names.indexOf(id)}`);
  return define(defs, 'filter', { ...area, filterUnits: 'userSpaceOnUse', 'color-interpolation-filters': 'sRGB' }, [
    svg('feImage', { ...area, href: `data:image/svg+xml,${encodeURIComponent(text)}`, result: 'mask' }),
    svg('feComposite', { in: 'SourceGraphic', in2: 'mask', operator: 'in' }),
  ]);
}

function filledPath({ contours }: Outline): string {
  return pathData(contours.filter(({ isFilled }) => isFilled));
}
