import {
  Keyboard,
  type ModifierKeys,
  Mouse,
  positionIn,
  RoutedEvent,
  RoutedEventArgs,
  type UIElement,
} from '../../framework/index.js';
import type { Point } from '../../media/index.js';
import { enumeration, type ValueOf } from '../../properties/index.js';
import type { DataObject } from './data-object.js';

export const DragDropEffects = enumeration('None', 'Copy', 'Move', 'Link');
export type DragDropEffects = ValueOf<typeof DragDropEffects>;

export class DragEventArgs extends RoutedEventArgs {
  /** What a drop here would do. Set it to one of `allowedEffects`, or to None to refuse. */
  effects: DragDropEffects;
  readonly #position: Point;

  constructor(
    event: RoutedEvent,
    readonly data: DataObject,
    readonly allowedEffects: readonly DragDropEffects[],
    position: Point,
  ) {
    super(event);
    this.#position = position;
    const wanted = ({ Control: 'Copy', Shift: 'Move', Alt: 'Link' } as Record<string, DragDropEffects>)[
      Keyboard.modifiers
    ];
    this.effects = allowedEffects.find((each) => each === wanted) ?? allowedEffects[0] ?? 'None';
  }

  get modifiers(): ModifierKeys {
    return Keyboard.modifiers;
  }

  getPosition(relativeTo: UIElement | null): Point {
    return positionIn({ position: this.#position, buttons: [] }, relativeTo);
  }
}

export class GiveFeedbackEventArgs extends RoutedEventArgs {
  /** Set it to false to leave `Mouse.overrideCursor` to the handler. */
  useDefaultCursors = true;

  constructor(
    event: RoutedEvent,
    readonly effects: DragDropEffects,
  ) {
    super(event);
  }
}

export class QueryContinueDragEventArgs extends RoutedEventArgs {
  action: 'Continue' | 'Drop' | 'Cancel';

  constructor(
    event: RoutedEvent,
    readonly escapePressed: boolean,
  ) {
    super(event);
    this.action = escapePressed
      ? 'Cancel'
      : Mouse.leftButton === 'Pressed' || Mouse.rightButton === 'Pressed'
        ? 'Continue'
        : 'Drop';
  }
}

export const dragEvents = {
  previewDragEnterEvent: new RoutedEvent<DragEventArgs>('PreviewDragEnter', 'Tunnel'),
  dragEnterEvent: new RoutedEvent<DragEventArgs>('DragEnter', 'Bubble'),
  previewDragOverEvent: new RoutedEvent<DragEventArgs>('PreviewDragOver', 'Tunnel'),
  dragOverEvent: new RoutedEvent<DragEventArgs>('DragOver', 'Bubble'),
  previewDragLeaveEvent: new RoutedEvent<DragEventArgs>('PreviewDragLeave', 'Tunnel'),
  dragLeaveEvent: new RoutedEvent<DragEventArgs>('DragLeave', 'Bubble'),
  previewDropEvent: new RoutedEvent<DragEventArgs>('PreviewDrop', 'Tunnel'),
  dropEvent: new RoutedEvent<DragEventArgs>('Drop', 'Bubble'),
  previewGiveFeedbackEvent: new RoutedEvent<GiveFeedbackEventArgs>('PreviewGiveFeedback', 'Tunnel'),
  giveFeedbackEvent: new RoutedEvent<GiveFeedbackEventArgs>('GiveFeedback', 'Bubble'),
  previewQueryContinueDragEvent: new RoutedEvent<QueryContinueDragEventArgs>('PreviewQueryContinueDrag', 'Tunnel'),
  queryContinueDragEvent: new RoutedEvent<QueryContinueDragEventArgs>('QueryContinueDrag', 'Bubble'),
} as const;
