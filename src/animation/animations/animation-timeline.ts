import { contextElement } from '../../framework/index.js';
import {
  $beginOn,
  $checkNotFrozen,
  type DependencyObject,
  type DependencyProperty,
  dependencyProperty,
  Freezable,
  typeNameOf,
} from '../../properties/index.js';
import type { Clock } from '../timing/clock.js';
import { Playback } from '../timing/playback.js';
import { Timeline } from '../timing/timeline.js';
import { AnimatedProperty, type AnimationClock, type HandoffBehavior } from '../values/animated-property.js';

/** A timeline that gives values. A subclass keeps its settings in dependency properties, which a running copy gets too. */
export abstract class AnimationTimeline<T = unknown> extends Timeline {
  static readonly isAdditiveProperty = dependencyProperty(this, 'IsAdditive', Boolean);
  static readonly isCumulativeProperty = dependencyProperty(this, 'IsCumulative', Boolean);

  /** Whether its values are added to the one that the property had. */
  declare isAdditive: boolean;
  /** Whether each pass goes on from where the last one ended. */
  declare isCumulative: boolean;

  /** The value now. `origin` is what the property had when the animation took over, and `destination` its own value. */
  abstract getCurrentValue(origin: T, destination: T, clock: Clock): T;

  /** @internal Does what `target.beginAnimation` does. */
  [$beginOn](
    target: DependencyObject,
    property: DependencyProperty,
    handoff: HandoffBehavior = 'SnapshotAndReplace',
  ): Playback {
    checkAnimatable(target, property);
    const playback = new Playback(this, contextElement(target));
    const link = { clock: playback as Clock as AnimationClock, release: undefined };
    playback.outputs.push(...AnimatedProperty.of(target, property).attach([link], handoff, 0));
    playback.outputs[0]!.refresh();
    playback.play();
    return playback;
  }
}

export function checkAnimatable(target: DependencyObject, property: DependencyProperty): void {
  if (property.isReadOnly)
    throw new Error(`${typeNameOf(target)}.${property.name} is read-only, so it cannot be animated.`);
  if (target instanceof Freezable) target[$checkNotFrozen]();
}
