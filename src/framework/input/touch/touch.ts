import type { Point } from '../../../media/index.js';
import type { UIElement } from '../../elements/ui-element.js';
import { type RoutedEvent, RoutedEventArgs } from '../../events/routed-event.js';
import { $raisePair, $visualParent } from '../../internals.js';
import type { ViewHost } from '../../tree/view-host.js';
import { positionIn } from '../input-event-args.js';
import { Manipulation } from './manipulation.js';
import { Touch } from './touch-events.js';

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
