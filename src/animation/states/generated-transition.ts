import { $steps } from '../../framework/index.js';
import { FromToByAnimation } from '../animations/from-to-by-animation.js';
import { KeyFrameAnimation } from '../animations/key-frame-animation.js';
import { ColorAnimation, DoubleAnimation, PointAnimation } from '../animations/typed-animations.js';
import { $kind, $prepare } from '../internals.js';
import { type Aim, aimsOf, type Stage, Storyboard } from '../storyboards/storyboard.js';
import type { Timeline } from '../timing/timeline.js';
import type { VisualState, VisualTransition } from './visual-state.js';

const GENERATED = [DoubleAnimation, ColorAnimation, PointAnimation];

/** Animations to the values with which the new state starts, and back to their own for those that only the old one sets. */
export function generatedTransition(
  stage: Stage,
  transition: VisualTransition,
  from: VisualState | null,
  to: VisualState,
): Storyboard {
  const aims = (storyboard: Storyboard | null | undefined): Aim[] =>
    storyboard ? aimsOf(storyboard[$prepare](stage), stage) : [];
  const keyOf = ({ path }: Aim): string => path[$steps].map(({ name }) => name).join();
  const covered = aims(transition.storyboard);
  const generated = new Storyboard();
  generated.duration = transition.generatedDuration;
  const cover = (aim: Aim, value: unknown): void => {
    const { [$kind]: kind } = aim.clock.timeline.constructor as typeof FromToByAnimation;
    const Type = GENERATED.find((each) => each[$kind] === kind);
    if (!Type || covered.some((other) => other.target === aim.target && keyOf(other) === keyOf(aim))) return;
    covered.push(aim);
    const animation = Object.assign(new Type(), {
      to: value,
      duration: transition.generatedDuration,
      easingFunction: transition.generatedEasingFunction,
    });
    Storyboard.setTarget(animation, aim.target);
    Storyboard.setTargetProperty(animation, aim.path);
    generated.children.add(animation);
  };
  for (const aim of aims(to.storyboard)) cover(aim, firstValue(aim.clock.timeline));
  for (const aim of aims(from?.storyboard)) cover(aim, null);
  return generated;
}

function firstValue(timeline: Timeline): unknown {
  if (timeline instanceof FromToByAnimation) return timeline.from ?? timeline.to;
  return timeline instanceof KeyFrameAnimation ? (timeline.keyFrames.at(0)?.value ?? null) : null;
}
