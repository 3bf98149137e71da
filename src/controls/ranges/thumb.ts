import {
  $defaultStyle,
  $ownSemantics,
  Mouse,
  RoutedEvent,
  RoutedEventArgs,
  type Semantics,
} from '../../framework/index.js';
import { Point } from '../../media/index.js';
import { readOnlyProperty } from '../../properties/index.js';
import { Control } from '../content/control.js';
import { $beginDrag } from '../internals.js';
import defaultStyle from './thumb.theme.js';

/** How far the pointer is from where it took hold of the thumb, or at the end how far it has gone in all. */
export class ThumbDragEventArgs extends RoutedEventArgs {
  constructor(
    event: RoutedEvent,
    readonly horizontalChange: number,
    readonly verticalChange: number,
    readonly canceled: boolean = false,
  ) {
    super(event);
  }
}

/** A handle to drag. It only reports the drag: its owner moves it. */
export class Thumb extends Control {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly isDraggingProperty = readOnlyProperty(this, 'IsDragging', Boolean).property;
  static readonly dragStartedEvent = new RoutedEvent<ThumbDragEventArgs>('DragStarted', 'Bubble');
  static readonly dragDeltaEvent = new RoutedEvent<ThumbDragEventArgs>('DragDelta', 'Bubble');
  static readonly dragCompletedEvent = new RoutedEvent<ThumbDragEventArgs>('DragCompleted', 'Bubble');

  declare readonly isDragging: boolean;

  #grip = Point.origin;
  #startOnPage = Point.origin;

  cancelDrag(): void {
    this.#end(true);
  }

  /** @internal A finger on it drags it, and does not scroll the page. */
  override [$ownSemantics](): Semantics {
    return { attributes: { 'data-drag': '' } };
  }

  /** @internal */
  [$beginDrag](): void {
    this.focus();
    if (!this.captureMouse()) return;
    this.#grip = Mouse.getPosition(this);
    this.#startOnPage = Mouse.getPosition(null);
    this.xamletStore.set(Thumb.isDraggingProperty, true);
    this.raiseEvent(new ThumbDragEventArgs(Thumb.dragStartedEvent, 0, 0));
  }

  #drag(): void {
    // The distance is from the thumb, so the thumb must be where the last move put it.
    this.updateLayout();
    const { x, y } = Mouse.getPosition(this);
    this.raiseEvent(new ThumbDragEventArgs(Thumb.dragDeltaEvent, x - this.#grip.x, y - this.#grip.y));
  }

  #end(isCanceled: boolean): void {
    if (!this.isDragging) return;
    const { x, y } = Mouse.getPosition(null);
    this.xamletStore.set(Thumb.isDraggingProperty, false);
    this.releaseMouseCapture();
    this.raiseEvent(
      new ThumbDragEventArgs(Thumb.dragCompletedEvent, x - this.#startOnPage.x, y - this.#startOnPage.y, isCanceled),
    );
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
    this.mouseLeftButtonDownEvent.addClassHandler(this, (thumb, args) => {
      args.handled = true;
      thumb[$beginDrag]();
    });
    this.mouseMoveEvent.addClassHandler(this, (thumb) => thumb.isDragging && thumb.#drag());
    this.mouseLeftButtonUpEvent.addClassHandler(this, (thumb, args) => {
      args.handled = thumb.isDragging;
      thumb.#end(false);
    });
    this.lostMouseCaptureEvent.addClassHandler(this, (thumb) => thumb.#end(true));
  }
}
