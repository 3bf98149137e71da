import {
  $defaultStyle,
  $entryStop,
  $ownSemantics,
  $viewHostChanged,
  ApplicationCommands,
  ControlTemplate,
  DataTemplate,
  DataTemplateSelector,
  isAutoOrSize,
  isFiniteSize,
  isSizeLimit,
  ResourceKey,
  RoutedCommand,
  RoutedEvent,
  type RoutedEventArgs,
  type Semantics,
  Style,
  StyleSelector,
  type UIElement,
  ValidationRule,
  type ValueConverter,
  type Visibility,
} from '../../../framework/index.js';
import { Brush, solidBrush, Thickness } from '../../../media/index.js';
import {
  dependencyProperty,
  type DependencyProperty,
  integerType,
  lengthType,
  readOnlyProperty,
  type XamlDescription,
} from '../../../properties/index.js';
import { $rawItems, type CollectionChange } from '../../../reactive/index.js';
import {
  $canSelectMany,
  $columnLayout,
  $columnsChanged,
  $containerPlaced,
  $cursorCell,
  $editing,
  $handlesScrolling,
  $itemsChanged,
  $itemsVaryInBreadth,
  $newRow,
  $placed,
  $pointer,
  $release,
  $restoreState,
  $rows,
  $selection,
  $show,
  $showItemsIn,
  $sorting,
} from '../../internals.js';
import type { Panel } from '../../panels/panel.js';
import type { ThumbDragEventArgs } from '../../ranges/thumb.js';
import { type ScrollBarVisibility, ScrollSettings } from '../../ranges/scrolling/scroll-settings.js';
import { MultiSelector } from '../selection/multi-selector.js';
import type { SelectionChangedEventArgs } from '../selection/selector.js';
import { findScrollContext } from '../virtualizing/scroll-context.js';
import { VirtualizingPanel } from '../virtualizing/virtualizing-panel.js';
import { DataGridColumnCollection } from './column-collection.js';
import { ColumnLayout } from './column-layout.js';
import { DataGridColumn } from './columns/data-grid-column.js';
import { CurrentCell } from './current-cell.js';
import { DataGridCellInfo } from './data-grid-cell-info.js';
import {
  DataGridClipboardCopyMode,
  type DataGridEditingUnit,
  DataGridGridLinesVisibility,
  DataGridHeadersVisibility,
  DataGridRowDetailsVisibilityMode,
  DataGridSelectionMode,
  DataGridSelectionUnit,
} from './data-grid-enums.js';
import type {
  AddingNewItemEventArgs,
  DataGridAutoGeneratingColumnEventArgs,
  DataGridBeginningEditEventArgs,
  DataGridCellEditEndingEventArgs,
  DataGridColumnEventArgs,
  DataGridColumnReorderingEventArgs,
  DataGridPreparingCellForEditEventArgs,
  DataGridRowClipboardEventArgs,
  DataGridRowDetailsEventArgs,
  DataGridRowEditEndingEventArgs,
  DataGridRowEventArgs,
  InitializingNewItemEventArgs,
  SelectedCellsChangedEventArgs,
} from './data-grid-events.js';
import { DataGridLength } from './data-grid-length.js';
import { DataGridRow } from './data-grid-row.js';
import defaultStyle from './data-grid.theme.js';
import { GridEditing } from './grid-editing.js';
import { listenToGrid } from './grid-input.js';
import { GridPointer } from './grid-pointer.js';
import { GridRows } from './grid-rows.js';
import { GridSorting } from './grid-sorting.js';
import { NewRow } from './new-row.js';
import { SelectedCells } from './selected-cells.js';
import { headersVisibilityConverter, rowDetailsScrollingConverter } from './template-converters.js';

const direct = <Args extends RoutedEventArgs = RoutedEventArgs>(name: string): RoutedEvent<Args> =>
  new RoutedEvent(name, 'Direct');
const ON = { default: true } as const;
const SIZE = { default: NaN, validate: isAutoOrSize } as const;

