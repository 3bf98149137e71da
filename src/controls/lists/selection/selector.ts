import { $viewHostChanged, itemReader, RoutedEvent, RoutedEventArgs, UIElement } from '../../../framework/index.js';
import {
  type AttachedGetter,
  attachedProperty,
  type AttachedSetter,
  dependencyProperty,
  type DependencyProperty,
  integerType,
  nullable,
  type PropertyMetadata,
  readOnlyAttachedProperty,
  valuesEqual,
} from '../../../properties/index.js';
import { $rawItems, type CollectionChange, EchoGuard } from '../../../reactive/index.js';
import {
  $canSelectMany,
  $containerAt,
  $containerPlaced,
  $editSelection,
  $fallbackSelection,
  $followsViews,
  $indexOfContainer,
  $itemsChanged,
  $reuseContainer,
  $select,
  $selectOnly,
  $selection,
  $setSelected,
} from '../../internals.js';
import { ItemsControl } from '../items-control.js';
import { CurrencyLink } from './currency-link.js';
import { type SelectionFace, SelectionProperties } from './selection-properties.js';
import { Selection, type SelectionEdit } from './selection.js';

export class SelectionChangedEventArgs<T = unknown> extends RoutedEventArgs {
  constructor(
    event: RoutedEvent,
    readonly removedItems: readonly T[],
    readonly addedItems: readonly T[],
  ) {
    super(event);
  }
}

/** The base of the lists in which an item can be selected. */
export abstract class Selector extends ItemsControl {
  static readonly selectionChangedEvent = new RoutedEvent<SelectionChangedEventArgs>('SelectionChanged', 'Bubble');
  static readonly selectedEvent = new RoutedEvent('Selected', 'Bubble');
  static readonly unselectedEvent = new RoutedEvent('Unselected', 'Bubble');

  static readonly selectedIndexProperty: DependencyProperty<number> = dependencyProperty(
    this,
    'SelectedIndex',
    integerType,
    {
      ...this.#face(() => Selector.selectedIndexProperty),
      default: -1,
      validate: (index) => index >= -1 || 'a whole number from -1 up',
    },
  );
  static readonly selectedItemProperty: DependencyProperty = dependencyProperty(
    this,
    'SelectedItem',
    Object,
    this.#face(() => Selector.selectedItemProperty),
  );
  static readonly selectedValueProperty: DependencyProperty = dependencyProperty(
    this,
    'SelectedValue',
    Object,
    this.#face(() => Selector.selectedValueProperty),
  );
  static readonly selectedValuePathProperty = dependencyProperty(this, 'SelectedValuePath', String, {
    changed: (selector) => selector.#reconcile([]),
  });
  static readonly isSynchronizedWithCurrentItemProperty = dependencyProperty(
    this,
    'IsSynchronizedWithCurrentItem',
    nullable(Boolean),
    { changed: (selector) => selector.#currency.restart() },
  );
  static readonly isSelectedProperty: DependencyProperty<boolean> = attachedProperty(this, 'IsSelected', Boolean, {
    twoWayByDefault: true,
    affects: 'render',
    changed(container, { newValue }) {
      if (!(container instanceof UIElement)) return;
      const owner = ItemsControl.itemsControlFromItemContainer(container);
      if (owner instanceof Selector) owner.#containerChanged(container, newValue);
      container.raiseEvent(new RoutedEventArgs(newValue ? Selector.selectedEvent : Selector.unselectedEvent));
    },
  });
  /** Whether the keyboard is in the list, which themes show by a stronger colour. Inherited. */
  static readonly isSelectionActiveProperty = readOnlyAttachedProperty(this, 'IsSelectionActive', Boolean, {
    inherits: true,
  }).property;

  declare static getIsSelected: AttachedGetter<boolean>;
  declare static setIsSelected: AttachedSetter<boolean>;

  declare selectedIndex: number;
  declare selectedItem: unknown;
  /** What `selectedValuePath` finds from the selected item. */
  declare selectedValue: unknown;
  declare selectedValuePath: string;
  /** Null ties the selection to the current item only if the source is a collection view, and in a ListBox only if one item can be selected. */
  declare isSynchronizedWithCurrentItem: boolean | null;

  /** @internal */
  readonly [$selection]: Selection = new Selection();

  readonly #currency = new CurrencyLink(this);
  readonly #properties = new SelectionProperties(this.xamletStore, this.#faces(), this[$selection], (index) =>
    this[$selectOnly](index),
  );
  /** While the list marks a container, the change of its IsSelected is no request. */
  readonly #echoes = new EchoGuard();

