import { RoutedEvent, RoutedEventArgs } from '../../../../framework/index.js';
import type { NavigationMode } from './journal.js';

/** Where a navigation goes: to an address, to some content, or to both once the address has been loaded. */
export class NavigationEventArgs extends RoutedEventArgs {
  constructor(
    event: RoutedEvent,
    readonly uri: string | null,
    readonly content: unknown = null,
    readonly extraData: unknown = null,
    readonly navigationMode: NavigationMode = 'New',
  ) {
    super(event);
  }
}

export class NavigatingCancelEventArgs extends NavigationEventArgs {
  cancel = false;
}

/** Set `handled`, or the error is reported as uncaught. */
export class NavigationFailedEventArgs extends NavigationEventArgs {
  exception: unknown;
}

export const navigatingEvent = new RoutedEvent<NavigatingCancelEventArgs>('Navigating', 'Direct');
export const navigatedEvent = new RoutedEvent<NavigationEventArgs>('Navigated', 'Direct');
export const loadCompletedEvent = new RoutedEvent<NavigationEventArgs>('LoadCompleted', 'Direct');
export const navigationFailedEvent = new RoutedEvent<NavigationFailedEventArgs>('NavigationFailed', 'Direct');
