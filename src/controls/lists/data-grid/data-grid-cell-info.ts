import type { DataGridColumn } from './columns/data-grid-column.js';

/** Names a cell by its item and its column, whether or not it is in view. */
export class DataGridCellInfo<Item = unknown> {
  static readonly isStruct = true;

  constructor(
    readonly item: Item | null = null,
    readonly column: DataGridColumn | null = null,
  ) {}

  get isValid(): boolean {
    return this.item !== null && this.column !== null;
  }

  equals(other: DataGridCellInfo): boolean {
    return this.item === other.item && this.column === other.column;
  }
}
