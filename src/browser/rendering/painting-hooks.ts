import type { Appearance, Arrangement, UIElement } from '../../framework/index.js';
import type { DomNode } from '../painting/dom-node.js';

/** What the renderer needs of any element's node. */
export interface RenderedNode {
  readonly dom: Element;
  readonly scrollX: number;
  readonly scrollY: number;
  place(x: number, y: number, arrangement: Arrangement, opacity: number): void;
}

/** Parts of painting that an application has only if it uses them. */
export const paintingHooks: {
  /** Draws an element with a lighter node than a DomNode, if it can. */
  paintFigure?: (element: UIElement, appearance: Appearance | undefined) => RenderedNode | undefined;
  /** Leaves out the children of a long list that are far from view. */
  childrenToDraw?: (element: UIElement) => readonly UIElement[];
  beforeFrame?: () => void;
  /** Turns the nodes of an element's children into what goes in its own. */
  gather?: (parent: Element, nodes: readonly Node[]) => readonly Node[];
} = {};
