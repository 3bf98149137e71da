import {
  $hits,
  BitmapCache,
  BitmapEffect,
  Brush,
  type DrawingContext,
  Effect,
  type Geometry,
  geometryType,
  type Matrix,
  Point,
  Rect,
  Size,
  Transform,
} from '../../media/index.js';
import {
  $effectiveValueChanged,
  $innerValueChanged,
  attachedProperty,
  dependencyProperty,
  type DependencyProperty,
  describeValue,
  FreezableCollection,
  type LayoutEffect,
  type PropertyChange,
  type PropertyMetadata,
  readOnlyProperty,
  type XamlDescription,
} from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import type { CommandBinding } from '../commands/command-manager.js';
import type { InputBinding } from '../commands/input-bindings.js';
import { warnOnce } from '../dispatch/problems.js';
import { drawingExtras } from '../drawing/drawing-extras.js';
import type { Extras } from '../drawing/extras.js';
import { RoutedEvent, type ValueChangedEventArgs } from '../events/routed-event.js';
import { openMenuForKey, openMenuForMouse } from '../input/context-menus.js';
import { dragEvents } from '../input/drag-drop/drag-events.js';
import { FocusManager } from '../input/focus/focus-manager.js';
import { type FocusNavigationDirection, predictFocus } from '../input/focus/focus-moves.js';
import { hitTest } from '../input/hit-test.js';
import { Keyboard } from '../input/keyboard.js';
import { Mouse } from '../input/mouse.js';
import { describeManipulation, Touch } from '../input/touch/touch-events.js';
import {
  $addFallback,
  $arrangeCore,
  $arrangement,
  $changeMarked,
  $clipShows,
  $elementLayout,
  $followSlot,
  $handlerAdded,
  $hasExtras,
  $isHitAt,
  $markForFrame,
  $measureCore,
  $overridesRender,
  $ownAppearance,
  $ownCommandBindings,
  $ownInputBindings,
  $ownSemantics,
  $paintExtras,
  $raiseValueChanged,
  $renderMatrix,
  $renderSizeChanged,
  $textBaseline,
  $treeChildren,
  $viewHost,
  $viewHostChanged,
  $visualChildren,
  $visualParent,
  $visualParentChanged,
} from '../internals.js';
import { ElementLayout } from '../layout/element-layout.js';
import { Visibility } from '../layout/layout-enums.js';
import { layoutQueue } from '../layout/layout-queue.js';
import { followLayout, layoutUpdatedEvent } from '../layout/layout-updated.js';
import { frameworkPlatform } from '../platform.js';
import { type Appearance, RESTYLED, SELF_CHANGED } from '../rendering/appearance.js';
import { type AutomationDescription, followAutomation } from '../rendering/automation.js';
import { addDescriber, type Semantics } from '../rendering/semantics.js';
import { descend } from '../tree/descend.js';
import { Visual } from './visual.js';

type FlagEvent = RoutedEvent<ValueChangedEventArgs<boolean>>;

const flagEvent = (name: string): FlagEvent => new RoutedEvent(name, 'Direct');

const raising = (event: FlagEvent): PropertyMetadata<boolean, UIElement> => ({
  changed: (element, { oldValue, newValue }) => element[$raiseValueChanged](event, oldValue, newValue),
});

/** An element that takes part in layout and input. */
export class UIElement extends Visual {
  static override readonly xaml: XamlDescription = {
    members: { CommandBindings: { listOf: Object }, InputBindings: { listOf: Object } },
  };

  static readonly isEnabledChangedEvent = flagEvent('IsEnabledChanged');
  static readonly isVisibleChangedEvent = flagEvent('IsVisibleChanged');
  static readonly isHitTestVisibleChangedEvent = flagEvent('IsHitTestVisibleChanged');
  static readonly focusableChangedEvent = flagEvent('FocusableChanged');
  static readonly isMouseDirectlyOverChangedEvent = flagEvent('IsMouseDirectlyOverChanged');
  static readonly isMouseCapturedChangedEvent = flagEvent('IsMouseCapturedChanged');
  static readonly isMouseCaptureWithinChangedEvent = flagEvent('IsMouseCaptureWithinChanged');
  static readonly isKeyboardFocusedChangedEvent = flagEvent('IsKeyboardFocusedChanged');
  static readonly isKeyboardFocusWithinChangedEvent = flagEvent('IsKeyboardFocusWithinChanged');

