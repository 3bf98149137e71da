import {
  $raisePair,
  $visualParent,
  addDescriber,
  type AriaAttributes,
  Feature,
  positionIn,
  RoutedEvent,
  RoutedEventArgs,
  UIElement,
  type ViewHost,
} from '../../framework/index.js';
import type { Point } from '../../media/index.js';
import { attachedProperty, type DependencyProperty } from '../../properties/index.js';
import { Manipulation, type ManipulationEventArgs, manipulationEvents } from './manipulation.js';

export class TouchEventArgs extends RoutedEventArgs {
  readonly #position: Point;

  constructor(
    event: RoutedEvent,
    /** The same from when a finger goes down until it goes up. */
    readonly touchId: number,
    position: Point,
  ) {
    super(event);
    this.#position = position;
  }

  getPosition(relativeTo: UIElement | null): Point {
    return positionIn({ position: this.#position, buttons: [] }, relativeTo);
  }
}

/** The events of each finger. They go to the element that it went down on, wherever it moves. */
export const Touch = {
  previewTouchDownEvent: new RoutedEvent<TouchEventArgs>('PreviewTouchDown', 'Tunnel'),
  touchDownEvent: new RoutedEvent<TouchEventArgs>('TouchDown', 'Bubble'),
  previewTouchMoveEvent: new RoutedEvent<TouchEventArgs>('PreviewTouchMove', 'Tunnel'),
  touchMoveEvent: new RoutedEvent<TouchEventArgs>('TouchMove', 'Bubble'),
  previewTouchUpEvent: new RoutedEvent<TouchEventArgs>('PreviewTouchUp', 'Tunnel'),
  touchUpEvent: new RoutedEvent<TouchEventArgs>('TouchUp', 'Bubble'),
  ...manipulationEvents,
} as const;

declare module '../../framework/elements/ui-element.js' {
  interface UIElement {
    /** Whether fingers on it raise the manipulation events, and do not scroll or zoom the page. */
    isManipulationEnabled: boolean;
  }

  namespace UIElement {
    export const isManipulationEnabledProperty: DependencyProperty<boolean>;
    export const previewTouchDownEvent: RoutedEvent<TouchEventArgs>;
    export const touchDownEvent: RoutedEvent<TouchEventArgs>;
    export const previewTouchMoveEvent: RoutedEvent<TouchEventArgs>;
    export const touchMoveEvent: RoutedEvent<TouchEventArgs>;
    export const previewTouchUpEvent: RoutedEvent<TouchEventArgs>;
    export const touchUpEvent: RoutedEvent<TouchEventArgs>;
    export const manipulationStartingEvent: RoutedEvent<ManipulationEventArgs>;
    export const manipulationStartedEvent: RoutedEvent<ManipulationEventArgs>;
    export const manipulationDeltaEvent: RoutedEvent<ManipulationEventArgs>;
    export const manipulationCompletedEvent: RoutedEvent<ManipulationEventArgs>;
  }
}

const isManipulationEnabledProperty = attachedProperty(UIElement, 'IsManipulationEnabled', Boolean, {
  changed: (element) => addDescriber(element, describe),
});

function describe(element: UIElement): AriaAttributes {
  return { 'data-drag': element.isManipulationEnabled ? '' : undefined };
}

const targets = new Map<number, UIElement>();
const manipulations = new WeakMap<UIElement, Manipulation>();

/** A finger has gone down, moved or gone up, at a point of a host. */
export function touchChanged(host: ViewHost, id: number, phase: 'Down' | 'Move' | 'Up', point: Point): void {
  const target = phase === 'Down' ? host.root.inputHitTest(point) : targets.get(id);
  if (!target) return;
  if (phase === 'Up') targets.delete(id);
  else targets.set(id, target);
  const isHandled = target[$raisePair](
    new TouchEventArgs(Touch[`previewTouch${phase}Event`], id, point),
    Touch[`touch${phase}Event`],
  );

  let handle: UIElement | undefined = target;
  while (handle && !handle.isManipulationEnabled) handle = handle[$visualParent];
  if (!handle || (isHandled && phase !== 'Up')) return;
  if (!manipulations.has(handle)) manipulations.set(handle, new Manipulation(handle));
  manipulations.get(handle)!.fingerChanged(id, phase, point);
}

export const TOUCH_WORDS = ['Touch(Down|Move|Up)', 'Manipulation'];

export const touchEvents = new Feature(TOUCH_WORDS, () => {
  Object.assign(UIElement, Touch, { isManipulationEnabledProperty: isManipulationEnabledProperty.addOwner(UIElement) });
});
