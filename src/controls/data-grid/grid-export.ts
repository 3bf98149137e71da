import { CultureInfo, formatValue } from '../../format/index.js';
import { captionOf, UIElement } from '../../framework/index.js';
import { ItemProbe } from '../items/item-probe.js';
import type { DataGridColumn } from './columns/data-grid-column.js';
import type { DataGrid } from './data-grid.js';

/** Rows of a sheet, after its header. */
const MAX_SHEET_ROWS = 1_048_575;
/** About the width of a digit, which is a spreadsheet's unit of width. */
const PIXELS_PER_CHARACTER = 7;

export interface CsvOptions {
  /** A comma, unless it is given. */
  readonly separator?: string;
}

/**
 * What a grid shows, as CSV: its visible columns in their order, and its rows as they are filtered and sorted.
 * Numbers and dates are in invariant form. It starts with a byte order mark, by which Excel knows UTF-8.
 */
export function gridToCsv(grid: DataGrid, { separator = ',' }: CsvOptions = {}): string {
  const field = (value: unknown): string => {
    if (value instanceof Date)
      return formatValue(value, hasTime(value) ? 'yyyy-MM-dd HH:mm:ss' : 'yyyy-MM-dd', CultureInfo.invariantCulture);
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    return quoted(typeof value === 'string' ? inert(value) : String((value as number | null) ?? ''), separator);
  };
  const lines = readGrid(grid, (values) => `${values.map(field).join(separator)}\r\n`);
  return `\uFEFF${lines.join('')}`;
}

/** What a grid shows, as an Excel workbook. Numbers, dates and booleans keep their types, and all text is text. */
export async function gridToXlsx(grid: DataGrid): Promise<Blob> {
  const count = grid.items.rawItems.length;
  if (count > MAX_SHEET_ROWS)
    throw new RangeError(`A sheet holds ${MAX_SHEET_ROWS} rows, and the grid has ${count}. Filter it, or export CSV.`);
  const { tracks } = grid.columnLayout;
  const formats = tracks.map(({ column }) =>
    numberFormatOf((column.clipboardContentBinding ?? column.valueBinding)?.stringFormat, grid.language),
  );
  const rows = readGrid(grid, (values, isHeader) =>
    values.map((value, place) => {
      if (value instanceof Date)
        return { type: Date, value: asIfUtc(value), format: hasTime(value) ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd' };
      if (typeof value === 'number') return { type: Number, value, ...(formats[place] && { format: formats[place] }) };
      if (typeof value === 'boolean') return { type: Boolean, value };
      return value === null
        ? null
        : { type: String, value: String(value as string | bigint), ...(isHeader && { fontWeight: 'bold' as const }) };
    }),
  );
  const columns = tracks.map(({ width }) => ({ width: Math.max(10, width / PIXELS_PER_CHARACTER) }));
  const { default: writeXlsxFile } = await import('write-excel-file/universal');
  return writeXlsxFile(rows, { columns, stickyRowsCount: 1 }).toBlob();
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

/** The header and then each row, as values that are null, text, booleans, finite numbers or valid dates. */
function readGrid<Row>(grid: DataGrid, makeRow: (values: unknown[], isHeader: boolean) => Row): Row[] {
  const columns = grid.columnLayout.tracks.map(({ column }) => column);
  const keepsType = (value: unknown): boolean =>
    value === null ||
    /string|boolean|bigint/.test(typeof value) ||
    Number.isFinite(value instanceof Date ? +value : value);
  return ItemProbe.within(grid, (probe) => {
    const readers = columns.map(
      (column) => [column.valueReader(probe, Object), column.valueReader(probe, String)] as const,
    );
    const rows = grid.items.rawItems.map((item) =>
      makeRow(
        readers.map(([typed, text]) => {
          const value = typed(item);
          return keepsType(value) ? value : text(item);
        }),
        false,
      ),
    );
    return [makeRow(columns.map(headerText), true)].concat(rows);
  });
}

function hasTime(date: Date): boolean {
  return date.getHours() + date.getMinutes() + date.getSeconds() > 0;
}

/** A sheet has no time zones, and is to show the time that the grid shows. */
function asIfUtc(date: Date): Date {
  return new Date(+date - date.getTimezoneOffset() * 60_000);
}

/** A sheet's format for the standard numeric formats. Any other leaves the number plain. */
function numberFormatOf(stringFormat: string | null | undefined, culture: CultureInfo): string | undefined {
  const [, kind, digits] = /^(?:\{0:)?([CFNP])(\d?)\}?$/i.exec(stringFormat ?? '') ?? [];
  if (!kind) return undefined;
  const decimals = '0'.repeat(digits ? Number(digits) : 2);
  const plain = decimals ? `0.${decimals}` : '0';
  const [before, after] = formatValue(1, 'C0', culture)
    .split('1')
    .map((text) => text && `"${text}"`);
  return { F: plain, N: `#,##${plain}`, P: `${plain}%`, C: `${before}#,##${plain}${after}` }[kind.toUpperCase()];
}
