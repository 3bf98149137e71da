import { $visualStates } from '../../../animation/index.js';
import {
  $defaultStyle,
  $hasHandlerFor,
  $ownSemantics,
  $routeParent,
  $templateChild,
  $viewHostChanged,
  ControlTemplate,
  DataTemplate,
  DataTemplateSelector,
  findProperty,
  type ItemsPanelTemplate,
  layoutQueue,
  type LogicalElement,
  newItemPlaceholder,
  type RoutedEvent,
  type Semantics,
  Style,
  Visibility,
} from '../../../framework/index.js';
import { $parts, dependencyProperty, nullable, readOnlyProperty, unsetValue } from '../../../properties/index.js';
import {
  $cellsPresenter,
  $detailsPresenter,
  $draggedHeight,
  $grid,
  $indexOfContainer,
  $mark,
  $markCells,
  $mustStay,
  $placed,
  $release,
  $restoreState,
  $rows,
  $show,
  $trailingItem,
} from '../../internals.js';
import { derive, DerivedValues, handDown } from '../columns/derived-values.js';
import { Control } from '../../content/control.js';
import { ItemsControl } from '../items-control.js';
import { Selector } from '../selection/selector.js';
import { type DataGridRowDetailsEventArgs, tell } from './data-grid-events.js';
import defaultStyle from './data-grid-row.theme.js';
import { DataGrid } from './data-grid.js';
import type { DataGridCellsPresenter, DataGridDetailsPresenter } from './row-presenters.js';

/** The container of an item in a DataGrid. */
export class DataGridRow extends Control {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly itemProperty = dependencyProperty(this, 'Item', Object);
  static readonly itemsPanelProperty = ItemsControl.itemsPanelProperty.addOwner(this);
  static readonly headerProperty = dependencyProperty(this, 'Header', Object);
  static readonly headerStyleProperty = dependencyProperty(this, 'HeaderStyle', Style);
  static readonly headerTemplateProperty = dependencyProperty(this, 'HeaderTemplate', DataTemplate);
  static readonly headerTemplateSelectorProperty = dependencyProperty(
    this,
    'HeaderTemplateSelector',
    DataTemplateSelector,
  );
  static readonly validationErrorTemplateProperty = dependencyProperty(
    this,
    'ValidationErrorTemplate',
    ControlTemplate,
  );
  static readonly detailsTemplateProperty = dependencyProperty(this, 'DetailsTemplate', DataTemplate);
  static readonly detailsTemplateSelectorProperty = dependencyProperty(
    this,
    'DetailsTemplateSelector',
    DataTemplateSelector,
  );
  static readonly detailsVisibilityProperty = dependencyProperty(this, 'DetailsVisibility', Visibility, {
    default: 'Collapsed',
    changed: (row) => row.#detailsChanged(),
  });
  static readonly alternationIndexProperty = ItemsControl.alternationIndexProperty.addOwner(this);
  static readonly isSelectedProperty = Selector.isSelectedProperty.addOwner(this);
  static readonly isEditingProperty = readOnlyProperty(this, 'IsEditing', Boolean).property;
  static readonly isNewItemProperty = readOnlyProperty(this, 'IsNewItem', Boolean).property;
  /** @internal The height that someone has dragged its cells to. */
  static readonly draggedHeightProperty = readOnlyProperty(this, 'DraggedHeight', nullable(Number)).property;
  static readonly selectedEvent = Selector.selectedEvent;
  static readonly unselectedEvent = Selector.unselectedEvent;

  declare item: unknown;
  declare itemsPanel: ItemsPanelTemplate | null;
  /** The content of the row's header. */
  declare header: unknown;
  declare headerStyle: Style | null;
  declare headerTemplate: DataTemplate | null;
  declare headerTemplateSelector: DataTemplateSelector | null;
  declare validationErrorTemplate: ControlTemplate | null;
  declare detailsTemplate: DataTemplate | null;
  declare detailsTemplateSelector: DataTemplateSelector | null;
  declare detailsVisibility: Visibility;
  declare readonly alternationIndex: number;
  declare isSelected: boolean;
  declare readonly isEditing: boolean;
  /** True of the blank row at the end, and of an item that is being added. */
  declare readonly isNewItem: boolean;
  /** @internal */
  get [$draggedHeight](): number | null {
    return this.getValue(DataGridRow.draggedHeightProperty);
  }

  /** @internal */
  [$grid]: DataGrid | undefined = undefined;
  /** @internal */
  [$cellsPresenter]: DataGridCellsPresenter | undefined = undefined;
  /** @internal */
  [$detailsPresenter]: DataGridDetailsPresenter | undefined = undefined;
  readonly #derived = new DerivedValues(this);
  #isPlaced = false;
  #areDetailsLoaded = false;

  /** The row that an element is in, or null. */
  static getRowContainingElement(element: LogicalElement): DataGridRow | null {
    return element instanceof DataGridRow
      ? element
      : element[$routeParent]
        ? DataGridRow.getRowContainingElement(element[$routeParent])
        : null;
  }

  /** The index of its item, or -1. */
  getIndex(): number {
    return this[$grid]?.[$indexOfContainer](this) ?? -1;
  }

