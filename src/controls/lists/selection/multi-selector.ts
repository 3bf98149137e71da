import { $viewHostChanged } from '../../../framework/index.js';
import { dependencyProperty, ValueType } from '../../../properties/index.js';
import { $rawItems, type CollectionChange, ObservableCollection, Watcher } from '../../../reactive/index.js';
import { $canSelectMany, $itemsChanged, $select } from '../../internals.js';
import { SelectedItemsLink } from './selected-items-link.js';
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
    changed: (list) => list.#link.connect(),
  });

  /** In the order in which they were selected. Changing it changes the selection. Unlike WPF's, it can be bound. */
  declare selectedItems: ObservableCollection<unknown>;

  readonly #own = new ObservableCollection<unknown>();
  readonly #link = new SelectedItemsLink(this);

  constructor() {
    super();
    this.coerceValue(MultiSelector.selectedItemsProperty);
  }

  selectAll(): void {
    if (!this[$canSelectMany]) throw new Error('Only a list whose SelectionMode allows several items can select all.');
    this[$select](this.items[$rawItems].keys());
  }

  unselectAll(): void {
    this[$select]([]);
  }

  protected override onSelectionChanged(args: SelectionChangedEventArgs): void {
    this.#link.selectionChanged(args);
    super.onSelectionChanged(args);
  }

  /** @internal */
  protected override [$itemsChanged](change: CollectionChange<unknown>): void {
    // A bound collection may have been waiting for its items, or be about to give way to another.
    const expression: unknown = this.xamletStore.find(MultiSelector.selectedItemsProperty)?.expression;
    if (expression instanceof Watcher && expression.isDue)
      return this.#link.withhold(() => super[$itemsChanged](change));
    super[$itemsChanged](change);
    this.#link.itemsChanged(change);
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    if (isConnected) this.#link.connect();
    else if (this.selectedItems !== this.#own) this.#link.disconnect();
  }
}
