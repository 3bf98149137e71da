import type { AriaAttributes, Arrangement } from '../../framework/index.js';
import type { Point, Size } from '../../media/index.js';
import { px } from './css.js';
import type { NodeWriter } from './node-writer.js';

/** What the renderer keeps for an element that is in the page. */
export interface RenderedNode {
  /** The page's node. */
  readonly output: object;
  place(x: number, y: number, arrangement: Arrangement, opacity: number): void;
}

/** The page's box for one of the view's elements, and what has been written to it. */
export class ElementNode<Node extends object = object> implements RenderedNode {
  readonly output: Node;
  /** What the element draws itself. These come before the nodes of its children. */
  own: readonly Node[] = [];
  /** The kind of appearance that `own` was made for. */
  kind: string | undefined = undefined;
  /** What was last written into `own`: a line of text, the address of a picture, or the look of a field's selection. */
  content = '';
  /** The part of the style that is this node's own, apart from its position. */
  shape = '';
  /** The style of its mask, its effect and the like, and what they and `onRender` put between `own` and the children. */
  trim = '';
  overlay: readonly Node[] = [];
  /** How far a viewport is scrolled. Layout has moved its children by this, and the page will too. */
  scrollX = 0;
  scrollY = 0;
  /** The node that takes the focus and the accessible name, when that is not `output`. */
  control: Node | undefined = undefined;
  /** Runs once the node is in the page, for state that a detached node does not keep. */
  afterAttach: (() => void) | undefined = undefined;
  attributes: AriaAttributes | undefined = undefined;
  /** Whether `own` has changed since the children were last put in order. */
  ownChanged = false;
  #style = '';
  #look = '';
  #inlineLook = '';

  constructor(readonly writer: NodeWriter<Node>) {
    this.output = writer.createElement('div');
  }

  setOwn(kind: string | undefined, nodes: readonly Node[]): void {
    this.ownChanged ||= nodes.length > 0 || this.own.length > 0;
    this.kind = kind;
    this.own = nodes;
  }

  /** Sets the part of the style that other nodes are likely to share: fonts, colours and frames. */
  setLook(look: string): void {
    if (look === this.#look) return;
    this.#look = look;
    this.#inlineLook = this.writer.shareStyle?.(this.output, look) ? '' : look;
  }

  place(x: number, y: number, { transform, clip, size, isMagnified }: Arrangement, opacity: number): void {
    const style =
      (isMagnified ? `left:0;top:0;translate:${px(x)} ${px(y)};` : `left:${px(x)};top:${px(y)};`) +
      (transform ? `transform:matrix(${transform.toString()});` : '') +
      (clip && this.kind !== 'viewport' ? clipCss(clip, size, isMagnified) : '') +
      (opacity < 1 ? `opacity:${opacity};` : '') +
      `${this.shape}${this.trim}${this.#inlineLook}`;
    if (style !== this.#style) this.writer.setStyle(this.output, (this.#style = style));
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
