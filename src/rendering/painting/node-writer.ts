import type { EditorPaint, Scroller } from '../../framework/index.js';

/**
 * All that the renderer does to a page. It only writes: it remembers what it has written, and never looks inside a node.
 * The browser's writer makes DOM nodes, and another can make anything, such as the text of an HTML file. The optional
 * members are for a page that is live.
 */
export interface NodeWriter<Node extends object = object> {
  createElement(tag: string): Node;
  createSvgElement(tag: string): Node;
  createText(text: string): Node;
  /** Replaces the text of a text node, or all the content of an element. */
  setText(node: Node, text: string): void;
  /** Removes the attribute if `value` is undefined. */
  setAttribute(element: Node, name: string, value: string | number | boolean | undefined): void;
  /** Replaces the element's own style with these CSS declarations. */
  setStyle(element: Node, declarations: string): void;
  /** Makes `nodes` the only children, in this order. One that has another parent moves here. */
  setChildren(parent: Node, nodes: readonly Node[]): void;
  /** Has an `input` or a `textarea` show the text of `paint`. In a live page it also reports edits to `paint`. */
  setField(field: Node, paint: EditorPaint): void;

  /**
   * Gives the element a class with these declarations, in place of the class that it had. If the result is false it has no
   * class, and the renderer puts the declarations in its own style.
   */
  shareStyle?(element: Node, declarations: string): boolean;
  /**
   * Keeps an element that scrolls and a scroller at the same offsets, whichever of them moves. The renderer calls the
   * result once the element is in the page.
   */
  linkScrolling?(element: Node, scroller: Scroller): () => void;
  /** Lifts a popup, which is a child of `container`, above all else in the page. It is called for each frame. */
  showPopup?(popup: Node, container: Node): void;
}
