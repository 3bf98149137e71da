import {
  $defaultStyle,
  $ownAppearance,
  $ownSemantics,
  $setTemplateChild,
  $visualChildren,
  type Appearance,
  FrameworkElement,
  type Key,
  Mouse,
  RoutedEvent,
  RoutedEventArgs,
  type Semantics,
  UIElement,
  warnOnce,
} from '../../../framework/index.js';
import { type Brush, Matrix, Point, Rect, Size, solidBrush } from '../../../media/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  type DependencyProperty,
  dependencyProperty,
  enumeration,
  lengthType,
  type ValueOf,
  type XamlDescription,
} from '../../../properties/index.js';
import { $touches, $without } from '../../internals.js';
import { Panel } from '../../panels/panel.js';
import type { UIElementCollection } from '../../panels/ui-element-collection.js';
import { controlsPlatform } from '../../platform.js';
import { DrawingAttributes, RectangleStylusShape, type StylusShape } from './drawing-attributes.js';
import defaultStyle from './ink-canvas.theme.js';
import { InkPresenter } from './ink-presenter.js';
import { InkSelection } from './ink-selection.js';
import { erasingTool, InkCanvasStrokeEventArgs, inkingTool, type InkTool, penState } from './ink-tools.js';
import { type Stroke, StrokeCollection } from './stroke.js';
import { StylusPoint } from './swept-tips.js';

export const InkCanvasEditingMode = enumeration(
  'None',
  'Ink',
  'GestureOnly',
  'InkAndGesture',
  'Select',
  'EraseByPoint',
  'EraseByStroke',
);
export type InkCanvasEditingMode = ValueOf<typeof InkCanvasEditingMode>;

const EDGE = { default: NaN, affects: 'parentMeasure' } as const;

/** A surface to write on with a mouse, a finger or a pen. Its children lie beneath the ink, placed as on a Canvas. */
export class InkCanvas extends FrameworkElement {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static override readonly xaml: XamlDescription = {
    content: 'Children',
    members: {
      Children: { listOf: UIElement },
      MoveEnabled: Boolean,
      ResizeEnabled: Boolean,
      UseCustomCursor: Boolean,
    },
  };
  static readonly leftProperty = attachedProperty(this, 'Left', lengthType, EDGE);
  static readonly topProperty = attachedProperty(this, 'Top', lengthType, EDGE);
  static readonly rightProperty = attachedProperty(this, 'Right', lengthType, EDGE);
  static readonly bottomProperty = attachedProperty(this, 'Bottom', lengthType, EDGE);
  static readonly backgroundProperty = Panel.backgroundProperty.addOwner(this);
  static readonly strokesProperty: DependencyProperty<StrokeCollection | null> = InkPresenter.strokesProperty.addOwner(
    this,
    {
      coerce: (canvas, strokes) => strokes ?? canvas.#ownStrokes,
      changed: (canvas) => (canvas.#presenter.strokes = canvas.strokes),
    },
  );
  static readonly defaultDrawingAttributesProperty = dependencyProperty(
    this,
    'DefaultDrawingAttributes',
    DrawingAttributes,
    {
      coerce: (canvas, attributes) => attributes ?? canvas.#ownAttributes,
    },
  );
  static readonly editingModeProperty = dependencyProperty(this, 'EditingMode', InkCanvasEditingMode, {
    default: 'Ink',
    affects: 'render',
    changed: (canvas) => canvas.#modeChanged(),
  });
  static readonly editingModeInvertedProperty = dependencyProperty(this, 'EditingModeInverted', InkCanvasEditingMode, {
    default: 'EraseByStroke',
  });

  static readonly strokeCollectedEvent = new RoutedEvent<InkCanvasStrokeEventArgs>('StrokeCollected', 'Bubble');
  static readonly strokeErasingEvent = new RoutedEvent<InkCanvasStrokeEventArgs>('StrokeErasing', 'Direct');
  static readonly strokeErasedEvent = new RoutedEvent<InkCanvasStrokeEventArgs>('StrokeErased', 'Bubble');
  static readonly editingModeChangedEvent = new RoutedEvent('EditingModeChanged', 'Bubble');
  static readonly selectionChangedEvent = new RoutedEvent('SelectionChanged', 'Direct');
  static readonly selectionMovedEvent = new RoutedEvent('SelectionMoved', 'Direct');
  static readonly selectionResizedEvent = new RoutedEvent('SelectionResized', 'Direct');

  declare static getLeft: AttachedGetter<number>;
  declare static setLeft: AttachedSetter<number>;
  declare static getTop: AttachedGetter<number>;
  declare static setTop: AttachedSetter<number>;
  declare static getRight: AttachedGetter<number>;
  declare static setRight: AttachedSetter<number>;
  declare static getBottom: AttachedGetter<number>;
  declare static setBottom: AttachedSetter<number>;

  declare background: Brush | null;
  declare strokes: StrokeCollection;
  /** Each new stroke gets a copy. */
  declare defaultDrawingAttributes: DrawingAttributes;
  /** The children get input only when it is None. */
  declare editingMode: InkCanvasEditingMode;
  /** What the eraser of a pen does. */
  declare editingModeInverted: InkCanvasEditingMode;
  eraserShape: StylusShape = new RectangleStylusShape(8, 8);
  moveEnabled = true;
  resizeEnabled = true;
  /** A hint: Cursor applies whenever it is set. */
  useCustomCursor = false;

  readonly #ownStrokes = new StrokeCollection();
  readonly #ownAttributes = new DrawingAttributes();
  readonly #board = new Board();
  readonly #presenter = new InkPresenter();
  readonly #selection = new InkSelection(
    () => this.strokes,
    (change) => this.raiseEvent(new RoutedEventArgs(InkCanvas[`selection${change}Event`])),
  );
  #tool: InkTool | undefined;

