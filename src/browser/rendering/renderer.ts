import { type Appearance, CHILDREN_CHANGED, guarded, SELF_CHANGED, type UIElement } from '../../framework/index.js';
import { figuresSvg, type Matrix, type Point, type Size } from '../../media/index.js';
import { isInvisible, paintBox } from '../painting/box.js';
import { px } from '../painting/css.js';
import { DomNode, setChildren } from '../painting/dom-node.js';
import { paintEditor } from '../painting/editor.js';
import { paintImage } from '../painting/image.js';
import { paintText } from '../painting/text.js';
import { paintVectors } from '../painting/vectors.js';
import { paintViewport } from '../painting/viewport.js';
import { describeNode, hasPresence } from './accessibility.js';

export function nodeOf(element: UIElement): DomNode | undefined {
  return element.arrangement.rendered as DomNode | undefined;
}

/**
 * Brings the page up to date with a tree, following the trail of change flags down from its root.
 *
 * An element gets a node only if it draws, clips, fades, transforms or can be focused. The others, which are most,
 * add their offsets to those of their descendants, whose nodes go straight into the nearest ancestor's.
 */
export class Renderer {
  #attached: DomNode[] = [];
  #drawnRoots: readonly UIElement[] = [];

  constructor(
    private readonly roots: readonly UIElement[],
    private readonly container: HTMLElement,
  ) {}