  static readonly uidProperty = dependencyProperty(this, 'Uid', String);
  static readonly opacityProperty = dependencyProperty(this, 'Opacity', Number, {
    default: 1,
    changed: (element) => element[$markForFrame](RESTYLED),
  });
  static readonly clipToBoundsProperty = dependencyProperty(this, 'ClipToBounds', Boolean, { affects: 'arrange' });
  static readonly clipProperty: DependencyProperty<Geometry | null> = dependencyProperty(this, 'Clip', geometryType, {
    affects: 'render',
    coerce(element, value) {
      const geometry = geometryType.read(value);
      if (geometry === undefined) drawingExtras.use(() => element.coerceValue(UIElement.clipProperty));
      return geometry ?? null;
    },
    changed: (element) => element.#useExtras(),
  });
  static readonly opacityMaskProperty = dependencyProperty(this, 'OpacityMask', Brush, {
    affects: 'render',
    changed: (element) => element.#useExtras(),
  });
  static readonly effectProperty = dependencyProperty(this, 'Effect', Effect, {
    affects: 'render',
    changed: (element) => element.#useExtras(),
  });
  /** @internal */
  static readonly bitmapEffectProperty = dependencyProperty(this, 'BitmapEffect', BitmapEffect, {
    affects: 'render',
    changed(element, { newValue }) {
      element.#useExtras();
      if (newValue && !newValue.effect)
        warnOnce(`As in WPF since version 4, ${describeValue(newValue)} draws nothing. Use an Effect.`);
    },
  });
  /** @internal */
  static readonly cacheModeProperty = dependencyProperty(this, 'CacheMode', BitmapCache);
  static readonly renderTransformProperty = dependencyProperty(this, 'RenderTransform', Transform, {
    affects: 'transform',
  });
  static readonly renderTransformOriginProperty = dependencyProperty(this, 'RenderTransformOrigin', Point, {
    default: Point.origin,
    affects: 'transform',
  });
  static readonly snapsToDevicePixelsProperty = dependencyProperty(this, 'SnapsToDevicePixels', Boolean, {
    inherits: true,
  });
  static readonly focusableProperty = dependencyProperty(this, 'Focusable', Boolean, {
    affects: 'render',
    changed: (element, { oldValue, newValue }) => {
      element.#reviewInput();
      element[$raiseValueChanged](this.focusableChangedEvent, oldValue, newValue);
    },
  });
  static readonly visibilityProperty = dependencyProperty(this, 'Visibility', Visibility, {
    affects: 'render',
    changed: (element, { newValue }) => {
      element[$elementLayout].setCollapsed(newValue === 'Collapsed');
      element.#updateIsVisible();
      layoutQueue.tellObservers();
    },
  });
  static readonly isVisibleProperty = readOnlyProperty(this, 'IsVisible', Boolean, {
    compute: (element) => element.#isVisible,
  }).property;
  static readonly isEnabledProperty: DependencyProperty<boolean> = dependencyProperty(this, 'IsEnabled', Boolean, {
    default: true,
    affects: 'render',
    coerce: (element, value) => value && element.isEnabledCore && (element[$visualParent]?.isEnabled ?? true),
    changed: (element, change) => {
      element.#passDown(change);
      element[$raiseValueChanged](this.isEnabledChangedEvent, change.oldValue, change.newValue);
    },
  });
  static readonly isHitTestVisibleProperty: DependencyProperty<boolean> = dependencyProperty(
    this,
    'IsHitTestVisible',
    Boolean,
    {
      default: true,
      affects: 'render',
      coerce: (element, value) => value && (element[$visualParent]?.isHitTestVisible ?? true),
      changed: (element, change) => {
        element.#passDown(change);
        element[$raiseValueChanged](this.isHitTestVisibleChangedEvent, change.oldValue, change.newValue);
      },
    },
  );
  static readonly allowDropProperty = attachedProperty(this, 'AllowDrop', Boolean, {
    inherits: true,
    changed: () => frameworkPlatform()?.listenFor?.('drops'),
  }).addOwner(this);
  static readonly isManipulationEnabledProperty = dependencyProperty(this, 'IsManipulationEnabled', Boolean, {
    changed: (element) => addDescriber(element, describeManipulation),
  });
  static readonly isMouseOverProperty = Mouse.isMouseOverProperty.addOwner(this);
  static readonly isMouseDirectlyOverProperty = Mouse.isMouseDirectlyOverProperty.addOwner(
    this,
    raising(this.isMouseDirectlyOverChangedEvent),
  );
  static readonly isMouseCapturedProperty = Mouse.isMouseCapturedProperty.addOwner(
    this,
    raising(this.isMouseCapturedChangedEvent),
  );
  static readonly isMouseCaptureWithinProperty = Mouse.isMouseCaptureWithinProperty.addOwner(
    this,
    raising(this.isMouseCaptureWithinChangedEvent),
  );
  static readonly isKeyboardFocusedProperty = Keyboard.isKeyboardFocusedProperty.addOwner(
    this,
    raising(this.isKeyboardFocusedChangedEvent),
  );
  static readonly isKeyboardFocusWithinProperty = Keyboard.isKeyboardFocusWithinProperty.addOwner(
    this,
    raising(this.isKeyboardFocusWithinChangedEvent),
  );
  static readonly isFocusedProperty = FocusManager.isFocusedProperty.addOwner(this);

