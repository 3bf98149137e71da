import { dependencyProperty, ValueType } from '../../properties/index.js';
import {
  type CollectionChange,
  EchoGuard,
  ObservableCollection,
  type Subscription,
  Watcher,
} from '../../reactive/index.js';
import { indexFinder } from './selection.js';
import { type SelectionChangedEventArgs, Selector } from './selector.js';

const selectedItemsType = new ValueType<ObservableCollection<unknown>>(
  'ObservableCollection',
  (value) => value === null || value instanceof ObservableCollection,
  (text) => {
    throw new Error(`'${text}' is not a collection. Bind SelectedItems to an ObservableCollection.`);
  },
);

/** The base of the lists in which several items can be selected. */
export abstract class MultiSelector extends Selector {
  static readonly selectedItemsProperty = dependencyProperty(this, 'SelectedItems', selectedItemsType, {
    coerce: (list, collection) => collection ?? list.#own,
    changed: (list) => list.#adopt(),
  });

  /** In the order in which they were selected. Changing it changes the selection. Unlike WPF's, it can be bound. */
  declare selectedItems: ObservableCollection<unknown>;

  readonly #own = new ObservableCollection<unknown>();
  #subscription: Subscription | undefined;
  readonly #echoes = new EchoGuard();

  constructor() {
    super();
    this.coerceValue(MultiSelector.selectedItemsProperty);
  }

  selectAll(): void {
    if (!this.canSelectMany) throw new Error('Only a list whose SelectionMode allows several items can select all.');
    this.select(this.items.rawItems.keys());
  }

  unselectAll(): void {
    this.select([]);
  }

  protected override onSelectionChanged(args: SelectionChangedEventArgs): void {
    this.#echoes.answer(() => this.#write(args));
    super.onSelectionChanged(args);
  }

  /** @internal */
  protected override itemsChanged(change: CollectionChange<unknown>): void {
    // A bound collection may have been waiting for its items, or be about to give way to another.
    const expression: unknown = this.valueStore.find(MultiSelector.selectedItemsProperty)?.expression;
    const isDue = expression instanceof Watcher && expression.isDue;
    if (isDue) this.#echoes.answer(() => super.itemsChanged(change));
    else super.itemsChanged(change);
    if (!isDue && this.selectedItems.rawItems.length > this.selection.indexes.size) this.#read();
  }

  /** @internal */
  protected override viewHostChanged(isConnected: boolean): void {
    super.viewHostChanged(isConnected);
    if (isConnected) this.#adopt();
    else if (this.selectedItems !== this.#own) this.#subscription?.dispose();
  }

  #adopt(): void {
    this.#subscription?.dispose();
    this.#subscription = this.selectedItems.subscribe(() => this.#read());
    this.#read();
  }

  #read(): void {
    const find = indexFinder(this.items.rawItems);
    const { indexes } = this.selection;
    const wanted = this.selectedItems.rawItems;
    const items = this.items.rawItems;
    if (wanted.length === indexes.size && [...indexes].every((index, at) => items[index] === wanted[at])) return;
    this.#echoes.answer(() => {
      const found = wanted.map(find).filter((index) => index >= 0);
      this.select(this.canSelectMany ? found : found.slice(-1));
    });
  }

  #write({ removedItems, addedItems }: SelectionChangedEventArgs): void {
    const { selectedItems } = this;
    if (removedItems.length === 0) selectedItems.addRange(addedItems);
    else if (removedItems.length === 1 && addedItems.length === 0) selectedItems.remove(removedItems[0]);
    else selectedItems.replaceAll([...this.selection.indexes].map((index) => this.items.rawItems[index]));
  }
}
