import { GridLength } from '../../controls/index.js';
import { $rawItems } from '../../reactive/index.js';
import { Pagination } from '../flow/pagination.js';
import type { Table, TableCell, TableRow, TableRowGroup } from '../flow/table.js';
import { $builtRows, $deferred } from '../internals.js';

export interface GridCell {
  readonly cell: TableCell;
  readonly column: number;
  readonly columnSpan: number;
  /** The index of the last row that it covers. */
  readonly lastRow: number;
}

export interface GridRow {
  readonly row: TableRow;
  readonly group: TableRowGroup;
  readonly isHeader: boolean;
  /** The cells that start in it. */
  readonly cells: readonly GridCell[];
  /** Gives the row its item, where one row stands for many. */
  readonly bind: (() => void) | undefined;
}

/** A table's cells by row and column. */
export class TableGrid {
  readonly rows: GridRow[] = [];
  readonly headerRows: number[] = [];
  readonly #widths: GridLength[];

  constructor(table: Table) {
    let columnCount = table.columns[$rawItems].length;
    for (const group of table.rowGroups[$rawItems]) {
      const isHeader = Pagination.getIsTableHeader(group);
      const shared = !isHeader && group[$deferred]?.canShare ? group[$deferred] : undefined;
      const built = (shared ? group[$builtRows] : group.rows)[$rawItems];
      const rows = shared ? [...built, ...shared.items.map(() => shared.row)] : built;
      const first = this.rows.length;
      const lastOfGroup = first + rows.length - 1;
      /** For each column, the last row that a cell so far covers. */
      const taken: number[] = [];
      for (const row of rows) {
        const index = this.rows.length;
        let next = 0;
        const cells = row.cells[$rawItems].map((cell): GridCell => {
          const { columnSpan } = cell;
          const lastRow = Math.min(index + cell.rowSpan - 1, lastOfGroup);
          let column = next;
          for (let each = column; each < column + columnSpan; each++) if (taken[each]! >= index) column = each + 1;
          for (next = column; next < column + columnSpan; next++) taken[next] = lastRow;
          return { cell, column, columnSpan, lastRow };
        });
        columnCount = Math.max(columnCount, next);
        if (isHeader) this.headerRows.push(index);
        const bind = row === shared?.row ? () => shared.turnTo(index - first - built.length) : undefined;
        this.rows.push({ row, group, isHeader, cells, bind });
      }
    }
    this.#widths = Array.from(
      { length: columnCount },
      (_, index) => table.columns[$rawItems][index]?.width ?? GridLength.auto,
    );
  }

  /** Where each column starts, and where the last one ends. Half the spacing lies on either side of a cell. */
  edges(x: number, width: number, spacing: number): number[] {
    const edges = [x];
    for (const each of columnWidths(this.#widths, width - spacing * this.#widths.length))
      edges.push((x += each + spacing));
    return edges;
  }
}

const NARROWEST = 1;

/** Content plays no part. Stars take percentages, and what they and the fixed columns leave goes to the `Auto` ones. */
function columnWidths(lengths: readonly GridLength[], room: number): number[] {
  const total = (unit: GridLength['gridUnitType']): number =>
    lengths.reduce((sum, { value, gridUnitType }) => sum + (gridUnitType === unit ? value : 0), 0);
  const [fixed, stars, autos] = [total('Pixel'), total('Star'), total('Auto')];
  const starRoom = fixed + autos === 0 ? room : Math.min((room * stars) / 100, room - fixed - autos * NARROWEST);
  const left = room - fixed - (stars && Math.max(starRoom, 0));
  const stretch = autos === 0 && stars > 0 && left > 0 ? 1 + left / fixed : 1;
  return lengths.map(({ value, isStar, isAuto }) =>
    Math.max(NARROWEST, (isStar ? (starRoom * value) / stars : isAuto ? left / autos : value * stretch) || 0),
  );
}