  render(): void {
    const { roots, container } = this;
    const before = this.#drawnRoots;
    const changed = roots.filter(
      (root) => this.#update(root, 0, 0, !before.includes(root), false) || !before.includes(root),
    );
    if (changed.length > 0 || roots.length !== before.length) setChildren(container, collectNodes(roots, []));
    this.#drawnRoots = [...roots];
    // Popups go to the top layer, where nothing clips them, and are placed from the container's corner.
    for (const popup of roots.slice(1)) {
      const { dom } = nodeOf(popup) ?? {};
      const { left, top } = container.getBoundingClientRect();
      if (dom) dom.style.margin = `${top}px 0 0 ${left}px`;
      dom?.togglePopover(true);
    }
    for (const node of this.#attached.splice(0)) node.afterAttach?.();
  }

  /** Returns whether the nodes that this element contributes to its parent's node are others now. */
  #update(element: UIElement, originX: number, originY: number, isReturning: boolean, isInMagnified: boolean): boolean {
    const { arrangement } = element;
    const isMagnified = isInMagnified || enlarges(arrangement.transform);
    const changes = arrangement.changes | (isMagnified === arrangement.isMagnified ? 0 : SELF_CHANGED);
    const x = originX + arrangement.x;
    const y = originY + arrangement.y;
    const hasMoved = !(Math.abs(x - arrangement.drawnX) + Math.abs(y - arrangement.drawnY) < 0.001);
    if (!changes && !hasMoved && !isReturning) return false;
    arrangement.changes = 0;
    arrangement.drawnX = x;
    arrangement.drawnY = y;
    arrangement.isMagnified = isMagnified;

    const wasDrawn = arrangement.isDrawn;
    arrangement.isDrawn = element.visibility === 'Visible' && element.elementLayout.slot !== undefined;
    if (!arrangement.isDrawn) return wasDrawn;

    const before = nodeOf(element);
    if (changes & SELF_CHANGED || !wasDrawn) guarded(() => this.#paint(element));
    const node = nodeOf(element);
    node?.place(px(x), px(y), isMagnified);
    // A branch that has been out of the page has lost its scroll offsets, however little else has changed in it.
    isReturning ||= !wasDrawn;
    if (node?.afterAttach && (isReturning || changes & SELF_CHANGED)) this.#attached.push(node);

    let listChanged = (changes & CHILDREN_CHANGED) !== 0 || node !== before;
    const childX = node ? node.scrollX : x;
    const childY = node ? node.scrollY : y;
    for (const child of element.visualChildren)
      if (this.#update(child, childX, childY, isReturning, isMagnified)) listChanged = true;
    if (!node) return listChanged || !wasDrawn;
    if (listChanged || node.ownChanged) node.setChildren(collectNodes(element.drawingOrder, [...node.own]));
    return node !== before || !wasDrawn;
  }

  #paint(element: UIElement): void {
    const { arrangement } = element;
    const { size, transform, clip, isMagnified } = arrangement;
    const { opacity } = element;
    const semantics = element.semantics?.();
    let appearance = element.appearance?.();
    if (appearance?.kind === 'box' && isInvisible(appearance)) appearance = undefined;
    const isPresent = hasPresence(element, semantics);
    if (!appearance && !isPresent && !transform && !clip && opacity >= 1)
      return void (arrangement.rendered = undefined);

    const node = (arrangement.rendered ??= new DomNode()) as DomNode;
    const takesPointer = (isSolid(appearance) || !!semantics?.activate) && element.isHitTestVisible;
    node.shape =
      `width:${px(size.width)};height:${px(size.height)};` +
      (transform ? `transform:matrix(${transform.toString()});` : '') +
      (clip && appearance?.kind !== 'viewport' ? clipCss(clip, size, isMagnified) : '') +
      (opacity < 1 ? `opacity:${opacity};` : '');
    node.setLook(`pointer-events:${takesPointer ? 'auto' : 'none'};${paint(node, appearance, size, isMagnified)}`);
    node.scrollX = appearance?.kind === 'viewport' ? appearance.scroller.offsetX : 0;
    node.scrollY = appearance?.kind === 'viewport' ? appearance.scroller.offsetY : 0;

    if (appearance?.kind === 'editor') {
      const ownerNode = nodeOf(appearance.owner);
      if (!ownerNode) return;
      ownerNode.control = node.own[0] as HTMLElement;
      describeNode(ownerNode, appearance.owner, appearance.owner.semantics?.());
    } else if (isPresent || node.attributes) describeNode(node, element, semantics);
  }
}

/**
 * A browser moves the edges of a CSS box to whole pixels before it transforms them. Where a transform would enlarge
 * that error, nodes are placed, drawn and clipped by means that keep fractions.
 */
function enlarges(transform: Matrix | undefined): boolean {
  if (!transform) return false;
  const { m11, m12, m21, m22 } = transform;
  return Math.max(Math.hypot(m11, m12), Math.hypot(m21, m22)) > 1.25;
}

function paint(node: DomNode, appearance: Appearance | undefined, size: Size, isMagnified: boolean): string {
  switch (appearance?.kind) {
    case undefined:
      node.setOwn(undefined, []);
      return '';
    case 'box':
      return paintBox(node, appearance, size, isMagnified);
    case 'shape':
      return paintVectors(node, (defs) => figuresSvg(appearance.figures, defs));
    case 'drawing':
      return paintVectors(node, appearance.draw);
    case 'text':
      return paintText(node, appearance, size);
    case 'image':
      return paintImage(node, appearance);
    case 'viewport':
      return paintViewport(node, appearance);
    case 'embed':
      node.setOwn('embed', [appearance.node as Node]);
      return '';
    case 'editor':
      return paintEditor(node, appearance, size);
  }
}

/** A bare frame or outline must let the page's own pointer through, to a text field or a viewport beneath it. */
function isSolid(appearance: Appearance | undefined): boolean {
  if (appearance?.kind === 'shape') return appearance.figures.some(({ fill }) => fill);
  if (appearance?.kind === 'drawing') return !!appearance.isSolid;
  return appearance?.kind === 'box' ? !!appearance.background : !!appearance;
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

function collectNodes(elements: readonly UIElement[], nodes: Node[]): Node[] {
  for (const element of elements) {
    if (!element.arrangement.isDrawn) continue;
    const node = nodeOf(element);
    if (node) nodes.push(node.dom);
    else collectNodes(element.drawingOrder, nodes);
  }
  return nodes;
}