  static readonly previewMouseDownEvent = Mouse.previewMouseDownEvent;
  static readonly mouseDownEvent = Mouse.mouseDownEvent;
  static readonly previewMouseUpEvent = Mouse.previewMouseUpEvent;
  static readonly mouseUpEvent = Mouse.mouseUpEvent;
  static readonly previewMouseLeftButtonDownEvent = Mouse.previewMouseLeftButtonDownEvent;
  static readonly mouseLeftButtonDownEvent = Mouse.mouseLeftButtonDownEvent;
  static readonly previewMouseLeftButtonUpEvent = Mouse.previewMouseLeftButtonUpEvent;
  static readonly mouseLeftButtonUpEvent = Mouse.mouseLeftButtonUpEvent;
  static readonly previewMouseRightButtonDownEvent = Mouse.previewMouseRightButtonDownEvent;
  static readonly mouseRightButtonDownEvent = Mouse.mouseRightButtonDownEvent;
  static readonly previewMouseRightButtonUpEvent = Mouse.previewMouseRightButtonUpEvent;
  static readonly mouseRightButtonUpEvent = Mouse.mouseRightButtonUpEvent;
  static readonly previewMouseMoveEvent = Mouse.previewMouseMoveEvent;
  static readonly mouseMoveEvent = Mouse.mouseMoveEvent;
  static readonly previewMouseWheelEvent = Mouse.previewMouseWheelEvent;
  static readonly mouseWheelEvent = Mouse.mouseWheelEvent;
  static readonly mouseEnterEvent = Mouse.mouseEnterEvent;
  static readonly mouseLeaveEvent = Mouse.mouseLeaveEvent;
  static readonly gotMouseCaptureEvent = Mouse.gotMouseCaptureEvent;
  static readonly lostMouseCaptureEvent = Mouse.lostMouseCaptureEvent;
  static readonly previewKeyDownEvent = Keyboard.previewKeyDownEvent;
  static readonly keyDownEvent = Keyboard.keyDownEvent;
  static readonly previewKeyUpEvent = Keyboard.previewKeyUpEvent;
  static readonly keyUpEvent = Keyboard.keyUpEvent;
  static readonly previewTextInputEvent = Keyboard.previewTextInputEvent;
  static readonly textInputEvent = Keyboard.textInputEvent;
  static readonly previewGotKeyboardFocusEvent = Keyboard.previewGotKeyboardFocusEvent;
  static readonly gotKeyboardFocusEvent = Keyboard.gotKeyboardFocusEvent;
  static readonly previewLostKeyboardFocusEvent = Keyboard.previewLostKeyboardFocusEvent;
  static readonly lostKeyboardFocusEvent = Keyboard.lostKeyboardFocusEvent;
  static readonly gotFocusEvent = FocusManager.gotFocusEvent;
  static readonly lostFocusEvent = FocusManager.lostFocusEvent;
  /** Raised on each loaded element that handles it, whenever any layout has settled. */
  static readonly layoutUpdatedEvent = layoutUpdatedEvent;
  static readonly previewTouchDownEvent = Touch.previewTouchDownEvent;
  static readonly touchDownEvent = Touch.touchDownEvent;
  static readonly previewTouchMoveEvent = Touch.previewTouchMoveEvent;
  static readonly touchMoveEvent = Touch.touchMoveEvent;
  static readonly previewTouchUpEvent = Touch.previewTouchUpEvent;
  static readonly touchUpEvent = Touch.touchUpEvent;
  static readonly manipulationStartingEvent = Touch.manipulationStartingEvent;
  static readonly manipulationStartedEvent = Touch.manipulationStartedEvent;
  static readonly manipulationDeltaEvent = Touch.manipulationDeltaEvent;
  static readonly manipulationCompletedEvent = Touch.manipulationCompletedEvent;
  static readonly previewDragEnterEvent = dragEvents.previewDragEnterEvent;
  static readonly dragEnterEvent = dragEvents.dragEnterEvent;
  static readonly previewDragOverEvent = dragEvents.previewDragOverEvent;
  static readonly dragOverEvent = dragEvents.dragOverEvent;
  static readonly previewDragLeaveEvent = dragEvents.previewDragLeaveEvent;
  static readonly dragLeaveEvent = dragEvents.dragLeaveEvent;
  static readonly previewDropEvent = dragEvents.previewDropEvent;
  static readonly dropEvent = dragEvents.dropEvent;
  static readonly previewGiveFeedbackEvent = dragEvents.previewGiveFeedbackEvent;
  static readonly giveFeedbackEvent = dragEvents.giveFeedbackEvent;
  static readonly previewQueryContinueDragEvent = dragEvents.previewQueryContinueDragEvent;
  static readonly queryContinueDragEvent = dragEvents.queryContinueDragEvent;

