import { Feature, RoutedEvent, RoutedEventArgs } from '../../framework/index.js';
import {
  loadCompletedEvent,
  navigatedEvent,
  type NavigatingCancelEventArgs,
  navigatingEvent,
  type NavigationEventArgs,
  navigationFailedEvent,
  type NavigationFailedEventArgs,
} from './navigation/history/navigation-events.js';
import { Application } from './application.js';

const activatedEvent = new RoutedEvent('Activated', 'Direct');
const deactivatedEvent = new RoutedEvent('Deactivated', 'Direct');
const events = {
  activatedEvent,
  deactivatedEvent,
  navigatingEvent,
  navigatedEvent,
  loadCompletedEvent,
  navigationFailedEvent,
};

declare module './application.js' {
  namespace Application {
    export const activatedEvent: RoutedEvent;
    export const deactivatedEvent: RoutedEvent;
    export const navigatingEvent: RoutedEvent<NavigatingCancelEventArgs>;
    export const navigatedEvent: RoutedEvent<NavigationEventArgs>;
    export const loadCompletedEvent: RoutedEvent<NavigationEventArgs>;
    export const navigationFailedEvent: RoutedEvent<NavigationFailedEventArgs>;
  }
}

/** An application is active while its page has the keyboard, and hears of the navigation of every Frame. */
export const applicationEvents = new Feature(['Application\\.((de)?activated|navigat|loadCompleted)'], () => {
  Object.assign(Application, events);
  const page = globalThis as { addEventListener?(type: string, listener: () => void): void };
  for (const [type, event] of Object.entries({ focus: activatedEvent, blur: deactivatedEvent }))
    page.addEventListener?.(type, () => Application.current?.raiseEvent(new RoutedEventArgs(event)));
});
