import { Point } from '../../media/index.js';
import { readOnlyAttachedProperty } from '../../properties/index.js';
import { Dispatcher } from '../dispatch/dispatcher.js';
import type { LogicalElement } from '../elements/logical-element.js';
import type { UIElement } from '../elements/ui-element.js';
import { RoutedEvent } from '../events/routed-event.js';
import { $narrower, $raisePair, $viewHost } from '../internals.js';
import type { ViewHost } from '../tree/view-host.js';
import type { Cursor } from './cursors.js';
import { ElementPath } from './element-path.js';
import { hitTest } from './hit-test.js';
import {
  buttonState,
  type MouseButton,
  MouseButtonEventArgs,
  type MouseButtonState,
  MouseEventArgs,
  type MouseState,
  MouseWheelEventArgs,
  positionIn,
} from './input-event-args.js';

/** The pointer: where it is, what has captured it, and its events. Touch and pen arrive as the mouse. */
export class Mouse {
  static readonly previewMouseDownEvent = new RoutedEvent<MouseButtonEventArgs>('PreviewMouseDown', 'Tunnel');
  static readonly mouseDownEvent = new RoutedEvent<MouseButtonEventArgs>('MouseDown', 'Bubble');
  static readonly previewMouseUpEvent = new RoutedEvent<MouseButtonEventArgs>('PreviewMouseUp', 'Tunnel');
  static readonly mouseUpEvent = new RoutedEvent<MouseButtonEventArgs>('MouseUp', 'Bubble');
  static readonly previewMouseLeftButtonDownEvent = new RoutedEvent<MouseButtonEventArgs>(
    'PreviewMouseLeftButtonDown',
    'Direct',
  );
  static readonly mouseLeftButtonDownEvent = new RoutedEvent<MouseButtonEventArgs>('MouseLeftButtonDown', 'Direct');
  static readonly previewMouseLeftButtonUpEvent = new RoutedEvent<MouseButtonEventArgs>(
    'PreviewMouseLeftButtonUp',
    'Direct',
  );
  static readonly mouseLeftButtonUpEvent = new RoutedEvent<MouseButtonEventArgs>('MouseLeftButtonUp', 'Direct');
  static readonly previewMouseRightButtonDownEvent = new RoutedEvent<MouseButtonEventArgs>(
    'PreviewMouseRightButtonDown',
    'Direct',
  );
  static readonly mouseRightButtonDownEvent = new RoutedEvent<MouseButtonEventArgs>('MouseRightButtonDown', 'Direct');
  static readonly previewMouseRightButtonUpEvent = new RoutedEvent<MouseButtonEventArgs>(
    'PreviewMouseRightButtonUp',
    'Direct',
  );
  static readonly mouseRightButtonUpEvent = new RoutedEvent<MouseButtonEventArgs>('MouseRightButtonUp', 'Direct');
  static readonly previewMouseMoveEvent = new RoutedEvent<MouseEventArgs>('PreviewMouseMove', 'Tunnel');
  static readonly mouseMoveEvent = new RoutedEvent<MouseEventArgs>('MouseMove', 'Bubble');
  static readonly previewMouseWheelEvent = new RoutedEvent<MouseWheelEventArgs>('PreviewMouseWheel', 'Tunnel');
  static readonly mouseWheelEvent = new RoutedEvent<MouseWheelEventArgs>('MouseWheel', 'Bubble');
  static readonly mouseEnterEvent = new RoutedEvent<MouseEventArgs>('MouseEnter', 'Direct');
  static readonly mouseLeaveEvent = new RoutedEvent<MouseEventArgs>('MouseLeave', 'Direct');
  static readonly gotMouseCaptureEvent = new RoutedEvent<MouseEventArgs>('GotMouseCapture', 'Bubble');
  static readonly lostMouseCaptureEvent = new RoutedEvent<MouseEventArgs>('LostMouseCapture', 'Bubble');

  /** @internal */
  static readonly isMouseOverProperty = readOnlyAttachedProperty(this, 'IsMouseOver', Boolean).property;
  /** @internal */
  static readonly isMouseDirectlyOverProperty = readOnlyAttachedProperty(this, 'IsMouseDirectlyOver', Boolean).property;
  /** @internal */
  static readonly isMouseCapturedProperty = readOnlyAttachedProperty(this, 'IsMouseCaptured', Boolean).property;
  /** @internal */
  static readonly isMouseCaptureWithinProperty = readOnlyAttachedProperty(this, 'IsMouseCaptureWithin', Boolean)
    .property;

  /** @internal */
  static readonly pressFilters = new Set<(target: UIElement | null) => boolean>();
  /** A cursor for the whole page, as during long work. Null leaves the choice to each element. */
  static overrideCursor: Cursor | null = null;

  static readonly #over = new ElementPath(this.isMouseDirectlyOverProperty, this.isMouseOverProperty);
  static readonly #capture = new ElementPath(this.isMouseCapturedProperty, this.isMouseCaptureWithinProperty);
  static #state: MouseState = { position: Point.origin, buttons: [] };
  static #host: ViewHost | undefined;
  static #capturesSubTree = false;

  /** The element that gets mouse events now: the one that has captured the mouse, or the one under it. */
  static get directlyOver(): UIElement | null {
    return Mouse.#over.element;
  }