  declare uid: string;
  declare opacity: number;
  declare clipToBounds: boolean;
  /** Only what lies inside it is drawn and can be hit. Layout takes no notice of it. */
  declare clip: Geometry | null;
  /** The element shows through where this brush is opaque. */
  declare opacityMask: Brush | null;
  declare effect: Effect | null;
  /** @internal */
  declare bitmapEffect: BitmapEffect | null;
  declare renderTransform: Transform | null;
  /** As a fraction of the element's size. */
  declare renderTransformOrigin: Point;
  declare snapsToDevicePixels: boolean;
  declare focusable: boolean;
  declare visibility: Visibility;
  /** False whenever an ancestor's is. */
  declare isEnabled: boolean;
  declare isHitTestVisible: boolean;
  /** Whether it hears of what is dragged over it. Inherited. */
  declare allowDrop: boolean;
  /** Whether fingers on it raise the manipulation events, and do not scroll or zoom the page. */
  declare isManipulationEnabled: boolean;
  /** Whether it is in a tree that is shown, and it and all its ancestors are Visible. */
  declare readonly isVisible: boolean;
  declare readonly isMouseOver: boolean;
  declare readonly isMouseDirectlyOver: boolean;
  declare readonly isMouseCaptured: boolean;
  declare readonly isMouseCaptureWithin: boolean;
  declare readonly isKeyboardFocused: boolean;
  declare readonly isKeyboardFocusWithin: boolean;
  /** Whether it has the logical focus of its focus scope. */
  declare readonly isFocused: boolean;

  /** @internal */
  readonly [$elementLayout]: ElementLayout = new ElementLayout(this);
  /** @internal */
  [$ownCommandBindings]: CommandBinding[] | undefined = undefined;
  /** @internal */
  [$ownInputBindings]: FreezableCollection<InputBinding> | undefined = undefined;
  #isVisible = false;
  /** Once set it stays set, so that what has been drawn for a clip or the like is also taken away. */
  #hasExtras = false;

  /** What routed commands do inside this element. */
  get commandBindings(): CommandBinding[] {
    return (this[$ownCommandBindings] ??= []);
  }

  /** The keys and clicks that run commands inside this element. */
  get inputBindings(): FreezableCollection<InputBinding> {
    return (this[$ownInputBindings] ??= new FreezableCollection(this));
  }

  /** The size that the last `measure` asked for, with the margin. */
  get desiredSize(): Size {
    return this[$elementLayout].isCollapsed ? Size.zero : this[$elementLayout].desired;
  }

  /** The size that the last `arrange` gave it. */
  get renderSize(): Size {
    return this[$elementLayout].isCollapsed ? Size.zero : this[$arrangement].size;
  }

  get isMeasureValid(): boolean {
    return !this[$elementLayout].needsMeasure;
  }

  get isArrangeValid(): boolean {
    return !this[$elementLayout].needsArrange;
  }

  /** Lets a subclass disable itself, as a button does for its command. Call `coerceValue` when it changes. */
  protected get isEnabledCore(): boolean {
    return true;
  }

  /** Works out `desiredSize`. A side of the space is Infinity when the parent can give any length. */
  measure(availableSize: Size): void {
    this[$elementLayout].measure(availableSize);
  }

