import { $drawingOrder, $viewHostChanged, ContainerVisual, type UIElement } from '../../../framework/index.js';
import { type DrawingContext, type Rect, Size } from '../../../media/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import { Reaction } from '../../../reactive/index.js';
import { Decorator } from '../../panels/decorators/decorator.js';
import { type Stroke, StrokeCollection } from './stroke.js';

/** Draws one stroke, and again when anything about it changes. */
export class StrokeVisual extends ContainerVisual {
  constructor(readonly stroke: Stroke) {
    super();
    this.isHitTestVisible = false;
  }

  protected override onRender(drawingContext: DrawingContext): void {
    this.stroke.draw(drawingContext);
  }
}

/** Shows ink over its child, and takes none. */
export class InkPresenter extends Decorator {
  static readonly strokesProperty = dependencyProperty(this, 'Strokes', StrokeCollection, {
    coerce: (presenter, strokes): StrokeCollection => strokes ?? presenter.#ownStrokes,
    changed: (presenter) => presenter.#watcher.run(),
  });

  declare strokes: StrokeCollection;
  readonly #ownStrokes = new StrokeCollection();
  readonly #ink = new ContainerVisual();
  readonly #watcher = new Reaction(
    () => ({ strokes: this.#inOrder(), bounds: this.#bounds() }),
    ({ strokes }) => this.#show(strokes),
  );

  constructor() {
    super();
    this.addVisualChild(this.#ink);
    this.coerceValue(InkPresenter.strokesProperty);
  }

  /** It asks for room for its ink. */
  protected override measureOverride(availableSize: Size): Size {
    const { width, height } = super.measureOverride(availableSize);
    const bounds = this.#bounds();
    return bounds.isEmpty
      ? new Size(width, height)
      : new Size(Math.max(width, bounds.right), Math.max(height, bounds.bottom));
  }

  /** @internal */
  override get [$drawingOrder](): readonly UIElement[] {
    return this.child ? [this.child, this.#ink] : [this.#ink];
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    if (isConnected) this.#watcher.run();
    else this.#watcher.stop();
  }

  #inOrder(): Stroke[] {
    const height = ({ drawingAttributes }: Stroke): number => (drawingAttributes.isHighlighter ? 0 : 1);
    return [...new Set(this.strokes)].sort((a, b) => height(a) - height(b));
  }

  #bounds(): Rect {
    return this.strokes.getBounds();
  }

  #show(strokes: readonly Stroke[]): void {
    const { children } = this.#ink;
    const visuals = new Map(children.map((visual) => [(visual as StrokeVisual).stroke, visual] as const));
    children.replaceAll(strokes.map((stroke) => visuals.get(stroke) ?? new StrokeVisual(stroke)));
    this.invalidateMeasure();
  }
}