/** A table of items, which can be sorted, selected from and edited. */
export class DataGrid extends MultiSelector {
  static override readonly xaml: XamlDescription = {
    members: { Columns: { listOf: DataGridColumn }, RowValidationRules: { listOf: ValidationRule } },
  };
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly autoGenerateColumnsProperty = dependencyProperty(this, 'AutoGenerateColumns', Boolean, {
    ...ON,
    changed: (grid) => grid.columns.regenerate(),
  });
  static readonly columnWidthProperty = dependencyProperty(this, 'ColumnWidth', DataGridLength, {
    default: DataGridLength.sizeToHeader,
  });
  static readonly minColumnWidthProperty = dependencyProperty(this, 'MinColumnWidth', lengthType, {
    default: 20,
    validate: isFiniteSize,
  });
  static readonly maxColumnWidthProperty = dependencyProperty(this, 'MaxColumnWidth', lengthType, {
    default: Infinity,
    validate: isSizeLimit,
  });
  static readonly frozenColumnCountProperty = dependencyProperty(this, 'FrozenColumnCount', integerType, {
    validate: (count) => count >= 0 || 'a whole number from 0 up',
    changed: (grid) => grid[$columnLayout].rearrange(),
  });
  static readonly enableColumnVirtualizationProperty = dependencyProperty(this, 'EnableColumnVirtualization', Boolean, {
    changed: (grid) => grid[$columnLayout].rearrange(),
  });
  static readonly enableRowVirtualizationProperty = dependencyProperty(this, 'EnableRowVirtualization', Boolean, {
    ...ON,
    changed: (grid, { newValue }) => grid.setCurrentValue(VirtualizingPanel.isVirtualizingProperty, newValue),
  });
  static readonly cellsPanelHorizontalOffsetProperty = readOnlyProperty(this, 'CellsPanelHorizontalOffset', Number)
    .property;
  static readonly nonFrozenColumnsViewportHorizontalOffsetProperty = readOnlyProperty(
    this,
    'NonFrozenColumnsViewportHorizontalOffset',
    Number,
  ).property;
  static readonly horizontalScrollBarVisibilityProperty = ScrollSettings.horizontalScrollBarVisibilityProperty.addOwner(
    this,
    { default: 'Auto' },
  );
  static readonly verticalScrollBarVisibilityProperty = ScrollSettings.verticalScrollBarVisibilityProperty.addOwner(
    this,
    { default: 'Auto' },
  );

  static readonly isReadOnlyProperty = dependencyProperty(this, 'IsReadOnly', Boolean, {
    affects: 'render',
    changed: (grid) => {
      grid[$editing].commitOrCancel();
      grid[$newRow].review();
    },
  });
  static readonly canUserAddRowsProperty = dependencyProperty(this, 'CanUserAddRows', Boolean, {
    ...ON,
    changed: (grid) => grid[$newRow].review(),
  });
  static readonly canUserDeleteRowsProperty = dependencyProperty(this, 'CanUserDeleteRows', Boolean, ON);
  static readonly canUserSortColumnsProperty = dependencyProperty(this, 'CanUserSortColumns', Boolean, ON);
  static readonly canUserResizeColumnsProperty = dependencyProperty(this, 'CanUserResizeColumns', Boolean, ON);
  static readonly canUserReorderColumnsProperty = dependencyProperty(this, 'CanUserReorderColumns', Boolean, ON);
  static readonly canUserResizeRowsProperty = dependencyProperty(this, 'CanUserResizeRows', Boolean, ON);
  static readonly clipboardCopyModeProperty = dependencyProperty(this, 'ClipboardCopyMode', DataGridClipboardCopyMode, {
    default: 'ExcludeHeader',
  });

  static readonly selectionModeProperty = dependencyProperty(this, 'SelectionMode', DataGridSelectionMode, {
    default: 'Extended',
    affects: 'render',
    changed: (grid) => grid[$canSelectMany] || grid.selectedCells.replace([...grid[$selection]].slice(0, 1)),
  });
  static readonly selectionUnitProperty = dependencyProperty(this, 'SelectionUnit', DataGridSelectionUnit, {
    default: 'FullRow',
    changed: (grid) => {
      grid.coerceValue(this.isSynchronizedWithCurrentItemProperty);
      grid.selectedCells.clear();
    },
  });
  static readonly currentItemProperty = dependencyProperty(this, 'CurrentItem', Object, {
    changed: (grid, { newValue }) => grid[$cursorCell].request(newValue, grid.currentColumn),
  });
  static readonly currentColumnProperty = dependencyProperty(this, 'CurrentColumn', DataGridColumn, {
    changed: (grid, { newValue }) => grid[$cursorCell].request(grid.currentItem, newValue),
  });
  static readonly currentCellProperty: DependencyProperty<DataGridCellInfo> = dependencyProperty(
    this,
    'CurrentCell',
    DataGridCellInfo,
    {
      default: new DataGridCellInfo(),
      changed: (grid, { newValue }) => grid[$cursorCell].request(newValue.item, newValue.column),
    },
  );

