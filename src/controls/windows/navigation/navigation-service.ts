import {
  $treeParent,
  Dispatcher,
  EventSource,
  layoutQueue,
  type LogicalElement,
  reportUncaught,
  type RoutedEvent,
} from '../../../framework/index.js';
import { $content } from '../../../media/index.js';
import { attachedProperty, DependencyObject, readOnlyAttachedProperty } from '../../../properties/index.js';
import { ContentControl } from '../../content/content-control.js';
import { checkedWebAddress } from '../../graphics/embeds/web-address.js';
import { WebBrowser } from '../../graphics/embeds/web-browser.js';
import { $contentChanged, $journal, $path, $sourceChanged } from '../../internals.js';
import { addressType, findPage, isPageAddress } from './history/addresses.js';
import { Journal, type NavigationMode } from './history/journal.js';
import {
  loadCompletedEvent,
  navigatedEvent,
  NavigatingCancelEventArgs,
  navigatingEvent,
  NavigationEventArgs,
  navigationFailedEvent,
  NavigationFailedEventArgs,
} from './history/navigation-events.js';
import { Application } from '../application.js';
import { JournalEntry } from './journal-entry.js';

export type NavigationHost = ContentControl & { readonly navigationService: NavigationService };

/** The properties that Frame and NavigationWindow share. */
export class Navigation {
  static readonly sourceProperty = attachedProperty(this, 'Source', addressType, {
    changed: (owner, { newValue }) => (owner as NavigationHost).navigationService[$sourceChanged](newValue),
  });
  static readonly canGoBackProperty = readOnlyAttachedProperty(this, 'CanGoBack', Boolean).property;
  static readonly canGoForwardProperty = readOnlyAttachedProperty(this, 'CanGoForward', Boolean).property;
}

/** Takes a Frame or a NavigationWindow from page to page, and keeps its journal. Its events are its owner's too. */
export class NavigationService extends EventSource {
  static readonly navigatingEvent = navigatingEvent;
  static readonly navigatedEvent = navigatedEvent;
  static readonly loadCompletedEvent = loadCompletedEvent;
  static readonly navigationFailedEvent = navigationFailedEvent;

  /** @internal */
  readonly [$journal] = new Journal<JournalEntry>();
  readonly #owner: ContentControl;
  /** The entry that is being loaded. A later navigation takes its place. */
  #pending: JournalEntry | undefined;
  #isShowing = false;
  #forgetsForward = false;

  /** @internal */
  constructor(owner: ContentControl) {
    super();
    this.#owner = owner;
  }

  /** The service of the Frame or NavigationWindow that an element is in, or null. */
  static getNavigationService(element: LogicalElement): NavigationService | null {
    const parent = element[$treeParent];
    if (!parent) return null;
    const isNavigator = 'canGoBack' in parent && 'navigationService' in parent;
    return isNavigator
      ? (parent as unknown as NavigationHost).navigationService
      : NavigationService.getNavigationService(parent);
  }

  get content(): unknown {
    return this.#owner.content;
  }

  get currentSource(): string | null {
    return this[$journal].current?.source ?? null;
  }

  get canGoBack(): boolean {
    return this[$journal].back.length > 0;
  }

  get canGoForward(): boolean {
    return this[$journal].forward.length > 0;
  }

  /**
   * Shows any content at once, or the page or web site at an address once it has loaded. Returns false if a handler of
   * Navigating has cancelled it.
   */
  navigate(target: unknown, extraData: unknown = null): boolean {
    const entry = typeof target === 'string' ? new JournalEntry(target, undefined) : new JournalEntry(null, target);
    return this.#go(entry, 'New', extraData);
  }

  goBack(): void;
  /** @internal */
  goBack(forgetsForward: boolean): void;
  goBack(forgetsForward?: boolean): void {
    this.#forgetsForward = forgetsForward === true;
    this.#step('Back');
  }

  goForward(): void {
    this.#step('Forward');
  }

  refresh(): void {
    if (this[$journal].current) this.#step('Refresh');
  }

  stopLoading(): void {
    this.#pending = undefined;
  }

  /** Forgets the place that `goBack` would go to, and returns it. */
  removeBackEntry(): JournalEntry | null {
    const [entry = null] = this.canGoBack ? this[$journal].back.splice(0, 1) : [];
    this.#tellOwner();
    return entry;
  }

