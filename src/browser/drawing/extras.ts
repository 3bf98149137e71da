import {
  descendantBounds,
  type Extras,
  EXTRAS_WORDS,
  Feature,
  intersectOutlines,
  type UIElement,
} from '../../framework/index.js';
import { defineMask, type Outline, pathData, polygonOutline, svg, type SvgNode } from '../../media/index.js';
import type { DomNode } from '../painting/dom-node.js';
import { svgElement } from '../painting/vectors.js';
import { paintingHooks } from '../rendering/painting-hooks.js';

/** Gives a node its element's clip, mask and effect, and what its `onRender` has drawn. */
function finish(element: UIElement, node: DomNode): void {
  const extras = element.extras?.();
  if (!extras && !node.trim && node.overlay.length === 0) return;
  const { recording, opacityMask, effect } = extras ?? {};
  const defs: SvgNode[] = [];
  const clip = extras && clipOf(element, extras);
  node.trim =
    // WPF fades an element before its effect, so that a shadow shows through it.
    (effect ? `filter:opacity(${Math.max(element.opacity, 0)}) ${effect.cssFilter};opacity:1;` : '') +
    (clip ? `clip-path:path(${clip.fillRule.toLowerCase()},"${filledPath(clip) || 'M0 0z'}");` : '') +
    (opacityMask ? `mask:${defineMask(opacityMask, descendantBounds(element), defs)};` : '');

  const [before] = node.overlay;
  const content = [recording?.graphics ?? svg('g', {}), svg('defs', {}, defs)];
  const picture = recording || opacityMask ? svgElement(svg('svg', { role: 'none' }, content), before) : undefined;
  node.overlay = picture ? [picture] : [];
  node.ownChanged ||= picture !== before;
}

/** A node has one clip path, so that takes in the clip of layout too, which also cuts off a shadow. */
function clipOf({ arrangement }: UIElement, { clip, effect }: Extras): Outline | undefined {
  if (!arrangement.clip || (!clip && !effect)) return clip;
  const byLayout = polygonOutline(arrangement.clip);
  return clip ? intersectOutlines(clip, byLayout) : byLayout;
}

function filledPath({ contours }: Outline): string {
  return pathData(contours.filter(({ isFilled }) => isFilled));
}

export const extrasPainting = new Feature(EXTRAS_WORDS, () => (paintingHooks.finish = finish));
