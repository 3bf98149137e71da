import {
  $rawItems,
  type CollectionChange,
  disposeAll,
  disposeKey,
  ObservableCollection,
  type Subscription,
  untracked,
} from '../../reactive/index.js';

/** A view model for each item of a model's collection, kept in step with it. Only that collection can change it. */
export class MirroredCollection<Model, Item> extends ObservableCollection<Item> {
  readonly #make: (model: Model) => Item;
  readonly #following: Subscription;

  /** An item that can be disposed is, when its model leaves. */
  constructor(
    readonly source: ObservableCollection<Model>,
    make: (model: Model) => Item,
  ) {
    super(untracked(() => source.map((model) => make(model))));
    this.#make = make;
    this.#following = source.subscribe((change) => this.#follow(change));
  }

  override splice(): never {
    throw new TypeError('A mirrored collection is read-only. Change its source.');
  }

  override move(): never {
    return this.splice();
  }

  /** Stops following the source, and removes and disposes the items. */
  dispose(): void {
    this.#following.dispose();
    disposeAll(super.splice(0, this[$rawItems].length));
  }

  [disposeKey](): void {
    this.dispose();
  }

  #follow(change: CollectionChange<Model>): void {
    if (change.kind === 'move') return super.move(change.from, change.to);
    const { index, removed, added } = change;
    // A model that leaves and comes back in one change, as in a sort by replaceAll, keeps its item.
    const spare = new Map<Model, Item[]>();
    for (const [offset, model] of removed.entries()) {
      if (!spare.has(model)) spare.set(model, []);
      spare.get(model)!.push(this[$rawItems][index + offset]!);
    }
    const items = added.map((model) => (spare.get(model)?.length ? spare.get(model)!.shift()! : this.#make(model)));
    super.splice(index, removed.length, items);
    disposeAll([...spare.values()].flat());
  }
}
