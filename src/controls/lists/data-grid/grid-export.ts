import { CultureInfo, formatValue } from '../../../format/index.js';
import { captionOf, LogicalElement, UIElement } from '../../../framework/index.js';
import { $rawItems } from '../../../reactive/index.js';
import { $columnLayout, $editing, $valueBinding, $valueReader } from '../../internals.js';
import { ItemProbe } from '../item-probe.js';
import type { DataGridColumn } from './columns/data-grid-column.js';
import type { DataGrid } from './data-grid.js';
import { cellOf, dateText, exactText, type GridValue, isExactCell, numberFormatOf } from './sheet-cells.js';

/** Excel's limits. The rows are those after the header, and the width is in characters. */
const MAX_ROWS = 1_048_575;
const MAX_COLUMNS = 16_384;
const MAX_CELL_LENGTH = 32_767;
const MAX_WIDTH = 255;
/** About the width of a digit, which is a spreadsheet's unit of width. */
const PIXELS_PER_CHARACTER = 7;

export interface CsvOptions {
  /** A comma, unless it is given. */
  readonly separator?: string;
  /**
   * Whose decimal mark numbers have. Between semicolons the default is the grid's `Language` if that has been set, and
   * else `CultureInfo.currentCulture`. With any other separator, the default is a point.
   */
  readonly culture?: CultureInfo;
}

/**
 * What a grid shows, as CSV: its visible columns in their order, and its rows as they are filtered and sorted.
 * Dates are year first. It starts with a byte order mark, by which Excel knows UTF-8.
 */
export function gridToCsv(grid: DataGrid, { separator = ',', culture }: CsvOptions = {}): string {
  grid[$editing].commitOrThrow();
  if (!/^[^"\r\n]+$/.test(separator))
    throw new RangeError(`${JSON.stringify(separator)} cannot separate the fields of CSV. Use ',', ';' or a tab.`);
  culture ??= separator === ';' ? readersCulture(grid) : CultureInfo.invariantCulture;
  const decimalMark = formatValue(0, 'F1', culture).slice(1, -1);
  const field = (value: GridValue): string => {
    if (typeof value === 'string') return quoted(inert(value), separator);
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    const text = isExactCell(value)
      ? exactText(value, decimalMark)
      : value instanceof Date
        ? dateText(value)
        : String(value ?? '').replace('.', decimalMark);
    return text.includes(separator) ? `"${text}"` : text;
  };
  const lines = readGrid(grid, (values) => `${values.map(field).join(separator)}\r\n`);
  return `\uFEFF${lines.join('')}`;
}

/** A `Language` that nothing has set is US English, which says nothing of the person whose spreadsheet reads the file. */
function readersCulture(grid: DataGrid): CultureInfo {
  const isSet = grid.getValueSource(LogicalElement.languageProperty) !== 'Default';
  return isSet ? grid.language : CultureInfo.currentCulture;
}

/**
 * What a grid shows, as an Excel workbook. Numbers, dates and booleans keep their types, and all text is text.
 * Rejects with a `RangeError` if the grid has more rows, columns or text in a cell than Excel opens.
 */
export async function gridToXlsx(grid: DataGrid): Promise<Blob> {
  grid[$editing].commitOrThrow();
  const { tracks } = grid[$columnLayout];
  const count = grid.items[$rawItems].length;
  if (count > MAX_ROWS)
    throw new RangeError(`A sheet holds ${MAX_ROWS} rows, and the grid has ${count}. Filter it, or export CSV.`);
  if (tracks.length > MAX_COLUMNS)
    throw new RangeError(`A sheet holds ${MAX_COLUMNS} columns, and the grid shows ${tracks.length}. Export CSV.`);
  const formats = tracks.map(({ column }) =>
    numberFormatOf((column.clipboardContentBinding ?? column[$valueBinding])?.stringFormat, grid.language),
  );
  const rows = readGrid(grid, (values) => values.map((value, place) => cellOf(value, formats[place])));
  for (const [row, cells] of rows.entries())
    for (const [place, cell] of cells.entries()) {
      if (typeof cell !== 'string' || cell.length <= MAX_CELL_LENGTH) continue;
      const where = row === 0 ? 'a header' : `row ${row} of the column '${headerText(tracks[place]!.column)}'`;
      throw new RangeError(
        `A cell holds ${MAX_CELL_LENGTH} characters, and ${where} has ${cell.length}. Hide the column, or export CSV.`,
      );
    }
  const widths = tracks.map(({ width }) => Math.min(Math.max(10, width / PIXELS_PER_CHARACTER), MAX_WIDTH));
  const { writeWorkbook } = await import('./workbook.js');
  return writeWorkbook({ widths, rows });
}

/** Text that a spreadsheet would run as a formula gets the apostrophe which marks it as text. */
export function inert(text: string): string {
  return /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text;
}

export function quoted(text: string, separator: string): string {
  // Whichever separator the reader goes by, a field must not fall apart into one that starts a formula.
  const isPlain = !text.includes(separator) && !(separator === '\t' ? /["\r\n]/ : /["\r\n\t,;]/).test(text);
  return isPlain ? text : `"${text.replaceAll('"', '""')}"`;
}

export function headerText({ header, language }: DataGridColumn): string {
  return header instanceof UIElement ? (captionOf(header) ?? '') : formatValue(header, undefined, language);
}

/** The header and then each row. */
function readGrid<Row>(grid: DataGrid, makeRow: (values: GridValue[]) => Row): Row[] {
  const columns = grid[$columnLayout].tracks.map(({ column }) => column);
  const keepsType = (value: unknown): value is GridValue =>
    value === null ||
    isExactCell(value) ||
    /string|boolean|bigint/.test(typeof value) ||
    Number.isFinite(value instanceof Date ? +value : value);
  return ItemProbe.within(grid, (probe) => {
    const readers = columns.map(
      (column) => [column[$valueReader](probe, Object), column[$valueReader](probe, String)] as const,
    );
    const rows = grid.items[$rawItems].map((item) =>
      makeRow(
        readers.map(([typed, text]) => {
          const value = typed(item);
          return keepsType(value) ? value : (text(item) as string | null);
        }),
      ),
    );
    return [makeRow(columns.map(headerText))].concat(rows);
  });
}