  static readonly gridLinesVisibilityProperty = dependencyProperty(
    this,
    'GridLinesVisibility',
    DataGridGridLinesVisibility,
  );
  static readonly horizontalGridLinesBrushProperty = dependencyProperty(this, 'HorizontalGridLinesBrush', Brush, {
    default: solidBrush(0xff000000),
  });
  static readonly verticalGridLinesBrushProperty = dependencyProperty(this, 'VerticalGridLinesBrush', Brush, {
    default: solidBrush(0xff000000),
  });
  static readonly headersVisibilityProperty = dependencyProperty(this, 'HeadersVisibility', DataGridHeadersVisibility, {
    default: 'All',
    changed: (grid) => grid[$columnLayout].noteStart(undefined),
  });
  static readonly columnHeaderHeightProperty = dependencyProperty(this, 'ColumnHeaderHeight', lengthType, SIZE);
  static readonly columnHeaderStyleProperty = dependencyProperty(this, 'ColumnHeaderStyle', Style);
  static readonly dragIndicatorStyleProperty = dependencyProperty(this, 'DragIndicatorStyle', Style);
  static readonly dropLocationIndicatorStyleProperty = dependencyProperty(this, 'DropLocationIndicatorStyle', Style);
  static readonly cellStyleProperty = dependencyProperty(this, 'CellStyle', Style);
  static readonly rowStyleProperty = dependencyProperty(this, 'RowStyle', Style, {
    changed: (grid) => grid.coerceValue(this.itemContainerStyleProperty),
  });
  static readonly rowStyleSelectorProperty = dependencyProperty(this, 'RowStyleSelector', StyleSelector, {
    changed: (grid) => grid.coerceValue(this.itemContainerStyleSelectorProperty),
  });
  static readonly rowBackgroundProperty = dependencyProperty(this, 'RowBackground', Brush);
  static readonly alternatingRowBackgroundProperty = dependencyProperty(this, 'AlternatingRowBackground', Brush, {
    changed: (grid) => grid.coerceValue(this.alternationCountProperty),
  });
  static readonly rowHeightProperty = dependencyProperty(this, 'RowHeight', lengthType, SIZE);
  static readonly minRowHeightProperty = dependencyProperty(this, 'MinRowHeight', lengthType, {
    validate: isFiniteSize,
  });
  static readonly rowHeaderWidthProperty = dependencyProperty(this, 'RowHeaderWidth', lengthType, {
    ...SIZE,
    changed: (grid, { newValue }) => grid.xamletStore.set(DataGrid.rowHeaderActualWidthProperty, newValue || 0),
  });
  static readonly rowHeaderActualWidthProperty: DependencyProperty<number> = readOnlyProperty(
    this,
    'RowHeaderActualWidth',
    Number,
    { changed: (grid) => grid[$columnLayout].noteStart(undefined) },
  ).property;
  static readonly rowHeaderStyleProperty = dependencyProperty(this, 'RowHeaderStyle', Style);
  static readonly rowHeaderTemplateProperty = dependencyProperty(this, 'RowHeaderTemplate', DataTemplate);
  static readonly rowHeaderTemplateSelectorProperty = dependencyProperty(
    this,
    'RowHeaderTemplateSelector',
    DataTemplateSelector,
  );
  static readonly rowValidationErrorTemplateProperty = dependencyProperty(
    this,
    'RowValidationErrorTemplate',
    ControlTemplate,
  );
  static readonly rowDetailsTemplateProperty = dependencyProperty(this, 'RowDetailsTemplate', DataTemplate);
  static readonly rowDetailsTemplateSelectorProperty = dependencyProperty(
    this,
    'RowDetailsTemplateSelector',
    DataTemplateSelector,
  );
  static readonly rowDetailsVisibilityModeProperty = dependencyProperty(
    this,
    'RowDetailsVisibilityMode',
    DataGridRowDetailsVisibilityMode,
    { default: 'VisibleWhenSelected' },
  );
  static readonly areRowDetailsFrozenProperty = dependencyProperty(this, 'AreRowDetailsFrozen', Boolean);
  static readonly newItemMarginProperty = readOnlyProperty(this, 'NewItemMargin', Thickness, {
    default: Thickness.zero,
  }).property;