  constructor() {
    super();
    controlsPlatform()?.followPen?.(penState);
    this.#presenter.child = this.#board;
    this.#board.isHitTestVisible = false;
    this[$setTemplateChild](this.#presenter);
    this.addVisualChild(this.#selection);
    this.coerceValue(InkCanvas.strokesProperty);
    this.coerceValue(InkCanvas.defaultDrawingAttributesProperty);
  }

  get children(): UIElementCollection {
    return this.#board.children;
  }

  getSelectedStrokes(): StrokeCollection {
    return new StrokeCollection(this.#selection.strokes);
  }

  getSelectionBounds(): Rect {
    return this.#selection.bounds;
  }

  /** Selects some of the strokes, and changes the mode to Select. */
  select(strokes: Iterable<Stroke>): void {
    this.setCurrentValue(InkCanvas.editingModeProperty, 'Select');
    this.#selection.strokes = [...strokes];
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    const background = this.background ?? (this.editingMode === 'None' ? null : solidBrush(0));
    return background ? { kind: 'box', background } : undefined;
  }

  /** @internal A finger on it writes, and does not scroll the page. */
  override [$ownSemantics](): Semantics {
    return { role: 'group', attributes: { 'data-drag': this.editingMode === 'None' ? undefined : '' } };
  }

  #modeChanged(): void {
    const mode = this.editingMode;
    if (mode.includes('Gesture')) warnOnce('Xamlet does not recognise ink gestures.');
    this.#endTool(true);
    this.#selection.strokes = [];
    this.#board.isHitTestVisible = mode === 'None';
    this.raiseEvent(new RoutedEventArgs(InkCanvas.editingModeChangedEvent));
  }

  #toolFor(mode: InkCanvasEditingMode): InkTool | undefined {
    if (mode === 'Select') return this.#selection.toolAt(Mouse.getPosition(this), this.moveEnabled, this.resizeEnabled);
    if (mode === 'EraseByPoint' || mode === 'EraseByStroke')
      return erasingTool(this.eraserShape, (area) => this.#erase(area, mode === 'EraseByStroke'));
    if (!mode.startsWith('Ink')) return undefined;
    return inkingTool(this.defaultDrawingAttributes, this.#selection.children, (stroke) => {
      this.strokes.add(stroke);
      this.raiseEvent(new InkCanvasStrokeEventArgs(InkCanvas.strokeCollectedEvent, stroke));
    });
  }

  #erase(area: readonly Point[], isWhole: boolean): void {
    const { strokes } = this;
    for (const stroke of strokes.filter((each) => each[$touches](area))) {
      const rest = isWhole ? [] : stroke[$without](area);
      if (rest[0] === stroke) continue;
      const args = new InkCanvasStrokeEventArgs(InkCanvas.strokeErasingEvent, stroke);
      this.raiseEvent(args);
      if (args.cancel || !strokes.includes(stroke)) continue;
      strokes.splice(strokes.indexOf(stroke), 1, rest);
      this.raiseEvent(new InkCanvasStrokeEventArgs(InkCanvas.strokeErasedEvent, stroke));
    }
  }

