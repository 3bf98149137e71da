import { type DrawingContext, DrawingGroup, Rect, type Transform, Vector } from '../../media/index.js';
import { describeValue } from '../../properties/index.js';
import { $rawItems, type CollectionChange, ObservableCollection } from '../../reactive/index.js';
import { UIElement } from '../elements/ui-element.js';
import {
  $adoptVisual,
  $arrangement,
  $checkNoVisualParent,
  $followSlot,
  $markForFrame,
  $releaseVisual,
  $visualChildren,
  $visualParent,
} from '../internals.js';
import { CHILDREN_CHANGED } from '../rendering/appearance.js';

/** Children that an element of one's own class draws. It has to lay out those that are not DrawingVisuals itself. */
export class VisualCollection extends ObservableCollection<UIElement> {
  readonly #owner: UIElement;
  #shown: readonly UIElement[] = [];

  constructor(owner: UIElement) {
    super();
    this.#owner = owner;
  }

  protected override validateItem(child: UIElement): void {
    if (!(child instanceof UIElement)) throw new TypeError(`${describeValue(child)} is not a visual.`);
    if (child[$visualParent] !== this.#owner) child[$checkNoVisualParent]();
  }

  protected override onChanged(change: CollectionChange<UIElement>): void {
    const owner = this.#owner;
    // An owner with no other children shares the list, so that adding one costs the same however many there are.
    if (owner[$visualChildren] !== this[$rawItems]) {
      const own = new Set(this.#shown);
      const others = owner[$visualChildren].filter((child) => !own.has(child));
      this.#shown = [...this[$rawItems]];
      owner[$visualChildren] = others.length > 0 ? [...others, ...this[$rawItems]] : this[$rawItems];
    }
    if (change.kind === 'splice') {
      const staying = new Set(change.added);
      for (const child of change.removed) if (!staying.has(child)) owner[$releaseVisual](child);
      for (const child of change.added) if (child[$visualParent] !== owner) owner[$adoptVisual](child);
    }
    owner[$markForFrame](CHILDREN_CHANGED);
  }
}

/** Holds other visuals. It takes no part in layout, and stands where its offset and its transform put it. */
export class ContainerVisual extends UIElement {
  readonly children: VisualCollection = new VisualCollection(this);

  constructor() {
    super();
    this.arrange(new Rect());
  }

  get offset(): Vector {
    return new Vector(this[$arrangement].x, this[$arrangement].y);
  }

  set offset({ x, y }: Vector) {
    this.arrange(new Rect(x, y));
  }

  get transform(): Transform | null {
    return this.renderTransform;
  }

  set transform(transform: Transform | null) {
    this.renderTransform = transform;
  }

  /** @internal */
  override [$followSlot]({ x, y }: Rect): boolean {
    Object.assign(this[$arrangement], { x, y });
    return true;
  }
}

/** A visual that shows what has been drawn into it: the lightest thing that can be told apart by a hit test. */
export class DrawingVisual extends ContainerVisual {
  readonly drawing: DrawingGroup = new DrawingGroup();

  /** Gives a context whose drawings replace the present ones when it is closed. */
  renderOpen(): DrawingContext {
    return this.drawing.open();
  }

  protected override onRender(drawingContext: DrawingContext): void {
    drawingContext.drawDrawing(this.drawing);
  }
}
