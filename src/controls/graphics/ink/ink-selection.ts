import { ContainerVisual } from '../../../framework/index.js';
import {
  DashStyles,
  distance,
  type DrawingContext,
  geometryOf,
  Matrix,
  Pen,
  Point,
  polygonOutline,
  Rect,
  solidBrush,
  unionOf,
} from '../../../media/index.js';
import { batch, ObservableCollection, Signal } from '../../../reactive/index.js';
import { $partInside } from '../../internals.js';
import type { InkTool } from './ink-tools.js';
import type { Stroke, StrokeCollection } from './stroke.js';

/** From the ink to the frame around it. */
const FRAME_GAP = 6;
const HANDLE_SIZE = 8;
/** The part of a stroke that a lasso must hold to select it. */
const LASSO_SHARE = 0.8;
/** A press that moves less than this is a click, and selects what is within it. */
const CLICK_SIZE = 6;
/** Where the handles are on the frame, as parts of its width and height. */
const HANDLES = [0, 0.5, 1].flatMap((x) => [0, 0.5, 1].flatMap((y) => (x === 0.5 && y === 0.5 ? [] : new Point(x, y))));

/** The selected strokes of an InkCanvas: draws the frame around them and the lasso, and gives the tools that change them. */
export class InkSelection extends ContainerVisual {
  readonly #strokes = new Signal<readonly Stroke[]>([]);
  readonly #lasso = new ObservableCollection<Point>();

  constructor(
    private readonly all: () => StrokeCollection,
    private readonly announce: (change: 'Changed' | 'Moved' | 'Resized') => void,
  ) {
    super();
    this.isHitTestVisible = false;
  }

  get strokes(): Stroke[] {
    return this.#strokes.value.filter((stroke) => this.all().includes(stroke));
  }

  set strokes(strokes: readonly Stroke[]) {
    const before = this.strokes;
    this.#strokes.value = strokes;
    if (before.length !== strokes.length || before.some((stroke) => !strokes.includes(stroke)))
      this.announce('Changed');
  }

  get bounds(): Rect {
    return unionOf(this.strokes.map((stroke) => stroke.getBounds()));
  }

  toolAt(start: Point, canMove: boolean, canResize: boolean): InkTool {
    const frame = this.bounds.inflate(FRAME_GAP, FRAME_GAP);
    const handle = HANDLES.find((each) => handleBox(frame, each).contains(start));
    if (handle && canResize) return this.#dragging('Resized', start, resizing(this.bounds, handle));
    if (frame.contains(start) && canMove)
      return this.#dragging('Moved', start, (x, y) => Matrix.identity.translate(x, y));
    return this.#lassoFrom(start);
  }

  protected override onRender(drawingContext: DrawingContext): void {
    const line = new Pen(solidBrush(0xff0078d7), 1);
    const dashes = Object.assign(line.clone(), { dashStyle: DashStyles.dash });
    if (this.#lasso.length > 1)
      drawingContext.drawGeometry(null, dashes, geometryOf(polygonOutline(this.#lasso.toArray())));
    if (this.bounds.isEmpty) return;
    const frame = this.bounds.inflate(FRAME_GAP, FRAME_GAP);
    drawingContext.drawRectangle(null, dashes, frame);
    for (const handle of HANDLES) drawingContext.drawRectangle(solidBrush(0xffffffff), line, handleBox(frame, handle));
  }

  #lassoFrom(start: Point): InkTool {
    const lasso = this.#lasso;
    return {
      moveTo: (point) => lasso.add(point.toPoint()),
      end: (isCanceled) => {
        const polygon = lasso.splice(0, lasso.length);
        if (isCanceled) return;
        const isClick = polygon.every((point) => distance(point, start) < CLICK_SIZE);
        this.strokes = isClick
          ? this.all().hitTest(start, CLICK_SIZE).slice(-1)
          : this.all().filter((stroke) => stroke[$partInside](polygon) >= LASSO_SHARE);
      },
    };
  }

  #dragging(change: 'Moved' | 'Resized', start: Point, matrixFor: (dx: number, dy: number) => Matrix): InkTool {
    const originals = this.strokes.map((stroke) => [stroke, stroke.stylusPoints.toArray()] as const);
    let matrix = Matrix.identity;
    const apply = (next: Matrix): void =>
      batch(() => {
        matrix = next;
        for (const [stroke, points] of originals) {
          stroke.stylusPoints.replaceAll(points);
          stroke.transform(matrix);
        }
      });
    return {
      moveTo: ({ x, y }) => apply(matrixFor(x - start.x, y - start.y)),
      end: (isCanceled) => (isCanceled ? apply(Matrix.identity) : !matrix.isIdentity && this.announce(change)),
    };
  }
}

function handleBox(frame: Rect, { x, y }: Point): Rect {
  return new Rect(frame.x + frame.width * x, frame.y + frame.height * y).inflate(HANDLE_SIZE / 2, HANDLE_SIZE / 2);
}

/** The side opposite the handle stays where it is. */
function resizing({ x, y, width, height }: Rect, handle: Point): (dx: number, dy: number) => Matrix {
  const scale = (length: number, side: number, drag: number): number =>
    Math.max(length + (2 * side - 1) * drag, Math.min(length, HANDLE_SIZE)) / length;
  return (dx, dy) =>
    new Matrix(scale(width, handle.x, dx), 0, 0, scale(height, handle.y, dy)).around(
      x + width * (1 - handle.x),
      y + height * (1 - handle.y),
    );
}
