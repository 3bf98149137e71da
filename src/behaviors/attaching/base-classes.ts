import { $run } from '../../animation/index.js';
import { $attach } from '../../controls/index.js';
import { $trackPlace, $viewHost, guarded, namesAround } from '../../framework/index.js';
import { type DependencyObject, dependencyProperty, type XamlDescription } from '../../properties/index.js';
import { $rawItems } from '../../reactive/index.js';
import { suggest } from '../../syntax/index.js';
import { $catchUp, $conditions, $detach, $ownerElement, $warn } from '../internals.js';
import { Attachable, AttachedList } from './attachable.js';

/** The base of a behaviour: code that XAML attaches to an element, in `Interaction.Behaviors`. */
export abstract class Behavior<Target extends DependencyObject = DependencyObject> extends Attachable<Target> {}

/** The base of what a trigger does. Microsoft.Xaml.Behaviors calls it TriggerAction. */
export abstract class InteractionAction<Target extends DependencyObject = DependencyObject> extends Attachable<Target> {
  static readonly isEnabledProperty = dependencyProperty(this, 'IsEnabled', Boolean, { default: true });

  declare isEnabled: boolean;

  /** The parameter is the event's arguments, or whatever else the trigger gives. */
  protected abstract invoke(parameter: unknown): unknown;

  /** @internal */
  [$run](parameter: unknown): void {
    this[$catchUp]();
    if (this.isEnabled) guarded(() => this.invoke(parameter));
  }
}

/** The base of an action on some object, which by default is the one that has the trigger. */
export abstract class TargetedTriggerAction<Target = unknown> extends InteractionAction {
  static readonly targetObjectProperty = dependencyProperty(this, 'TargetObject', Object);
  static readonly targetNameProperty = dependencyProperty(this, 'TargetName', String);

  declare targetObject: unknown;
  declare targetName: string;

  /** Null if a binding or a name gives none. */
  protected get target(): Target | null {
    const { targetObjectProperty } = TargetedTriggerAction;
    return objectMeant(
      this,
      this.xamletStore.isGiven(targetObjectProperty),
      this.targetObject,
      this.targetName,
    ) as Target;
  }
}

/** The base of what runs actions, in `Interaction.Triggers`. Microsoft.Xaml.Behaviors calls it TriggerBase. */
export abstract class InteractionTrigger<
  Target extends DependencyObject = DependencyObject,
> extends Attachable<Target> {
  static override readonly xaml: XamlDescription = {
    content: 'Actions',
    members: { Actions: { listOf: InteractionAction } },
  };

  readonly actions = new AttachedList<InteractionAction>(this, InteractionAction, 'A trigger holds actions');
  /** @internal Each must hold for the actions to run. */
  readonly [$conditions] = new Set<() => boolean>();

  /** Runs the actions in order. An error in one is reported, and the rest still run. */
  protected invokeActions(parameter?: unknown): void {
    if (![...this[$conditions]].every((holds) => holds())) return;
    for (const action of this.actions[$rawItems].slice()) action[$run](parameter ?? null);
  }

  /** @internal */
  override [$attach](target: DependencyObject): void {
    this.actions.setTarget(target);
    super[$attach](target);
  }

  /** @internal */
  override [$detach](): void {
    super[$detach]();
    this.actions.setTarget(undefined);
  }
}

/** The object that is given, or else the one that is named, or else the associated one. Tracked. */
export function objectMeant(part: Attachable, isGiven: boolean, given: unknown, name: string): unknown {
  if (given !== null || (isGiven && !name)) return given;
  if (!name) return part.associatedObject;
  const element = part[$ownerElement];
  element?.[$trackPlace]();
  const named = element?.findName(name) ?? null;
  if (!named && element?.[$viewHost]) part[$warn](`Nothing is named '${name}'.${suggest(name, namesAround(element))}`);
  return named;
}
