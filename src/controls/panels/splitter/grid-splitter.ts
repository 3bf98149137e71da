import {
  $defaultStyle,
  $ownSemantics,
  $setTemplateChild,
  $visualParent,
  Adorner,
  AdornerLayer,
  isArrow,
  type KeyEventArgs,
  Mouse,
  type Semantics,
  Style,
} from '../../../framework/index.js';
import { type Point, type Size, TranslateTransform } from '../../../media/index.js';
import { dependencyProperty, enumeration, type ValueOf } from '../../../properties/index.js';
import { Control } from '../../content/control.js';
import type { DefinitionBase } from '../grid/definitions.js';
import { Grid } from '../grid/grid.js';
import { Thumb } from '../../ranges/thumb.js';
import defaultStyle from './grid-splitter.theme.js';
import { Split } from './split.js';

export const GridResizeDirection = enumeration('Auto', 'Columns', 'Rows');
export type GridResizeDirection = ValueOf<typeof GridResizeDirection>;

export const GridResizeBehavior = enumeration(
  'BasedOnAlignment',
  'CurrentAndNext',
  'PreviousAndCurrent',
  'PreviousAndNext',
);
export type GridResizeBehavior = ValueOf<typeof GridResizeBehavior>;

/** A handle in a Grid that shares room out between two columns or two rows. */
export class GridSplitter extends Thumb {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly resizeDirectionProperty = dependencyProperty(this, 'ResizeDirection', GridResizeDirection);
  static readonly resizeBehaviorProperty = dependencyProperty(this, 'ResizeBehavior', GridResizeBehavior);
  static readonly showsPreviewProperty = dependencyProperty(this, 'ShowsPreview', Boolean);
  static readonly previewStyleProperty = dependencyProperty(this, 'PreviewStyle', Style);
  static readonly keyboardIncrementProperty = dependencyProperty(this, 'KeyboardIncrement', Number, { default: 10 });
  static readonly dragIncrementProperty = dependencyProperty(this, 'DragIncrement', Number, {
    default: 1,
    validate: (step) => step > 0 || 'a number above 0',
  });

  /** `Auto` goes by the alignment, and else by the splitter's shape. */
  declare resizeDirection: GridResizeDirection;
  declare resizeBehavior: GridResizeBehavior;
  /** Whether a drag moves only a shadow of the splitter, and resizes when it ends. */
  declare showsPreview: boolean;
  declare previewStyle: Style | null;
  declare keyboardIncrement: number;
  declare dragIncrement: number;

  #drag:
    | { readonly split: Split; readonly start: Point; readonly preview: SplitPreview | undefined; distance: number }
    | undefined;

  protected override arrangeOverride(finalSize: Size): Size {
    if (this.getValueSource(GridSplitter.cursorProperty) === 'Default')
      this.setCurrentValue(GridSplitter.cursorProperty, this.#resizesColumns(finalSize) ? 'SizeWE' : 'SizeNS');
    return super.arrangeOverride(finalSize);
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    const attributes = {
      ...super[$ownSemantics]().attributes,
      'aria-orientation': this.#resizesColumns() ? 'vertical' : 'horizontal',
      'aria-valuenow': this.focusable ? (this.#split()?.percentage ?? 0) : undefined,
    };
    return { role: 'separator', attributes };
  }

  #resizesColumns({ width, height } = this.renderSize): boolean {
    if (this.resizeDirection !== 'Auto') return this.resizeDirection === 'Columns';
    return this.horizontalAlignment !== 'Stretch' || (this.verticalAlignment === 'Stretch' && width <= height);
  }

  #split(): Split | undefined {
    const grid = this[$visualParent];
    if (!(grid instanceof Grid)) return undefined;
    const isColumns = this.#resizesColumns();
    const own = this.getValue(isColumns ? Grid.columnProperty : Grid.rowProperty);
    const alignment = isColumns ? this.horizontalAlignment : this.verticalAlignment;
    const behavior = this.resizeBehavior === 'BasedOnAlignment' ? alignment : this.resizeBehavior;
    const before = /Right|Bottom|^Current/.test(behavior) ? own : own - 1;
    const after = /Left|Top|Current$/.test(behavior) ? own : own + 1;
    const spans = this.getValue(isColumns ? Grid.columnSpanProperty : Grid.rowSpanProperty) > 1;
    const all: DefinitionBase[] = [...(isColumns ? grid.columnDefinitions : grid.rowDefinitions)];
    if (spans || !all[before] || !all[after]) return undefined;
    const thickness = Math.min(this.actualWidth, this.actualHeight);
    return new Split(all, all[before], all[after], (definition) => (definition === all[own] ? thickness : 0));
  }

  #begin(): void {
    const split = this.#split();
    const preview = split && this.showsPreview ? new SplitPreview(this, this.previewStyle) : undefined;
    this.#drag = split && { split, preview, start: Mouse.getPosition(this[$visualParent]!), distance: 0 };
  }

  #move(): void {
    const drag = this.#drag;
    if (!drag) return;
    const [now, isColumns, step] = [
      Mouse.getPosition(this[$visualParent]!),
      this.#resizesColumns(),
      this.dragIncrement,
    ];
    drag.distance = drag.split.limit(
      Math.round((isColumns ? now.x - drag.start.x : now.y - drag.start.y) / step) * step,
    );
    if (drag.preview) drag.preview.moveBy(isColumns ? drag.distance : 0, isColumns ? 0 : drag.distance);
    else drag.split.move(drag.distance);
  }

  #end(isCanceled: boolean): void {
    const drag = this.#drag;
    this.#drag = undefined;
    drag?.preview?.remove();
    if (isCanceled) drag?.split.restore();
    else if (drag?.preview) drag.split.move(drag.distance);
    this.invalidateVisual();
  }

  #keyDown({ key }: KeyEventArgs): boolean {
    if (key === 'Escape' && this.isDragging) {
      this.cancelDrag();
      return true;
    }
    const split = isArrow(key) && /Left|Right/.test(key) === this.#resizesColumns() && this.#split();
    if (!split) return false;
    const isMirrored = this.flowDirection === 'RightToLeft' && this.#resizesColumns();
    split.move(split.limit(/Left|Up/.test(key) === isMirrored ? this.keyboardIncrement : -this.keyboardIncrement));
    this.invalidateVisual();
    return true;
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: true });
    this.horizontalAlignmentProperty.overrideMetadata(this, { default: 'Right' });
    this.dragStartedEvent.addClassHandler(this, (splitter) => splitter.#begin());
    this.dragDeltaEvent.addClassHandler(this, (splitter) => splitter.#move());
    this.dragCompletedEvent.addClassHandler(this, (splitter, { canceled }) => splitter.#end(canceled));
    this.keyDownEvent.addClassHandler(this, (splitter, args) => (args.handled = splitter.#keyDown(args)));
  }
}

/** The shadow of a splitter, above the grid. */
class SplitPreview extends Adorner {
  readonly #shadow = new Control();
  readonly #layer: AdornerLayer | null;

  constructor(splitter: GridSplitter, style: Style | null) {
    super(splitter);
    Object.assign(this.#shadow, {
      style,
      focusable: false,
      width: splitter.actualWidth,
      height: splitter.actualHeight,
    });
    this[$setTemplateChild](this.#shadow);
    (this.#layer = AdornerLayer.getAdornerLayer(splitter))?.add(this);
  }

  moveBy(x: number, y: number): void {
    this.#shadow.renderTransform = new TranslateTransform(x, y);
  }

  remove(): void {
    this.#layer?.remove(this);
  }
}
