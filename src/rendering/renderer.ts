import {
  $arrangement,
  $drawingOrder,
  $elementLayout,
  $hasExtras,
  $ownAppearance,
  $paintExtras,
  type Appearance,
  CHILDREN_CHANGED,
  guarded,
  MOVED,
  RESTYLED,
  SELF_CHANGED,
  semanticsOf,
  type UIElement,
} from '../framework/index.js';
import { figuresSvg, type Matrix, type Size } from '../media/index.js';
import { describeNode, hasPresence } from './accessibility.js';
import { childrenToDraw, followLongLists } from './long-lists.js';
import { isInvisible, paintBox } from './painting/box.js';
import { px } from './painting/css.js';
import { ElementNode, type RenderedNode } from './painting/element-node.js';
import { paintEditor } from './painting/editor.js';
import { paintImage } from './painting/image.js';
import type { NodeWriter } from './painting/node-writer.js';
import { paintExtras } from './painting/paint-extras.js';
import { gather, paintFigure } from './painting/shared-sheets.js';
import { paintText } from './painting/text.js';
import { paintVectors } from './painting/vectors.js';
import { paintViewport } from './painting/viewport.js';

export function nodeOf(element: UIElement): ElementNode | undefined {
  const { rendered } = element[$arrangement];
  return rendered instanceof ElementNode ? rendered : undefined;
}

function renderedOf(element: UIElement): RenderedNode | undefined {
  return element[$arrangement].rendered as RenderedNode | undefined;
}

/**
 * Brings a page up to date with a tree, once a frame.
 *
 * Most elements only arrange their children, so an element gets a node of the page only if it draws, clips, fades,
 * transforms or can be focused. An element with no node adds its offset to those of its children, whose nodes go straight
 * into the node of the nearest ancestor that has one. Between frames, each change sets a flag on its element, and a trail
 * of flags from there up to the root. A frame walks down from the root, and turns back at each element that has no flag
 * and is where it was last drawn. It also turns back at a node that has only moved, since the page moves what is inside.
 * On the way down, an element whose look has changed is painted, which may give it a node or take its node away, and its
 * node is placed. On the way up, each element tells its parent whether the nodes that it contributes are others now. That
 * news rises to the nearest element with a node, which collects its children's nodes again and has the writer put them
 * in order. So a frame's work grows with what has changed, and not with the size of the tree.
 */
export class Renderer {
  /** The nodes that have something to do once they are in the page. */
  #attached: ElementNode[] = [];
  #drawnRoots: readonly UIElement[] = [];

  /** The first of `roots` is the view, and the others are its open popups. */
  constructor(
    private readonly writer: NodeWriter,
    private readonly roots: readonly UIElement[],
    private readonly container: object,
  ) {}

