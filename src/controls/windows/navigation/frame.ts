import { $defaultStyle, RoutedEvent, RoutedEventArgs, warnOnce } from '../../../framework/index.js';
import { dependencyProperty, enumeration, type ValueOf } from '../../../properties/index.js';
import type { ObservableCollection } from '../../../reactive/index.js';
import { $journal } from '../../internals.js';
import { ContentControl } from '../../content/content-control.js';
import {
  loadCompletedEvent,
  navigatedEvent,
  navigatingEvent,
  navigationFailedEvent,
} from './history/navigation-events.js';
import defaultStyle from './frame.theme.js';
import type { JournalEntry } from './journal-entry.js';
import { bindNavigationInput } from './navigation-input.js';
import { Navigation, NavigationService } from './navigation-service.js';

export const NavigationUIVisibility = enumeration('Automatic', 'Visible', 'Hidden');
export type NavigationUIVisibility = ValueOf<typeof NavigationUIVisibility>;

export const JournalOwnership = enumeration('Automatic', 'OwnsJournal', 'UsesParentJournal');
export type JournalOwnership = ValueOf<typeof JournalOwnership>;

/** Shows one page after another, and can go back. Unlike WPF's, it passes its DataContext on to them. */
export class Frame extends ContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly sourceProperty = Navigation.sourceProperty.addOwner(this);
  static readonly canGoBackProperty = Navigation.canGoBackProperty.addOwner(this);
  static readonly canGoForwardProperty = Navigation.canGoForwardProperty.addOwner(this);
  static readonly navigationUIVisibilityProperty = dependencyProperty(
    this,
    'NavigationUIVisibility',
    NavigationUIVisibility,
  );
  static readonly journalOwnershipProperty = dependencyProperty(this, 'JournalOwnership', JournalOwnership, {
    changed: (_, { newValue }) =>
      newValue === 'UsesParentJournal' && warnOnce('A Frame always keeps a journal of its own.'),
  });
  /** Web content is in a sandbox in any case. */
  static readonly sandboxExternalContentProperty = dependencyProperty(this, 'SandboxExternalContent', Boolean);
  static readonly navigatingEvent = navigatingEvent;
  static readonly navigatedEvent = navigatedEvent;
  static readonly loadCompletedEvent = loadCompletedEvent;
  static readonly navigationFailedEvent = navigationFailedEvent;
  static readonly contentRenderedEvent = new RoutedEvent('ContentRendered', 'Direct');

  /** `Automatic` shows the back and forward buttons once there is somewhere to go. */
  declare navigationUIVisibility: NavigationUIVisibility;
  declare journalOwnership: JournalOwnership;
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
    this.isTabStopProperty.overrideMetadata(this, { default: false });
    loadCompletedEvent.addClassHandler(this, (frame) =>
      frame.raiseEvent(new RoutedEventArgs(this.contentRenderedEvent)),
    );
  }
}
