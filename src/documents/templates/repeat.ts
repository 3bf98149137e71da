import { $contentChanged, $isAddition } from '../../controls/index.js';
import {
  $leaveHost,
  $setTreeParent,
  $treeChildren,
  $viewHost,
  DataTemplate,
  LogicalElement,
} from '../../framework/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  type DependencyObject,
  describeValue,
  typeNameOf,
} from '../../properties/index.js';
import {
  $rawItems,
  type CollectionChange,
  ObservableCollection,
  spliceArray,
  type Subscription,
  untracked,
} from '../../reactive/index.js';
import { applyStyles, contentOf } from '../flow/content-tree.js';
import { DeferredRows } from '../flow/deferred-rows.js';
import { TableRow, TableRowGroup } from '../flow/table.js';
import { $builtRows, $deferred } from '../internals.js';
import { fillPlaceholdersFor } from './placeholders.js';

const repeaters = new WeakMap<DependencyObject, Repeater>();

const REPEATS = {
  changed(owner: DependencyObject): void {
    const content = owner instanceof TableRowGroup ? owner[$builtRows] : contentOf(owner);
    if (!content || !(owner instanceof LogicalElement))
      throw new Error(
        `A ${typeNameOf(owner)} cannot repeat. Put Repeat on a section, a list, a row group or the like.`,
      );
    if (!repeaters.has(owner)) repeaters.set(owner, new Repeater(owner, content));
    repeaters.get(owner)!.refresh();
  },
};

/** Gives a part of a document a child for each item of a collection, after the children that it declares. */
export class Repeat {
  /** @internal */
  static readonly [$isAddition] = true;
  static readonly itemsSourceProperty = attachedProperty(this, 'ItemsSource', Object, REPEATS);
  static readonly itemTemplateProperty = attachedProperty(this, 'ItemTemplate', DataTemplate, REPEATS);

  declare static getItemsSource: AttachedGetter<unknown>;
  declare static setItemsSource: AttachedSetter<unknown>;
  /** Its root is what the owner holds: a block, a ListItem, a TableRow, a TableCell, an inline or a PageContent. */
  declare static getItemTemplate: AttachedGetter<DataTemplate | null>;
  declare static setItemTemplate: AttachedSetter<DataTemplate | null>;
}

function eachRepeater(element: LogicalElement, action: (repeater: Repeater) => void): void {
  if (repeaters.has(element)) action(repeaters.get(element)!);
  for (const child of element[$treeChildren]()) eachRepeater(child, action);
}

/** Makes the repeated parts of a tree let go of their collections. */
export function pauseRepeats(root: LogicalElement): void {
  eachRepeater(root, (repeater) => repeater.pause());
}

/** Brings the repeated parts of a tree up to date with their collections, which they then follow. */
export function resumeRepeats(root: LogicalElement): void {
  eachRepeater(root, (repeater) => repeater.resume());
}

class Repeater {
  readonly #made: LogicalElement[] = [];
  #following: Subscription | undefined;
  /** The items that it had when it was paused. */
  #pausedAt: readonly unknown[] | undefined;

  constructor(
    private readonly owner: LogicalElement,
    private readonly content: ObservableCollection<LogicalElement>,
  ) {
    owner.addHandler(LogicalElement.initializedEvent, () => this.refresh());
    owner.addHandler(LogicalElement.unloadedEvent, () => this.#stop());
    owner.addHandler(LogicalElement.loadedEvent, () => this.resume());
  }

  refresh(): void {
    if (this.owner.isInitializing) return;
    this.#stop();
    const source = Repeat.getItemTemplate(this.owner) && Repeat.getItemsSource(this.owner);
    if (source !== null && source !== undefined && !(typeof source === 'object' && Symbol.iterator in source))
      throw new TypeError(`Repeat.ItemsSource takes a collection, and ${describeValue(source)} is not one.`);
    const items = untracked(() => [...((source ?? []) as Iterable<unknown>)]);
    untracked(() => this.#defer(items) || this.#splice(0, this.#made.length, items));
    this.#start(source instanceof ObservableCollection ? source : new ObservableCollection());
  }

  pause(): void {
    const source = Repeat.getItemsSource(this.owner);
    if (!this.#following || !(source instanceof ObservableCollection)) return;
    this.#stop();
    this.#pausedAt = [...source[$rawItems]];
  }

  /** The parts are made again only if the items have changed, since code may have altered them. */
  resume(): void {
    if (this.#following) return;
    const [before, source] = [this.#pausedAt, Repeat.getItemsSource(this.owner)];
    const isSame =
      source instanceof ObservableCollection &&
      before?.length === source[$rawItems].length &&
      before.every((item, index) => item === source[$rawItems][index]);
    if (isSame) this.#start(source);
    else this.refresh();
  }

  #start(source: ObservableCollection<unknown>): void {
    this.#pausedAt = undefined;
    this.#following = source.subscribe((change) => this.#follow(change));
  }

  /** Returns whether the rows have been left to be built later. */
  #defer(items: readonly unknown[]): boolean {
    const { owner } = this;
    if (!(owner instanceof TableRowGroup)) return false;
    const forget = (): void => {
      owner[$deferred]?.row[$setTreeParent](undefined);
      owner[$deferred]?.row[$leaveHost]();
      owner[$deferred] = undefined;
    };
    if (owner[$deferred]) owner[$contentChanged](true);
    forget();
    const mayWait = !owner[$viewHost] && this.#made.length === 0 && items.length > 1;
    const instance = mayWait ? Repeat.getItemTemplate(owner)!.visualTree?.build(null) : undefined;
    const row: unknown = instance?.root;
    if (!(row instanceof TableRow)) return false;
    row.dataContext = items[0];
    row[$setTreeParent](owner);
    instance!.start();
    owner[$deferred] = new DeferredRows(row, items, () => {
      forget();
      untracked(() => this.#splice(0, 0, items));
      for (const made of owner[$viewHost] ? [] : this.#made) applyStyles(made);
    });
    owner[$contentChanged](true);
    return true;
  }

  #stop(): void {
    this.#following?.dispose();
    this.#following = undefined;
  }

  #follow(change: CollectionChange<unknown>): void {
    if (this.owner instanceof TableRowGroup) this.owner[$deferred]?.build();
    if (change.kind === 'splice') return this.#splice(change.index, change.removed.length, change.added);
    this.#splice(change.from, 1, []);
    this.#splice(change.to, 0, [change.item]);
  }

  #splice(index: number, count: number, items: readonly unknown[]): void {
    const { content } = this;
    const { visualTree } = Repeat.getItemTemplate(this.owner) ?? {};
    if (!visualTree && items.length > 0) throw new Error('Repeat.ItemTemplate is empty. Give it one element.');
    const instances = items.map((item) => Object.assign(visualTree!.build(null)!, { item }));
    const roots: LogicalElement[] = instances.map(({ root, item }) => Object.assign(root, { dataContext: item }));
    const first = this.#made.length > 0 ? content[$rawItems].indexOf(this.#made[0]!) : content[$rawItems].length;
    content.splice(first + index, count, roots);
    // A part that leaves a document in no window is not unloaded, and would go on following its item.
    if (!this.owner[$viewHost]) for (const removed of this.#made.slice(index, index + count)) removed[$leaveHost]();
    spliceArray(this.#made, index, count, roots);
    for (const instance of instances) {
      fillPlaceholdersFor(instance.root, instance.item, visualTree!);
      instance.start();
    }
  }
}
