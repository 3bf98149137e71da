import { $visualStates } from '../../../animation/index.js';
import {
  $arrangeCore,
  $defaultStyle,
  $ownAppearance,
  $ownSemantics,
  $templateChild,
  $viewHostChanged,
  type Appearance,
  KeyboardNavigation,
  RoutedEvent,
  RoutedEventArgs,
  type Semantics,
} from '../../../framework/index.js';
import { type Rect, Size } from '../../../media/index.js';
import { dependencyProperty, readOnlyProperty } from '../../../properties/index.js';
import { Reaction } from '../../../reactive/index.js';
import {
  $attach,
  $columnLayout,
  $contentFor,
  $covered,
  $cursorCell,
  $editing,
  $grid,
  $looks,
  $mark,
  $pointer,
  $row,
} from '../../internals.js';
import { derive, DerivedValues, handDown } from '../columns/derived-values.js';
import { ContentControl } from '../../content/content-control.js';
import { clipCovered } from './column-presenter.js';
import { DataGridColumn } from './columns/data-grid-column.js';
import defaultStyle from './data-grid-cell.theme.js';
import type { DataGridRow } from './data-grid-row.js';
import { GridLines } from './grid-lines.js';

/** One cell of a DataGrid. */
export class DataGridCell extends ContentControl {
  /** @internal */
  static override [$defaultStyle] = defaultStyle;

  static readonly columnProperty = readOnlyProperty(this, 'Column', DataGridColumn).property;
  static readonly isReadOnlyProperty = readOnlyProperty(this, 'IsReadOnly', Boolean, { affects: 'render' }).property;
  static readonly isEditingProperty = dependencyProperty(this, 'IsEditing', Boolean, {
    changed: (cell, { newValue }) => cell.#editingChanged(newValue),
  });
  static readonly isSelectedProperty = dependencyProperty(this, 'IsSelected', Boolean, {
    affects: 'render',
    changed: (cell, { newValue }) => {
      const { column } = cell;
      const row = cell[$row];
      if (!cell.#isMarking && row && column) row[$grid]!.selectedCells.setCell(row.getIndex(), column, newValue);
      cell.raiseEvent(new RoutedEventArgs(newValue ? this.selectedEvent : this.unselectedEvent));
    },
  });
  static readonly selectedEvent = new RoutedEvent('Selected', 'Bubble');
  static readonly unselectedEvent = new RoutedEvent('Unselected', 'Bubble');

  declare readonly column: DataGridColumn | null;
  declare readonly isReadOnly: boolean;
  declare isEditing: boolean;
  declare isSelected: boolean;

  /** @internal */
  [$row]: DataGridRow | undefined = undefined;
  /** @internal */
  [$covered] = 0;
  readonly #derived = new DerivedValues(this);
  readonly #looks = new Reaction(
    () => this.column?.[$looks].track(),
    () => this.isEditing || this.#fill(),
  );
  readonly #lines = new GridLines(this, () => this[$row]?.[$grid]);
  #isMarking = false;

  protected override measureOverride(availableSize: Size): Size {
    const { room } = this.#lines;
    const wanted = room.inflate(super.measureOverride(room.deflate(availableSize)));
    // A cell is always as wide as its column. Asking for just that spares the row a layout at each change of a value.
    return this[$row] && availableSize.width < Infinity ? new Size(availableSize.width, wanted.height) : wanted;
  }

  protected override arrangeOverride(finalSize: Size): Size {
    this[$templateChild]?.arrange(this.#lines.room.inside(finalSize));
    return finalSize;
  }

  /** @internal */
  [$attach](row: DataGridRow, column: DataGridColumn): this {
    this[$row] = row;
    this.xamletStore.set(DataGridCell.columnProperty, column);
    this.#follow(true);
    this.#fill();
    this[$mark](row.getIndex());
    return this;
  }

  /** @internal Shows whether it is selected, given the index of its row. */
  [$mark](index: number): void {
    const isSelected = this[$row]![$grid]!.selectedCells.has(index, this.column!);
    if (isSelected === this.isSelected) return;
    this.#isMarking = true;
    this.setCurrentValue(DataGridCell.isSelectedProperty, isSelected);
    this.#isMarking = false;
  }

  /** @internal */
  override [$arrangeCore](slot: Rect): void {
    super[$arrangeCore](slot);
    clipCovered(this);
  }

  /** @internal */
  override [$ownAppearance](): Appearance | undefined {
    return this.#lines.vertical;
  }

  /** @internal */
  override [$ownSemantics](): Semantics {
    const { column } = this;
    const row = this[$row];
    const grid = row?.[$grid];
    const attributes = {
      'aria-colindex': grid && grid[$columnLayout].tracks.findIndex((track) => track.column === column) + 1,
      'aria-selected': this.isSelected,
      'aria-readonly': (this.isReadOnly && !grid?.isReadOnly) || undefined,
    };
    return { role: 'gridcell', attributes, activate: () => grid?.[$cursorCell].goTo(row!.getIndex(), column!) };
  }

  /** @internal */
  override [$visualStates](): string[] {
    const isCurrent = this.isKeyboardFocusWithin;
    return [
      ...super[$visualStates](),
      this.isSelected ? 'Selected' : 'Unselected',
      isCurrent ? 'Current' : 'Regular',
      this.isEditing ? 'Editing' : 'Display',
    ];
  }

  /** @internal */
  protected override [$viewHostChanged](isConnected: boolean): void {
    super[$viewHostChanged](isConnected);
    this.#follow(isConnected);
  }

  #follow(isOn: boolean): void {
    this.#derived.follow(isOn);
    this.#lines.follow(isOn);
    if (isOn) this.#looks.watch();
    else this.#looks.stop();
  }

  #fill(): void {
    if (this[$row]) this.content = this.column![$contentFor](this, this[$row].item);
  }

  /** The grid has its own editor's content made. From anyone else, as from a style, a change is a request. */
  #editingChanged(isEditing: boolean): void {
    const grid = this[$row]?.[$grid];
    if (!grid) return;
    if (grid[$editing].isSwitching) return this.#fill();
    this.dispatcher.post(() => {
      const isOwn = grid[$editing].cell === this;
      if (this.isEditing !== isEditing || isOwn === isEditing) return;
      grid[$editing].show(this, isOwn);
      if (isOwn) grid.commitEdit('Cell');
      else if (this.focus() || this.isKeyboardFocusWithin) grid.beginEdit();
    }, 'Normal');
  }

  static {
    handDown(this, this.styleProperty, ({ column, [$row]: row }) => [
      [column, 'CellStyle'],
      [row?.[$grid], 'CellStyle'],
    ]);
    derive(this, this.isReadOnlyProperty, ({ column }) => !!column?.isReadOnly);
    KeyboardNavigation.tabNavigationProperty.overrideMetadata(this, { default: 'Local' });
    this.mouseDownEvent.addClassHandler(this, (cell, args) => cell[$row]?.[$grid]?.[$pointer].pressedCell(cell, args), {
      handledEventsToo: true,
    });
    this.gotKeyboardFocusEvent.addClassHandler(this, (cell) => cell[$row]?.[$grid]?.[$cursorCell].focusEntered(cell), {
      handledEventsToo: true,
    });
  }
}