  /** Places the element in a slot, given in its parent's coordinates. */
  arrange(finalRect: Rect): void {
    this[$elementLayout].arrange(finalRect);
  }

  invalidateMeasure(): void {
    this[$elementLayout].invalidateMeasure();
  }

  invalidateArrange(): void {
    this[$elementLayout].invalidateArrange();
  }

  invalidateVisual(): void {
    this[$markForFrame](SELF_CHANGED);
  }

  /** Brings layout up to date now, and not with the next frame. */
  updateLayout(): void {
    this[$viewHost]?.layOutRoot();
    layoutQueue.update();
  }

  /** Takes the keyboard focus, and returns whether it could. */
  focus(): boolean {
    return Keyboard.focus(this) === this;
  }

  /** Moves the focus on from this element, as Tab or an arrow key would. Returns whether it has moved. */
  moveFocus(direction: FocusNavigationDirection): boolean {
    return this.predictFocus(direction)?.focus() ?? false;
  }

  /** The element that `moveFocus` would go to. First and Last look inside this element. */
  predictFocus(direction: FocusNavigationDirection): UIElement | null {
    return predictFocus(this, direction) ?? null;
  }

  captureMouse(): boolean {
    return Mouse.capture(this);
  }

  releaseMouseCapture(): void {
    if (Mouse.captured === this) Mouse.capture(null);
  }

  /** The topmost element that would get a click at a point in this element's coordinates. */
  inputHitTest(point: Point): UIElement | null {
    return hitTest(this, point);
  }

  /**
   * Draws the element, over its background and beneath its children. It is called when the element is first drawn or hit
   * tested. It is called again after the element is arranged, after `invalidateVisual`, and when a property or an
   * observable that it has read changes. It must draw the whole picture each time, in the element's own coordinates, and
   * must neither keep the context nor change layout. This base method draws nothing.
   */
  protected onRender(_drawingContext: DrawingContext): void {}

  /**
   * Says whether the element itself is hit at a point in its own coordinates. It is asked for the pointer and by
   * `VisualTreeHelper.hitTest`, once none of the children is hit, and also for points outside the element. It must change
   * nothing. This base method tests what the element draws.
   */
  protected hitTestCore(point: Point): boolean {
    return this[$isHitAt](point) || !!this[$paintExtras]()?.recording?.drawing[$hits](point);
  }

  /**
   * Gives the element's role, name and value for screen readers and UI tests. It is called when the element joins a
   * window, and again whenever a property or an observable that it has read changes. It must change nothing.
   */
  protected describeAutomation(): AutomationDescription | undefined {
    return undefined;
  }

  /** @internal */
  get [$overridesRender](): boolean {
    return this.onRender !== UIElement.prototype.onRender;
  }

