import { EventSource, findEvent, memberNames } from '../../framework/index.js';
import { ViewModelEvent } from '../../mvvm/index.js';
import { type Class, dependencyProperty, typeNameOf } from '../../properties/index.js';
import { Reaction, type Subscription, subscription } from '../../reactive/index.js';
import { memberKey, memberKeys, pascalCase, suggest } from '../../syntax/index.js';
import { InteractionTrigger, objectMeant } from '../attaching/base-classes.js';
import { $warn } from '../internals.js';

/** Runs its actions at a routed event of an element, or at a ViewModelEvent. `EventTrigger` in XAML. */
export class InteractionEventTrigger extends InteractionTrigger {
  static readonly eventNameProperty = dependencyProperty(this, 'EventName', String, { default: 'Loaded' });
  static readonly sourceObjectProperty = dependencyProperty(this, 'SourceObject', Object);
  static readonly sourceNameProperty = dependencyProperty(this, 'SourceName', String);

  declare eventName: string;
  declare sourceObject: unknown;
  declare sourceName: string;

  #listening: Subscription | undefined;
  #heard: readonly [source: unknown, eventName: string] | undefined;

  /** Runs at each occurrence of the event, and runs the actions. */
  protected onEvent(args: unknown): void {
    this.invokeActions(args);
  }

  /** Initialized comes before the element is shown. */
  protected override onAttached(): Subscription {
    if (this.eventName === 'Initialized' && !this.sourceName && !this.#isSourceGiven)
      this.#listen(this.associatedObject);
    return subscription(() => this.#stopListening());
  }

  protected override onShown(): Subscription {
    const following = new Reaction(
      () => [objectMeant(this, this.#isSourceGiven, this.sourceObject, this.sourceName), this.eventName],
      ([source]) => this.#listen(source),
    );
    following.run();
    return subscription(() => {
      following.stop();
      // The view's own elements are still heard, as Unloaded and Closed come later. Anything else could keep it alive.
      if (this.sourceObject !== null && this.sourceObject !== this.associatedObject) this.#stopListening();
    });
  }

  get #isSourceGiven(): boolean {
    return this.xamletStore.isGiven(InteractionEventTrigger.sourceObjectProperty);
  }

  #listen(source: unknown): void {
    const { eventName } = this;
    if (this.#heard && this.#heard[0] === source && this.#heard[1] === eventName) return;
    this.#stopListening();
    this.#heard = [source, eventName];
    if (source !== null) this.#listening = this.#subscribe(Object(source), eventName);
  }

  #stopListening(): void {
    this.#listening?.dispose();
    this.#listening = this.#heard = undefined;
  }

  #subscribe(source: object, name: string): Subscription | undefined {
    const routed = findEvent(source.constructor, name);
    if (routed && source instanceof EventSource) return source.addHandler(routed, (_, args) => this.onEvent(args));
    const member: unknown = Reflect.get(source, memberKey(source, name) ?? '');
    if (member instanceof ViewModelEvent) return member.subscribe((args) => this.onEvent(args));
    const names =
      source instanceof EventSource ? memberNames(source.constructor as Class) : memberKeys(source).map(pascalCase);
    this[$warn](`${typeNameOf(source)} has no event '${name}'.${suggest(name, names)}`);
    return undefined;
  }
}
