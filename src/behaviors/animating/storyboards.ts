import { Storyboard } from '../../animation/index.js';
import { $nameScope, $treeParent } from '../../framework/index.js';
import { dependencyProperty, enumeration, type ValueOf, type XamlDescription } from '../../properties/index.js';
import { Listeners, Reaction, type Subscription, subscription } from '../../reactive/index.js';
import { InteractionAction, InteractionTrigger } from '../attaching/base-classes.js';
import { $ownerElement } from '../internals.js';

export const ControlStoryboardOption = enumeration('Play', 'Stop', 'TogglePlayPause', 'Pause', 'Resume', 'SkipToFill');
export type ControlStoryboardOption = ValueOf<typeof ControlStoryboardOption>;

/** Plays, pauses or stops a storyboard. All the actions of one file, or one copy of a template, control the same run. */
export class ControlStoryboardAction extends InteractionAction {
  static override readonly xaml: XamlDescription = { essential: ['Storyboard'] };
  static readonly storyboardProperty = dependencyProperty(this, 'Storyboard', Storyboard);
  static readonly controlStoryboardOptionProperty = dependencyProperty(
    this,
    'ControlStoryboardOption',
    ControlStoryboardOption,
  );

  declare storyboard: Storyboard | null;
  declare controlStoryboardOption: ControlStoryboardOption;

  protected override invoke(_parameter: unknown): void {
    const { storyboard, controlStoryboardOption: option } = this;
    let stage = this[$ownerElement]!;
    while (!stage[$nameScope] && stage[$treeParent]) stage = stage[$treeParent];
    const playback = storyboard?.getPlayback(stage);
    const toggled = playback?.currentState !== 'Active' ? 'Play' : playback.isPaused ? 'Resume' : 'Pause';
    switch (option === 'TogglePlayPause' ? toggled : option) {
      case 'Play':
        return void storyboard?.begin(stage);
      case 'Stop':
        return playback?.stop();
      case 'Pause':
        return playback?.pause();
      case 'Resume':
        return playback?.resume();
      case 'SkipToFill':
        return playback?.skipToFill();
    }
  }
}

const completions = new WeakMap<Storyboard, Listeners<void>>();

/** A storyboard has room for one handler, so all the triggers share that with whatever was there. */
function completionsOf(storyboard: Storyboard): Listeners<void> {
  if (completions.has(storyboard)) return completions.get(storyboard)!;
  const [listeners, handler] = [new Listeners<void>(), storyboard.completed];
  completions.set(storyboard, listeners);
  storyboard.completed = (sender) => {
    listeners.call();
    return handler?.(sender);
  };
  return listeners;
}

/** Runs its actions when a storyboard has played to its end. */
export class StoryboardCompletedTrigger extends InteractionTrigger {
  static readonly storyboardProperty = dependencyProperty(this, 'Storyboard', Storyboard);

  declare storyboard: Storyboard | null;

  protected override onShown(): Subscription {
    let listening: Subscription | undefined;
    const following = new Reaction(
      () => this.storyboard,
      (storyboard) => {
        listening?.dispose();
        listening = storyboard ? completionsOf(storyboard).add(() => this.invokeActions()) : undefined;
      },
    );
    following.run();
    return subscription(() => {
      following.stop();
      listening?.dispose();
    });
  }
}
