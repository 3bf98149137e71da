import {
  $arrangement,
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

const SVG = 'http://www.w3.org/2000/svg';

/** The CSS for an element's clip, mask and effect. What that refers to is added to `defs`. */
export function trimOf(element: UIElement, extras: Extras, defs: SvgNode[]): string {
  const { opacityMask, effect } = extras;
  const clip = clipOf(element, extras);
  const css = clip ? `clip-path:path(${clip.fillRule.toLowerCase()},"${filledPath(clip) || 'M0 0z'}");` : '';
  if (!effect) return opacityMask ? `${css}mask:${defineMask(opacityMask, descendantBounds(element), defs)};` : css;
  // WPF masks and fades an element before its effect, so that a shadow shows through it. CSS does both afterwards.
  const mask = opacityMask ? defineMaskFilter(opacityMask, descendantBounds(element), defs) : '';
  return `${css}filter:${mask} opacity(${Math.max(element.opacity, 0)}) ${effect[$cssFilter]};opacity:1;`;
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
  const file = svg('svg', { xmlns: SVG, viewBox: box.toString(), width: box.width, height: box.height }, content);
  // With the same names each time, a mask that has not changed is not loaded again.
  const names = own.map(({ attributes }) => attributes.id);
  const text = svgText(file).replaceAll(/xamlet-def-\d+/g, (id) => `d${names.indexOf(id)}`);
  return define(defs, 'filter', { ...area, filterUnits: 'userSpaceOnUse', 'color-interpolation-filters': 'sRGB' }, [
    svg('feImage', { ...area, href: `data:image/svg+xml,${encodeURIComponent(text)}`, result: 'mask' }),
    svg('feComposite', { in: 'SourceGraphic', in2: 'mask', operator: 'in' }),
  ]);
}

function filledPath({ contours }: Outline): string {
  return pathData(contours.filter(({ isFilled }) => isFilled));
}

function svgText({ tag, attributes, content }: SvgNode): string {
  const escaped = (text: string | number): string =>
    `${text}`.replaceAll(/["&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const pairs = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escaped(value)}"`,
  );
  return `<${tag}${pairs.join('')}>${typeof content === 'string' ? escaped(content) : content.map(svgText).join('')}</${tag}>`;
}
