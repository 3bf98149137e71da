import { reportUncaught } from '../../framework/index.js';
import {
  acceptsValue,
  type DependencyObject,
  type DependencyProperty,
  enumeration,
  type Freezable,
  parseText,
  typeNameOf,
  unsetValue,
  type ValueAnimator,
  type ValueOf,
} from '../../properties/index.js';
import { untracked } from '../../reactive/index.js';
import type { Clock } from '../timing/clock.js';
import type { Output } from '../timing/playback.js';

/** `SnapshotAndReplace` goes on from the present value and ends the animations before it. `Compose` builds on theirs. */
export const HandoffBehavior = enumeration('SnapshotAndReplace', 'Compose');
export type HandoffBehavior = ValueOf<typeof HandoffBehavior>;

/** A clock whose timeline gives values. */
export type AnimationClock = Clock & {
  readonly timeline: { getCurrentValue(origin: unknown, destination: unknown, clock: Clock): unknown };
};

/** Animations that hand over to each other. Each property trigger has a layer, over those of earlier ones. */
interface Layer {
  readonly rank: number;
  /** The value when the first of the clocks took over. */
  snapshot: unknown;
  links: Link[];
}

interface Link {
  readonly clock: AnimationClock;
  /** Runs when it leaves the layer. */
  readonly release: (() => void) | undefined;
}

/** All that animates one property of one object. It lies over the base value, and under coercion. */
export class AnimatedProperty implements ValueAnimator {
  #layers: Layer[] = [];
  #standIn: { readonly original: Freezable; readonly copy: Freezable; users: number } | undefined;

  private constructor(
    private readonly target: DependencyObject,
    private readonly property: DependencyProperty,
  ) {}

  static of(target: DependencyObject, property: DependencyProperty): AnimatedProperty {
    const store = target.xamletStore;
    if (!store.find(property)) store.coerce(property);
    return (store.find(property)!.animator ??= new AnimatedProperty(target, property)) as AnimatedProperty;
  }

  /** Lets clocks animate the property. The new value is in effect at the outputs' next `refresh`. */
  attach(links: readonly Link[], handoff: HandoffBehavior, rank: number): Output[] {
    let layer = this.#layers.find((each) => each.rank === rank);
    if (!layer) {
      layer = { rank, snapshot: unsetValue, links: [] };
      this.#layers = [...this.#layers, layer].sort((a, b) => a.rank - b.rank);
    }
    const own = layer;
    const replaced = handoff === 'Compose' ? [] : own.links.splice(0);
    if (handoff !== 'Compose') own.snapshot = this.target.xamletStore.find(this.property)!.value;
    own.links.push(...links);
    for (const { release } of replaced) release?.();
    return links.map((link) => ({
      get isAttached() {
        return own.links.includes(link);
      },
      refresh: () => own.links.includes(link) && this.#refresh(),
      detach: () => this.#detach(own, link),
    }));
  }

  clear(): void {
    for (const layer of this.#layers) for (const link of Array.from(layer.links)) this.#detach(layer, link);
  }

  /** Whether the value is a copy that `useCopy` has made. */
  hasCopy(value: unknown): boolean {
    return this.#standIn?.copy === value;
  }

  /** Puts a copy in the place of a value that is frozen or shared, so that its parts can be animated, until it is released. */
  useCopy(value: Freezable): () => void {
    const standIn = this.hasCopy(value)
      ? this.#standIn!
      : (this.#standIn = { original: value, copy: value.clone(), users: 0 });
    standIn.users++;
    this.#refresh();
    return () => {
      if (--standIn.users > 0 || this.#standIn !== standIn) return;
      this.#standIn = undefined;
      this.#refresh();
    };
  }

  animate(base: unknown): unknown {
    const value = untracked(() => this.#layers.reduce((below, layer) => this.#valueOf(layer, below), base));
    if (this.#standIn?.original !== value) this.#standIn = undefined;
    return this.#standIn?.copy ?? value;
  }

  #valueOf(layer: Layer, below: unknown): unknown {
    const first = layer.links[0]?.clock;
    // Until the first clock begins, the snapshot holds the value where it was.
    const isOver = !first || (first.hasBegun && !first.moment);
    let value = isOver || layer.snapshot === unsetValue ? below : layer.snapshot;
    for (const link of layer.links) {
      if (!link.clock.moment) continue;
      try {
        value = this.#checked(link.clock.timeline.getCurrentValue(value, below, link.clock));
      } catch (error) {
        layer.links = layer.links.filter((other) => other !== link);
        const subject = `${typeNameOf(link.clock.timeline)} cannot animate ${typeNameOf(this.target)}.${this.property.name}`;
        reportUncaught(new Error(`The ${subject}. ${(error as Error).message}`, { cause: error }));
      }
    }
    return value;
  }

  /** A key frame of objects has text where XAML could not know the type. */
  #checked(value: unknown): unknown {
    const { type } = this.property;
    const converted = typeof value === 'string' && !acceptsValue(type, value) ? parseText(type, value) : value;
    this.property.check(converted);
    return converted;
  }

  #detach(layer: Layer, link: Link): void {
    if (!layer.links.includes(link)) return;
    if (layer.links[0] === link) layer.snapshot = unsetValue;
    layer.links = layer.links.filter((other) => other !== link);
    this.#refresh();
    link.release?.();
  }

  #refresh(): void {
    this.target.xamletStore.coerce(this.property);
  }
}
