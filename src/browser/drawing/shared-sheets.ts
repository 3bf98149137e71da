// A browser lays out and paints each positioned box by itself, and the paths of one <svg> together, which is several
// times quicker. So a shape or a drawing that needs nothing of HTML is just SVG, and a run of such siblings shares a sheet.
import {
  $arrangement,
  $paintExtras,
  $visualChildren,
  $visualParent,
  Adorner,
  type Appearance,
  type Arrangement,
  Feature,
  guarded,
  type UIElement,
} from '../../framework/index.js';
import {
  $cssColor,
  type DrawingPaint,
  Matrix,
  matrixText,
  PaintedOutline,
  Point,
  svg,
  type SvgNode,
  transformOutline,
} from '../../media/index.js';
import { setChildren } from '../painting/dom-node.js';
import { svgElement } from '../painting/vectors.js';
import { paintingHooks, type RenderedNode } from '../rendering/painting-hooks.js';

/** These have no transform and no opacity of their own. */
const FIGURES = new Set(['path', 'rect', 'ellipse']);

/** The node of an element on a shared sheet. */
class FigureNode implements RenderedNode {
  dom = svgElement(svg('path', {}));
  readonly scrollX = 0;
  readonly scrollY = 0;
  #transform = '';
  #opacity = 1;

  snapsToPixels = false;
  /** The offset that is already in the figure's coordinates. */
  origin = Point.origin;

  /** A figure of another kind gets a new element, in the place of the old. */
  show(figure: SvgNode, pointerEvents: string): void {
    const dom = svgElement(figure, this.dom);
    if (dom !== this.dom) {
      this.dom.replaceWith(dom);
      [this.dom, this.#transform, this.#opacity] = [dom, '', 1];
    }
    if (dom.getAttribute('pointer-events') !== pointerEvents) dom.setAttribute('pointer-events', pointerEvents);
  }

  place(x: number, y: number, { transform = Matrix.identity }: Arrangement, opacity: number): void {
    const { origin } = this;
    const at = snapped(x, y, this.snapsToPixels);
    const matrix = Matrix.identity.translate(-origin.x, -origin.y).append(transform).translate(at.x, at.y);
    const text = matrix.isIdentity ? '' : matrixText(matrix);
    if (text !== this.#transform) this.dom.setAttribute('transform', (this.#transform = text));
    if (opacity !== this.#opacity) this.dom.setAttribute('opacity', String((this.#opacity = opacity)));
  }
}

/** The node of what `onRender` has drawn. A change to one of its brushes comes with no new painting, so placing it looks. */
class RecordedNode extends FigureNode {
  constructor(private readonly element: UIElement) {
    super();
  }

  override place(x: number, y: number, arrangement: Arrangement, opacity: number): void {
    guarded(() => this.#draw(this.element[$paintExtras]()!.recording!.graphics));
    super.place(x, y, arrangement, opacity);
  }

  /** A lone figure needs no group around it. */
  #draw(group: SvgNode): void {
    const [first, second] = group.content as readonly SvgNode[];
    this.show(first && !second && FIGURES.has(first.tag) ? first : group, 'none');
  }
}

function snapped(x: number, y: number, snapsToPixels: boolean): Point {
  return snapsToPixels ? new Point(Math.round(x), Math.round(y)) : new Point(x, y);
}

/**
 * A transform on each figure doubles a browser's work for a frame, so a figure in plain colours is drawn where it
 * stands. It gets a transform only if it moves later.
 */
function drawInPlace(painted: PaintedOutline, at: Point, defs: SvgNode[]): [nodes: SvgNode[], origin: Point] {
  const { outline, fill, stroke } = painted;
  if ([fill, stroke?.brush].some((brush) => brush && !brush[$cssColor])) return [painted.svg(defs), Point.origin];
  const moved = transformOutline(outline, Matrix.identity.translate(at.x, at.y));
  return [new PaintedOutline(moved, fill, stroke).svg(defs), at];
}

function paintFigure(element: UIElement, appearance: Appearance | undefined): RenderedNode | undefined {
  const arrangement = element[$arrangement];
  const visualChildren = element[$visualChildren];
  const visualParent = element[$visualParent];
  const extras = element[$paintExtras]();
  if (arrangement.clip || visualChildren.length > 0 || !visualParent) return undefined;
  if (!extras)
    return appearance?.kind === 'drawing' && appearance.painted ? paintShape(element, appearance) : undefined;
  // An adorner is given its clip without being painted again.
  if (appearance || extras.clip || extras.opacityMask || extras.effect || element instanceof Adorner) return undefined;
  return arrangement.rendered instanceof RecordedNode ? arrangement.rendered : new RecordedNode(element);
}

function paintShape(element: UIElement, appearance: DrawingPaint): FigureNode {
  const arrangement = element[$arrangement];
  const defs: SvgNode[] = [];
  const snapsToPixels = element.snapsToDevicePixels;
  const at = snapped(arrangement.drawnX, arrangement.drawnY, snapsToPixels);
  const [nodes, origin] = drawInPlace(appearance.painted!(), at, defs);
  const figure = nodes.length === 1 && defs.length === 0 ? nodes[0]! : svg('g', {}, [...nodes, svg('defs', {}, defs)]);
  const node = arrangement.rendered instanceof FigureNode ? arrangement.rendered : new FigureNode();
  node.show(figure, appearance.isSolid && element.isHitTestVisible ? 'visiblePainted' : 'none');
  return Object.assign(node, { snapsToPixels, origin });
}

const isFigure = (node: Node): boolean => node instanceof SVGElement && !(node instanceof SVGSVGElement);

/** Puts each run of figures on a sheet: the one that its first is on, unless an earlier run has taken that. */
function gather(parent: Element, nodes: readonly Node[]): readonly Node[] {
  if (!nodes.some(isFigure)) return nodes;
  const gathered: Node[] = [];
  const runs = new Map<Element, Node[]>();
  let run: Node[] | undefined;
  for (const node of nodes) {
    if (!isFigure(node)) {
      run = undefined;
      gathered.push(node);
    } else if (run) run.push(node);
    else {
      const old = node.parentElement;
      const sheet = old?.parentNode === parent && !runs.has(old) ? old : createSheet();
      runs.set(sheet, (run = [node]));
      gathered.push(sheet);
    }
  }
  for (const [sheet, figures] of runs) setChildren(sheet, figures);
  return gathered;
}

function createSheet(): Element {
  return svgElement(svg('svg', { role: 'none' }));
}

export const sharedSheets = new Feature(
  ['\\b(Shape|Rectangle|Ellipse|Line|Polyline|Polygon|Path)\\b(?![\'"])', 'DrawingVisual'],
  () => Object.assign(paintingHooks, { paintFigure, gather }),
);
