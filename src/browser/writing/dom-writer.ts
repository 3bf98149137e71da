import type { UIElement } from '../../framework/index.js';
import type { SvgNode } from '../../media/index.js';
import { type ElementNode, nodeOf, type NodeWriter, writeSvg } from '../../rendering/index.js';
import { linkScrolling } from './scrolling.js';
import { classFor } from './style-sheet.js';
import { setField } from './text-field.js';

export const domWriter: NodeWriter<Node> = {
  createElement: (tag) => document.createElement(tag),
  createSvgElement: (tag) => document.createElementNS('http://www.w3.org/2000/svg', tag),
  createText: (text) => document.createTextNode(text),
  setText(node, text) {
    node.textContent = text;
  },
  setAttribute(element: Element, name, value) {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  },
  // A Content-Security-Policy would refuse the style attribute.
  setStyle(element: HTMLElement, declarations) {
    element.style.cssText = declarations;
  },
  setChildren,
  setField,
  shareStyle(element: HTMLElement, declarations) {
    const name = classFor(declarations);
    element.className = name ?? '';
    return !!name;
  },
  linkScrolling,
  // Nothing clips the top layer. A popup is placed from the container's corner.
  showPopup(popup: HTMLElement, container: HTMLElement) {
    const { left, top } = container.getBoundingClientRect();
    popup.style.margin = `${top}px 0 0 ${left}px`;
    popup.togglePopover(true);
  },
};

/** The node of an element that is shown in a page. */
export function domNodeOf(element: UIElement): ElementNode<HTMLElement> | undefined {
  return nodeOf(element) as ElementNode<HTMLElement> | undefined;
}

export function svgElement(from: SvgNode): Element {
  return writeSvg(domWriter, from) as Element;
}

/** Moves as few nodes as a single pass can: a node that moves loses its focus and scroll. */
function setChildren(parent: Element, nodes: readonly Node[]): void {
  if (nodes.length === 0) return parent.replaceChildren();
  if (parent.firstChild) {
    const wanted = new Set(nodes);
    for (const child of Array.from(parent.childNodes)) if (!wanted.has(child)) child.remove();
  }
  let cursor = parent.firstChild;
  for (const node of nodes) {
    // A few nodes that are in the way have themselves moved on, as recycled rows do, and are dealt with in their turn.
    let ahead = cursor;
    for (let reach = 13; ahead && ahead !== node && reach--;) ahead = ahead.nextSibling;
    if (ahead === node) cursor = node.nextSibling;
    else parent.insertBefore(node, cursor);
  }
}
