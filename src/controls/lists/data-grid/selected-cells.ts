import { Marker, MarkerList } from '../../../framework/index.js';
import { $rawItems, type CollectionChange, Notifier } from '../../../reactive/index.js';
import { $canSelectMany, $columnLayout, $editSelection, $markCells, $rows, $selection } from '../../internals.js';
import { indexMapper, type SelectionEdit } from '../selection/selection.js';
import type { SelectionChangedEventArgs } from '../selection/selector.js';
import type { DataGridColumn } from './columns/data-grid-column.js';
import { DataGridCellInfo } from './data-grid-cell-info.js';
import { tell } from './data-grid-events.js';
import { DataGrid } from './data-grid.js';

/** The rows of a block share one set, so a set is never changed. */
type Columns = ReadonlySet<DataGridColumn>;

const NO_COLUMNS: Columns = new Set();

/** The cells of one row that are selected one by one. */
class RowCells extends Marker {
  columns = NO_COLUMNS;
}

/** What a change did to such cells of a row. */
interface CellsChange {
  readonly item: unknown;
  readonly before: Columns;
  readonly after: Columns;
}

/** A cell by the index of its row. */
export interface CellPlace {
  readonly index: number;
  readonly column: DataGridColumn;
}

/** How a click or a key changes the selection. */
export interface Choice {
  /** Takes all from the anchor to here, as Shift does. */
  readonly extends?: boolean;
  /** Leaves the rest selected, as Ctrl does. */
  readonly adds?: boolean;
  readonly isWholeRow?: boolean;
}

/** The selected cells of a grid: those of its selected rows, and those that are selected one by one. */
export class SelectedCells implements Iterable<DataGridCellInfo> {
  readonly #grid: DataGrid;
  readonly #changes = new Notifier();
  readonly #cells = new MarkerList<RowCells>();
  #cellCount = 0;
  #anchor: CellPlace | undefined;
  /** The far corner of the last range, which the next takes the place of. */
  #reach: CellPlace | undefined;
  /** While the rows and the cells change as one, what the rows have told. */
  #rowChanges: SelectionChangedEventArgs[] | undefined;

  /** @internal */
  constructor(grid: DataGrid) {
    this.#grid = grid;
  }

  get length(): number {
    this.#changes.track();
    return this.#grid[$selection].size * this.#allColumns.length + this.#cellCount;
  }

  get isEmpty(): boolean {
    this.#changes.track();
    return this.#grid[$selection].size + this.#cells.size === 0;
  }

