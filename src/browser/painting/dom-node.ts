import type { AriaAttributes, Arrangement } from '../../framework/index.js';
import type { Point, Size } from '../../media/index.js';
import { px } from './css.js';
import { classFor } from './style-sheet.js';

/** The page's element for one of the view's, and what has been written to it. */
export class DomNode {
  readonly dom: HTMLElement = document.createElement('div');
  /** What the element draws itself. These come before the nodes of its children. */
  own: readonly Node[] = [];
  /** The kind of appearance that `own` was made for. */
  kind: string | undefined = undefined;
  /** The part of the style that is this node's own, apart from its position. */
  shape = '';
  /** The style of its mask, its effect and the like, and what they and `onRender` put between `own` and the children. */
  trim = '';
  overlay: readonly Node[] = [];
  /** How far a viewport is scrolled. Layout has moved its children by this, and the page will too. */
  scrollX = 0;
  scrollY = 0;
  /** The node that takes the focus and the accessible name, when that is not `dom`. */
  control: HTMLElement | undefined = undefined;
  /** Runs once the node is in the page, for state that a detached node does not keep. */
  afterAttach: (() => void) | undefined = undefined;
  attributes: AriaAttributes | undefined = undefined;
  /** Whether `own` has changed since the children were last put in order. */
  ownChanged = false;
  #style = '';
  #look = '';
  #inlineLook = '';

  setOwn(kind: string | undefined, nodes: readonly Node[]): void {
    this.ownChanged ||= nodes.length > 0 || this.own.length > 0;
    this.kind = kind;
    this.own = nodes;
  }

  /** Sets the part of the style that other nodes are likely to share: fonts, colours and frames. */
  setLook(look: string): void {
    if (look === this.#look) return;
    const name = classFor((this.#look = look));
    this.dom.className = name ?? '';
    this.#inlineLook = name ? '' : look;
  }

  place(x: number, y: number, { transform, clip, size, isMagnified }: Arrangement, opacity: number): void {
    const style =
      (isMagnified ? `left:0;top:0;translate:${px(x)} ${px(y)};` : `left:${px(x)};top:${px(y)};`) +
      (transform ? `transform:matrix(${transform.toString()});` : '') +
      (clip && this.kind !== 'viewport' ? clipCss(clip, size, isMagnified) : '') +
      (opacity < 1 ? `opacity:${opacity};` : '') +
      `${this.shape}${this.trim}${this.#inlineLook}`;
    if (style !== this.#style) this.dom.style.cssText = this.#style = style;
  }
}

function clipCss(polygon: readonly Point[], { width, height }: Size, isMagnified: boolean): string {
  const isOwnBox =
    polygon.length === 4 &&
    polygon.every(({ x, y }) => (x === 0 || x === width) && (y === 0 || y === height)) &&
    polygon[0]!.x !== polygon[2]!.x &&
    polygon[0]!.y !== polygon[2]!.y;
  if (isOwnBox && !isMagnified) return 'overflow:clip;';
  return `clip-path:polygon(${polygon.map(({ x, y }) => `${px(x)} ${px(y)}`).join() || '0 0'});`;
}

/** Makes `nodes` the children, moving as few as a single pass can: a node that moves loses its focus and scroll. */
export function setChildren(parent: Element, nodes: readonly Node[]): void {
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
