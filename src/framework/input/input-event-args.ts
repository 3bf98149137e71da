import type { Point } from '../../media/index.js';
import { enumeration, type ValueOf } from '../../properties/index.js';
import type { UIElement } from '../elements/ui-element.js';
import { type RoutedEvent, RoutedEventArgs } from '../events/routed-event.js';
import { $isLeftToDevice, $narrower, $narrowerEvent, $state } from '../internals.js';
import type { Key, ModifierKeys } from './key.js';

export const MouseButton = /* @__PURE__ */ enumeration('Left', 'Middle', 'Right', 'XButton1', 'XButton2');
export type MouseButton = ValueOf<typeof MouseButton>;
export const MouseButtonState = /* @__PURE__ */ enumeration('Released', 'Pressed');
export type MouseButtonState = ValueOf<typeof MouseButtonState>;

/** Where the mouse is on the page, and which buttons are down. */
export interface MouseState {
  readonly position: Point;
  readonly buttons: readonly MouseButton[];
}

export function positionIn({ position }: MouseState, relativeTo: UIElement | null): Point {
  return relativeTo?.transformToAncestor().inverse()?.transform(position) ?? position;
}

export function buttonState({ buttons }: MouseState, button: MouseButton): MouseButtonState {
  return buttons.includes(button) ? 'Pressed' : 'Released';
}

export class MouseEventArgs extends RoutedEventArgs {
  readonly #state: MouseState;

  constructor(event: RoutedEvent, state: MouseState) {
    super(event);
    this.#state = state;
  }

  get leftButton(): MouseButtonState {
    return buttonState(this.#state, 'Left');
  }

  get middleButton(): MouseButtonState {
    return buttonState(this.#state, 'Middle');
  }

  get rightButton(): MouseButtonState {
    return buttonState(this.#state, 'Right');
  }

  /** The pointer's position in an element's coordinates, or in the page's for null. */
  getPosition(relativeTo: UIElement | null): Point {
    return positionIn(this.#state, relativeTo);
  }
}

export class MouseButtonEventArgs extends MouseEventArgs {
  /** @internal */
  [$narrower]: RoutedEvent | undefined;
  /** @internal */
  readonly [$state]: MouseState;

  constructor(
    event: RoutedEvent,
    state: MouseState,
    readonly changedButton: MouseButton,
    readonly clickCount: number,
  ) {
    super(event, state);
    this[$state] = state;
  }

  get buttonState(): MouseButtonState {
    return buttonState(this[$state], this.changedButton);
  }

  /** @internal */
  override get [$narrowerEvent](): RoutedEvent | undefined {
    return this[$narrower];
  }
}

export class MouseWheelEventArgs extends MouseEventArgs {
  constructor(
    event: RoutedEvent,
    state: MouseState,
    /** 120 for one notch away from the person. */
    readonly delta: number,
  ) {
    super(event, state);
  }
}

export class KeyEventArgs extends RoutedEventArgs {
  /** @internal Handled by a text field, which leaves the work to the device. */
  [$isLeftToDevice] = false;
  constructor(
    event: RoutedEvent,
    readonly key: Key,
    readonly modifiers: ModifierKeys,
    readonly isRepeat: boolean,
  ) {
    super(event);
  }
}

export class TextCompositionEventArgs extends RoutedEventArgs {
  constructor(
    event: RoutedEvent,
    readonly text: string,
  ) {
    super(event);
  }
}

export class KeyboardFocusChangedEventArgs extends RoutedEventArgs {
  constructor(
    event: RoutedEvent,
    readonly oldFocus: UIElement | null,
    readonly newFocus: UIElement | null,
  ) {
    super(event);
  }
}
