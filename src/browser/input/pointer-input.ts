import {
  $routeParent,
  $visualParent,
  type Cursor,
  FrameworkElement,
  Keyboard,
  type LogicalElement,
  modifierKeys,
  Mouse,
  type MouseButton,
  type UIElement,
  semanticsOf,
} from '../../framework/index.js';
import { Point } from '../../media/index.js';
import { elementOfNode } from '../../rendering/index.js';
import type { BrowserHost } from '../browser-host.js';

const BUTTONS: readonly MouseButton[] = ['Left', 'Middle', 'Right', 'XButton1', 'XButton2'];
const BUTTON_BITS = [1, 4, 2, 8, 16];
const DOUBLE_CLICK = { milliseconds: 500, pixels: 4 };
const CSS_CURSORS: Partial<Record<Cursor, string>> = {
  None: 'none',
  No: 'not-allowed',
  AppStarting: 'progress',
  Cross: 'crosshair',
  Help: 'help',
  IBeam: 'text',
  SizeAll: 'move',
  SizeNESW: 'nesw-resize',
  SizeNS: 'ns-resize',
  SizeNWSE: 'nwse-resize',
  SizeWE: 'ew-resize',
  Wait: 'wait',
  Hand: 'pointer',
  ScrollAll: 'all-scroll',
};

export function readModifiers({ altKey, ctrlKey, shiftKey, metaKey }: MouseEvent | KeyboardEvent): void {
  Keyboard.heldModifiers = modifierKeys(altKey, ctrlKey, shiftKey, metaKey);
}

/** Where an event is, in a host's coordinates. */
export function pointIn({ container }: BrowserHost, { clientX, clientY }: MouseEvent): Point {
  const { left, top, width } = container.getBoundingClientRect();
  const scale = width / container.offsetWidth;
  // offsetWidth is rounded, so a ratio near 1 is no scale.
  const factor = Math.abs(scale - 1) > 0.01 ? scale : 1;
  return new Point((clientX - left) / factor, (clientY - top) / factor);
}

/** The cursor of the outermost element that has ForceCursor. */
function forcedCursor(element: UIElement | undefined): Cursor | null {
  if (!element) return null;
  const isForced = element.getValue(FrameworkElement.forceCursorProperty);
  return forcedCursor(element[$visualParent]) ?? (isForced ? element.getValue(FrameworkElement.cursorProperty) : null);
}

function cursorOf(element: UIElement | undefined): string {
  if (!element) return '';
  const cursor = Mouse.overrideCursor ?? forcedCursor(element) ?? element.getValue(FrameworkElement.cursorProperty);
  return cursor ? (CSS_CURSORS[cursor] ?? '') : cursorOf(element[$visualParent]);
}

/** Turns the pointer's events into the mouse's. What they hit is decided by layout, and not by the page. */
export function listenToPointer(host: BrowserHost): void {
  const { container } = host;
  let last = { button: -1, time: 0, x: 0, y: 0, count: 0 };

  const locate = (event: MouseEvent): void => {
    readModifiers(event);
    host.root.updateLayout();
    Mouse.moved(host, pointIn(host, event));
    container.style.cursor = cursorOf(Mouse.directlyOver ?? undefined);
  };

  // A second button that goes down or up while one is held arrives as a move.
  const follow = (event: PointerEvent): void => {
    if (!event.isPrimary) return;
    locate(event);
    const { button, buttons, timeStamp: time, clientX: x, clientY: y } = event;
    if (buttons && Mouse.captured) container.setPointerCapture(event.pointerId);
    if (!BUTTONS[button]) return;
    const isDown = (buttons & BUTTON_BITS[button]!) !== 0;
    if (isDown) {
      const repeats =
        button === last.button &&
        time - last.time < DOUBLE_CLICK.milliseconds &&
        Math.hypot(x - last.x, y - last.y) < DOUBLE_CLICK.pixels;
      last = { button, time, x, y, count: repeats ? last.count + 1 : 1 };
    }
    Mouse.buttonChanged(BUTTONS[button], isDown, isDown ? last.count : 1);
    if (isDown && Mouse.captured) container.setPointerCapture(event.pointerId);
    host.renderNow();
  };

  host.listen('pointerdown', follow);
  host.listen('pointermove', follow);
  host.listen('pointerup', follow);
  host.listen('pointercancel', () => Mouse.cancelled());
  host.listen('pointerleave', (event) => {
    if (event.buttons === 0 || !Mouse.captured) Mouse.cancelled();
  });
  host.listen('mousedown', (event) => {
    // The view decides what gets the focus. Only a text field that it has chosen may place its caret.
    if (
      elementOfNode.get(event.target!) === Keyboard.focusedElement &&
      (event.target as Element).matches('input, textarea')
    )
      return;
    event.preventDefault();
    host.claimFocus();
  });
  host.listen('contextmenu', (event) => {
    let owner: LogicalElement | undefined = elementOfNode.get(event.target!);
    while (owner && !owner.contextMenu) owner = owner[$routeParent];
    // The browser's own menu is for a text field that has no other.
    if (!owner && (event.target as Element).matches('input, textarea')) return;
    event.preventDefault();
    if (event.pointerType !== 'touch') return;
    // A long press is a right click.
    Mouse.cancelled();
    locate(event);
    for (const isDown of [true, false]) Mouse.buttonChanged('Right', isDown, 1);
  });
  host.listen('wheel', (event) => {
    locate(event);
    if (event.deltaY !== 0 && Mouse.wheeled(-event.deltaY * (event.deltaMode === 0 ? 1.2 : 40))) event.preventDefault();
  });
  host.listen('click', (event) => {
    // A click that no pointer made comes from assistive technology or from a script.
    const element = event.detail === 0 ? elementOfNode.get(event.target!) : undefined;
    if (element?.isEnabled) semanticsOf(element)?.activate?.();
  });
}