  #press(): boolean {
    const mode = penState.isInverted ? this.editingModeInverted : this.editingMode;
    if (mode === 'None' || this.#tool || !this.captureMouse()) return false;
    this.focus();
    this.#tool = this.#toolFor(mode) ?? { moveTo() {} };
    this.#follow();
    return true;
  }

  #follow(): void {
    if (!this.#tool) return;
    const { x, y } = Mouse.getPosition(null);
    const fromPage = this.transformToAncestor().inverse() ?? Matrix.identity;
    for (const { dx, dy, pressure } of penState.trail) {
      const point = fromPage.transform(new Point(x + dx, y + dy));
      this.#tool?.moveTo(new StylusPoint(point.x, point.y, pressure));
    }
  }

  #endTool(isCanceled: boolean): void {
    const tool = this.#tool;
    if (!tool) return;
    this.#tool = undefined;
    this.releaseMouseCapture();
    tool.end?.(isCanceled);
  }

  #keyDown(key: Key): boolean {
    const selected = this.#selection.strokes;
    if (key === 'Escape' && this.#tool) this.#endTool(true);
    else if (key === 'Delete' && selected.length > 0) {
      this.#selection.strokes = [];
      for (const stroke of selected) this.strokes.remove(stroke);
    } else return false;
    return true;
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: true });
    this.clipToBoundsProperty.overrideMetadata(this, { default: true });
    this.mouseLeftButtonDownEvent.addClassHandler(this, (canvas, args) => (args.handled = canvas.#press()));
    this.mouseMoveEvent.addClassHandler(this, (canvas) => canvas.#follow());
    this.mouseLeftButtonUpEvent.addClassHandler(this, (canvas) => canvas.#endTool(false));
    // What has been drawn by then is kept.
    this.lostMouseCaptureEvent.addClassHandler(this, (canvas) => canvas.#endTool(false));
    this.keyDownEvent.addClassHandler(this, (canvas, args) => (args.handled = canvas.#keyDown(args.key)));
  }
}

/** Holds the children. Unlike a Canvas, it asks for room for them. */
class Board extends Panel {
  protected override measureOverride(): Size {
    let [width, height] = [0, 0];
    for (const child of this[$visualChildren]) {
      child.measure(Size.infinite);
      width = Math.max(width, (InkCanvas.getLeft(child) || 0) + child.desiredSize.width);
      height = Math.max(height, (InkCanvas.getTop(child) || 0) + child.desiredSize.height);
    }
    return new Size(width, height);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    for (const child of this[$visualChildren]) {
      const { width, height } = child.desiredSize;
      const x = edgePosition(InkCanvas.getLeft(child), InkCanvas.getRight(child), finalSize.width - width);
      const y = edgePosition(InkCanvas.getTop(child), InkCanvas.getBottom(child), finalSize.height - height);
      child.arrange(new Rect(x, y, width, height));
    }
    return finalSize;
  }
}

function edgePosition(fromStart: number, fromEnd: number, spare: number): number {
  return Number.isNaN(fromStart) ? spare - fromEnd || 0 : fromStart;
}
