import { $paintExtras, type UIElement } from '../../framework/index.js';
import { svg, type SvgNode } from '../../media/index.js';
import type { ElementNode } from './element-node.js';
import { trimOf } from './trim.js';
import { writeSvg } from './vectors.js';

/** Gives a node its element's clip, mask and effect, and what its `onRender` has drawn. */
export function finish(element: UIElement, node: ElementNode): void {
  const extras = element[$paintExtras]();
  if (!extras && !node.trim && node.overlay.length === 0) return;
  const { recording, opacityMask } = extras ?? {};
  const defs: SvgNode[] = [];
  node.trim = extras ? trimOf(element, extras, defs) : '';

  const [before] = node.overlay;
  const content = [recording?.graphics ?? svg('g', {}), svg('defs', {}, defs)];
  const picture =
    recording || opacityMask ? writeSvg(node.writer, svg('svg', { role: 'none' }, content), before) : undefined;
  node.overlay = picture ? [picture] : [];
  node.ownChanged ||= picture !== before;
}
