import {
  $addFallback,
  $raisePair,
  $viewHost,
  Feature,
  Keyboard,
  type KeyEventArgs,
  Mouse,
  type RoutedEvent,
  UIElement,
} from '../../framework/index.js';
import type { DependencyProperty } from '../../properties/index.js';
import { DataObject } from './data-object.js';
import {
  type DragDropEffects,
  type DragEventArgs,
  dragEvents,
  GiveFeedbackEventArgs,
  QueryContinueDragEventArgs,
} from './drag-events.js';
import { allowDropProperty, DropTracker } from './drop-tracker.js';

declare module '../../framework/elements/ui-element.js' {
  interface UIElement {
    /** Whether it hears of what is dragged over it. Inherited. */
    allowDrop: boolean;
  }

  namespace UIElement {
    export const allowDropProperty: DependencyProperty<boolean>;
    export const previewDragEnterEvent: RoutedEvent<DragEventArgs>;
    export const dragEnterEvent: RoutedEvent<DragEventArgs>;
    export const previewDragOverEvent: RoutedEvent<DragEventArgs>;
    export const dragOverEvent: RoutedEvent<DragEventArgs>;
    export const previewDragLeaveEvent: RoutedEvent<DragEventArgs>;
    export const dragLeaveEvent: RoutedEvent<DragEventArgs>;
    export const previewDropEvent: RoutedEvent<DragEventArgs>;
    export const dropEvent: RoutedEvent<DragEventArgs>;
    export const previewGiveFeedbackEvent: RoutedEvent<GiveFeedbackEventArgs>;
    export const giveFeedbackEvent: RoutedEvent<GiveFeedbackEventArgs>;
    export const previewQueryContinueDragEvent: RoutedEvent<QueryContinueDragEventArgs>;
    export const queryContinueDragEvent: RoutedEvent<QueryContinueDragEventArgs>;
  }
}

/** One drag of the mouse. While it lasts, the pointer's events and keys reach no element. */
class Drag {
  readonly #cursor = Mouse.overrideCursor;

  constructor(
    private readonly source: UIElement,
    private readonly tracker: DropTracker,
    private readonly done: (effect: DragDropEffects) => void,
  ) {}

  step(escapePressed = false): void {
    const { source, tracker } = this;
    const query = new QueryContinueDragEventArgs(dragEvents.previewQueryContinueDragEvent, escapePressed);
    source[$raisePair](query, dragEvents.queryContinueDragEvent);
    if (query.action === 'Cancel') return this.end(false);
    const effect = tracker.moveTo(Mouse.elementBeneath(), Mouse.getPosition(null));
    if (query.action === 'Drop') return this.end(true);
    const feedback = new GiveFeedbackEventArgs(dragEvents.previewGiveFeedbackEvent, effect);
    source[$raisePair](feedback, dragEvents.giveFeedbackEvent);
    if (feedback.useDefaultCursors)
      Mouse.overrideCursor = effect === 'None' ? 'No' : effect === 'Move' ? 'SizeAll' : 'Cross';
  }

  end(drops: boolean): void {
    current = undefined;
    Mouse.overrideCursor = this.#cursor;
    Mouse.capture(null);
    this.done(drops ? this.tracker.drop() : this.tracker.leave());
  }
}

let current: Drag | undefined;

/** Drags data from one element to another. */
export const DragDrop = {
  ...dragEvents,
  allowDropProperty,

  /**
   * Starts a drag, while a button of the mouse is down. Resolves with what the drop has done, or with None. The first
   * effect is the usual one, and Ctrl asks for Copy.
   */
  doDragDrop(
    source: UIElement,
    data: unknown,
    allowedEffects: DragDropEffects | readonly DragDropEffects[],
  ): Promise<DragDropEffects> {
    return new Promise((resolve) => {
      const isHeld = Mouse.leftButton === 'Pressed' || Mouse.rightButton === 'Pressed';
      if (current || !isHeld || !source[$viewHost]?.root.captureMouse()) return resolve('None');
      const tracker = new DropTracker(
        data instanceof DataObject ? data : new DataObject(data),
        [allowedEffects].flat(),
      );
      current = new Drag(source, tracker, resolve);
    });
  },
} as const;

export const DRAG_WORDS = [
  'AllowDrop',
  'DragDrop',
  '\\b(preview)?(Drop|Drag(Enter|Over|Leave)|GiveFeedback|QueryContinueDrag)(Event)?\\b',
];

export const dragAndDrop = new Feature(DRAG_WORDS, () => {
  Object.assign(UIElement, dragEvents, { allowDropProperty: allowDropProperty.addOwner(UIElement) });
  // The first element of a tunnel is the root, so these come before every handler of the application.
  const intercept = (event: RoutedEvent, escapes?: (args: never) => boolean): void =>
    event.addClassHandler(UIElement, (_, args) => {
      args.handled = !!current;
      current?.step(escapes?.(args as never));
    });
  for (const event of [Mouse.previewMouseMoveEvent, Mouse.previewMouseUpEvent, Keyboard.previewKeyUpEvent])
    intercept(event);
  intercept(Keyboard.previewKeyDownEvent, ({ key }: KeyEventArgs) => key === 'Escape');
  Mouse.lostMouseCaptureEvent[$addFallback](() => Mouse.captured ?? current?.end(false));
});
