import type { TimeSpan } from '../../format/index.js';
import { $nameScope, contextElement, leftOutObject, type LogicalElement, PropertyPath } from '../../framework/index.js';
import {
  $beginOn,
  $join,
  $leave,
  $owner,
  $visit,
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  DependencyObject,
  type DependencyProperty,
  typeNameOf,
} from '../../properties/index.js';
import { untracked } from '../../reactive/index.js';
import { suggest } from '../../syntax/index.js';
import { AnimationTimeline } from '../animations/animation-timeline.js';
import { $drive, $prepare } from '../internals.js';
import type { Clock } from '../timing/clock.js';
import { type Output, Playback, type TimeSeekOrigin } from '../timing/playback.js';
import { ParallelTimeline, type Timeline } from '../timing/timeline.js';
import { AnimatedProperty, type AnimationClock, type HandoffBehavior } from '../values/animated-property.js';
import { followPath, type PathEnd } from './target-path.js';

/** Where a storyboard looks for its targets. */
export interface Stage {
  readonly element: LogicalElement | undefined;
  /** A template's parts, which come before the names around the element. */
  readonly names?: ReadonlyMap<string, unknown> | undefined;
}

/** An animation of a storyboard, with the target that it names or inherits from the timelines around it. */
export interface Aim {
  readonly clock: AnimationClock;
  readonly target: DependencyObject;
  readonly path: PropertyPath;
}

/** Animations, each aimed at a property of a named object. */
export class Storyboard extends ParallelTimeline {
  static readonly targetProperty = attachedProperty(this, 'Target', DependencyObject);
  static readonly targetNameProperty = attachedProperty(this, 'TargetName', String);
  static readonly targetPropertyProperty = attachedProperty(this, 'TargetProperty', PropertyPath);

  declare static getTarget: AttachedGetter<DependencyObject | null>;
  declare static setTarget: AttachedSetter<DependencyObject | null>;
  declare static getTargetName: AttachedGetter<string>;
  declare static setTargetName: AttachedSetter<string>;
  declare static getTargetProperty: AttachedGetter<PropertyPath | null>;
  declare static setTargetProperty: AttachedSetter<PropertyPath | null>;

  readonly #playbacks = new WeakMap<object, Playback>();

  /**
   * Starts it. Names are looked up from `element`, which is also the target of animations that name none. Without one,
   * that is the element whose resource the storyboard is. The other methods find the run by the same element.
   */
  begin(element?: LogicalElement, handoffBehavior: HandoffBehavior = 'SnapshotAndReplace'): Playback {
    return this[$beginOn]({ element: element ?? contextElement(this) }, handoffBehavior, 0);
  }

  /** Its latest run on an element, or null. */
  getPlayback(element?: LogicalElement): Playback | null {
    return this.#playbacks.get(element ?? contextElement(this) ?? this) ?? null;
  }

  pause(element?: LogicalElement): void {
    this.getPlayback(element)?.pause();
  }

  resume(element?: LogicalElement): void {
    this.getPlayback(element)?.resume();
  }

  seek(offset: TimeSpan, origin?: TimeSeekOrigin, element?: LogicalElement): void {
    this.getPlayback(element)?.seek(offset, origin);
  }

  skipToFill(element?: LogicalElement): void {
    this.getPlayback(element)?.skipToFill();
  }

  stop(element?: LogicalElement): void {
    this.getPlayback(element)?.stop();
  }

  /** @internal */
  [$beginOn](stage: Stage, handoff: HandoffBehavior, rank: number): Playback {
    return untracked(() => {
      const playback = this[$prepare](stage);
      const ends = aimsOf(playback, stage).map(({ clock, target, path }) => ({ clock, ...followPath(target, path) }));
      for (const group of groupByProperty(ends))
        playback.outputs.push(
          ...AnimatedProperty.of(group[0]!.holder, group[0]!.property).attach(group, handoff, rank),
        );
      playback.outputs.push(...drivenBy(playback, playback, stage));
      this.#playbacks.set(stage.element ?? this, playback);
      for (const output of Array.from(playback.outputs)) output.refresh();
      playback.play();
      return playback;
    });
  }

  /** @internal Makes the clocks. One that belongs to no element reads its bindings and resources as the stage's element would. */
  [$prepare]({ element }: Stage): Playback {
    if (this.isFrozen || this[$owner] || !element) return new Playback(this, element);
    this[$visit]((part) => part.xamletStore.suspend());
    this[$join](element);
    this[$visit]((part) => part.xamletStore.resume());
    try {
      return new Playback(this, element);
    } finally {
      this[$visit]((part) => part.xamletStore.suspend());
      this[$leave](element);
    }
  }
}

/** The target that a timeline names, or else the nearest of those around it. */
function targetOf(chain: readonly Timeline[], stage: Stage): DependencyObject | undefined {
  const aimed = chain.find((timeline) => Storyboard.getTarget(timeline) ?? Storyboard.getTargetName(timeline));
  return aimed ? (Storyboard.getTarget(aimed) ?? findTarget(Storyboard.getTargetName(aimed), stage)) : stage.element;
}

function drivenBy(clock: Clock, playback: Playback, stage: Stage, outer: readonly Timeline[] = []): Output[] {
  const chain = [clock.timeline, ...outer];
  const target = clock.timeline[$drive] && targetOf(chain, stage);
  if (target) return [clock.timeline[$drive]!(target, clock, playback)];
  return clock.children.flatMap((child) => drivenBy(child, playback, stage, chain));
}

export function aimsOf(clock: Clock, stage: Stage, outer: readonly Timeline[] = []): Aim[] {
  const chain = [clock.timeline, ...outer];
  if (!(clock.timeline instanceof AnimationTimeline))
    return clock.children.flatMap((child) => aimsOf(child, stage, chain));
  const target = targetOf(chain, stage);
  if (target === leftOutObject) return [];
  const path = chain.map(Storyboard.getTargetProperty).find(Boolean);
  if (!target || !path)
    throw new Error(
      `A ${typeNameOf(clock.timeline)} in a storyboard needs a Storyboard.${target ? 'TargetProperty' : 'Target'}.`,
    );
  return [{ clock: clock as AnimationClock, target, path }];
}

export function findTarget(name: string, { element, names }: Stage): DependencyObject {
  const target = names?.get(name) ?? element?.findName(name);
  if (target instanceof DependencyObject) return target;
  throw new Error(
    `Nothing that can be animated is named '${name}'.${suggest(name, (names ?? element?.[$nameScope])?.keys() ?? [])}`,
  );
}

/** Animations of one storyboard that share a property build on each other, whatever the hand-off. */
function groupByProperty<End extends PathEnd>(ends: readonly End[]): End[][] {
  const groups = new Map<DependencyObject, Map<DependencyProperty, End[]>>();
  for (const end of ends) {
    const byProperty = groups.get(end.holder) ?? new Map<DependencyProperty, End[]>();
    groups.set(end.holder, byProperty.set(end.property, [...(byProperty.get(end.property) ?? []), end]));
  }
  return [...groups.values()].flatMap((byProperty) => [...byProperty.values()]);
}