  /** Row by row from the top, and in each row from the left. */
  *[Symbol.iterator](): Iterator<DataGridCellInfo> {
    this.#changes.track();
    const columns = this.#allColumns;
    for (const index of this.rowIndexes())
      for (const column of columns)
        if (this.has(index, column)) yield new DataGridCellInfo(this.#grid[$rows].itemAt(index), column);
  }

  includes({ item, column }: DataGridCellInfo): boolean {
    this.#changes.track();
    return !!column && this.has(this.#grid[$rows].indexOf(item), column);
  }

  /** Where only whole rows can be selected, it selects the cell's row. */
  add({ item, column }: DataGridCellInfo): void {
    if (column) this.setCell(this.#grid[$rows].indexOf(item), column, true);
  }

  remove({ item, column }: DataGridCellInfo): void {
    if (column) this.setCell(this.#grid[$rows].indexOf(item), column, false);
  }

  clear(): void {
    this.replace([]);
  }

  /** @internal */
  has(index: number, column: DataGridColumn): boolean {
    return this.#grid[$selection].has(index) || this.#columnsAt(index).has(column);
  }

  /** @internal The rows that have a selected cell, from the top. */
  rowIndexes(): Iterable<number> {
    return Int32Array.from([...this.#grid[$selection], ...Array.from(this.#cells, ({ index }) => index)]).sort();
  }

  /** @internal */
  selectAll(): void {
    const grid = this.#grid;
    if (!grid[$canSelectMany]) throw new Error('Only a DataGrid whose SelectionMode is Extended can select all.');
    const [rows, columns] = [[...grid.items[$rawItems].keys()], new Set(this.#allColumns)];
    if (grid.selectionUnit === 'Cell') this.replace([], new Map(rows.map((index) => [index, columns])));
    else this.replace(rows);
  }

  /** @internal */
  setCell(index: number, column: DataGridColumn, isSelected: boolean): void {
    if (index >= 0 && this.has(index, column) !== isSelected) this.choose({ index, column }, { adds: true });
  }

  /** @internal */
  choose(place: CellPlace, choice: Choice = {}): void {
    const grid = this.#grid;
    const isByRow = grid.selectionUnit === 'FullRow' || !!choice.isWholeRow;
    const from = choice.extends && grid[$canSelectMany] ? this.#anchor : undefined;
    const keeps = choice.adds && grid[$canSelectMany];
    const rows = new Map<number, boolean>(keeps ? [] : Array.from(grid[$selection], (index) => [index, false]));
    const cells = keeps ? new Map<number, Columns>() : this.#noCells();
    const paint = (one: CellPlace, other: CellPlace, isSelected: boolean): void => {
      const columns = isByRow ? undefined : this.#columnsBetween(one.column, other.column);
      const step = one.index <= other.index ? 1 : -1;
      for (let index = one.index; index !== other.index + step; index += step) {
        if (index >= grid.items[$rawItems].length) continue;
        const isWhole = rows.get(index) ?? grid[$selection].has(index);
        const before = isWhole ? new Set(this.#allColumns) : (cells.get(index) ?? this.#columnsAt(index));
        cells.set(index, columns ? combine(before, columns, isSelected) : NO_COLUMNS);
        rows.set(index, isByRow && isSelected);
      }
    };
    const wasSelected = isByRow ? grid[$selection].has(place.index) : this.has(place.index, place.column);
    if (from && keeps && this.#reach) paint(from, this.#reach, false);
    paint(from ?? place, place, !!from || !choice.adds || !wasSelected);
    const rowsThatAre = (isSelected: boolean): number[] =>
      [...rows.keys()].filter((index) => rows.get(index) === isSelected);
    this.#edit({ removed: rowsThatAre(false), added: rowsThatAre(true) }, cells);
    this.#anchor = from ?? place;
    this.#reach = place;
  }

  /** @internal Makes these the selection, as one change. */
  replace(rows: Iterable<number>, cells: ReadonlyMap<number, Columns> = new Map()): void {
    this.#edit(this.#grid[$selection].editFor(rows), new Map([...this.#noCells(), ...cells]));
  }

  /** @internal When something else changes the selected rows, the single cells go. */
  rowsChanged(change: SelectionChangedEventArgs): void {
    if (this.#rowChanges) return void this.#rowChanges.push(change);
    const { size, first } = this.#grid[$selection];
    const column = this.#grid.currentColumn ?? this.#allColumns[0];
    if (size === 1 && column) this.#anchor = this.#reach = { index: first, column };
    this.#announce(change.addedItems.length > 0 ? this.#setCells(this.#noCells()) : [], [change]);
  }

  /** @internal */
  follow(change: CollectionChange<unknown>): void {
    const move = indexMapper(change);
    const moved = (place: CellPlace | undefined): CellPlace | undefined => {
      const index = place ? move(place.index) : -1;
      return index < 0 ? undefined : { index, column: place!.column };
    };
    [this.#anchor, this.#reach] = [moved(this.#anchor), moved(this.#reach)];
    for (const { columns } of this.#cells.follow(change)) this.#cellCount -= columns.size;
    this.#changes.notify();
  }

  /** @internal Forgets the cells of columns that are no longer shown. */
  columnsChanged(): void {
    const shown = this.#allColumns;
    this.#setCells(
      Array.from(this.#cells, ({ index, columns }) => [index, new Set(shown.filter((each) => columns.has(each)))]),
    );
    this.#changes.notify();
  }

  get #allColumns(): DataGridColumn[] {
    return this.#grid[$columnLayout].tracks.map(({ column }) => column);
  }

  #columnsBetween(one: DataGridColumn, other: DataGridColumn): Columns {
    const [low, high] = [
      Math.min(one.displayIndex, other.displayIndex),
      Math.max(one.displayIndex, other.displayIndex),
    ];
    return new Set(this.#allColumns.filter(({ displayIndex }) => displayIndex >= low && displayIndex <= high));
  }

  #columnsAt(index: number): Columns {
    return this.#cells.at(index)?.columns ?? NO_COLUMNS;
  }

  /** The edit that unselects all the single cells. */
  #noCells(): Map<number, Columns> {
    return new Map(Array.from(this.#cells, ({ index }) => [index, NO_COLUMNS]));
  }

  /** Changes some rows and the single cells of some rows, as one change. */
  #edit(rows: SelectionEdit, cells: ReadonlyMap<number, Columns>): void {
    const cellChanges = this.#setCells(cells);
    const rowChanges: SelectionChangedEventArgs[] = (this.#rowChanges = []);
    this.#grid[$editSelection](rows);
    this.#rowChanges = undefined;
    this.#announce(cellChanges, rowChanges);
  }

  #setCells(cells: Iterable<readonly [index: number, columns: Columns]>): CellsChange[] {
    const changes: CellsChange[] = [];
    for (const [index, after] of cells) {
      const row = this.#cells.at(index);
      const before = row?.columns ?? NO_COLUMNS;
      if (areSame(before, after)) continue;
      if (after.size === 0) this.#cells.delete(index);
      else (row ?? this.#cells.add(new RowCells(), index)).columns = after;
      this.#cellCount += after.size - before.size;
      changes.push({ item: this.#grid[$rows].itemAt(index), before, after });
    }
    return changes;
  }

  #announce(cellChanges: readonly CellsChange[], rowChanges: readonly SelectionChangedEventArgs[]): void {
    if (cellChanges.length + rowChanges.length === 0) return;
    const [grid, columns] = [this.#grid, this.#allColumns];
    for (const row of grid[$rows].built()) row[$markCells]();
    this.#changes.notify();
    // A selection can have millions of cells, so they are listed only for a handler that asks.
    const list = (
      side: 'addedItems' | 'removedItems',
      now: 'before' | 'after',
      then: typeof now,
    ): DataGridCellInfo[] => [
      ...rowChanges
        .flatMap((change) => change[side])
        .flatMap((item) => columns.map((column) => new DataGridCellInfo(item, column))),
      ...cellChanges.flatMap((change) =>
        [...change[now]]
          .filter((column) => !change[then].has(column))
          .map((column) => new DataGridCellInfo(change.item, column)),
      ),
    ];
    tell(grid, DataGrid.selectedCellsChangedEvent, {
      get addedCells() {
        return list('addedItems', 'after', 'before');
      },
      get removedCells() {
        return list('removedItems', 'before', 'after');
      },
    });
  }
}

function combine(before: Columns, columns: Columns, isSelected: boolean): Columns {
  if (before.size === 0) return isSelected ? columns : before;
  return new Set(isSelected ? [...before, ...columns] : [...before].filter((column) => !columns.has(column)));
}

function areSame(one: Columns, other: Columns): boolean {
  return one === other || (one.size === other.size && [...one].every((column) => other.has(column)));
}
