import {
  Brush,
  Brushes,
  Canvas,
  type DrawingContext,
  DrawingVisual,
  Ellipse,
  FrameworkElement,
  Geometry,
  Matrix,
  MatrixTransform,
  mount,
  Path,
  Pen,
  Point,
  Rect,
  Rectangle,
  type Shape,
  VisualCollection,
} from 'xamlet';
import { type Figure, type Look, SIDE, starAt } from './figures.js';

const star = Geometry.parse(starAt(0, 0));

function shapeOf({ kind, x, y, fill }: Figure): Shape {
  const shape =
    kind === 'star'
      ? Object.assign(new Path(), { data: star })
      : Object.assign(kind === 'ellipse' ? new Ellipse() : new Rectangle(), { width: SIDE, height: SIDE });
  Canvas.setLeft(shape, x);
  Canvas.setTop(shape, y);
  return Object.assign(shape, { fill: Brush.parse(fill), stroke: Brushes.black });
}

const pen = new Pen(Brushes.black).freeze();

function draw(context: DrawingContext, { kind, x, y, fill }: Figure): void {
  const [brush, radius] = [Brush.parse(fill), (SIDE - 1) / 2];
  if (kind === 'rectangle') context.drawRectangle(brush, pen, new Rect(x + 0.5, y + 0.5, SIDE - 1, SIDE - 1));
  else if (kind === 'ellipse') context.drawEllipse(brush, pen, new Point(x + SIDE / 2, y + SIDE / 2), radius, radius);
  else context.drawGeometry(brush, pen, Geometry.parse(starAt(x, y)));
}

function visualOf(figure: Figure): DrawingVisual {
  const visual = new DrawingVisual();
  const context = visual.renderOpen();
  draw(context, figure);
  context.close();
  return visual;
}

class Sketch extends FrameworkElement {
  constructor(private readonly figures: readonly Figure[]) {
    super();
  }

  protected override onRender(context: DrawingContext): void {
    for (const figure of this.figures) draw(context, figure);
  }
}

async function show(container: HTMLElement, drawing: FrameworkElement): Promise<Look> {
  const transform = (drawing.renderTransform = new MatrixTransform());
  const view = Object.assign(new Canvas(), { clipToBounds: true });
  view.children.add(drawing);
  await mount(view, container);
  return (scale, x, y) => (transform.matrix = new Matrix(scale, 0, 0, scale, x, y));
}

/** An element for each figure. */
export function showShapes(container: HTMLElement, figures: readonly Figure[]): Promise<Look> {
  const canvas = new Canvas();
  canvas.children.addRange(figures.map(shapeOf));
  return show(container, canvas);
}

/** A DrawingVisual for each figure. */
export function showVisuals(container: HTMLElement, figures: readonly Figure[]): Promise<Look> {
  const host = new FrameworkElement();
  new VisualCollection(host).addRange(figures.map(visualOf));
  return show(container, host);
}

/** One element that draws them all. */
export function showSketch(container: HTMLElement, figures: readonly Figure[]): Promise<Look> {
  return show(container, new Sketch(figures));
}