  /** @internal */
  [$sourceChanged](uri: string | null): void {
    if (!this.#isShowing) this.navigate(uri);
  }

  /** @internal Content that is set on the owner is a navigation too. */
  [$contentChanged](content: unknown): void {
    if (!this.#isShowing) this.#show(new JournalEntry(null, content), 'New', null);
  }

  #step(mode: NavigationMode): void {
    const entry = this[$journal].targetOf(mode);
    if (mode === 'Refresh' && entry.source) entry[$content] = undefined;
    this.#go(entry, mode, null);
  }

  #go(entry: JournalEntry, mode: NavigationMode, extraData: unknown): boolean {
    const args = new NavigatingCancelEventArgs(navigatingEvent, entry.source, entry[$content] ?? null, extraData, mode);
    this.#raise(args);
    if (args.cancel) return false;
    this.#pending = entry;
    if (entry[$content] !== undefined || !entry.source) this.#show(entry, mode, extraData);
    else layoutQueue.waitFor(this.#load(entry, entry.source, mode, extraData));
    return true;
  }

  async #load(entry: JournalEntry, uri: string, mode: NavigationMode, extraData: unknown): Promise<void> {
    try {
      // The handlers that XAML declares after Source are there by the time that anything is told.
      await Promise.resolve();
      const page = isPageAddress(uri)
        ? findPage(entry[$path] ? `/${entry[$path]}` : uri, this[$journal].current?.[$path])
        : undefined;
      const View = (await page?.load())?.default;
      if (this.#pending !== entry) return;
      entry[$path] = page?.path;
      entry[$content] = View ? new View() : Object.assign(new WebBrowser(), { source: checkedWebAddress(uri) });
      this.#show(entry, mode, extraData);
    } catch (exception) {
      const args = Object.assign(new NavigationFailedEventArgs(navigationFailedEvent, uri, null, extraData, mode), {
        exception,
      });
      this.#raise(args);
      if (!args.handled) reportUncaught(exception);
    }
  }

  #show(entry: JournalEntry, mode: NavigationMode, extraData: unknown): void {
    const owner = this.#owner;
    const { current } = this[$journal];
    const { source } = entry;
    const content = entry[$content];
    const isRepeat =
      mode === 'New' &&
      !!current &&
      (source ? (entry[$path] ?? source) : content) ===
        (source ? (current[$path] ?? current.source) : current[$content]);
    const hadFocus = owner.isKeyboardFocusWithin;
    this.#pending = undefined;
    if (current?.source && current !== entry && !keepsAlive(current[$content])) current[$content] = undefined;
    entry.name = nameOf(content) || source || 'Untitled';
    this[$journal].moveTo(entry, isRepeat ? 'Refresh' : mode);
    if (mode === 'Back' && this.#forgetsForward) this[$journal].forward.clear();
    this.#isShowing = true;
    try {
      owner.setCurrentValue(ContentControl.contentProperty, content);
      owner.setCurrentValue(Navigation.sourceProperty, source);
    } finally {
      this.#isShowing = false;
    }
    this.#tellOwner();
    const raise = (event: RoutedEvent): void =>
      this.#raise(new NavigationEventArgs(event, source, content, extraData, mode));
    raise(navigatedEvent);
    Dispatcher.current.post(() => {
      // The focus must not be lost with the page that had it, or Alt+Left could not come back.
      if (hadFocus && !owner.isKeyboardFocusWithin) owner.focus();
      raise(loadCompletedEvent);
    }, 'Loaded');
  }

  #tellOwner(): void {
    this.#owner.xamletStore.set(Navigation.canGoBackProperty, this.canGoBack);
    this.#owner.xamletStore.set(Navigation.canGoForwardProperty, this.canGoForward);
  }

  #raise(args: NavigationEventArgs): void {
    this.#owner.raiseEvent(args);
    this.raiseEvent(args);
    Application.current?.raiseEvent(args);
  }
}

function keepsAlive(content: unknown): boolean {
  return content instanceof DependencyObject && content.getValue(JournalEntry.keepAliveProperty);
}

function nameOf(content: unknown): string {
  if (!(content instanceof DependencyObject)) return '';
  const { windowTitle, title } = content as { windowTitle?: string; title?: string };
  return content.getValue(JournalEntry.nameProperty) || title || windowTitle || '';
}
