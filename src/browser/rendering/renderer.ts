import {
  $arrangement,
  $drawingOrder,
  $elementLayout,
  $hasExtras,
  $ownAppearance,
  $paintExtras,
  $visualChildren,
  type Appearance,
  CHILDREN_CHANGED,
  guarded,
  MOVED,
  RESTYLED,
  SELF_CHANGED,
  semanticsOf,
  type UIElement,
} from '../../framework/index.js';
import { figuresSvg, type Matrix, type Size } from '../../media/index.js';
import { isInvisible, paintBox } from '../painting/box.js';
import { px } from '../painting/css.js';
import { DomNode, setChildren } from '../painting/dom-node.js';
import { paintEditor } from '../painting/editor.js';
import { paintImage } from '../painting/image.js';
import { paintText } from '../painting/text.js';
import { paintVectors } from '../painting/vectors.js';
import { paintViewport } from '../painting/viewport.js';
import { describeNode, hasPresence } from './accessibility.js';
import { paintExtras } from './paint-extras.js';
import { paintingHooks, type RenderedNode } from './painting-hooks.js';

export function nodeOf(element: UIElement): DomNode | undefined {
  const { rendered } = element[$arrangement];
  return rendered instanceof DomNode ? rendered : undefined;
}

function renderedOf(element: UIElement): RenderedNode | undefined {
  return element[$arrangement].rendered as RenderedNode | undefined;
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
    paintingHooks.beforeFrame?.();
    const changed = roots.filter(
      (root) => this.#update(root, 0, 0, !before.includes(root), false) || !before.includes(root),
    );
    if (changed.length > 0 || roots.length !== before.length) fill(container, collectNodes(roots, []));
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
    const arrangement = element[$arrangement];
    const isMagnified = isInMagnified || enlarges(arrangement.transform);
    const before = renderedOf(element);
    // A figure on a shared sheet keeps fractions as it is.
    const isRescaled = isMagnified !== arrangement.isMagnified && (!before || before instanceof DomNode);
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
    const isNew = rendered !== before;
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
    for (const child of paintingHooks.childrenToDraw?.(element) ?? element[$visualChildren])
      if (this.#update(child, childX, childY, isReturning, isMagnified)) listChanged = true;
    if (!node) return listChanged || !wasDrawn;
    if (listChanged || node.ownChanged)
      fill(node.dom, collectNodes(element[$drawingOrder], [...node.own, ...node.overlay]));
    node.ownChanged = false;
    return isNew || !wasDrawn;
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
    const figure = !isPresent && paintingHooks.paintFigure?.(element, appearance);
    if (figure) return void (arrangement.rendered = figure);

    const node = (arrangement.rendered = nodeOf(element) ?? new DomNode());
    const takesPointer = (isSolid(appearance) || !!semantics?.activate) && element.isHitTestVisible;
    node.shape = `width:${px(size.width)};height:${px(size.height)};`;
    node.setLook(`pointer-events:${takesPointer ? 'auto' : 'none'};${paint(node, appearance, size, isMagnified)}`);
    node.scrollX = appearance?.kind === 'viewport' ? appearance.scroller.offsetX : 0;
    node.scrollY = appearance?.kind === 'viewport' ? appearance.scroller.offsetY : 0;

    if (appearance?.kind === 'editor') {
      const ownerNode = nodeOf(appearance.owner);
      if (!ownerNode) return;
      ownerNode.control = node.own[0] as HTMLElement;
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

function fill(parent: Element, nodes: readonly Node[]): void {
  setChildren(parent, paintingHooks.gather?.(parent, nodes) ?? nodes);
}

function collectNodes(elements: readonly UIElement[], nodes: Node[]): Node[] {
  for (const element of elements) {
    if (!element[$arrangement].isDrawn) continue;
    const node = renderedOf(element);
    if (node) nodes.push(node.dom);
    else collectNodes(element[$drawingOrder], nodes);
  }
  return nodes;
}
