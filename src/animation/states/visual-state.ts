import { TimeSpan } from '../../format/index.js';
import { $location, type XamlDescription } from '../../properties/index.js';
import type { SourceLocation } from '../../syntax/index.js';
import { Storyboard } from '../storyboards/storyboard.js';
import { type EasingFunction, easingType } from '../timing/easing.js';
import { Duration } from '../timing/time-values.js';

/** A named look, which a storyboard makes and holds. */
export class VisualState {
  static readonly xaml: XamlDescription = {
    content: 'Storyboard',
    members: { Name: String, Storyboard },
    isNamed: true,
    isLocated: true,
  };

  /** @internal Where XAML declared it, for messages. */
  [$location]: SourceLocation | undefined = undefined;

  constructor(
    public name: string = '',
    public storyboard: Storyboard | null = null,
  ) {}
}

/** The way between two states. With no `from` or no `to`, it serves any state at that end. */
export class VisualTransition {
  static readonly xaml: XamlDescription = {
    content: 'Storyboard',
    members: { From: String, To: String, GeneratedDuration: Duration, GeneratedEasingFunction: easingType, Storyboard },
  };

  from: string | null = null;
  to: string | null = null;
  /** How long numbers, colours and points take to go from their values in one state to those in the other. */
  generatedDuration: Duration = TimeSpan.zero;
  generatedEasingFunction: EasingFunction | null = null;
  /** Plays during the transition, in place of what would be generated for its properties. */
  storyboard: Storyboard | null = null;
}
