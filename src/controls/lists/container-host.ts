import { $visualChildren, $visualParent, type UIElement } from '../../framework/index.js';
import { type DependencyProperty, integerType, readOnlyAttachedProperty } from '../../properties/index.js';
import { $rawItems, type CollectionChange } from '../../reactive/index.js';
import { $hostContainers } from '../internals.js';
import type { Panel } from '../panels/panel.js';
import type { ItemsControl } from './items-control.js';

/** The items that one panel shows, and how their containers are made. */
export interface ContainerSource {
  readonly list: ItemsControl;
  count(): number;
  itemAt(index: number): unknown;
  /** Zero if the containers need no AlternationIndex. */
  alternationCount(): number;
  create(item: unknown): UIElement;
  /** Makes a container that is no longer needed show another item, and returns whether it could. */
  reuse?(container: UIElement, item: unknown): boolean;
  /** Runs each time a container has been given an item, once it is in the panel. */
  placed?(container: UIElement, index: number): void;
  released?(container: UIElement, item: unknown): void;
}

/** Keeps the containers of a source in a panel: all of them, those in view, or those of its groups. */
export interface ContainerHost {
  /** Whether containers come and go with layout, so that an item may have none. */
  readonly isLazy: boolean;
  containerAt(index: number): UIElement | null;
  /** The container of an item, made now if need be. */
  realize(index: number): UIElement | null;
  /** The same for an application, which may ask for many and use them all before the next input. */
  lend?(index: number): UIElement | null;
  indexOf(container: UIElement): number;
  containers(): Iterable<UIElement>;
  apply(change: CollectionChange<unknown>): void;
  /** Takes the containers out of the panel, for good. */
  close(): void;
}

export const alternationIndexProperty: DependencyProperty<number> = readOnlyAttachedProperty(
  class ItemsControl {},
  'AlternationIndex',
  integerType,
).property;

/** A virtualising panel brings a host of its own. */
export function hostContainers(
  panel: Panel & { [$hostContainers]?(source: ContainerSource): ContainerHost | undefined },
  source: ContainerSource,
): ContainerHost {
  return panel[$hostContainers]?.(source) ?? new AllContainers(panel, source);
}

/** One container for each item. */
class AllContainers implements ContainerHost {
  readonly isLazy = false;

  constructor(
    private readonly panel: Panel,
    private readonly source: ContainerSource,
  ) {}

  containerAt(index: number): UIElement | null {
    return this.panel[$visualChildren][index] ?? null;
  }

  realize(index: number): UIElement | null {
    return this.containerAt(index);
  }

  indexOf(container: UIElement): number {
    return this.panel[$visualChildren].indexOf(container);
  }

  containers(): Iterable<UIElement> {
    return this.panel[$visualChildren];
  }

  apply(change: CollectionChange<unknown>): void {
    const { source } = this;
    const { children } = this.panel;
    if (change.kind === 'move') children.move(change.from, change.to);
    else {
      const { index, removed, added } = change;
      const kept = reusable(removed, added, children[$rawItems], index);
      const containers = added.map((item) => kept?.get(item)?.pop() ?? source.create(item));
      children.spliceContainers(index, removed.length, containers).forEach((container, offset) => {
        if (!container[$visualParent]) source.released?.(container, removed[offset]);
      });
      containers.forEach((container, offset) => source.placed?.(container, index + offset));
    }
    const count = source.alternationCount();
    const from = change.kind === 'move' ? Math.min(change.from, change.to) : change.index;
    for (let index = from; count > 0 && index < children[$rawItems].length; index++)
      children[$rawItems][index]!.xamletStore.set(alternationIndexProperty, index % count);
    if (change.kind === 'splice' && (change.added.length > 0 || change.removed.length === 0))
      source.list.itemContainerGenerator.generated();
  }

  close(): void {
    const { children } = this.panel;
    children.spliceContainers(0, children[$rawItems].length, []);
  }
}

/** The change that takes a host from no items to all those of its source. */
export function arrivalOf(source: ContainerSource): CollectionChange<unknown> & { kind: 'splice' } {
  const added = Array.from({ length: source.count() }, (_, index) => source.itemAt(index));
  return { kind: 'splice', index: 0, removed: [], added };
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
