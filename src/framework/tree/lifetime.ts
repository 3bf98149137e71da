import { Dispatcher } from '../dispatch/dispatcher.js';
import type { LogicalElement } from '../elements/logical-element.js';
import { RoutedEvent, RoutedEventArgs } from '../events/routed-event.js';
import { $hasHandlerFor, $markLoaded, $viewHost } from '../internals.js';

export const loadedEvent: RoutedEvent = new RoutedEvent('Loaded', 'Direct');
export const unloadedEvent: RoutedEvent = new RoutedEvent('Unloaded', 'Direct');

const moved = new Set<LogicalElement>();

/** Has Loaded or Unloaded raised on an element once layout has run, if it is then not where it was. */
export function queueLifetimeEvent(element: LogicalElement): void {
  if (moved.size === 0) Dispatcher.current.post(raiseLifetimeEvents, 'Loaded');
  moved.add(element);
}

function raiseLifetimeEvents(): void {
  const elements = [...moved];
  moved.clear();
  for (const element of elements) {
    const isLoaded = element[$viewHost] !== undefined;
    if (isLoaded === element.isLoaded) continue;
    element[$markLoaded](isLoaded);
    const event = isLoaded ? loadedEvent : unloadedEvent;
    if (element[$hasHandlerFor](event)) element.raiseEvent(new RoutedEventArgs(event));
  }
}
