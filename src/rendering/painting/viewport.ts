import type { ViewportPaint } from '../../framework/index.js';
import { px } from './css.js';
import type { ElementNode } from './element-node.js';

export function paintViewport(node: ElementNode, { extent, scroller }: ViewportPaint): string {
  const { writer } = node;
  if (node.kind !== 'viewport') node.setOwn('viewport', [writer.createElement('div')]);
  writer.setStyle(node.own[0]!, `width:${px(Math.max(1, extent.width))};height:${px(Math.max(1, extent.height))}`);
  node.afterAttach = writer.linkScrolling?.(node.output, scroller);
  return `overflow:${scroller.canScrollX ? 'auto' : 'hidden'} ${scroller.canScrollY ? 'auto' : 'hidden'};`;
}
