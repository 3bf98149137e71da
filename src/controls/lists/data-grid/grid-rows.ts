import type { Visibility } from '../../../framework/index.js';
import { $containerSource, $trailingItem } from '../../internals.js';
import { $rawItems } from '../../../reactive/index.js';
import { ItemTable } from '../item-table.js';
import { DataGridRow } from './data-grid-row.js';
import type { DataGrid } from './data-grid.js';

/** What has been done to the row of one item. */
interface RowState {
  /** The height that someone has dragged it to. */
  height?: number | undefined;
  detailsVisibility?: Visibility | undefined;
}

/** The rows of a grid by their indexes: one for each item, and then perhaps the one for a new item. */
export class GridRows {
  /** It outlives a row, which is recycled. */
  readonly states = new ItemTable<RowState>();

  constructor(private readonly grid: DataGrid) {}

  get count(): number {
    return this.grid[$containerSource].count();
  }

  itemAt(index: number): unknown {
    return this.grid[$containerSource].itemAt(index) ?? null;
  }

  indexOf(item: unknown): number {
    const { items, [$trailingItem]: trailingItem } = this.grid;
    return item === trailingItem && item !== undefined ? items[$rawItems].length : items.itemFinder.indexOf(item);
  }

  /** Undefined for a row that is not built. */
  at(index: number): DataGridRow | undefined {
    return (this.grid.itemContainerGenerator.containerFromIndex(index) as DataGridRow | null) ?? undefined;
  }

  rowFor(rowOrItem: unknown): DataGridRow | undefined {
    return rowOrItem instanceof DataGridRow ? rowOrItem : this.at(this.indexOf(rowOrItem));
  }

  built(): Iterable<DataGridRow> {
    return (this.grid.itemContainerGenerator.host?.containers() ?? []) as Iterable<DataGridRow>;
  }
}
