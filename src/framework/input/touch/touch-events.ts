import type { UIElement } from '../../elements/ui-element.js';
import { RoutedEvent } from '../../events/routed-event.js';
import { $whenHandled } from '../../internals.js';
import { frameworkPlatform } from '../../platform.js';
import type { AriaAttributes } from '../../rendering/semantics.js';
import type { ManipulationEventArgs } from './manipulation.js';
import type { TouchEventArgs } from './touch.js';

/** The events of each finger. They go to the element that it went down on, wherever it moves. */
export const Touch = {
  previewTouchDownEvent: new RoutedEvent<TouchEventArgs>('PreviewTouchDown', 'Tunnel'),
  touchDownEvent: new RoutedEvent<TouchEventArgs>('TouchDown', 'Bubble'),
  previewTouchMoveEvent: new RoutedEvent<TouchEventArgs>('PreviewTouchMove', 'Tunnel'),
  touchMoveEvent: new RoutedEvent<TouchEventArgs>('TouchMove', 'Bubble'),
  previewTouchUpEvent: new RoutedEvent<TouchEventArgs>('PreviewTouchUp', 'Tunnel'),
  touchUpEvent: new RoutedEvent<TouchEventArgs>('TouchUp', 'Bubble'),
  manipulationStartingEvent: new RoutedEvent<ManipulationEventArgs>('ManipulationStarting', 'Bubble'),
  manipulationStartedEvent: new RoutedEvent<ManipulationEventArgs>('ManipulationStarted', 'Bubble'),
  manipulationDeltaEvent: new RoutedEvent<ManipulationEventArgs>('ManipulationDelta', 'Bubble'),
  manipulationCompletedEvent: new RoutedEvent<ManipulationEventArgs>('ManipulationCompleted', 'Bubble'),
} as const;

const listenForTouch = (): void => frameworkPlatform()?.listenFor?.('touch');

for (const event of Object.values(Touch)) event[$whenHandled] = listenForTouch;

/** The browser leaves the fingers on such an element to the manipulation, and does not scroll. */
export function describeManipulation(element: UIElement): AriaAttributes {
  return { 'data-drag': element.isManipulationEnabled ? '' : undefined };
}
