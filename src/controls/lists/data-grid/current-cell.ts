import { Rect } from '../../../media/index.js';
import { $parts } from '../../../properties/index.js';
import type { CollectionChange } from '../../../reactive/index.js';
import { $cellsPresenter, $columnLayout, $editing, $realize, $row, $rows } from '../../internals.js';
import { indexMapper } from '../selection/selection.js';
import type { DataGridColumn } from './columns/data-grid-column.js';
import { DataGridCellInfo } from './data-grid-cell-info.js';
import type { DataGridCell } from './data-grid-cell.js';
import { tell } from './data-grid-events.js';
import type { DataGridRow } from './data-grid-row.js';
import { DataGrid } from './data-grid.js';
import type { Choice } from './selected-cells.js';

/** The cell that the keyboard works on. It stays with its item as the list changes. */
export class CurrentCell {
  index = -1;
  column: DataGridColumn | null = null;
  #isPublishing = false;

  constructor(private readonly grid: DataGrid) {}

  /** Its element, if that is built. */
  get cell(): DataGridCell | undefined {
    return this.column ? this.grid[$rows].at(this.index)?.[$cellsPresenter]?.[$parts].get(this.column) : undefined;
  }

  /** Builds a row and its cell, wherever they are. */
  realize(index: number, column: DataGridColumn | null): DataGridCell | undefined {
    const { grid } = this;
    grid.updateLayout();
    const row = grid.itemContainerGenerator.host?.realize(index) as DataGridRow | null | undefined;
    grid.updateLayout();
    const cell = column ? row?.[$cellsPresenter]?.[$realize](column) : undefined;
    grid.updateLayout();
    return cell;
  }

  /** Scrolls to a row, a column or both. */
  reveal(index: number, column: DataGridColumn | null): DataGridCell | undefined {
    const { grid } = this;
    const cell = this.realize(index, column);
    const row = grid[$rows].at(index);
    row?.bringIntoView(new Rect(grid[$columnLayout].offset, 0, 0, row.actualHeight));
    if (column) grid[$columnLayout].reveal(column);
    grid.updateLayout();
    return cell;
  }

  /** Makes a cell current, gives it the keyboard and selects. Returns false if an edit that is not valid is in the way. */
  goTo(index: number, column: DataGridColumn, choice?: Choice): boolean {
    const { grid } = this;
    if (!this.moveTo(index, column)) return false;
    const cell = this.reveal(this.index, column);
    if (!cell?.isKeyboardFocusWithin) cell?.focus();
    if (this.index >= 0) grid.selectedCells.choose({ index: this.index, column }, choice);
    return true;
  }

  /** Commits what is being edited first, which may move the rows. */
  moveTo(index: number, column: DataGridColumn | null): boolean {
    const { grid } = this;
    if (index === this.index && column === this.column) return true;
    const item = grid[$rows].itemAt(index);
    if (!grid[$editing].end(index === this.index ? 'Cell' : 'Row', 'Commit')) return false;
    this.index = grid[$rows].itemAt(index) === item ? index : grid[$rows].indexOf(item);
    this.column = column;
    this.publish();
    return true;
  }

  /** Code or a binding has set one of the grid's properties. */
  request(item: unknown, column: DataGridColumn | null): void {
    const { grid } = this;
    if (this.#isPublishing) return;
    const hadFocus = grid.isKeyboardFocusWithin;
    const hasMoved = this.moveTo(
      item === grid[$rows].itemAt(this.index) ? this.index : grid[$rows].indexOf(item),
      column,
    );
    this.publish();
    if (hasMoved && hadFocus) this.reveal(this.index, column)?.focus();
  }

  focusEntered({ [$row]: row, column }: DataGridCell): void {
    const { grid } = this;
    if (this.moveTo(row!.getIndex(), column)) return grid[$columnLayout].reveal(column!);
    grid[$editing].refocus();
  }

  follow(change: CollectionChange<unknown>): void {
    if (this.index >= 0) this.index = indexMapper(change)(this.index);
  }

  columnsChanged(): void {
    const { grid } = this;
    if (!this.column || grid[$columnLayout].trackOf(this.column)) return;
    if (!grid[$editing].end('Cell', 'Commit')) grid[$editing].end('Cell', 'Cancel');
    this.column = null;
    this.publish();
  }

  publish(): void {
    const { grid, column } = this;
    const current = new DataGridCellInfo(grid[$rows].itemAt(this.index), column);
    if (current.item === grid.currentItem && column === grid.currentColumn && current.equals(grid.currentCell))
      return this.#tell(current);
    this.#isPublishing = true;
    grid.setCurrentValue(DataGrid.currentItemProperty, current.item);
    grid.setCurrentValue(DataGrid.currentColumnProperty, column);
    grid.setCurrentValue(DataGrid.currentCellProperty, current);
    this.#isPublishing = false;
    this.#tell(current);
  }

  #told = new DataGridCellInfo();

  #tell(current: DataGridCellInfo): void {
    if (current.equals(this.#told)) return;
    this.#told = current;
    tell(this.grid, DataGrid.currentCellChangedEvent, {});
  }
}
