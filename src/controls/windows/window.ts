import {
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
  KeyboardNavigation,
  type LogicalElement,
  RoutedEvent,
  RoutedEventArgs,
  type UIElement,
  type ViewHost,
} from '../../framework/index.js';
import type { ImageSource, Rect, Size } from '../../media/index.js';
import {
  dependencyProperty,
  enumeration,
  lengthType,
  type ValueOf,
  type XamlDescription,
} from '../../properties/index.js';
import { ContentControl } from '../content/content-control.js';
import { $isAway, $putOnPage, $takeOffPage } from '../internals.js';
import { controlsPlatform } from '../platform.js';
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

/** The windows that have been shown and not closed, the newest last. */
export const openWindows: Window[] = [];

/** Gives a tree the whole page: a window, or the layer that holds a floating one. */
export function openOnPage(root: UIElement): ViewHost {
  const host = controlsPlatform()?.openWindow(root);
  if (!host) throw new Error('There is nowhere to show a window yet. Call run() or mount() first.');
  return host;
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

  static readonly leftProperty = dependencyProperty(this, 'Left', lengthType, { default: NaN });
  static readonly topProperty = dependencyProperty(this, 'Top', lengthType, { default: NaN });
  static readonly windowStateProperty = dependencyProperty(this, 'WindowState', WindowState, { twoWayByDefault: true });
  static readonly windowStyleProperty = dependencyProperty(this, 'WindowStyle', WindowStyle);
  static readonly resizeModeProperty = dependencyProperty(this, 'ResizeMode', ResizeMode);
  static readonly sizeToContentProperty = dependencyProperty(this, 'SizeToContent', SizeToContent);
  static readonly allowsTransparencyProperty = dependencyProperty(this, 'AllowsTransparency', Boolean);
  static readonly showInTaskbarProperty = dependencyProperty(this, 'ShowInTaskbar', Boolean, { default: true });
  static readonly showActivatedProperty = dependencyProperty(this, 'ShowActivated', Boolean, { default: true });
  static readonly topmostProperty = dependencyProperty(this, 'Topmost', Boolean);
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
  windowStartupLocation: WindowStartupLocation = 'Manual';

  /** @internal Whether it is off the page and still open, as a hidden window is. */
  [$isAway] = false;
  #isClosed = false;

  /** The window that an element is in, or null. */
  static getWindow(element: LogicalElement): Window | null {
    if (element instanceof Window) return element;
    return element[$treeParent] ? Window.getWindow(element[$treeParent]) : null;
  }

  show(): void {
    if (this.#isClosed) throw new Error('A window that has closed cannot be shown again. Make a new one.');
    if (!this[$viewHost]) this[$putOnPage]();
  }

  /** Raises Closing, and closes unless a handler has set `cancel`. */
  close(): void {
    if (this.#isClosed) return;
    const args = new CancelEventArgs(Window.closingEvent);
    this.raiseEvent(args);
    if (args.cancel) return;
    this.#isClosed = true;
    this[$takeOffPage]();
    this.raiseEvent(new RoutedEventArgs(Window.closedEvent));
  }

  /** @internal */
  [$putOnPage](): void {
    openOnPage(this);
  }

  /** @internal Takes it off the page for good, and asks nobody. */
  [$takeOffPage](): void {
    if (openWindows.includes(this)) openWindows.splice(openWindows.indexOf(this), 1);
    this[$viewHost]?.close();
  }

  /** @internal */
  override [$measureCore](available: Size): Size {
    this.applyTemplate();
    return this.measureOverride(available);
  }

  /** @internal */
  override [$arrangeCore](slot: Rect): void {
    this[$arrangement].size = this.arrangeOverride(slot.size);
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
    if (!this.isLoaded)
      Dispatcher.current.post(() => this.raiseEvent(new RoutedEventArgs(Window.contentRenderedEvent)), 'Input');
  }

  static {
    this.isTabStopProperty.overrideMetadata(this, { default: false });
    KeyboardNavigation.directionalNavigationProperty.overrideMetadata(this, { default: 'Cycle' });
    KeyboardNavigation.controlTabNavigationProperty.overrideMetadata(this, { default: 'Cycle' });
    FocusManager.isFocusScopeProperty.overrideMetadata(this, { default: true });
  }
}
