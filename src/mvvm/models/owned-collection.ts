import { $rawItems, batch, type CollectionChange, ObservableCollection } from '../../reactive/index.js';

/** An item that knows whose it is. Make `owner` observable for views to follow it. */
export interface Owned<Owner> {
  owner: Owner | null;
}

/** A collection whose items learn their owner when they are added, and forget it when they are removed. */
export class OwnedCollection<Owner, Item extends Owned<Owner>> extends ObservableCollection<Item> {
  constructor(
    readonly owner: Owner,
    items: Iterable<Item> = [],
  ) {
    super();
    this.addRange(items);
  }

  override splice(index: number, count: number, items: Iterable<Item> = []): Item[] {
    const added = [...items];
    const leaving = new Set(this[$rawItems].slice(index, index + count));
    if (new Set(added).size < added.length || added.some((item) => item.owner != null && !leaving.has(item)))
      throw new Error('An item can have only one owner, and this one has one. Remove it from there first.');
    return batch(() => super.splice(index, count, added));
  }

  protected override onChanged(change: CollectionChange<Item>): void {
    if (change.kind === 'move') return;
    const added = new Set(change.added);
    for (const item of change.removed) if (!added.has(item)) item.owner = null;
    for (const item of added) item.owner = this.owner;
  }
}
