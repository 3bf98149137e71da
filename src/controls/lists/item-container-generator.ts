import { $itemBefore, Dispatcher, guarded, type UIElement } from '../../framework/index.js';
import { enumeration, type ValueOf } from '../../properties/index.js';
import { type CollectionChange, Listeners, Notifier, type Subscription } from '../../reactive/index.js';
import { $itemsPassDown } from '../internals.js';
import { arrivalOf, type ContainerHost, type ContainerSource } from './container-host.js';

/** How far a list has come with its containers. `Error` never occurs: what a template throws is reported as any error is. */
export const GeneratorStatus = enumeration('NotStarted', 'GeneratingContainers', 'ContainersGenerated', 'Error');
export type GeneratorStatus = ValueOf<typeof GeneratorStatus>;

/** Finds the container of an item, and the item of a container. */
export class ItemContainerGenerator {
  readonly #source: ContainerSource;
  readonly #order = new Notifier();
  readonly #reshapes = new Notifier();
  #itemsBefore: WeakMap<UIElement, [own: unknown, before: unknown]> | undefined;
  #host: ContainerHost | undefined;
  #status: GeneratorStatus = 'NotStarted';
  #statusListeners: Listeners<void> | undefined;
  #itemsListeners: Listeners<CollectionChange<unknown>> | undefined;
  #isAnnouncing = false;

  /** @internal */
  constructor(source: ContainerSource) {
    this.#source = source;
  }

  /** `NotStarted` until the list's panel is first measured, which for a node of a tree is when it is first expanded. */
  get status(): GeneratorStatus {
    return this.#status;
  }

  /**
   * WPF's StatusChanged. Calls `listener` each time the list has made containers, until the result is disposed. The call
   * comes after layout and before the frame is drawn, so the listener may focus a container or scroll to it.
   */
  onStatusChanged(listener: () => void): Subscription {
    return (this.#statusListeners ??= new Listeners()).add(() => guarded(listener));
  }

  /** WPF's ItemsChanged. Calls `listener` right after each change of the items, until the result is disposed. */
  onItemsChanged(listener: (change: CollectionChange<unknown>) => void): Subscription {
    return (this.#itemsListeners ??= new Listeners()).add((change) => guarded(() => listener(change)));
  }

  /** Null until the control has been laid out, and for an item of a virtualised list that is far from view. */
  containerFromIndex(index: number): UIElement | null {
    return this.#host?.containerAt(index) ?? null;
  }

  /** The same, except that a tree builds a node that is far from view, since in WPF that node would be there. */
  containerFromItem(item: unknown): UIElement | null {
    const { list } = this.#source;
    const index = list.items.itemFinder.indexOf(item);
    return (list[$itemsPassDown] && this.#host?.lend?.(index)) || this.containerFromIndex(index);
  }

  indexFromContainer(container: UIElement): number {
    this.#order.track();
    return this.#host?.indexOf(container) ?? -1;
  }

  itemFromContainer(container: UIElement): unknown {
    return this.#source.itemAt(this.indexFromContainer(container));
  }

  /** @internal */
  get host(): ContainerHost | undefined {
    return this.#host;
  }

  /** @internal For PreviousData. As in WPF, a row keeps the answer when others come, go or move. */
  [$itemBefore](container: UIElement): unknown {
    this.#reshapes.track();
    const known = (this.#itemsBefore ??= new WeakMap());
    const own = container.dataContext;
    if (!known.has(container) || known.get(container)![0] !== own) {
      const index = this.#host?.indexOf(container) ?? -1;
      if (index < 0) return null;
      known.set(container, [own, this.#source.itemAt(index - 1) ?? null]);
    }
    return known.get(container)![1];
  }

  /** @internal Drops all the containers, and leaves the making of new ones to another host. */
  rehost(open: () => ContainerHost | undefined): void {
    this.#host?.close();
    this.#host = undefined;
    this.#status = 'GeneratingContainers';
    this.#host = open();
    if (!this.#host) this.#status = 'NotStarted';
    if (this.#host && !this.#host.isLazy) this.#host.apply(arrivalOf(this.#source));
    this.#order.notify();
  }

  /** @internal A host has made the containers that it needs for now. */
  generated(): void {
    this.#status = 'ContainersGenerated';
    if (!this.#statusListeners || this.#isAnnouncing) return;
    this.#isAnnouncing = true;
    Dispatcher.current.post(() => {
      this.#isAnnouncing = false;
      this.#statusListeners!.call();
    }, 'Render');
  }

  /** @internal */
  announce(change: CollectionChange<unknown>): void {
    this.#itemsListeners?.call(change);
  }

  /** @internal */
  apply(change: CollectionChange<unknown>): void {
    if (!this.#host) return;
    this.#host.apply(change);
    this.#order.notify();
    if (change.kind === 'move' || change.removed.length === 0 || change.added.length < 2) return;
    this.#itemsBefore = undefined;
    this.#reshapes.notify();
  }
}