  static readonly autoGeneratingColumnEvent = direct<DataGridAutoGeneratingColumnEventArgs>('AutoGeneratingColumn');
  static readonly autoGeneratedColumnsEvent = direct('AutoGeneratedColumns');
  static readonly columnDisplayIndexChangedEvent = direct<DataGridColumnEventArgs>('ColumnDisplayIndexChanged');
  static readonly columnReorderingEvent = direct<DataGridColumnReorderingEventArgs>('ColumnReordering');
  static readonly columnReorderedEvent = direct<DataGridColumnEventArgs>('ColumnReordered');
  static readonly columnHeaderDragStartedEvent = direct<ThumbDragEventArgs>('ColumnHeaderDragStarted');
  static readonly columnHeaderDragDeltaEvent = direct<ThumbDragEventArgs>('ColumnHeaderDragDelta');
  static readonly columnHeaderDragCompletedEvent = direct<ThumbDragEventArgs>('ColumnHeaderDragCompleted');
  /** A handler that sorts by itself sets `handled`. */
  static readonly sortingEvent = direct<DataGridColumnEventArgs>('Sorting');
  static readonly loadingRowEvent = direct<DataGridRowEventArgs>('LoadingRow');
  static readonly unloadingRowEvent = direct<DataGridRowEventArgs>('UnloadingRow');
  static readonly loadingRowDetailsEvent = direct<DataGridRowDetailsEventArgs>('LoadingRowDetails');
  static readonly unloadingRowDetailsEvent = direct<DataGridRowDetailsEventArgs>('UnloadingRowDetails');
  static readonly rowDetailsVisibilityChangedEvent = direct<DataGridRowDetailsEventArgs>('RowDetailsVisibilityChanged');
  static readonly currentCellChangedEvent = direct('CurrentCellChanged');
  static readonly selectedCellsChangedEvent = direct<SelectedCellsChangedEventArgs>('SelectedCellsChanged');
  static readonly beginningEditEvent = direct<DataGridBeginningEditEventArgs>('BeginningEdit');
  static readonly preparingCellForEditEvent = direct<DataGridPreparingCellForEditEventArgs>('PreparingCellForEdit');
  static readonly cellEditEndingEvent = direct<DataGridCellEditEndingEventArgs>('CellEditEnding');
  static readonly rowEditEndingEvent = direct<DataGridRowEditEndingEventArgs>('RowEditEnding');
  static readonly addingNewItemEvent = direct<AddingNewItemEventArgs>('AddingNewItem');
  static readonly initializingNewItemEvent = direct<InitializingNewItemEventArgs>('InitializingNewItem');
  static readonly copyingRowClipboardContentEvent = direct<DataGridRowClipboardEventArgs>('CopyingRowClipboardContent');

  static readonly beginEditCommand = new RoutedCommand('BeginEdit', this);
  static readonly commitEditCommand = new RoutedCommand('CommitEdit', this);
  static readonly cancelEditCommand = new RoutedCommand('CancelEdit', this);
  static readonly deleteCommand: RoutedCommand = ApplicationCommands.delete;
  static readonly selectAllCommand: RoutedCommand = ApplicationCommands.selectAll;
  static readonly focusBorderBrushKey = new ResourceKey('DataGrid.FocusBorderBrushKey', () => solidBrush(0xff000000));
  static readonly headersVisibilityConverter: ValueConverter = headersVisibilityConverter;
  static readonly rowDetailsScrollingConverter: ValueConverter = rowDetailsScrollingConverter;

