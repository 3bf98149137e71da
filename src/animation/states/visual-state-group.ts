import { guarded, type LogicalElement } from '../../framework/index.js';
import { $location, handlerType, type XamlDescription } from '../../properties/index.js';
import { Signal } from '../../reactive/index.js';
import { locateError } from '../../syntax/index.js';
import { $goTo } from '../internals.js';
import type { Storyboard } from '../storyboards/storyboard.js';
import type { Playback } from '../timing/playback.js';
import { generatedTransition } from './generated-transition.js';
import { VisualState, VisualTransition } from './visual-state.js';

export interface VisualStateChangedEventArgs {
  readonly oldState: VisualState | null;
  readonly newState: VisualState;
  readonly control: LogicalElement;
  readonly stateGroupsRoot: LogicalElement;
}

export type VisualStateChangedEventHandler = (sender: VisualStateGroup, args: VisualStateChangedEventArgs) => unknown;

/** States of which one holds at a time. */
export class VisualStateGroup {
  static readonly xaml: XamlDescription = {
    content: 'States',
    members: {
      Name: String,
      States: { listOf: VisualState },
      Transitions: { listOf: VisualTransition },
      CurrentStateChanging: handlerType,
      CurrentStateChanged: handlerType,
    },
    isNamed: true,
  };

  name = '';
  readonly states: VisualState[] = [];
  readonly transitions: VisualTransition[] = [];
  currentStateChanging: VisualStateChangedEventHandler | null = null;
  /** Runs once the transition is over. */
  currentStateChanged: VisualStateChangedEventHandler | null = null;

  readonly #current = new Signal<VisualState | null>(null);
  #playing: readonly Playback[] = [];

  get currentState(): VisualState | null {
    return this.#current.value;
  }

  /** @internal */
  [$goTo](state: VisualState, control: LogicalElement, root: LogicalElement, useTransitions: boolean): void {
    const oldState = this.currentState;
    if (state === oldState) return;
    const args = { oldState, newState: state, control, stateGroupsRoot: root };
    const transition = useTransitions ? this.#transition(oldState, state) : undefined;
    const located = <T>(action: () => T): T => {
      try {
        return action();
      } catch (error) {
        throw state[$location] ? locateError(error, state[$location]) : error;
      }
    };
    const arrive = (): void => {
      located(() => this.#play(root, [state.storyboard]));
      guarded(() => this.currentStateChanged?.(this, args));
    };
    this.#current.value = state;
    guarded(() => this.currentStateChanging?.(this, args));
    if (this.currentState !== state) return;
    if (!transition || (!transition.storyboard && Number(transition.generatedDuration) === 0)) return arrive();
    located(() =>
      this.#play(root, [transition.storyboard, generatedTransition({ element: root }, transition, oldState, state)]),
    );
    const playing = this.#playing;
    let left = playing.length;
    for (const playback of playing) playback.ended = () => --left === 0 && this.#playing === playing && arrive();
  }

  /** The new ones start before the old ones stop, so that they go on from the values which those have reached. */
  #play(element: LogicalElement, storyboards: readonly (Storyboard | null)[]): void {
    const before = this.#playing;
    this.#playing = storyboards.flatMap((storyboard) => storyboard?.begin(element) ?? []);
    for (const playback of before) playback.stop();
  }

  /** One that names both ends fits best, then one that names where it goes, then one that names where it comes from. */
  #transition(oldState: VisualState | null, newState: VisualState): VisualTransition | undefined {
    const fit = ({ from, to }: VisualTransition): number => (to ? 2 : 0) + (from ? 1 : 0);
    return this.transitions
      .filter(({ from, to }) => (!from || from === oldState?.name) && (!to || to === newState.name))
      .sort((a, b) => fit(b) - fit(a))[0];
  }
}
