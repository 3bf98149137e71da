import { VisualStateManager } from '../../animation/index.js';
import { $templateChild, $treeParent, FrameworkElement, LogicalElement } from '../../framework/index.js';
import { dependencyProperty, type PropertyChange } from '../../properties/index.js';
import type { Subscription } from '../../reactive/index.js';
import type { Attachable } from '../attaching/attachable.js';
import { Behavior, TargetedTriggerAction } from '../attaching/base-classes.js';
import { $ownerElement, $warn } from '../internals.js';
import { compare } from '../triggers/comparison.js';

/** Goes to a state of the nearest element, from `start` upwards, that has one of that name. */
function goToState(part: Attachable, start: unknown, name: string, useTransitions: boolean): void {
  for (let element = start; element instanceof LogicalElement; element = element[$treeParent]) {
    const owner = element.templatedParent;
    const control = owner instanceof FrameworkElement && owner[$templateChild] === element ? owner : element;
    if (control instanceof FrameworkElement && VisualStateManager.goToState(control, name, useTransitions)) return;
    if (VisualStateManager.goToElementState(element, name, useTransitions)) return;
  }
  part[$warn](`There is no visual state named '${name}' here.`);
}

/** Goes to a visual state. */
export class GoToStateAction extends TargetedTriggerAction {
  static readonly stateNameProperty = dependencyProperty(this, 'StateName', String);
  static readonly useTransitionsProperty = dependencyProperty(this, 'UseTransitions', Boolean, { default: true });

  declare stateName: string;
  declare useTransitions: boolean;

  protected override invoke(_parameter: unknown): void {
    const { target, stateName } = this;
    if (target && stateName) goToState(this, target, stateName, this.useTransitions);
  }
}

/** Keeps its element in one visual state while a bound value equals another, and else in a second. */
export class DataStateBehavior extends Behavior<LogicalElement> {
  static readonly bindingProperty = dependencyProperty(this, 'Binding', Object);
  static readonly valueProperty = dependencyProperty(this, 'Value', Object);
  static readonly trueStateProperty = dependencyProperty(this, 'TrueState', String);
  static readonly falseStateProperty = dependencyProperty(this, 'FalseState', String);

  declare binding: unknown;
  declare value: unknown;
  declare trueState: string;
  declare falseState: string;

  protected override onAttached(): Subscription {
    this.#choose();
    return this.associatedObject.addHandler(LogicalElement.loadedEvent, () => this.#choose());
  }

  protected override onPropertyChanged(_change: PropertyChange): void {
    this.#choose();
  }

  #choose(): void {
    const name = compare(this.binding, 'Equal', this.value) ? this.trueState : this.falseState;
    if (name && this[$ownerElement]?.isLoaded) goToState(this, this[$ownerElement], name, true);
  }
}
