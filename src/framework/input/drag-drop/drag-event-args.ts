import type { Point } from '../../../media/index.js';
import { enumeration, type ValueOf } from '../../../properties/index.js';
import type { UIElement } from '../../elements/ui-element.js';
import { type RoutedEvent, RoutedEventArgs } from '../../events/routed-event.js';
import { positionIn } from '../input-event-args.js';
import type { ModifierKeys } from '../key.js';
import { Keyboard } from '../keyboard.js';
import { Mouse } from '../mouse.js';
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