  /** @internal Whether it draws in `onRender`, or has had a clip, a mask or an effect. */
  get [$hasExtras](): boolean {
    return (this.#hasExtras ||= this[$overridesRender]);
  }

  /** @internal Undefined if it has none, and until the code for them has come. */
  [$paintExtras](): Extras | undefined {
    return this[$hasExtras] ? drawingExtras.current?.extrasOf(this) : undefined;
  }

  /** @internal Whether its clip lets a point through. */
  [$clipShows](point: Point): boolean {
    return !this.#hasExtras || (this.clip?.fillContains(point) ?? true);
  }

  /** @internal */
  protected override [$changeMarked](flags: number): void {
    if (this.#hasExtras) drawingExtras.current?.changeMarked(this, flags);
  }

  /** @internal How far below its top the element meets the baseline of text that it stands in, if not at its bottom. */
  get [$textBaseline](): number | undefined {
    return undefined;
  }

  /** @internal What the element draws itself, beneath its children. */
  [$ownAppearance]?(): Appearance | undefined;

  /** @internal */
  [$ownSemantics]?(): Semantics | undefined;

  /** @internal Whether the element itself, and not a child, is hit at a point. */
  [$isHitAt](point: Point): boolean {
    const appearance = Rect.fromSize(this.renderSize).contains(point) ? this[$ownAppearance]?.() : undefined;
    if (!appearance || appearance.kind === 'viewport') return false;
    if (appearance.kind !== 'box' || appearance.background) return true;
    return !!appearance.border?.brush && !appearance.border.thickness.inside(this.renderSize).contains(point);
  }

  /** @internal */
  [$measureCore](_available: Size): Size {
    return Size.zero;
  }

  /** @internal */
  [$arrangeCore](slot: Rect): void {
    Object.assign(this[$arrangement], { x: slot.x, y: slot.y, size: slot.size, transform: this[$renderMatrix]() });
  }

  /** @internal Follows a slot that has moved and kept its size. Returns false if only a full arrange can. */
  [$followSlot](_slot: Rect, _previous: Rect): boolean {
    return false;
  }

  /** @internal */
  [$renderSizeChanged](_previous: Size): void {}

  /** @internal */
  [$renderMatrix](): Matrix | undefined {
    const matrix = this.renderTransform?.value;
    if (!matrix || matrix.isIdentity) return undefined;
    const { x, y } = this.renderTransformOrigin;
    return matrix.around(x * this[$arrangement].size.width, y * this[$arrangement].size.height);
  }

  /** @internal */
  [$visualParentChanged](): void {
    const parent = this[$visualParent];
    if (this.isEnabled !== (parent?.isEnabled ?? true)) this.coerceValue(UIElement.isEnabledProperty);
    if (this.isHitTestVisible !== (parent?.isHitTestVisible ?? true))
      this.coerceValue(UIElement.isHitTestVisibleProperty);
    this.#updateIsVisible();
  }

  /** @internal */
  override [$effectiveValueChanged](change: PropertyChange, metadata: PropertyMetadata<unknown>): void {
    if (metadata.affects) this.#invalidate(metadata.affects);
    super[$effectiveValueChanged](change, metadata);
  }

  /** @internal */
  override [$innerValueChanged](property: DependencyProperty): void {
    const { affects } = property.getMetadata(this.constructor as typeof UIElement);
    if (affects) this.#invalidate(affects);
    if (property.inherits) for (const child of this[$treeChildren]()) child[$innerValueChanged]?.(property);
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    this[$elementLayout].setParked(!isConnected);
    if (this.describeAutomation !== UIElement.prototype.describeAutomation)
      followAutomation(this, isConnected ? () => this.describeAutomation() : undefined);
    for (const { xamletStore } of this[$ownInputBindings]?.[$rawItems] ?? []) {
      if (isConnected) xamletStore.resume();
      else xamletStore.suspend();
    }
    if (!this[$visualParent]) this.#updateIsVisible();
    followLayout(this);
  }

  /** @internal */
  protected override [$handlerAdded](event: RoutedEvent): void {
    if (event === layoutUpdatedEvent) followLayout(this);
  }

  #useExtras(): void {
    this.#hasExtras = true;
    this.invalidateVisual();
  }

  #invalidate(effect: LayoutEffect): void {
    if (effect === 'measure') this.invalidateMeasure();
    else if (effect === 'arrange') this.invalidateArrange();
    else if (effect === 'transform') this.#retransform();
    else if (effect === 'render') this.invalidateVisual();
    else if (effect === 'parentMeasure') this[$visualParent]?.invalidateMeasure();
    else this[$visualParent]?.invalidateArrange();
  }

  /** A render transform needs no layout, but what follows layout, such as an adorner, has to follow it too. */
  #retransform(): void {
    this[$arrangement].compose(this[$renderMatrix]());
    this[$markForFrame](RESTYLED);
    layoutQueue.tellObservers();
  }

  #passDown({ property }: PropertyChange<boolean>): void {
    descend(() => {
      for (const child of this[$visualChildren]) child.coerceValue(property);
      this.#reviewInput();
    });
  }

  #updateIsVisible(): void {
    const visualParent = this[$visualParent];
    const isVisible =
      (visualParent ? visualParent.#isVisible : !!this[$viewHost]?.roots.includes(this)) &&
      this.visibility === 'Visible';
    if (isVisible === this.#isVisible) return;
    this.#isVisible = isVisible;
    if (this.xamletStore.isHeard(UIElement.isVisibleProperty))
      this.xamletStore.announce(UIElement.isVisibleProperty, !isVisible, isVisible);
    this[$raiseValueChanged](UIElement.isVisibleChangedEvent, !isVisible, isVisible);
    for (const child of this[$visualChildren]) child.#updateIsVisible();
    if (!isVisible) this.#reviewInput();
  }

  /** The element may no longer be fit to have the focus or the mouse. */
  #reviewInput(): void {
    if (Keyboard.focusedElement === this) Keyboard.review();
    if (Mouse.directlyOver === this || Mouse.captured === this) Mouse.review();
  }

  static {
    this.mouseUpEvent[$addFallback](openMenuForMouse);
    this.keyDownEvent[$addFallback](openMenuForKey);
  }
}
