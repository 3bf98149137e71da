import { $attach } from '../../controls/index.js';
import { contextElement, type LogicalElement, warn } from '../../framework/index.js';
import {
  $location,
  $owner,
  $visit,
  type Class,
  type DependencyObject,
  describeValue,
  Freezable,
  FreezableCollection,
  typeNameOf,
  type XamlDescription,
} from '../../properties/index.js';
import { $rawItems, type CollectionChange, disposeAll, type Subscription, Watcher } from '../../reactive/index.js';
import type { SourceLocation } from '../../syntax/index.js';
import { $catchUp, $detach, $lists, $ownerElement, $setShown, $warn } from '../internals.js';

/** What something has started, to be disposed when it ends. */
export type Subscriptions = Subscription | readonly Subscription[] | void;

/** What behaviours, triggers and actions share. Their bindings use the data context of the element that has them. */
export abstract class Attachable<Target extends DependencyObject = DependencyObject> extends Freezable {
  static override readonly xaml: XamlDescription = { isLocated: true };

  /** @internal Where XAML declared it, for messages. */
  [$location]: SourceLocation | undefined = undefined;
  /** @internal The lists of what is attached to this one in turn. */
  readonly [$lists]: AttachedList<Attachable>[] = [];
  #target: Target | undefined;
  #whileAttached: Subscriptions = undefined;
  #whileShown: Subscriptions = undefined;
  #isShown = false;

  /** The object that it is attached to. Throws if there is none. */
  get associatedObject(): Target {
    if (!this.#target) throw new Error(`This ${typeNameOf(this)} is not attached to anything.`);
    return this.#target;
  }

  /** Runs when it is added to an object. What it returns is disposed when it is removed. */
  protected onAttached(): Subscriptions {}

  /** Runs just before it is removed. A view that closes does not remove it. */
  protected onDetaching(): void {}

  /** Runs each time its element enters a shown tree. What it returns is disposed when the element leaves. */
  protected onShown(): Subscriptions {}

  /** @internal */
  get [$ownerElement](): LogicalElement | undefined {
    return contextElement(this);
  }

  /** @internal */
  [$attach](target: DependencyObject): void {
    this.#target = target as Target;
    this.#whileAttached = this.onAttached();
  }

  /** @internal */
  [$detach](): void {
    this[$setShown](false);
    this.onDetaching();
    disposeAll([this.#whileAttached].flat());
    this.#target = this.#whileAttached = undefined;
  }

  /** @internal While it is not shown it holds on to nothing outside its view. Its properties keep their values. */
  [$setShown](isShown: boolean): void {
    if (isShown) this.xamletStore.resume();
    else this.xamletStore.suspend();
    for (const list of this[$lists]) list.setShown(isShown);
    if (isShown === this.#isShown) return;
    this.#isShown = isShown;
    disposeAll([this.#whileShown].flat());
    this.#whileShown = isShown ? this.onShown() : undefined;
  }

  /** @internal The change that sets a trigger off may not have reached the bindings of its actions and conditions. */
  [$catchUp](): void {
    this[$visit](({ xamletStore }) => {
      for (const { expression } of xamletStore.entries) if (expression instanceof Watcher) expression.refresh();
    });
  }

  /** @internal */
  [$warn](reason: string): void {
    warn(`${typeNameOf(this).replace(/^Interaction/, '')} failed. ${reason}`, this[$location]);
  }
}

/** A list whose items are attached to an object for as long as they are in it. */
export class AttachedList<Item extends Attachable> extends FreezableCollection<Item> {
  readonly #itemType: Class<Item>;
  readonly #refusal: string;
  #target: DependencyObject | undefined;
  #isShown = false;

  /** @internal */
  constructor(owner: DependencyObject, itemType: Class<Item>, refusal: string) {
    super(owner);
    this.#itemType = itemType;
    this.#refusal = refusal;
    if (owner instanceof Attachable) owner[$lists].push(this);
  }

  /** @internal */
  setTarget(target: DependencyObject | undefined): void {
    if (this.#target) for (const item of this[$rawItems]) item[$detach]();
    this.#target = target;
    if (target) for (const item of this[$rawItems]) item[$attach](target);
  }

  /** @internal */
  setShown(isShown: boolean): void {
    this.#isShown = isShown;
    for (const item of this[$rawItems]) item[$setShown](isShown);
  }

  protected override validateItem(item: Item): void {
    if (!(item instanceof this.#itemType))
      throw new TypeError(`${this.#refusal}, and ${describeValue(item)} is not one.`);
    if (item[$owner])
      throw new Error(`This ${typeNameOf(item)} is already attached. Each object needs one of its own.`);
  }

  protected override onChanged(change: CollectionChange<Item>): void {
    if (change.kind === 'move') return;
    if (this.#target) for (const item of change.removed) item[$detach]();
    super.onChanged(change);
    if (!this.#target) return;
    for (const item of change.added) {
      item[$attach](this.#target);
      if (this.#isShown) item[$setShown](true);
    }
  }
}
