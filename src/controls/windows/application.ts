import {
  EventSource,
  findResource,
  globalResources,
  requireResource,
  resourceChanges,
  ResourceDictionary,
  RoutedEvent,
  RoutedEventArgs,
  setErrorFilter,
  type UIElement,
} from '../../framework/index.js';
import { enumeration, parseName, type ValueOf, ValueType, type XamlDescription } from '../../properties/index.js';
import type { SourceLocation } from '../../syntax/index.js';
import { $runStartup, $takeOffPage } from '../internals.js';
import { applicationMode, resetThemeModes, ThemeMode } from '../themes/theme-mode.js';
import {
  loadCompletedEvent,
  navigatedEvent,
  navigatingEvent,
  navigationFailedEvent,
} from './navigation/history/navigation-events.js';
import { openWindows } from './open-windows.js';
import { windowFor } from './window-for.js';
import { Window } from './window.js';

export const ShutdownMode = enumeration('OnLastWindowClose', 'OnMainWindowClose', 'OnExplicitShutdown');
export type ShutdownMode = ValueOf<typeof ShutdownMode>;

/** A XAML file of the project. The build replaces its URI with the file's class. */
export const viewUriType = new ValueType<(new () => UIElement) | null>(
  'view',
  (value) => typeof value === 'function',
  (text) => {
    throw new Error(`'${text}' can only be found when the project is built.`);
  },
);

export class DispatcherUnhandledExceptionEventArgs extends RoutedEventArgs {
  constructor(
    readonly exception: unknown,
    /** The handler, the binding or the element in XAML that it came from, when that is known. */
    readonly location: SourceLocation | null,
  ) {
    super(Application.dispatcherUnhandledExceptionEvent);
  }
}

/** The class of App.xaml: the resources that every view can use, and the first view to show. */
export class Application extends EventSource {
  static readonly xaml: XamlDescription = {
    members: { Resources: ResourceDictionary, StartupUri: viewUriType, ShutdownMode, ThemeMode },
  };
  static readonly startupEvent = new RoutedEvent('Startup', 'Direct');
  static readonly exitEvent = new RoutedEvent('Exit', 'Direct');
  /** An application is active while its page has the keyboard. */
  static readonly activatedEvent = new RoutedEvent('Activated', 'Direct');
  static readonly deactivatedEvent = new RoutedEvent('Deactivated', 'Direct');
  /** The application hears of the navigation of every Frame. */
  static readonly navigatingEvent = navigatingEvent;
  static readonly navigatedEvent = navigatedEvent;
  static readonly loadCompletedEvent = loadCompletedEvent;
  static readonly navigationFailedEvent = navigationFailedEvent;
  /** Raised for an error that nothing caught. Set `handled` to keep it out of the console. */
  static readonly dispatcherUnhandledExceptionEvent = new RoutedEvent<DispatcherUnhandledExceptionEventArgs>(
    'DispatcherUnhandledException',
    'Direct',
  );
  static #current: Application | null = null;

  /** The class of the view that StartupUri names. */
  startupUri: (new () => UIElement) | null = null;
  shutdownMode: ShutdownMode = 'OnLastWindowClose';
  #mainWindow: Window | null = null;
  #resources = new ResourceDictionary();
  #isReporting = false;

  constructor() {
    super();
    Application.#current = this;
    globalResources.application = this.#resources;
    setErrorFilter((error, location) =>
      this.#report(new DispatcherUnhandledExceptionEventArgs(error, location ?? null)),
    );
  }

  /** The application that was made last, or null. */
  static get current(): Application | null {
    return Application.#current;
  }

  get resources(): ResourceDictionary {
    return this.#resources;
  }

  set resources(dictionary: ResourceDictionary) {
    globalResources.application = this.#resources = dictionary;
    resourceChanges.notify();
  }

  get themeMode(): ThemeMode {
    return applicationMode.value;
  }

  set themeMode(mode: ThemeMode) {
    applicationMode.value = parseName(mode, Object.values(ThemeMode));
  }

  get windows(): Window[] {
    return [...openWindows];
  }

  /** The first window that was shown, unless it is set. */
  get mainWindow(): Window | null {
    return this.#mainWindow ?? openWindows[0] ?? null;
  }

  set mainWindow(window: Window | null) {
    this.#mainWindow = window;
  }

  /** The resource with this key, of the application or of the theme. Throws if there is none. */
  findResource<T = unknown>(key: unknown): T {
    return requireResource(undefined, key) as T;
  }

  tryFindResource<T = unknown>(key: unknown): T | null {
    return (findResource(undefined, key) as T | undefined) ?? null;
  }

  /** Closes every window and raises Exit. */
  shutdown(): void {
    if (Application.#current !== this) return;
    Application.#current = null;
    for (const window of this.windows) window[$takeOffPage]();
    resetThemeModes();
    this.raiseEvent(new RoutedEventArgs(Application.exitEvent));
    globalResources.application = globalResources.generic = undefined;
    setErrorFilter(undefined);
  }

  /** Runs when the application starts, and raises Startup. */
  protected onStartup(): void {
    this.raiseEvent(new RoutedEventArgs(Application.startupEvent));
  }

  /** @internal Windows are made only when the theme that code has asked for is there, for StaticResource to find. */
  async [$runStartup](): Promise<void> {
    if (globalResources.themeArrival) await globalResources.themeArrival;
    this.onStartup();
    if (globalResources.themeArrival) await globalResources.themeArrival;
    if (this.startupUri) windowFor(new this.startupUri()).show();
    this.#mainWindow ??= this.mainWindow;
  }

  #report(args: DispatcherUnhandledExceptionEventArgs): boolean {
    if (this.#isReporting) return false;
    this.#isReporting = true;
    this.raiseEvent(args);
    this.#isReporting = false;
    return args.handled;
  }

  static {
    Window.closedEvent.addClassHandler(Window, (window) => {
      const application = Application.#current;
      const mode = application?.shutdownMode;
      const isLast = mode === 'OnLastWindowClose' && openWindows.length === 0;
      if (isLast || (mode === 'OnMainWindowClose' && window === application!.#mainWindow)) application!.shutdown();
    });
  }
}
