import { $defaultStyle } from '../../../framework/index.js';
import { dependencyProperty } from '../../../properties/index.js';
import type { ObservableCollection } from '../../../reactive/index.js';
import { $journal } from '../../internals.js';
import {
  loadCompletedEvent,
  navigatedEvent,
  navigatingEvent,
  navigationFailedEvent,
} from './history/navigation-events.js';
import { Window } from '../window.js';
import type { JournalEntry } from './journal-entry.js';
import { bindNavigationInput } from './navigation-input.js';
import { Navigation, NavigationService } from './navigation-service.js';
import defaultStyle from './navigation-window.theme.js';
import { Page } from './page.js';

/** A window that shows one page after another, as a Frame does. */
export class NavigationWindow extends Window {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly sourceProperty = Navigation.sourceProperty.addOwner(this);
  static readonly canGoBackProperty = Navigation.canGoBackProperty.addOwner(this);
  static readonly canGoForwardProperty = Navigation.canGoForwardProperty.addOwner(this);
  static readonly showsNavigationUIProperty = dependencyProperty(this, 'ShowsNavigationUI', Boolean, { default: true });
  static readonly navigatingEvent = navigatingEvent;
  static readonly navigatedEvent = navigatedEvent;
  static readonly loadCompletedEvent = loadCompletedEvent;
  static readonly navigationFailedEvent = navigationFailedEvent;

  declare showsNavigationUI: boolean;
  /** Setting it navigates. */
  declare source: string | null;
  declare readonly canGoBack: boolean;
  declare readonly canGoForward: boolean;

  readonly navigationService: NavigationService = new NavigationService(this);

  get currentSource(): string | null {
    return this.navigationService.currentSource;
  }

  /** The nearest first. */
  get backStack(): ObservableCollection<JournalEntry> {
    return this.navigationService[$journal].back;
  }

  get forwardStack(): ObservableCollection<JournalEntry> {
    return this.navigationService[$journal].forward;
  }

  /** Shows any content, or what is at an address. Returns false if a handler of Navigating has cancelled it. */
  navigate(target: unknown, extraData?: unknown): boolean {
    return this.navigationService.navigate(target, extraData);
  }

  goBack(): void {
    this.navigationService.goBack();
  }

  goForward(): void {
    this.navigationService.goForward();
  }

  refresh(): void {
    this.navigationService.refresh();
  }

  stopLoading(): void {
    this.navigationService.stopLoading();
  }

  removeBackEntry(): JournalEntry | null {
    return this.navigationService.removeBackEntry();
  }

  static {
    bindNavigationInput(this);
    navigatedEvent.addClassHandler(this, (window, { content }) => {
      if (!(content instanceof Page)) return;
      if (content.windowTitle) window.setCurrentValue(Window.titleProperty, content.windowTitle);
      if (content.xamletStore.isGiven(Page.showsNavigationUIProperty))
        window.setCurrentValue(NavigationWindow.showsNavigationUIProperty, content.showsNavigationUI);
    });
  }
}
