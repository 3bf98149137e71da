import { $itemBefore, type UIElement } from '../../framework/index.js';
import { type CollectionChange, Notifier } from '../../reactive/index.js';
import { arrivalOf, type ContainerHost, type ContainerSource } from './container-host.js';

/** Finds the container of an item, and the item of a container. */
export class ItemContainerGenerator {
  readonly #source: ContainerSource;
  readonly #order = new Notifier();
  readonly #reshapes = new Notifier();
  #itemsBefore: WeakMap<UIElement, [own: unknown, before: unknown]> | undefined;
  #host: ContainerHost | undefined;

  /** @internal */
  constructor(source: ContainerSource) {
    this.#source = source;
  }

  /** Null until the control has been laid out, and for an item of a virtualised list that is far from view. */
  containerFromIndex(index: number): UIElement | null {
    return this.#host?.containerAt(index) ?? null;
  }

  containerFromItem(item: unknown): UIElement | null {
    return this.containerFromIndex(this.#source.list.items.itemFinder.indexOf(item));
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
    this.#host = open();
    if (this.#host && !this.#host.isLazy) this.#host.apply(arrivalOf(this.#source));
    this.#order.notify();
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
