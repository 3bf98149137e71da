import { type DrawingPaint, svg, type SvgNode } from '../../media/index.js';
import type { ElementNode } from './element-node.js';
import type { NodeWriter } from './node-writer.js';

const NO_CHILDREN: readonly object[] = [];

const written = new WeakMap<object, { readonly from: SvgNode; readonly children: readonly object[] }>();

/** Makes an element that is like `from`: `existing` if that is of its kind, with only what differs written to it. */
export function writeSvg<Node extends object>(writer: NodeWriter<Node>, from: SvgNode, existing?: Node): Node {
  const { tag, attributes, content } = from;
  const last = existing && written.get(existing);
  if (last?.from === from) return existing!;
  const before = last?.from.tag === tag ? last : undefined;
  const element = before ? existing! : writer.createSvgElement(tag);
  const old = before?.from.attributes ?? {};
  for (const name of Object.keys({ ...old, ...attributes }))
    if (attributes[name] !== old[name]) writer.setAttribute(element, name, attributes[name]);

  let children = NO_CHILDREN as readonly Node[];
  if (typeof content === 'string') writer.setText(element, content);
  else if (content.length > 0 || before?.from.content.length) {
    children = content.map((child, index) => writeSvg(writer, child, before?.children[index] as Node | undefined));
    writer.setChildren(element, children);
  }
  written.set(element, { from, children });
  return element;
}

export function paintVectors(node: ElementNode, draw: DrawingPaint['draw']): string {
  const defs: SvgNode[] = [];
  const content = [...draw(defs), svg('defs', {}, defs)];
  const element = writeSvg(node.writer, svg('svg', { role: 'none' }, content), node.own[0]);
  if (element !== node.own[0]) node.setOwn('shape', [element]);
  return '';
}