  static get captured(): UIElement | null {
    return Mouse.#capture.element;
  }

  static get leftButton(): MouseButtonState {
    return buttonState(Mouse.#state, 'Left');
  }

  static get rightButton(): MouseButtonState {
    return buttonState(Mouse.#state, 'Right');
  }

  static getPosition(relativeTo: UIElement | null): Point {
    return positionIn(Mouse.#state, relativeTo);
  }

  /** Sends all mouse events to an element, wherever the pointer is. Null ends that. With SubTree, its descendants get their own. */
  static capture(element: UIElement | null, mode: 'Element' | 'SubTree' = 'Element'): boolean {
    Mouse.#capturesSubTree = mode === 'SubTree';
    const previous = Mouse.captured;
    if (element && !(element.isEnabled && element.isVisible)) return false;
    if (element === previous) return true;
    Mouse.#capture.moveTo(element);
    previous?.raiseEvent(new MouseEventArgs(Mouse.lostMouseCaptureEvent, Mouse.#state));
    element?.raiseEvent(new MouseEventArgs(Mouse.gotMouseCaptureEvent, Mouse.#state));
    Mouse.#updateOver();
    return true;
  }

  /** @internal The pointer is at a point of a host, or of none. The three that follow return `handled`. */
  static moved(host: ViewHost | undefined, position: Point): void {
    const hasMoved = host !== Mouse.#host || !position.equals(Mouse.#state.position);
    Mouse.#host = host;
    Mouse.#state = { ...Mouse.#state, position };
    Mouse.#updateOver();
    if (hasMoved) Mouse.#raise(new MouseEventArgs(Mouse.previewMouseMoveEvent, Mouse.#state), Mouse.mouseMoveEvent);
  }

  /** @internal */
  static buttonChanged(button: MouseButton, isDown: boolean, clickCount: number): boolean {
    const others = Mouse.#state.buttons.filter((each) => each !== button);
    Mouse.#state = { ...Mouse.#state, buttons: isDown ? [...others, button] : others };
    if (isDown && Mouse.#host) Mouse.#host.isPointing = true;
    if (isDown && Mouse.pressed(Mouse.directlyOver)) return true;
    const direction = isDown ? 'Down' : 'Up';
    const side = button === 'Left' || button === 'Right' ? button : undefined;
    const target = Mouse.directlyOver;
    const args = new MouseButtonEventArgs(Mouse[`previewMouse${direction}Event`], Mouse.#state, button, clickCount);
    args[$narrower] = side && Mouse[`previewMouse${side}Button${direction}Event`];
    target?.raiseEvent(args);
    args.routedEvent = Mouse[`mouse${direction}Event`];
    args[$narrower] = side && Mouse[`mouse${side}Button${direction}Event`];
    target?.raiseEvent(args);
    return args.handled;
  }

  /** @internal Tells open popups of a press, which may be outside every view. Returns whether one has used it up. */
  static pressed(target: UIElement | null): boolean {
    return [...Mouse.pressFilters].reverse().filter((filter) => filter(target)).length > 0;
  }

  /** @internal */
  static wheeled(delta: number): boolean {
    return Mouse.#raise(
      new MouseWheelEventArgs(Mouse.previewMouseWheelEvent, Mouse.#state, delta),
      Mouse.mouseWheelEvent,
    );
  }

  /** @internal The device has taken the pointer away in the middle of a gesture, as when a touch starts to scroll. */
  static cancelled(): void {
    Mouse.#state = { ...Mouse.#state, buttons: [] };
    Mouse.#host = undefined;
    Mouse.capture(null);
    Mouse.#updateOver();
  }

  /** @internal Looks again, once layout is done, at what is under the pointer and whether the capture can stay. */
  static review(): void {
    Dispatcher.current.post(Mouse.#reviewNow, 'Input');
  }

  /** @internal What the pointer is over, whatever has captured it. */
  static elementBeneath(includeDisabled = false): UIElement | null {
    for (const root of Mouse.#host?.root[$viewHost] ? Mouse.#host.roots.toReversed() : []) {
      const hit = hitTest(root, Mouse.getPosition(root), includeDisabled);
      if (hit) return hit;
    }
    return null;
  }

  static #reviewNow(this: void): void {
    const { captured } = Mouse;
    if (!Mouse.#host?.root[$viewHost]) Mouse.#host = undefined;
    if (captured && !(captured.isEnabled && captured.isVisible)) Mouse.capture(null);
    Mouse.#updateOver();
  }

  static #updateOver(): void {
    const { captured } = Mouse;
    const hit = captured && !Mouse.#capturesSubTree ? null : Mouse.elementBeneath();
    const target = !captured || (hit && captured.isAncestorOf(hit)) ? hit : captured;
    const [left, joined] = Mouse.#over.moveTo(target);
    const raise = (element: LogicalElement, event: RoutedEvent): void =>
      element.raiseEvent(new MouseEventArgs(event, Mouse.#state));
    for (const element of left) raise(element, Mouse.mouseLeaveEvent);
    for (const element of joined.reverse()) raise(element, Mouse.mouseEnterEvent);
  }

  static #raise(args: MouseEventArgs, bubbling: RoutedEvent): boolean {
    return Mouse.directlyOver?.[$raisePair](args, bubbling) ?? false;
  }
}