  /** @internal */
  get [$mustStay](): boolean {
    return this.isEditing;
  }

  /** @internal */
  [$show](grid: DataGrid, item: unknown): void {
    this[$grid] = grid;
    this.item = item;
    if (this.isNewItem !== (item === grid[$trailingItem]))
      this.xamletStore.set(DataGridRow.isNewItemProperty, !this.isNewItem);
    this.#derived.follow(true);
  }

  /** @internal It has its item and its place. */
  [$placed](): void {
    const grid = this[$grid];
    if (!grid) return;
    this[$restoreState]();
    this[$markCells]();
    if (this.#isPlaced) return;
    this.#isPlaced = true;
    if (grid[$hasHandlerFor](DataGrid.loadingRowEvent)) tell(grid, DataGrid.loadingRowEvent, { row: this });
    if (this.detailsVisibility === 'Visible') this.#detailsChanged(false);
  }

  /** @internal */
  [$release](): void {
    const grid = this[$grid];
    if (!grid || !this.#isPlaced) return;
    const own = this.readLocalValue(DataGridRow.detailsVisibilityProperty);
    if (typeof own === 'string') grid[$rows].states.entryFor(this.item).detailsVisibility = own as Visibility;
    if (this.#areDetailsLoaded) this.#tellOfDetails(DataGrid.unloadingRowDetailsEvent);
    this.#isPlaced = this.#areDetailsLoaded = false;
    if (grid[$hasHandlerFor](DataGrid.unloadingRowEvent)) tell(grid, DataGrid.unloadingRowEvent, { row: this });
  }

  /** @internal */
  [$restoreState](): void {
    const state = this[$grid]![$rows].states.get(this.item);
    const height = state?.height ?? null;
    if (height !== this[$draggedHeight]) this.xamletStore.set(DataGridRow.draggedHeightProperty, height);
    if (state && 'detailsVisibility' in state)
      this.xamletStore.set(DataGridRow.detailsVisibilityProperty, state.detailsVisibility ?? unsetValue);
  }

  /** @internal Has its cells show whether they are selected. */
  [$markCells](): void {
    const index = this.getIndex();
    for (const cell of this[$cellsPresenter]?.[$parts].values() ?? []) cell[$mark](index);
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    return { role: 'row', attributes: { 'aria-rowindex': this.getIndex() + 2, 'aria-selected': this.isSelected } };
  }

  /** @internal */
  override [$visualStates](): string[] {
    const base = `${this.isMouseOver ? 'MouseOver' : 'Normal'}`;
    const state = this.isEditing ? 'Editing' : this.isSelected ? 'Selected' : '';
    const named =
      state &&
      (this[$grid]?.isKeyboardFocusWithin
        ? `${base}_${state}`
        : this.isMouseOver
          ? `MouseOver_Unfocused_${state}`
          : `Unfocused_${state}`);
    return [named || (!this.isMouseOver && this.alternationIndex % 2 ? 'Normal_AlternatingRow' : base), base];
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#derived.follow(isConnected);
  }

  #detailsChanged(isNews = true): void {
    if (!this.#isPlaced) return;
    const { item } = this;
    // Handlers are given the element, which layout has yet to make.
    layoutQueue.afterLayout(() => {
      if (!this.#isPlaced || this.item !== item) return;
      if (!this.#areDetailsLoaded && this.detailsVisibility === 'Visible') {
        this.#areDetailsLoaded = true;
        this.#tellOfDetails(DataGrid.loadingRowDetailsEvent);
      }
      if (isNews) this.#tellOfDetails(DataGrid.rowDetailsVisibilityChangedEvent);
    });
  }

  #tellOfDetails(event: RoutedEvent<DataGridRowDetailsEventArgs>): void {
    tell(this[$grid]!, event, { row: this, detailsElement: this[$detailsPresenter]?.[$templateChild] ?? null });
  }

  static {
    this.focusableProperty.overrideMetadata(this, { default: false });
    handDown(this, this.backgroundProperty, ({ [$grid]: grid, alternationIndex: index }) =>
      index > 1 ? [] : [[grid, index ? 'AlternatingRowBackground' : 'RowBackground']],
    );
    for (const name of [
      'HeaderStyle',
      'HeaderTemplate',
      'HeaderTemplateSelector',
      'ValidationErrorTemplate',
      'DetailsTemplate',
      'DetailsTemplateSelector',
    ])
      handDown(this, findProperty(this, name)!, ({ [$grid]: grid }) => [[grid, `Row${name}`]]);
    derive(this, this.detailsVisibilityProperty, (row, own) => {
      const mode = row[$grid]?.rowDetailsVisibilityMode;
      const isDue = mode === 'Visible' || (mode === 'VisibleWhenSelected' && row.isSelected);
      const isShown =
        isDue && !!(row.detailsTemplate ?? row.detailsTemplateSelector) && row.item !== newItemPlaceholder;
      return row.getValueSource(this.detailsVisibilityProperty) !== 'Default' ? own : isShown ? 'Visible' : 'Collapsed';
    });
  }
}
