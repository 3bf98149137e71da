import { UIElement } from '../../elements/ui-element.js';
import type { RoutedEvent } from '../../events/routed-event.js';
import { $addFallback, $raisePair, $viewHost } from '../../internals.js';
import type { KeyEventArgs } from '../input-event-args.js';
import { Keyboard } from '../keyboard.js';
import { Mouse } from '../mouse.js';
import { DataObject } from './data-object.js';
import { type DragDropEffects, GiveFeedbackEventArgs, QueryContinueDragEventArgs } from './drag-event-args.js';
import { dragEvents } from './drag-events.js';
import { DropTracker } from './drop-tracker.js';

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
  allowDropProperty: UIElement.allowDropProperty,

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
      interceptInput();
      current = new Drag(source, tracker, resolve);
    });
  },
} as const;

let isIntercepting = false;

/** Gives the pointer's events and the keys to the drag, whenever there is one. */
function interceptInput(): void {
  if (isIntercepting) return;
  isIntercepting = true;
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
}