  declare autoGenerateColumns: boolean;
  declare columnWidth: DataGridLength;
  declare minColumnWidth: number;
  declare maxColumnWidth: number;
  declare frozenColumnCount: number;
  /** While it is not set, columns are virtualised only in a very wide grid. */
  declare enableColumnVirtualization: boolean;
  declare enableRowVirtualization: boolean;
  declare readonly cellsPanelHorizontalOffset: number;
  declare readonly nonFrozenColumnsViewportHorizontalOffset: number;
  declare horizontalScrollBarVisibility: ScrollBarVisibility;
  declare verticalScrollBarVisibility: ScrollBarVisibility;
  declare isReadOnly: boolean;
  declare canUserAddRows: boolean;
  declare canUserDeleteRows: boolean;
  declare canUserSortColumns: boolean;
  declare canUserResizeColumns: boolean;
  declare canUserReorderColumns: boolean;
  declare canUserResizeRows: boolean;
  declare clipboardCopyMode: DataGridClipboardCopyMode;
  declare selectionMode: DataGridSelectionMode;
  declare selectionUnit: DataGridSelectionUnit;
  declare currentItem: unknown;
  declare currentColumn: DataGridColumn | null;
  declare currentCell: DataGridCellInfo;
  declare gridLinesVisibility: DataGridGridLinesVisibility;
  declare horizontalGridLinesBrush: Brush | null;
  declare verticalGridLinesBrush: Brush | null;
  declare headersVisibility: DataGridHeadersVisibility;
  declare columnHeaderHeight: number;
  declare columnHeaderStyle: Style | null;
  declare dragIndicatorStyle: Style | null;
  declare dropLocationIndicatorStyle: Style | null;
  declare cellStyle: Style | null;
  declare rowStyle: Style | null;
  declare rowStyleSelector: StyleSelector | null;
  declare rowBackground: Brush | null;
  declare alternatingRowBackground: Brush | null;
  declare rowHeight: number;
  declare minRowHeight: number;
  declare rowHeaderWidth: number;
  declare readonly rowHeaderActualWidth: number;
  declare rowHeaderStyle: Style | null;
  declare rowHeaderTemplate: DataTemplate | null;
  declare rowHeaderTemplateSelector: DataTemplateSelector | null;
  declare rowValidationErrorTemplate: ControlTemplate | null;
  declare rowDetailsTemplate: DataTemplate | null;
  declare rowDetailsTemplateSelector: DataTemplateSelector | null;
  declare rowDetailsVisibilityMode: DataGridRowDetailsVisibilityMode;
  declare areRowDetailsFrozen: boolean;

  readonly columns: DataGridColumnCollection = new DataGridColumnCollection(this);
  /** Each gets the row's BindingGroup when an edit of the row is committed. */
  readonly rowValidationRules: ValidationRule[] = [];
  /** The cells of the selected rows too. */
  readonly selectedCells: SelectedCells = new SelectedCells(this);
  /** @internal */
  readonly [$handlesScrolling] = true;
  /** @internal */
  readonly [$columnLayout]: ColumnLayout = new ColumnLayout(this);
  /** @internal */
  readonly [$cursorCell]: CurrentCell = new CurrentCell(this);
  /** @internal */
  readonly [$editing]: GridEditing = new GridEditing(this);
  /** @internal */
  readonly [$newRow]: NewRow = new NewRow(this);
  /** @internal */
  readonly [$sorting]: GridSorting = new GridSorting(this);
  /** @internal */
  readonly [$rows]: GridRows = new GridRows(this);
  /** @internal */
  readonly [$pointer]: GridPointer = new GridPointer(this);

  /** Starts to edit the current cell, and returns whether it could. */
  beginEdit(): boolean {
    return this[$editing].begin(null);
  }

  /** Without a unit, it ends the edit of the cell if there is one, and else that of the row. False if that is not valid. */
  commitEdit(unit?: DataGridEditingUnit): boolean {
    return this[$editing].end(unit, 'Commit');
  }

  cancelEdit(unit?: DataGridEditingUnit): boolean {
    return this[$editing].end(unit, 'Cancel');
  }

  /** Scrolls until an item, a column, or the cell where they meet can be seen. */
  scrollIntoView(item: unknown, column: DataGridColumn | null = null): void {
    const reveal = (): unknown => this[$cursorCell].reveal(this[$rows].indexOf(item), column);
    if (this.isLoaded) reveal();
    else this.dispatcher.post(reveal, 'Loaded');
  }

