import {
  $addFallback,
  $viewHost,
  Feature,
  Keyboard,
  type LogicalElement,
  Mouse,
  RoutedEvent,
  RoutedEventArgs,
  type UIElement,
} from '../../../framework/index.js';
import type { DependencyProperty } from '../../../properties/index.js';
import { Button } from '../../buttons/button.js';
import { windowIcons } from '../../graphics/images/window-icon.js';
import { $isAway, $putOnPage, $takeOffPage } from '../../internals.js';
import { openWindows, Window } from '../window.js';
import { WindowLayer } from './window-layer.js';
import { activatedEvent, deactivatedEvent, isActiveProperty, windowStack } from './window-stack.js';

/** What a dialog is waiting for. */
interface Dialog {
  result: boolean | null;
  readonly end: (result: boolean | null) => void;
}

const dialogs = new WeakMap<Window, Dialog>();
/** The result that each dialog ended with. */
const results = new WeakMap<Window, boolean | null>();
/** The windows whose Closing is being raised. */
const closing = new WeakSet<Window>();
const owners = new WeakMap<Window, Window | null>();

const events = {
  activatedEvent,
  deactivatedEvent,
  sourceInitializedEvent: new RoutedEvent('SourceInitialized', 'Direct'),
  stateChangedEvent: new RoutedEvent('StateChanged', 'Direct'),
  locationChangedEvent: new RoutedEvent('LocationChanged', 'Direct'),
};

declare module '../window.js' {
  interface Window {
    /** A window stays above its owner, and closes with it. */
    owner: Window | null;
    readonly ownedWindows: Window[];
    readonly isActive: boolean;
    /** Setting it closes the dialog, unless a handler of Closing objects. */
    dialogResult: boolean | null;
    /** Shows it as a modal dialog. Resolves with `dialogResult` when it closes, or with false if that was not set. */
    showDialog(): Promise<boolean | null>;
    /** Takes it off the page until `show` is called again. */
    hide(): void;
    /** Brings it to the front and gives it the keyboard. Returns false if a dialog blocks it. */
    activate(): boolean;
    /** Lets the pointer, whose left button must be down, move the window. */
    dragMove(): void;
  }

  namespace Window {
    export const isActiveProperty: DependencyProperty<boolean>;
    export const activatedEvent: RoutedEvent;
    export const deactivatedEvent: RoutedEvent;
    export const sourceInitializedEvent: RoutedEvent;
    export const stateChangedEvent: RoutedEvent;
    export const locationChangedEvent: RoutedEvent;
  }
}

function endDialog(window: Window): void {
  const dialog = dialogs.get(window);
  dialogs.delete(window);
  dialog?.end(dialog.result ?? false);
}

const { [$takeOffPage]: takeOffPage } = Window.prototype as { [$takeOffPage]: (this: Window) => void };

const members: Partial<Window> & ThisType<Window> = {
  get owner() {
    return owners.get(this) ?? null;
  },

  set owner(owner) {
    for (let each = owner; each; each = each.owner) if (each === this) throw new Error('A window cannot own itself.');
    owners.set(this, owner);
  },

  get ownedWindows() {
    return openWindows.filter(({ owner }) => owner === this);
  },

  get dialogResult() {
    return dialogs.get(this)?.result ?? results.get(this) ?? null;
  },

  set dialogResult(result) {
    const dialog = dialogs.get(this);
    if (!dialog) throw new Error('Only a window that showDialog() has opened takes a dialogResult. Call close().');
    if (result === dialog.result) return;
    dialog.result = result;
    if (!closing.has(this)) this.close();
    if (dialogs.has(this) && !closing.has(this)) dialog.result = null;
  },

  showDialog() {
    return new Promise((resolve) => {
      if (this[$viewHost]) throw new Error('This window is already shown. Hide it before calling showDialog().');
      const end = (result: boolean | null): void => {
        results.set(this, result);
        resolve(result);
      };
      dialogs.set(this, { result: null, end });
      this.show();
    });
  },

  hide() {
    if (!this[$viewHost]) return;
    this[$isAway] = true;
    this[$viewHost].close();
    windowStack.forget(this);
    endDialog(this);
  },

  activate() {
    return windowStack.activate(this);
  },

  dragMove() {
    windowStack.layerOf(this)?.frame.beginDrag('');
  },

  [$putOnPage]() {
    if (!openWindows.includes(this)) this.raiseEvent(new RoutedEventArgs(events.sourceInitializedEvent));
    windowStack.show(this, dialogs.has(this));
  },

  [$takeOffPage]() {
    for (const owned of this.ownedWindows) {
      owned[$takeOffPage]();
      owned.raiseEvent(new RoutedEventArgs(Window.closedEvent));
    }
    takeOffPage.call(this);
    windowStack.forget(this);
    endDialog(this);
  },
};

/** The window that an element is in, or whose frame it is a part of. */
function windowAt(element: LogicalElement): Window | null {
  const root = element[$viewHost]?.root;
  return root instanceof WindowLayer ? root.frame.window : Window.getWindow(element);
}

function activateAt(element: UIElement | null): void {
  const window = element && windowAt(element);
  if (window && window !== windowStack.active) windowStack.activate(window);
}

const WORDS = ['showDialog', '\\.(show|hide|activate|dragMove)\\(', '\\.owne(r|dWindows)\\b', 'IsActive\\b'];

/** All that a window needs once there can be more than one. */
export const severalWindows = new Feature(
  [...WORDS, ...Object.keys(events).map((key) => key.replace('Event', ''))],
  () => {
    // The title bar binds to Icon.
    windowIcons.keep();
    Object.defineProperties(Window.prototype, Object.getOwnPropertyDescriptors(members));
    Object.assign(Window, events, { isActiveProperty: isActiveProperty.addOwner(Window) });

    const raise =
      (event: RoutedEvent) =>
      (window: Window): void =>
        window.raiseEvent(new RoutedEventArgs(event));
    Window.windowStateProperty.overrideMetadata(Window, { changed: raise(events.stateChangedEvent) });
    for (const property of [Window.leftProperty, Window.topProperty])
      property.overrideMetadata(Window, { changed: raise(events.locationChangedEvent) });
    Window.topmostProperty.overrideMetadata(Window, { changed: (window) => window.topmost && window.activate() });

    Window.loadedEvent.addClassHandler(Window, (window) => windowStack.adopt(window));
    Window.closingEvent.addClassHandler(Window, (window) => closing.add(window));
    Window.closingEvent[$addFallback]((window) => closing.delete(window as Window));
    Mouse.pressFilters.add((target) => {
      activateAt(target);
      return false;
    });
    Keyboard.gotKeyboardFocusEvent[$addFallback]((_, { newFocus }) => activateAt(newFocus));
    Keyboard.keyDownEvent[$addFallback]((_, args) => (args.handled = args.key === 'F6' && windowStack.activateNext()));
    Button.clickEvent[$addFallback]((_, { originalSource: button }) => {
      const window = button instanceof Button && button.isCancel && !button.command ? windowAt(button) : null;
      if (window && dialogs.has(window)) window.dialogResult = false;
    });
  },
);
