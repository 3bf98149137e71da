import { Point, Vector } from '../../../media/index.js';
import type { UIElement } from '../../elements/ui-element.js';
import { type RoutedEvent, RoutedEventArgs } from '../../events/routed-event.js';
import { positionIn } from '../input-event-args.js';
import { Touch } from './touch-events.js';

/** What fingers have done: moved, spread, and turned by some degrees clockwise. */
export interface ManipulationDelta {
  readonly translation: Vector;
  readonly scale: Vector;
  readonly rotation: number;
}

const NO_CHANGE: ManipulationDelta = { translation: new Vector(), scale: new Vector(1, 1), rotation: 0 };

export class ManipulationEventArgs extends RoutedEventArgs {
  constructor(
    event: RoutedEvent,
    /** The element in whose coordinates it is all given. A handler of ManipulationStarting may choose another. */
    public manipulationContainer: UIElement,
    /** The middle of the fingers. */
    readonly manipulationOrigin: Point,
    readonly deltaManipulation: ManipulationDelta,
    readonly cumulativeManipulation: ManipulationDelta,
  ) {
    super(event);
  }
}

const mean = (numbers: readonly number[]): number => numbers.reduce((sum, each) => sum + each, 0) / numbers.length;
const middleOf = (points: readonly Point[]): Point =>
  new Point(mean(points.map(({ x }) => x)), mean(points.map(({ y }) => y)));

/** The one move, scale and turn that best takes some points to others. */
function deltaBetween(before: readonly Point[], after: readonly Point[]): ManipulationDelta {
  const [from, to] = [middleOf(before), middleOf(after)];
  let [along, across, spread] = [0, 0, 0];
  before.forEach((point, index) => {
    const [x, y, u, v] = [point.x - from.x, point.y - from.y, after[index]!.x - to.x, after[index]!.y - to.y];
    along += x * u + y * v;
    across += x * v - y * u;
    spread += x * x + y * y;
  });
  const scale = spread > 0 ? Math.hypot(along, across) / spread : 1;
  const translation = new Vector(to.x - from.x, to.y - from.y);
  return { translation, scale: new Vector(scale, scale), rotation: (Math.atan2(across, along) * 180) / Math.PI };
}

/** Follows the fingers on one element, from the first that goes down to the last that goes up. There is no inertia. */
export class Manipulation {
  /** Where each is on the page. */
  readonly #fingers = new Map<number, Point>();
  #container: UIElement;
  #total = NO_CHANGE;

  constructor(private readonly element: UIElement) {
    this.#container = element;
  }

  fingerChanged(id: number, phase: 'Down' | 'Move' | 'Up', point: Point): void {
    const fingers = this.#fingers;
    if (phase !== 'Down' && !fingers.has(id)) return;
    const before = this.#points();
    fingers.set(id, point);
    if (phase === 'Move') this.#move(deltaBetween(before, this.#points()));
    else if (fingers.size === 1 && phase === 'Down') this.#start();
    else if (fingers.size === 1) this.#raise(Touch.manipulationCompletedEvent);
    if (phase === 'Up') fingers.delete(id);
  }

  #start(): void {
    [this.#container, this.#total] = [this.element, NO_CHANGE];
    this.#container = this.#raise(Touch.manipulationStartingEvent).manipulationContainer;
    this.#raise(Touch.manipulationStartedEvent);
  }

  #move(delta: ManipulationDelta): void {
    const { translation, scale, rotation } = this.#total;
    this.#total = {
      translation: new Vector(translation.x + delta.translation.x, translation.y + delta.translation.y),
      scale: new Vector(scale.x * delta.scale.x, scale.y * delta.scale.y),
      rotation: rotation + delta.rotation,
    };
    this.#raise(Touch.manipulationDeltaEvent, delta);
  }

  #points(): Point[] {
    return [...this.#fingers.values()].map((position) => positionIn({ position, buttons: [] }, this.#container));
  }

  #raise(event: RoutedEvent, delta = NO_CHANGE): ManipulationEventArgs {
    const args = new ManipulationEventArgs(event, this.#container, middleOf(this.#points()), delta, this.#total);
    this.element.raiseEvent(args);
    return args;
  }
}
