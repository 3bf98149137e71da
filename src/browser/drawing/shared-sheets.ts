// A browser lays out and paints each positioned box by itself, and the paths of one <svg> together, which is several
// times quicker. So a shape that needs nothing of HTML is just a path, and a run of such siblings shares a sheet.
import { type Appearance, type Arrangement, Feature, type UIElement } from '../../framework/index.js';
import { matrixText, svg, type SvgNode } from '../../media/index.js';
import { setChildren } from '../painting/dom-node.js';
import { svgElement } from '../painting/vectors.js';
import { paintingHooks, type RenderedNode } from '../rendering/painting-hooks.js';

/** The node of a shape on a shared sheet. */
class FigureNode implements RenderedNode {
  readonly scrollX = 0;
  readonly scrollY = 0;
  #transform = '';
  #opacity = 1;

  constructor(
    readonly dom: Element,
    public snapsToPixels: boolean,
  ) {}

  place(x: number, y: number, { transform }: Arrangement, opacity: number): void {
    const [left, top] = this.snapsToPixels ? [Math.round(x), Math.round(y)] : [x, y];
    const text = transform
      ? matrixText(transform.translate(left, top))
      : left || top
        ? `translate(${left},${top})`
        : '';
    if (text !== this.#transform) this.dom.setAttribute('transform', (this.#transform = text));
    if (opacity !== this.#opacity) this.dom.setAttribute('opacity', String((this.#opacity = opacity)));
  }
}

function paintFigure(element: UIElement, appearance: Appearance | undefined): RenderedNode | undefined {
  const { arrangement, visualChildren, visualParent } = element;
  if (appearance?.kind !== 'drawing' || !appearance.painted) return undefined;
  if (arrangement.clip || visualChildren.length > 0 || !visualParent) return undefined;
  const defs: SvgNode[] = [];
  const nodes = appearance.draw(defs);
  const figure = nodes.length === 1 && defs.length === 0 ? nodes[0]! : svg('g', {}, [...nodes, svg('defs', {}, defs)]);
  const pointerEvents = appearance.isSolid && element.isHitTestVisible ? 'visiblePainted' : 'none';
  const before = arrangement.rendered instanceof FigureNode ? arrangement.rendered : undefined;
  const dom = svgElement(
    { ...figure, attributes: { ...figure.attributes, 'pointer-events': pointerEvents } },
    before?.dom,
  );
  const node = dom === before?.dom ? before : new FigureNode(dom, false);
  node.snapsToPixels = element.snapsToDevicePixels;
  return node;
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

export const sharedSheets = new Feature(['\\b(Shape|Rectangle|Ellipse|Line|Polyline|Polygon|Path)\\b(?![\'"])'], () =>
  Object.assign(paintingHooks, { paintFigure, gather }),
);
