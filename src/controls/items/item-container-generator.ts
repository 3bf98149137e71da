import type { UIElement } from '../../framework/index.js';
import { type CollectionChange, Notifier, spliceArray } from '../../reactive/index.js';
import type { Panel } from '../panels/panel.js';

/** What the generator needs of its control. */
export interface ContainerSource {
  readonly items: readonly unknown[];
  create(item: unknown): UIElement;
  /** Runs for each new container, once it is in the panel. */
  placed(container: UIElement, index: number): void;
  /** Runs after each change, for the containers from an index on. */
  renumber(containers: readonly UIElement[], from: number): void;
}

/** Keeps one container in the items panel for each item, and finds either from the other. */
export class ItemContainerGenerator {
  readonly #source: ContainerSource;
  readonly #order = new Notifier();
  readonly #reshapes = new Notifier();
  #itemsBefore: WeakMap<UIElement, unknown> | undefined;
  #panel: Panel | undefined;
  /** The items that the containers were made for, in their order. */
  #shown: unknown[] = [];

  /** @internal */
  constructor(source: ContainerSource) {
    this.#source = source;
  }

  /** Null until the control has been laid out. */
  containerFromIndex(index: number): UIElement | null {
    return this.#panel?.visualChildren[index] ?? null;
  }

  containerFromItem(item: unknown): UIElement | null {
    return this.containerFromIndex(this.#shown.indexOf(item));
  }

  indexFromContainer(container: UIElement): number {
    this.#order.track();
    return this.#panel?.visualChildren.indexOf(container) ?? -1;
  }

  itemFromContainer(container: UIElement): unknown {
    return this.#shown[this.indexFromContainer(container)];
  }

  /** @internal For PreviousData. As in WPF, a row keeps the answer when others come, go or move. */
  itemBefore(container: UIElement): unknown {
    this.#reshapes.track();
    const known = (this.#itemsBefore ??= new WeakMap());
    if (!known.has(container)) {
      const index = this.#panel?.visualChildren.indexOf(container) ?? -1;
      if (index < 0) return null;
      known.set(container, this.#shown[index - 1] ?? null);
    }
    return known.get(container);
  }

  /** @internal Moves to another panel, or with the same one makes all the containers anew. */
  fill(panel: Panel | undefined = this.#panel): void {
    this.#panel?.children.spliceContainers(0, this.#shown.length, []);
    this.#panel = panel;
    this.#shown = [];
    this.apply({ kind: 'splice', index: 0, removed: [], added: this.#source.items });
  }

  /** @internal */
  apply(change: CollectionChange<unknown>): void {
    const children = this.#panel?.children;
    if (!children) return;
    if (change.kind === 'move') {
      this.#shown.splice(change.to, 0, ...this.#shown.splice(change.from, 1));
      children.move(change.from, change.to);
    } else {
      const { index, removed, added } = change;
      const reuse = reusable(removed, added, children.rawItems, index);
      const containers = added.map((item) => reuse?.get(item)?.pop() ?? this.#source.create(item));
      spliceArray(this.#shown, index, removed.length, added);
      children.spliceContainers(index, removed.length, containers);
      containers.forEach((container, offset) => this.#source.placed(container, index + offset));
    }
    this.#source.renumber(children.rawItems, change.kind === 'move' ? Math.min(change.from, change.to) : change.index);
    this.#order.notify();
    if (change.kind === 'move' || change.removed.length === 0 || change.added.length < 2) return;
    this.#itemsBefore = undefined;
    this.#reshapes.notify();
  }
}

/** The containers of the items that one change removes, so that those which it also adds keep theirs. */
function reusable(
  removed: readonly unknown[],
  added: readonly unknown[],
  containers: readonly UIElement[],
  index: number,
): Map<unknown, UIElement[]> | undefined {
  if (removed.length === 0 || added.length === 0) return undefined;
  const byItem = new Map<unknown, UIElement[]>();
  removed.forEach((item, offset) => {
    if (!byItem.get(item)?.push(containers[index + offset]!)) byItem.set(item, [containers[index + offset]!]);
  });
  return byItem;
}
