import { Behavior, dependencyProperty, type Window } from 'xamlet';

export class CloseBehavior extends Behavior<Window> {
  static readonly shouldCloseProperty = dependencyProperty(this, 'ShouldClose', Boolean, {
    changed: (behavior, { newValue }) => newValue && behavior.associatedObject.close(),
  });
}
