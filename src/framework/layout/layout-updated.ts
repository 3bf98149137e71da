import type { UIElement } from '../elements/ui-element.js';
import { RoutedEvent, RoutedEventArgs } from '../events/routed-event.js';
import { $hasHandlerFor, $viewHost } from '../internals.js';
import { layoutQueue } from './layout-queue.js';

export const layoutUpdatedEvent = new RoutedEvent('LayoutUpdated', 'Direct');

/** An element leaves this set when it is unloaded, so the set keeps no view alive. */
const listeners = new Set<UIElement>();

function raiseLayoutUpdated(): void {
  for (const element of listeners) element.raiseEvent(new RoutedEventArgs(layoutUpdatedEvent));
}

/** Starts or stops raising LayoutUpdated on an element that has got a handler, or has joined or left a window. */
export function followLayout(element: UIElement): void {
  if (element[$viewHost] && element[$hasHandlerFor](layoutUpdatedEvent)) {
    listeners.add(element);
    layoutQueue.observers.add(raiseLayoutUpdated);
  } else if (listeners.size > 0 && listeners.delete(element) && listeners.size === 0)
    layoutQueue.observers.delete(raiseLayoutUpdated);
}
