import { type CultureInfo, formatValue, parseNumber } from '../../../format/index.js';
import { $hasHandlerFor } from '../../../framework/index.js';
import { $columnLayout, $rows, $valueReader } from '../../internals.js';
import { ItemProbe } from '../item-probe.js';
import { DataGridColumn } from './columns/data-grid-column.js';
import { tell } from './data-grid-events.js';
import { DataGrid } from './data-grid.js';
import { headerText, inert, quoted } from './grid-export.js';

/** The selected cells as a spreadsheet takes them: tabs between the cells, and a line for each row. */
export function selectedText(grid: DataGrid): string {
  const { selectedCells } = grid;
  const rows = [...selectedCells.rowIndexes()];
  const all = grid[$columnLayout].tracks.map(({ column }) => column);
  const isUsed = all.map((column) => rows.some((index) => selectedCells.has(index, column)));
  const columns = all.slice(isUsed.indexOf(true), isUsed.lastIndexOf(true) + 1);

  const line = (item: unknown, contents: unknown[]): string => {
    const clipboardRowContent = columns.map((column, place) => {
      const cell = { item, column, content: contents[place] };
      const event = DataGridColumn.copyingCellClipboardContentEvent;
      return item !== null && column[$hasHandlerFor](event) ? tell(column, event, cell) : cell;
    });
    if (grid[$hasHandlerFor](DataGrid.copyingRowClipboardContentEvent))
      tell(grid, DataGrid.copyingRowClipboardContentEvent, {
        item,
        isColumnHeadersRow: item === null,
        clipboardRowContent,
      });
    return `${clipboardRowContent.map(({ content }) => field(formatValue(content ?? null, undefined, grid.language), grid.language)).join('\t')}\r\n`;
  };
  const head = grid.clipboardCopyMode === 'IncludeHeader' ? line(null, columns.map(headerText)) : '';
  return ItemProbe.within(grid, (probe) => {
    const readers = columns.map((column) => column[$valueReader](probe, String));
    const lines = rows.map((index) => {
      const item = grid[$rows].itemAt(index);
      return line(
        item,
        columns.map((column, place) => (selectedCells.has(index, column) ? readers[place]!(item) : null)),
      );
    });
    return head + lines.join('');
  });
}

function field(text: string, culture: CultureInfo): string {
  // An amount such as -$5.00 starts as a formula does, and is none.
  const isAmount = /^[-+]\p{Sc}?\s?[\d\s.,']+[\p{Sc}%]?$/u.test(text) || parseNumber(text, culture) !== undefined;
  return quoted(isAmount ? text : inert(text), '\t');
}