  selectAllCells(): void {
    this.selectedCells.selectAll();
  }

  unselectAllCells(): void {
    this.selectedCells.clear();
  }

  columnFromDisplayIndex(displayIndex: number): DataGridColumn {
    const column = this.columns.ordered[displayIndex];
    if (!column)
      throw new RangeError(`No column has the DisplayIndex ${displayIndex}. There are ${this.columns.length} columns.`);
    return column;
  }

  /** Shows or hides the details of one item, whatever the mode. Null leaves them to the mode again. */
  setDetailsVisibilityForItem(item: unknown, visibility: Visibility | null): void {
    this[$rows].states.entryFor(item).detailsVisibility = visibility ?? undefined;
    this[$rows].at(this[$rows].indexOf(item))?.[$restoreState]();
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof DataGridRow;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new DataGridRow();
  }

  protected override prepareContainerForItemOverride(container: UIElement, item: unknown): void {
    (container as DataGridRow)[$show](this, item);
  }

  protected override clearContainerForItemOverride(container: UIElement, _item: unknown): void {
    (container as DataGridRow)[$release]();
  }

  protected override onSelectionChanged(args: SelectionChangedEventArgs): void {
    this.selectedCells.rowsChanged(args);
    super.onSelectionChanged(args);
  }

  protected override onApplyTemplate(): void {
    this.columns.settle();
    this[$newRow].review();
  }

  /** @internal */
  override get [$canSelectMany](): boolean {
    return this.selectionMode === 'Extended';
  }

  /** @internal */
  override get [$itemsVaryInBreadth](): boolean {
    return false;
  }

  /** @internal Tab comes back in at the current cell. */
  get [$entryStop](): UIElement | null {
    return this[$cursorCell].cell ?? null;
  }

  /** @internal */
  [$columnsChanged](): void {
    this[$cursorCell].columnsChanged();
    this.selectedCells.columnsChanged();
    this.invalidateVisual();
  }

  /** @internal */
  override [$showItemsIn](panel: Panel): void {
    super[$showItemsIn](panel);
    this[$columnLayout].follow(findScrollContext(panel, this)?.state);
    this[$columnLayout].noteStart(undefined);
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    const attributes = {
      'aria-rowcount': this[$rows].count + 1,
      'aria-colcount': this[$columnLayout].tracks.length,
      'aria-multiselectable': this[$canSelectMany],
      'aria-readonly': this.isReadOnly || undefined,
    };
    return { role: 'grid', attributes };
  }

  /** @internal */
  protected override [$containerPlaced](container: UIElement, index: number): void {
    if (index < this.items[$rawItems].length) super[$containerPlaced](container, index);
    (container as DataGridRow)[$placed]();
  }

  /** @internal */
  protected override [$itemsChanged](change: CollectionChange<unknown>): void {
    this[$editing].itemsChanged(change);
    this.selectedCells.follow(change);
    this[$cursorCell].follow(change);
    if (change.kind === 'splice' && change.added.length === this.items[$rawItems].length)
      this[$columnLayout].itemsReplaced();
    super[$itemsChanged](change);
    this[$cursorCell].publish();
    this.columns.generate();
    this[$newRow].review();
    this.invalidateVisual();
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    if (!isConnected) this[$editing].commitOrCancel();
    super[$viewHostChanged](isConnected);
    this[$sorting].follow(isConnected);
  }

  static {
    this.itemContainerStyleProperty.overrideMetadata(this, { coerce: (grid, style) => grid.rowStyle ?? style });
    this.itemContainerStyleSelectorProperty.overrideMetadata(this, {
      coerce: (grid, selector) => grid.rowStyleSelector ?? selector,
    });
    this.alternationCountProperty.overrideMetadata(this, {
      coerce: (grid, count) => (grid.alternatingRowBackground ? Math.max(2, count) : count),
    });
    this.isSynchronizedWithCurrentItemProperty.overrideMetadata(this, {
      coerce: (grid, isAsked) => (grid.selectionUnit === 'Cell' ? false : isAsked),
    });
    this.itemsSourceProperty.overrideMetadata(this, {
      changed: (grid) => {
        grid[$newRow].sourceChanged();
        grid.columns.regenerate();
      },
    });
    listenToGrid(this);
  }
}
