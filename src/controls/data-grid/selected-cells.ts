import { type CollectionChange, Notifier } from '../../reactive/index.js';
import { indexMapper } from '../selection/selection.js';
import type { SelectionChangedEventArgs } from '../selection/selector.js';
import type { DataGridColumn } from './columns/data-grid-column.js';
import { DataGridCellInfo } from './data-grid-cell-info.js';
import { tell } from './data-grid-events.js';
import { DataGrid } from './data-grid.js';

type Columns = ReadonlySet<DataGridColumn>;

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
  /** By row. The rows of a block share one set, and neither a set nor the map is changed once it is here. */
  #cells: ReadonlyMap<number, Columns> = new Map();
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
    let count = this.#grid.selection.indexes.size * this.#allColumns.length;
    for (const { size } of this.#cells.values()) count += size;
    return count;
  }

  get isEmpty(): boolean {
    this.#changes.track();
    return this.#grid.selection.indexes.size + this.#cells.size === 0;
  }

  /** Row by row from the top, and in each row from the left. */
  *[Symbol.iterator](): Iterator<DataGridCellInfo> {
    this.#changes.track();
    const columns = this.#allColumns;
    for (const index of this.rowIndexes())
      for (const column of columns)
        if (this.has(index, column)) yield new DataGridCellInfo(this.#grid.rows.itemAt(index), column);
  }

  includes({ item, column }: DataGridCellInfo): boolean {
    this.#changes.track();
    return !!column && this.has(this.#grid.rows.indexOf(item), column);
  }

  /** Where only whole rows can be selected, it selects the cell's row. */
  add({ item, column }: DataGridCellInfo): void {
    if (column) this.setCell(this.#grid.rows.indexOf(item), column, true);
  }

  remove({ item, column }: DataGridCellInfo): void {
    if (column) this.setCell(this.#grid.rows.indexOf(item), column, false);
  }

  clear(): void {
    this.replace([]);
  }

  /** @internal */
  has(index: number, column: DataGridColumn): boolean {
    return this.#grid.selection.indexes.has(index) || !!this.#cells.get(index)?.has(column);
  }

  /** @internal The rows that have a selected cell, from the top. */
  rowIndexes(): Iterable<number> {
    return Int32Array.from([...this.#grid.selection.indexes, ...this.#cells.keys()]).sort();
  }

  /** @internal */
  selectAll(): void {
    const grid = this.#grid;
    if (!grid.canSelectMany) throw new Error('Only a DataGrid whose SelectionMode is Extended can select all.');
    const [rows, columns] = [[...grid.items.rawItems.keys()], new Set(this.#allColumns)];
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
    const from = choice.extends && grid.canSelectMany ? this.#anchor : undefined;
    const keeps = choice.adds && grid.canSelectMany;
    const rows = new Set(keeps ? grid.selection.indexes : []);
    const cells = new Map(keeps ? this.#cells : []);
    const paint = (one: CellPlace, other: CellPlace, isSelected: boolean): void => {
      const columns = isByRow ? undefined : this.#columnsBetween(one.column, other.column);
      const step = one.index <= other.index ? 1 : -1;
      for (let index = one.index; index !== other.index + step; index += step) {
        if (index >= grid.items.rawItems.length) continue;
        const before = rows.has(index) ? new Set(this.#allColumns) : cells.get(index);
        const after = columns && combine(before, columns, isSelected);
        if (after?.size) cells.set(index, after);
        else cells.delete(index);
        if (isByRow && isSelected) rows.add(index);
        else rows.delete(index);
      }
    };
    const wasSelected = isByRow ? grid.selection.indexes.has(place.index) : this.has(place.index, place.column);
    if (from && keeps && this.#reach) paint(from, this.#reach, false);
    paint(from ?? place, place, !!from || !choice.adds || !wasSelected);
    this.replace(rows, cells);
    this.#anchor = from ?? place;
    this.#reach = place;
  }

  /** @internal Makes these the selection, as one change. */
  replace(rows: Iterable<number>, cells: ReadonlyMap<number, Columns> = new Map()): void {
    const before = this.#cells;
    const rowChanges: SelectionChangedEventArgs[] = (this.#rowChanges = []);
    this.#cells = cells;
    this.#grid.select(rows);
    this.#rowChanges = undefined;
    this.#announce(before, rowChanges);
  }

  /** @internal When something else changes the selected rows, the single cells go. */
  rowsChanged(change: SelectionChangedEventArgs): void {
    if (this.#rowChanges) return void this.#rowChanges.push(change);
    const before = this.#cells;
    const { indexes, first } = this.#grid.selection;
    const column = this.#grid.currentColumn ?? this.#allColumns[0];
    if (change.addedItems.length > 0) this.#cells = new Map();
    if (indexes.size === 1 && column) this.#anchor = this.#reach = { index: first, column };
    this.#announce(before, [change]);
  }

  /** @internal */
  follow(change: CollectionChange<unknown>): void {
    const move = indexMapper(change);
    const moved = (place: CellPlace | undefined): CellPlace | undefined => {
      const index = place ? move(place.index) : -1;
      return index < 0 ? undefined : { index, column: place!.column };
    };
    [this.#anchor, this.#reach] = [moved(this.#anchor), moved(this.#reach)];
    this.#cells = new Map(
      [...this.#cells].map(([index, columns]) => [move(index), columns] as const).filter(([index]) => index >= 0),
    );
    this.#changes.notify();
  }

  /** @internal Forgets the cells of columns that are no longer shown. */
  columnsChanged(): void {
    const shown = this.#allColumns;
    const kept = [...this.#cells].map(
      ([index, columns]) => [index, new Set(shown.filter((each) => columns.has(each)))] as const,
    );
    this.#cells = new Map(kept.filter(([, { size }]) => size > 0));
    this.#changes.notify();
  }

  get #allColumns(): DataGridColumn[] {
    return this.#grid.columnLayout.tracks.map(({ column }) => column);
  }

  #columnsBetween(one: DataGridColumn, other: DataGridColumn): Columns {
    const [low, high] = [
      Math.min(one.displayIndex, other.displayIndex),
      Math.max(one.displayIndex, other.displayIndex),
    ];
    return new Set(this.#allColumns.filter(({ displayIndex }) => displayIndex >= low && displayIndex <= high));
  }

  #announce(before: ReadonlyMap<number, Columns>, rowChanges: readonly SelectionChangedEventArgs[]): void {
    const [grid, after, columns] = [this.#grid, this.#cells, this.#allColumns];
    const differs =
      before.size !== after.size ||
      [...before].some(([index, own]) => own !== after.get(index) && !areSame(own, after.get(index)));
    if (!differs && rowChanges.length === 0) return;
    for (const row of grid.rows.built()) row.markCells();
    this.#changes.notify();
    // A selection can have millions of cells, so they are listed only for a handler that asks.
    const list = (side: 'addedItems' | 'removedItems', now: typeof before, then: typeof before): DataGridCellInfo[] => [
      ...rowChanges
        .flatMap((change) => change[side])
        .flatMap((item) => columns.map((column) => new DataGridCellInfo(item, column))),
      ...[...now].flatMap(([index, own]) =>
        [...own]
          .filter((column) => !then.get(index)?.has(column))
          .map((column) => new DataGridCellInfo(grid.rows.itemAt(index), column)),
      ),
    ];
    tell(grid, DataGrid.selectedCellsChangedEvent, {
      get addedCells() {
        return list('addedItems', after, before);
      },
      get removedCells() {
        return list('removedItems', before, after);
      },
    });
  }
}

function combine(before: Columns | undefined, columns: Columns, isSelected: boolean): Columns | undefined {
  if (!before) return isSelected ? columns : undefined;
  return new Set(isSelected ? [...before, ...columns] : [...before].filter((column) => !columns.has(column)));
}

function areSame(one: Columns, other: Columns | undefined): boolean {
  return one.size === other?.size && [...one].every((column) => other.has(column));
}