  render(): void {
    const { writer, roots, container } = this;
    const before = this.#drawnRoots;
    followLongLists();
    const changed = roots.filter(
      (root) => this.#update(root, 0, 0, !before.includes(root), false) || !before.includes(root),
    );
    if (changed.length > 0 || roots.length !== before.length) this.#fill(container, [], roots);
    this.#drawnRoots = [...roots];
    for (const popup of roots.slice(1).map(nodeOf)) if (popup) writer.showPopup?.(popup.output, container);
    for (const node of this.#attached.splice(0)) node.afterAttach?.();
  }

  /** Returns whether the nodes that this element contributes to its parent's node are others now. */
  #update(element: UIElement, originX: number, originY: number, isReturning: boolean, isInMagnified: boolean): boolean {
    const arrangement = element[$arrangement];
    const isMagnified = isInMagnified || enlarges(arrangement.transform);
    const before = renderedOf(element);
    const outputBefore = before?.output;
    // A figure on a shared sheet keeps fractions as it is.
    const isRescaled = isMagnified !== arrangement.isMagnified && (!before || before instanceof ElementNode);
    const changes = arrangement.changes | (isRescaled ? SELF_CHANGED : 0);
    const x = originX + arrangement.x;
    const y = originY + arrangement.y;
    const hasMoved = !(Math.abs(x - arrangement.drawnX) + Math.abs(y - arrangement.drawnY) < 0.001);
    if (!changes && !hasMoved && !isReturning) return false;
    arrangement.changes = 0;
    arrangement.drawnX = x;
    arrangement.drawnY = y;
    arrangement.isMagnified = isMagnified;

    const wasDrawn = arrangement.isDrawn;
    arrangement.isDrawn = element.visibility === 'Visible' && element[$elementLayout].slot !== undefined;
    if (!arrangement.isDrawn) return wasDrawn;

    const needsPaint = changes & SELF_CHANGED || !wasDrawn || (changes & RESTYLED && !before);
    if (needsPaint) guarded(() => this.#paint(element));
    const rendered = renderedOf(element);
    const node = nodeOf(element);
    if ((changes || needsPaint) && (element[$hasExtras] || node?.trim)) paintExtras(element, node);
    rendered?.place(x, y, arrangement, element.opacity);
    const isNew = rendered?.output !== outputBefore;
    // What is inside a node goes along with it.
    if (
      node &&
      !isNew &&
      !isReturning &&
      !node.ownChanged &&
      !needsPaint &&
      !isRescaled &&
      !(changes & ~(MOVED | RESTYLED))
    )
      return false;
    // A branch that has been out of the page has lost its scroll offsets, however little else has changed in it.
    isReturning ||= !wasDrawn;
    if (node?.afterAttach && (isReturning || changes & SELF_CHANGED)) this.#attached.push(node);

    let listChanged = (changes & CHILDREN_CHANGED) !== 0 || isNew;
    const childX = node ? node.scrollX : x;
    const childY = node ? node.scrollY : y;
    for (const child of childrenToDraw(element))
      if (this.#update(child, childX, childY, isReturning, isMagnified)) listChanged = true;
    if (!node) return listChanged || !wasDrawn;
    if (listChanged || node.ownChanged) this.#fill(node.output, [...node.own, ...node.overlay], element[$drawingOrder]);
    node.ownChanged = false;
    return isNew || !wasDrawn;
  }

  /** Makes `own`, and then the nodes of `elements`, the children of `parent`. */
  #fill(parent: object, own: object[], elements: readonly UIElement[]): void {
    this.writer.setChildren(parent, gather(this.writer, parent, collectNodes(elements, []), own));
  }

  #paint(element: UIElement): void {
    const arrangement = element[$arrangement];
    const { size, transform, clip, isMagnified } = arrangement;
    const { opacity } = element;
    const semantics = semanticsOf(element);
    let appearance = element[$ownAppearance]?.();
    if (appearance?.kind === 'box' && isInvisible(appearance)) appearance = undefined;
    const isPresent = hasPresence(element, semantics);
    if (!isPresent && !element[$paintExtras]() && !appearance && !transform && !clip && opacity >= 1)
      return void (arrangement.rendered = undefined);
    const figure = !isPresent && paintFigure(this.writer, element, appearance);
    if (figure) return void (arrangement.rendered = figure);

    const node = (arrangement.rendered = nodeOf(element) ?? new ElementNode(this.writer));
    const takesPointer = (isSolid(appearance) || !!semantics?.activate) && element.isHitTestVisible;
    node.shape = `width:${px(size.width)};height:${px(size.height)};`;
    node.setLook(`pointer-events:${takesPointer ? 'auto' : 'none'};${paint(node, appearance, size, isMagnified)}`);
    node.scrollX = appearance?.kind === 'viewport' ? appearance.scroller.offsetX : 0;
    node.scrollY = appearance?.kind === 'viewport' ? appearance.scroller.offsetY : 0;

    if (appearance?.kind === 'editor') {
      const ownerNode = nodeOf(appearance.owner);
      if (!ownerNode) return;
      ownerNode.control = node.own[0];
      describeNode(ownerNode, appearance.owner, semanticsOf(appearance.owner));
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

function paint(node: ElementNode, appearance: Appearance | undefined, size: Size, isMagnified: boolean): string {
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
      node.setOwn('embed', [appearance.node]);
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

function collectNodes(elements: readonly UIElement[], nodes: RenderedNode[]): RenderedNode[] {
  for (const element of elements) {
    if (!element[$arrangement].isDrawn) continue;
    const node = renderedOf(element);
    if (node) nodes.push(node);
    else collectNodes(element[$drawingOrder], nodes);
  }
  return nodes;
}
