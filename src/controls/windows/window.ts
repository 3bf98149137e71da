import {
  $addFallback,
  $arrangeCore,
  $arrangement,
  $coordinateDirection,
  $defaultStyle,
  $measureCore,
  $treeParent,
  $viewHost,
  $viewHostChanged,
  CancelEventArgs,
  Dispatcher,
  type FlowDirection,
  FocusManager,
  Keyboard,
  KeyboardNavigation,
  type LogicalElement,
  Mouse,
  RoutedEvent,
  RoutedEventArgs,
  type UIElement,
} from '../../framework/index.js';
import type { ImageSource, Rect, Size } from '../../media/index.js';
import {
  dependencyProperty,
  enumeration,
  lengthType,
  readOnlyProperty,
  unsetValue,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { ContentControl } from '../content/content-control.js';
import { $hasOwnChrome, $isAway, $markActive, $takeOffPage } from '../internals.js';
import { ThemeMode, windowModeChanged } from '../themes/theme-mode.js';
import { openWindows } from './open-windows.js';
import { iconType, pictureFor } from './window-icon.js';
import { WindowLayer } from './window-layer.js';
import { windowStack } from './window-stack.js';
import defaultStyle from './window.theme.js';

export const WindowState = enumeration('Normal', 'Minimized', 'Maximized');
export type WindowState = ValueOf<typeof WindowState>;

export const WindowStyle = enumeration('SingleBorderWindow', 'None', 'ThreeDBorderWindow', 'ToolWindow');
export type WindowStyle = ValueOf<typeof WindowStyle>;

export const ResizeMode = enumeration('CanResize', 'NoResize', 'CanMinimize', 'CanResizeWithGrip');
export type ResizeMode = ValueOf<typeof ResizeMode>;

export const SizeToContent = enumeration('Manual', 'Width', 'Height', 'WidthAndHeight');
export type SizeToContent = ValueOf<typeof SizeToContent>;

export const WindowStartupLocation = enumeration('Manual', 'CenterScreen', 'CenterOwner');
export type WindowStartupLocation = ValueOf<typeof WindowStartupLocation>;

/** What a dialog is waiting for. */
interface Dialog {
  result: boolean | null;
  readonly end: (result: boolean | null) => void;
}

/**
 * A top-level view. The first fills the page, whatever size, place and frame it asks for. Dialogs, and windows that are
 * shown while it is open, float over it in a frame.
 */
export class Window extends ContentControl {
  static override readonly xaml: XamlDescription = { members: { WindowStartupLocation } };
  /** @internal */
  static override [$defaultStyle] = defaultStyle;
  static readonly titleProperty = dependencyProperty(this, 'Title', String);
  static readonly iconProperty = dependencyProperty(this, 'Icon', iconType, { coerce: pictureFor });
  static readonly leftProperty = dependencyProperty(this, 'Left', lengthType, {
    default: NaN,
    changed: (window): void => window.#raise(Window.locationChangedEvent),
  });
  static readonly topProperty = dependencyProperty(this, 'Top', lengthType, {
    default: NaN,
    changed: (window): void => window.#raise(Window.locationChangedEvent),
  });
  static readonly windowStateProperty = dependencyProperty(this, 'WindowState', WindowState, {
    twoWayByDefault: true,
    changed: (window): void => window.#raise(Window.stateChangedEvent),
  });
  static readonly windowStyleProperty = dependencyProperty(this, 'WindowStyle', WindowStyle);
  static readonly resizeModeProperty = dependencyProperty(this, 'ResizeMode', ResizeMode);
  static readonly sizeToContentProperty = dependencyProperty(this, 'SizeToContent', SizeToContent);
  static readonly allowsTransparencyProperty = dependencyProperty(this, 'AllowsTransparency', Boolean);
  static readonly showInTaskbarProperty = dependencyProperty(this, 'ShowInTaskbar', Boolean, { default: true });
  static readonly showActivatedProperty = dependencyProperty(this, 'ShowActivated', Boolean, { default: true });
  static readonly topmostProperty = dependencyProperty(this, 'Topmost', Boolean, {
    changed(window): void {
      if (window.topmost) window.activate();
    },
  });
  static readonly themeModeProperty = dependencyProperty(this, 'ThemeMode', ThemeMode, { changed: windowModeChanged });
  static readonly isActiveProperty = readOnlyProperty(this, 'IsActive', Boolean).property;

  static readonly sourceInitializedEvent = new RoutedEvent('SourceInitialized', 'Direct');
  static readonly activatedEvent = new RoutedEvent('Activated', 'Direct');
  static readonly deactivatedEvent = new RoutedEvent('Deactivated', 'Direct');
  static readonly stateChangedEvent = new RoutedEvent('StateChanged', 'Direct');
  static readonly locationChangedEvent = new RoutedEvent('LocationChanged', 'Direct');
  static readonly contentRenderedEvent = new RoutedEvent('ContentRendered', 'Direct');
  static readonly closingEvent = new RoutedEvent<CancelEventArgs>('Closing', 'Direct');
  static readonly closedEvent = new RoutedEvent('Closed', 'Direct');

  /** The title of the browser's tab. */
  declare title: string;
  /** The icon of the browser's tab. */
  declare icon: ImageSource | null;
  declare left: number;
  declare top: number;
  declare windowState: WindowState;
  declare windowStyle: WindowStyle;
  declare resizeMode: ResizeMode;
  declare sizeToContent: SizeToContent;
  declare allowsTransparency: boolean;
  declare showInTaskbar: boolean;
  declare showActivated: boolean;
  declare topmost: boolean;
  /** Chooses this window's colours. If the application has no mode, it is the mode of every window. */
  declare themeMode: ThemeMode;
  declare readonly isActive: boolean;
  windowStartupLocation: WindowStartupLocation = 'Manual';

  /** @internal Whether it is off the page and still open, as a hidden window is. */
  [$isAway] = false;
  /** @internal Whether it has a WindowChrome. */
  [$hasOwnChrome] = false;
  #owner: Window | null = null;
  #dialog: Dialog | undefined;
  /** The result that it last ended with as a dialog. */
  #lastResult: boolean | null = null;
  #isClosing = false;
  #isClosed = false;

  /** The window that an element is in, or null. */
  static getWindow(element: LogicalElement): Window | null {
    if (element instanceof Window) return element;
    return element[$treeParent] ? Window.getWindow(element[$treeParent]) : null;
  }

  /** A window stays above its owner, and closes with it. */
  get owner(): Window | null {
    return this.#owner;
  }

  set owner(owner: Window | null) {
    for (let each = owner; each; each = each.owner) if (each === this) throw new Error('A window cannot own itself.');
    this.#owner = owner;
  }

  get ownedWindows(): Window[] {
    return openWindows.filter(({ owner }) => owner === this);
  }

  /** Setting it closes the dialog, unless a handler of Closing objects. */
  get dialogResult(): boolean | null {
    return this.#dialog?.result ?? this.#lastResult;
  }

  set dialogResult(result: boolean | null) {
    const dialog = this.#dialog;
    if (!dialog) throw new Error('Only a window that showDialog() has opened takes a dialogResult. Call close().');
    if (result === dialog.result) return;
    dialog.result = result;
    if (this.#isClosing) return;
    this.close();
    if (this.#dialog) dialog.result = null;
  }

  show(): void {
    if (this.#isClosed) throw new Error('A window that has closed cannot be shown again. Make a new one.');
    if (this[$viewHost]) return;
    if (!openWindows.includes(this)) this.#raise(Window.sourceInitializedEvent);
    windowStack.show(this, !!this.#dialog);
  }

  /** Shows it as a modal dialog. Resolves with `dialogResult` when it closes, or with false if that was not set. */
  showDialog(): Promise<boolean | null> {
    return new Promise((end) => {
      if (this[$viewHost]) throw new Error('This window is already shown. Hide it before calling showDialog().');
      this.#dialog = { result: null, end };
      this.show();
    });
  }

  /** Takes it off the page until `show` is called again. */
  hide(): void {
    if (!this[$viewHost]) return;
    this[$isAway] = true;
    this[$viewHost].close();
    this.#leaveStack();
  }

  /** Brings it to the front and gives it the keyboard. Returns false if a dialog blocks it. */
  activate(): boolean {
    return windowStack.activate(this);
  }

  /** Lets the pointer, whose left button must be down, move the window. */
  dragMove(): void {
    windowStack.layerOf(this)?.frame?.beginDrag('');
  }

  /** Raises Closing, and closes unless a handler has set `cancel`. */
  close(): void {
    if (this.#isClosed) return;
    const args = new CancelEventArgs(Window.closingEvent);
    this.#isClosing = true;
    this.raiseEvent(args);
    this.#isClosing = false;
    if (args.cancel) return;
    this.#isClosed = true;
    this[$takeOffPage]();
    this.#raise(Window.closedEvent);
  }

  /** @internal Takes it off the page for good, and asks nobody. */
  [$takeOffPage](): void {
    for (const owned of this.ownedWindows) {
      owned[$takeOffPage]();
      owned.#raise(Window.closedEvent);
    }
    if (openWindows.includes(this)) openWindows.splice(openWindows.indexOf(this), 1);
    this[$viewHost]?.close();
    this.#leaveStack();
  }

  /** @internal */
  [$markActive](isActive: boolean): void {
    this.xamletStore.set(Window.isActiveProperty, isActive || unsetValue);
    this.#raise(isActive ? Window.activatedEvent : Window.deactivatedEvent);
  }

  /** @internal */
  override [$measureCore](available: Size): Size {
    this.applyTemplate();
    return this.measureOverride(available);
  }

  /** @internal */
  override [$arrangeCore](slot: Rect): void {
    Object.assign(this[$arrangement], { x: slot.x, y: slot.y, size: this.arrangeOverride(slot.size) });
  }

  /** @internal A window's own coordinates never mirror. The root of its template does that for it. */
  override get [$coordinateDirection](): FlowDirection {
    return 'LeftToRight';
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    if (!isConnected) return this[$isAway] ? undefined : this[$takeOffPage]();
    if (!openWindows.includes(this)) openWindows.push(this);
    if (!this.isLoaded && !this[$isAway])
      Dispatcher.current.post(() => this.#raise(Window.contentRenderedEvent), 'Input');
  }

  #leaveStack(): void {
    windowStack.forget(this);
    const dialog = this.#dialog;
    this.#dialog = undefined;
    dialog?.end((this.#lastResult = dialog.result ?? false));
  }

  #raise(event: RoutedEvent): void {
    this.raiseEvent(new RoutedEventArgs(event));
  }

  static {
    this.isTabStopProperty.overrideMetadata(this, { default: false });
    KeyboardNavigation.directionalNavigationProperty.overrideMetadata(this, { default: 'Cycle' });
    KeyboardNavigation.controlTabNavigationProperty.overrideMetadata(this, { default: 'Cycle' });
    FocusManager.isFocusScopeProperty.overrideMetadata(this, { default: true });

    this.loadedEvent.addClassHandler(this, (window) => windowStack.adopt(window));
    Mouse.pressFilters.add((target) => {
      activateAt(target);
      return false;
    });
    Keyboard.gotKeyboardFocusEvent[$addFallback]((_, { newFocus }) => activateAt(newFocus));
    Keyboard.keyDownEvent[$addFallback]((_, args) => (args.handled = args.key === 'F6' && windowStack.activateNext()));
  }
}

/** Activates the window that an element is in, or whose frame it is a part of. */
function activateAt(element: UIElement | null): void {
  const root = element?.[$viewHost]?.root;
  const window = root instanceof WindowLayer ? root.window : element && Window.getWindow(element);
  if (window && window !== windowStack.active) windowStack.activate(window);
}