  protected onSelectionChanged(args: SelectionChangedEventArgs): void {
    this.raiseEvent(args);
  }

  /** @internal */
  get [$canSelectMany](): boolean {
    return false;
  }

  /** @internal Whether it is tied to the current item of a view without being asked. */
  get [$followsViews](): boolean {
    return true;
  }

  /** @internal -1 selects nothing. */
  [$selectOnly](index: number): void {
    this[$select](index < 0 ? [] : [index]);
  }

  /** @internal Adds an item to the selection, or takes it out. */
  [$setSelected](index: number, isSelected: boolean): void {
    if (isSelected === this[$selection].has(index)) return;
    if (!isSelected) this[$editSelection]({ removed: [index], added: [] });
    else if (this[$canSelectMany]) this[$editSelection]({ removed: [], added: [index] });
    else this[$select]([index]);
  }

  /** @internal Makes these the selection, as one change. */
  [$select](indexes: Iterable<number>): void {
    this[$editSelection](this[$selection].editFor(indexes));
  }

  /** @internal Changes part of the selection, at a cost that does not depend on how much else is selected. */
  [$editSelection](edit: SelectionEdit): void {
    this.#commit(edit, []);
  }

  /** @internal */
  protected override [$itemsChanged](change: CollectionChange<unknown>): void {
    const lost = this[$selection].follow(change);
    this.#echoes.update(() => super[$itemsChanged](change));
    this.#reconcile(lost, change.kind === 'splice' ? change : undefined);
  }

  /** @internal */
  protected override [$containerPlaced](container: UIElement, index: number): void {
    if (this[$selection].has(index)) this.#mark(container, true);
    else if (!this.#echoes.isUpdating && container.getValue(Selector.isSelectedProperty))
      this[$setSelected](index, true);
  }

  /** @internal */
  protected override [$reuseContainer](container: UIElement, item: unknown): boolean {
    return this.#echoes.update(() => super[$reuseContainer](container, item));
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#currency.restart();
  }

  /** Takes in what the properties have been waiting for, and new containers that are selected already. */
  #reconcile(lost: readonly unknown[], { index: start = 0, added = [] as readonly unknown[] } = {}): void {
    const { index, unmet } = this.#properties.grantWishes();
    let keepsOthers = index === undefined;
    let wanted = index === undefined || index < 0 ? [] : [index];
    // Of the items of a virtualised list, only those that are elements have containers yet.
    const end =
      this.itemContainerGenerator.host?.isLazy === false || added.some((item) => item instanceof UIElement)
        ? start + added.length
        : start;
    for (let at = start; at < end; at++) {
      const isNew = this[$containerAt](at)?.getValue(Selector.isSelectedProperty) && !this[$selection].has(at);
      if (isNew && !this[$canSelectMany]) [wanted, keepsOthers] = [[], false];
      if (isNew) wanted.push(at);
    }
    const isEmpty = wanted.length === 0 && (!keepsOthers || this[$selection].size === 0);
    if (isEmpty && unmet.length === 0) wanted = this[$fallbackSelection](lost.length > 0 ? start : undefined);
    this.#commit(keepsOthers ? { removed: [], added: wanted } : this[$selection].editFor(wanted), lost, unmet);
  }

