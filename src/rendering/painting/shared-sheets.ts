// A browser lays out and paints each positioned box by itself, and the paths of one <svg> together, which is several
// times quicker. So a shape or a drawing that needs nothing of HTML is just SVG, and a run of such siblings shares a sheet.
import {
  $arrangement,
  $followElement,
  $paintExtras,
  $visualChildren,
  $visualParent,
  type Appearance,
  type Arrangement,
  guarded,
  type UIElement,
} from '../../framework/index.js';
import { type DrawingPaint, Matrix, matrixText, Point, svg, type SvgNode } from '../../media/index.js';
import type { RenderedNode } from './element-node.js';
import type { NodeWriter } from './node-writer.js';
import { writeSvg } from './vectors.js';

/** These have no transform and no opacity of their own. */
const FIGURES = new Set(['path', 'rect', 'ellipse']);

/** The node of an element on a shared sheet. */
class FigureNode implements RenderedNode {
  output: object;
  /** The sheet that it was last put on, and the node that the sheet is in. */
  sheet: { readonly output: object; readonly parent: object } | undefined = undefined;
  snapsToPixels = false;
  /** The offset that is already in the figure's coordinates. */
  origin = Point.origin;
  #transform = '';
  #opacity = 1;
  #pointerEvents = '';

  constructor(private readonly writer: NodeWriter) {
    this.output = writeSvg(writer, svg('path', {}));
  }

  /** A figure of another kind gets a new element. */
  show(figure: SvgNode, pointerEvents: string): void {
    const output = writeSvg(this.writer, figure, this.output);
    if (output !== this.output)
      [this.output, this.#transform, this.#opacity, this.#pointerEvents] = [output, '', 1, ''];
    if (pointerEvents !== this.#pointerEvents)
      this.writer.setAttribute(output, 'pointer-events', (this.#pointerEvents = pointerEvents));
  }

  place(x: number, y: number, { transform = Matrix.identity }: Arrangement, opacity: number): void {
    const { origin, writer, output } = this;
    const at = snapped(x, y, this.snapsToPixels);
    const matrix = Matrix.identity.translate(-origin.x, -origin.y).append(transform).translate(at.x, at.y);
    const text = matrix.isIdentity ? '' : matrixText(matrix);
    if (text !== this.#transform) writer.setAttribute(output, 'transform', (this.#transform = text));
    if (opacity !== this.#opacity) writer.setAttribute(output, 'opacity', (this.#opacity = opacity));
  }
}

/** The node of what `onRender` has drawn. A change to one of its brushes comes with no new painting, so placing it looks. */
class RecordedNode extends FigureNode {
  constructor(
    writer: NodeWriter,
    private readonly element: UIElement,
  ) {
    super(writer);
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

/** Draws an element with a lighter node than a box, if it can. */
export function paintFigure(
  writer: NodeWriter,
  element: UIElement,
  appearance: Appearance | undefined,
): RenderedNode | undefined {
  const arrangement = element[$arrangement];
  const visualChildren = element[$visualChildren];
  const visualParent = element[$visualParent];
  const extras = element[$paintExtras]();
  if (arrangement.clip || visualChildren.length > 0 || !visualParent) return undefined;
  if (!extras)
    return appearance?.kind === 'drawing' && appearance.painted ? paintShape(writer, element, appearance) : undefined;
  // An adorner is given its clip without being painted again.
  if (appearance || extras.clip || extras.opacityMask || extras.effect || $followElement in element) return undefined;
  return arrangement.rendered instanceof RecordedNode ? arrangement.rendered : new RecordedNode(writer, element);
}

/**
 * A transform on each figure doubles a browser's work for a frame, so a figure in plain colours is drawn where it
 * stands. It gets a transform only if it moves later.
 */
function paintShape(writer: NodeWriter, element: UIElement, appearance: DrawingPaint): FigureNode {
  const arrangement = element[$arrangement];
  const defs: SvgNode[] = [];
  const snapsToPixels = element.snapsToDevicePixels;
  const at = snapped(arrangement.drawnX, arrangement.drawnY, snapsToPixels);
  const painted = appearance.painted!();
  const moved = painted.movedBy(at);
  const nodes = (moved ?? painted).svg(defs);
  const figure = nodes.length === 1 && defs.length === 0 ? nodes[0]! : svg('g', {}, [...nodes, svg('defs', {}, defs)]);
  const node = arrangement.rendered instanceof FigureNode ? arrangement.rendered : new FigureNode(writer);
  node.show(figure, appearance.isSolid && element.isHitTestVisible ? 'visiblePainted' : 'none');
  return Object.assign(node, { snapsToPixels, origin: moved ? at : Point.origin });
}

/**
 * Adds the page's nodes for `rendered` to `outputs`, which will be the children of `parent`. Each run of figures goes on
 * a sheet: the one that its first is on, unless an earlier run has taken that.
 */
export function gather(
  writer: NodeWriter,
  parent: object,
  rendered: readonly RenderedNode[],
  outputs: object[],
): object[] {
  let runs: Map<object, object[]> | undefined;
  let sheet: FigureNode['sheet'];
  for (const node of rendered) {
    if (!(node instanceof FigureNode)) {
      sheet = undefined;
      outputs.push(node.output);
      continue;
    }
    runs ??= new Map();
    if (!sheet) {
      const old = node.sheet;
      const isFree = old?.parent === parent && !runs.has(old.output);
      sheet = isFree ? old : { output: writeSvg(writer, svg('svg', { role: 'none' })), parent };
      runs.set(sheet.output, []);
      outputs.push(sheet.output);
    }
    node.sheet = sheet;
    runs.get(sheet.output)!.push(node.output);
  }
  runs?.forEach((figures, output) => writer.setChildren(output, figures));
  return outputs;
}
