import { type DrawingPaint, svg, type SvgNode } from '../../media/index.js';
import { type DomNode, setChildren } from './dom-node.js';

const written = new WeakMap<Node, SvgNode>();

/** Makes an element that is like `node`: `existing` if that is of its kind, with only what differs written to it. */
export function svgElement(node: SvgNode, existing?: Node): Element {
  const { tag, attributes, content } = node;
  const before = existing && written.get(existing);
  if (before === node) return existing as Element;
  const isKept = before?.tag === tag;
  const element = isKept ? (existing as Element) : document.createElementNS('http://www.w3.org/2000/svg', tag);
  const old = isKept ? before.attributes : {};
  for (const name of Object.keys({ ...old, ...attributes })) {
    const value = attributes[name];
    if (value === old[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
  written.set(element, node);
  if (typeof content === 'string') element.textContent = content;
  else
    setChildren(
      element,
      content.map((child, index) => svgElement(child, element.childNodes[index])),
    );
  return element;
}

export function paintVectors(node: DomNode, draw: DrawingPaint['draw']): string {
  const defs: SvgNode[] = [];
  const content = [...draw(defs), svg('defs', {}, defs)];
  const element = svgElement(svg('svg', { role: 'none' }, content), node.own[0]);
  if (element !== node.own[0]) node.setOwn('shape', [element]);
  return '';
}