  /** @internal What to select when a change of the items leaves nothing selected. `lostAt` is where the selection was. */
  protected [$fallbackSelection](_lostAt: number | undefined): number[] {
    return this.#currency.selection();
  }

  #commit(edit: SelectionEdit, lost: readonly unknown[], unmet?: readonly SelectionFace[]): void {
    const { removed, added } = this[$selection].apply(edit);
    const items = this.items[$rawItems];
    const removedItems = [...lost, ...removed.map((index) => items[index])];
    const addedItems = added.map((index) => items[index]);
    for (const index of removed) this.#mark(this[$containerAt](index), false);
    for (const index of added) this.#mark(this[$containerAt](index), true);
    this.#properties.publish(unmet);
    if (removedItems.length + addedItems.length === 0) return;
    this.#currency.selectionChanged();
    this.onSelectionChanged(new SelectionChangedEventArgs(Selector.selectionChangedEvent, removedItems, addedItems));
  }

  #mark(container: UIElement | null, isSelected: boolean): void {
    if (container && container.getValue(Selector.isSelectedProperty) !== isSelected)
      this.#echoes.update(() => container.setCurrentValue(Selector.isSelectedProperty, isSelected));
  }

  #containerChanged(container: UIElement, isSelected: boolean): void {
    const index = this.#echoes.isUpdating ? -1 : this[$indexOfContainer](container);
    if (index >= 0) this[$setSelected](index, isSelected);
  }

  #faces(): SelectionFace[] {
    const items = this.items[$rawItems];
    const search = (test: (item: unknown) => boolean): number | undefined => {
      const { first } = this[$selection];
      const index = first >= 0 && test(items[first]) ? first : items.findIndex(test);
      return index < 0 ? undefined : index;
    };
    const valueReader = (): ((item: unknown) => unknown) => itemReader(this.selectedValuePath, 'SelectedValuePath');
    return [
      {
        property: Selector.selectedIndexProperty,
        valueAt: (index) => index,
        indexOf: (index: number) => (index < items.length ? index : undefined),
      },
      {
        property: Selector.selectedItemProperty,
        valueAt: (index) => items[index] ?? null,
        indexOf: (wanted) => (wanted === null ? -1 : search((item) => valuesEqual(item, wanted))),
      },
      {
        property: Selector.selectedValueProperty,
        valueAt: (index) => (index < 0 ? null : valueReader()(items[index])),
        indexOf(wanted) {
          const read = valueReader();
          return search((item) => isSameValue(read(item), wanted)) ?? (wanted === null ? -1 : undefined);
        },
      },
    ];
  }

  static #face<T>(property: () => DependencyProperty<T>): PropertyMetadata<T, Selector> {
    return {
      twoWayByDefault: true,
      coerce: (selector, value) => selector.#properties.coerce(property(), value),
      changed: (selector, change) => selector.#properties.changed(change),
    };
  }

  static {
    this.itemsSourceProperty.overrideMetadata(this, { changed: (selector) => selector.#currency.restart() });
    this.isKeyboardFocusWithinProperty.overrideMetadata(this, {
      changed: (selector, { newValue }) => selector.xamletStore.set(this.isSelectionActiveProperty, newValue),
    });
    // These tell a list about its own items, and would mislead any list around it.
    for (const event of [this.selectedEvent, this.unselectedEvent])
      event.addClassHandler(this, (_, args) => (args.handled = true));
  }
}

/** XAML gives a value as text, and only the item says what type it should have. */
function isSameValue(value: unknown, wanted: unknown): boolean {
  if (valuesEqual(value, wanted)) return true;
  const isPlain = (each: unknown): boolean => each !== null && typeof each !== 'object';
  return (
    typeof value !== typeof wanted &&
    isPlain(value) &&
    isPlain(wanted) &&
    String(value).toLowerCase() === String(wanted).toLowerCase()
  );
}
