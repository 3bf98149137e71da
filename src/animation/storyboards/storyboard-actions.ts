import { TimeSpan } from '../../format/index.js';
import {
  $invoke,
  $nameScope,
  $treeParent,
  Dispatcher,
  guarded,
  type LogicalElement,
  TriggerAction,
  type TriggerBase,
  type TriggerSubject,
} from '../../framework/index.js';
import { $beginOn, $location, type XamlDescription } from '../../properties/index.js';
import { locateError, type SourceLocation } from '../../syntax/index.js';
import { $control, $run } from '../internals.js';
import { type Playback, TimeSeekOrigin } from '../timing/playback.js';
import { HandoffBehavior } from '../values/animated-property.js';
import { EventTrigger } from './event-trigger.js';
import { Storyboard } from './storyboard.js';

/** The latest run of each named BeginStoryboard, for each element whose style, template or file has it. */
const runs = new WeakMap<LogicalElement, Map<string, Playback>>();

function runsOf(subject: TriggerSubject): Map<string, Playback> {
  let { element } = subject;
  while (!subject.rules && !element[$nameScope] && element[$treeParent]) element = element[$treeParent];
  if (!runs.has(element)) runs.set(element, new Map());
  return runs.get(element)!;
}

/** An action on a storyboard. */
export abstract class StoryboardAction extends TriggerAction {
  static readonly xaml: XamlDescription = { isLocated: true };

  /** @internal Where XAML declared it, for messages. */
  [$location]: SourceLocation | undefined = undefined;

  /** @internal An element that is still being built may lack what the storyboard aims at, so then the action waits. */
  override [$invoke](subject: TriggerSubject, trigger: TriggerBase): void {
    const run = (): void => {
      try {
        this[$run](subject, trigger);
      } catch (error) {
        throw this[$location] ? locateError(error, this[$location]) : error;
      }
    };
    if (subject.element.isLoaded) guarded(run);
    else Dispatcher.current.post(run, 'DataBind');
  }

  /** @internal */
  protected abstract [$run](subject: TriggerSubject, trigger: TriggerBase): void;
}

/** Starts a storyboard. With a name, other actions can control that run. */
export class BeginStoryboard extends StoryboardAction {
  static override readonly xaml: XamlDescription = {
    content: 'Storyboard',
    members: { Storyboard, Name: String, HandoffBehavior },
    essential: ['Storyboard'],
    isNamed: true,
  };

  name = '';
  handoffBehavior: HandoffBehavior = 'SnapshotAndReplace';

  constructor(public storyboard: Storyboard | null = null) {
    super();
  }

  /** @internal */
  protected override [$run](subject: TriggerSubject, trigger: TriggerBase): void {
    if (!this.storyboard) throw new Error('A BeginStoryboard needs a Storyboard.');
    const playback = this.storyboard[$beginOn](subject, this.handoffBehavior, rankOf(subject, trigger));
    if (this.name) runsOf(subject).set(this.name, playback);
  }
}

/** As with setters, the animations of a later property trigger lie over those of an earlier, and a style's over a template's. */
function rankOf(subject: TriggerSubject, trigger: TriggerBase): number {
  if (trigger instanceof EventTrigger) return 0;
  const index = subject.rules?.conditions.findIndex((condition) => condition.trigger === trigger) ?? 0;
  return 1 + index + (subject.names ? 0 : 1e6);
}

/** An action on the run that a named BeginStoryboard has started. It does nothing if there is none. */
export abstract class ControllableStoryboardAction extends StoryboardAction {
  static override readonly xaml: XamlDescription = { members: { BeginStoryboardName: String } };

  constructor(public beginStoryboardName: string = '') {
    super();
  }

  /** @internal */
  protected override [$run](subject: TriggerSubject): void {
    if (!this.beginStoryboardName) throw new Error(`A ${this.constructor.name} needs a BeginStoryboardName.`);
    const playback = runsOf(subject).get(this.beginStoryboardName);
    if (playback) this[$control](playback);
  }

  /** @internal */
  protected abstract [$control](playback: Playback): void;
}

/** Holds a storyboard where it is. */
export class PauseStoryboard extends ControllableStoryboardAction {
  /** @internal */
  protected override [$control](playback: Playback): void {
    playback.pause();
  }
}

/** Lets a paused storyboard go on. */
export class ResumeStoryboard extends ControllableStoryboardAction {
  /** @internal */
  protected override [$control](playback: Playback): void {
    playback.resume();
  }
}

/** Takes a storyboard to its end. */
export class SkipStoryboardToFill extends ControllableStoryboardAction {
  /** @internal */
  protected override [$control](playback: Playback): void {
    playback.skipToFill();
  }
}

/** Ends a storyboard, and gives the properties their own values back. */
export class StopStoryboard extends ControllableStoryboardAction {
  /** @internal */
  protected override [$control](playback: Playback): void {
    playback.stop();
  }
}

/** The same as StopStoryboard, which keeps nothing of the run either. */
export class RemoveStoryboard extends StopStoryboard {}

/** Takes a storyboard to a time. */
export class SeekStoryboard extends ControllableStoryboardAction {
  static override readonly xaml: XamlDescription = { members: { Offset: TimeSpan, Origin: TimeSeekOrigin } };

  offset: TimeSpan = TimeSpan.zero;
  origin: TimeSeekOrigin = 'BeginTime';

  /** @internal */
  protected override [$control](playback: Playback): void {
    playback.seek(this.offset, this.origin);
  }
}

/** Changes the speed of a storyboard. */
export class SetStoryboardSpeedRatio extends ControllableStoryboardAction {
  static override readonly xaml: XamlDescription = { members: { SpeedRatio: Number } };

  speedRatio = 1;

  /** @internal */
  protected override [$control](playback: Playback): void {
    playback.speedRatio = this.speedRatio;
  }
}
