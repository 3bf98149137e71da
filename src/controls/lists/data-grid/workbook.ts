// An Excel workbook of one sheet. Libraries for this compress in a worker made from a blob, which a content security
// policy forbids, and they drop the characters that XML cannot hold.
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { element, escapeXml } from '../../../syntax/index.js';

/** A date is a number with the format of a date. */
export type Cell = null | boolean | string | { readonly number: number; readonly format: string | undefined };

export interface Sheet {
  /** Of each column, in characters. */
  readonly widths: readonly number[];
  /** The first is the header, which is bold and does not scroll. */
  readonly rows: readonly (readonly Cell[])[];
}

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const MEDIA_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** The parts that the workbook refers to, by their kind. */
const PARTS = { worksheet: 'worksheets/sheet1.xml', sharedStrings: 'sharedStrings.xml', styles: 'styles.xml' };

/** Style 0 is plain, style 1 is bold, and one for each number format follows. */
const HEADER_STYLE = 1;
const FIRST_FORMAT_STYLE = 2;
/** Lower numbers belong to Excel's own formats. */
const FIRST_FORMAT_ID = 164;

/** Characters of XML that are compressed at a time, since a large sheet is longer than a string can be. */
const CHUNK_LENGTH = 1 << 18;

/** Gives each distinct text a number, from 0. */
class TextTable {
  readonly #indexes = new Map<string, number>();

  get texts(): string[] {
    return [...this.#indexes.keys()];
  }

  indexOf(text: string): number {
    if (!this.#indexes.has(text)) this.#indexes.set(text, this.#indexes.size);
    return this.#indexes.get(text)!;
  }
}

export function writeWorkbook(sheet: Sheet): Blob {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const addPart = (name: string, pieces: Iterable<string>): void => {
    const entry = new ZipDeflate(name, { level: 4 });
    zip.add(entry);
    let pending = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
    for (const piece of pieces) {
      pending += piece;
      if (pending.length < CHUNK_LENGTH) continue;
      entry.push(strToU8(pending));
      pending = '';
    }
    entry.push(strToU8(pending), true);
  };

  const [strings, formats] = [new TextTable(), new TextTable()];
  const sheets = element('sheets', {}, element('sheet', { name: 'Sheet1', sheetId: 1, 'r:id': 'worksheet' }));
  addPart('[Content_Types].xml', [contentTypesXml()]);
  addPart('_rels/.rels', [relationshipsXml({ officeDocument: 'xl/workbook.xml' })]);
  addPart('xl/workbook.xml', [element('workbook', { xmlns: MAIN, 'xmlns:r': RELATIONSHIPS }, sheets)]);
  addPart('xl/_rels/workbook.xml.rels', [relationshipsXml(PARTS)]);
  addPart(`xl/${PARTS.worksheet}`, sheetXml(sheet, strings, formats));
  addPart(`xl/${PARTS.sharedStrings}`, stringsXml(strings.texts));
  addPart(`xl/${PARTS.styles}`, [stylesXml(formats.texts)]);
  zip.end();
  return new Blob(chunks, { type: `${MEDIA_TYPE}.sheet` });
}

function contentTypesXml(): string {
  const types = [
    element('Default', { Extension: 'rels', ContentType: 'application/vnd.openxmlformats-package.relationships+xml' }),
    element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    ...Object.entries({ 'sheet.main': 'workbook.xml', ...PARTS }).map(([kind, part]) =>
      element('Override', { PartName: `/xl/${part}`, ContentType: `${MEDIA_TYPE}.${kind}+xml` }),
    ),
  ];
  return element('Types', { xmlns: `${PACKAGE}/content-types` }, types.join(''));
}

function relationshipsXml(targets: Readonly<Record<string, string>>): string {
  const list = Object.entries(targets).map(([kind, Target]) =>
    element('Relationship', { Id: kind, Type: `${RELATIONSHIPS}/${kind}`, Target }),
  );
  return element('Relationships', { xmlns: `${PACKAGE}/relationships` }, list.join(''));
}

/** A to Z, then AA and so on. */
function columnName(index: number): string {
  return (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

function* sheetXml({ widths, rows }: Sheet, strings: TextTable, formats: TextTable): Iterable<string> {
  const cellXml = (cell: Cell, row: number, column: number): string => {
    if (cell === null) return '';
    const start = `<c r="${columnName(column)}${row + 1}"`;
    if (typeof cell === 'boolean') return `${start} t="b"><v>${Number(cell)}</v></c>`;
    if (typeof cell === 'string')
      return `${start}${row === 0 ? ` s="${HEADER_STYLE}"` : ''} t="s"><v>${strings.indexOf(cell)}</v></c>`;
    const style = cell.format ? ` s="${FIRST_FORMAT_STYLE + formats.indexOf(cell.format)}"` : '';
    return `${start}${style}><v>${cell.number}</v></c>`;
  };
  const pane = element('pane', { ySplit: 1, topLeftCell: 'A2', activePane: 'bottomLeft', state: 'frozen' });
  const columns = widths.map((width, index) =>
    element('col', { min: index + 1, max: index + 1, width, customWidth: 1 }),
  );

  yield `<worksheet xmlns="${MAIN}">`;
  yield element('sheetViews', {}, element('sheetView', { workbookViewId: 0 }, pane));
  if (columns.length > 0) yield element('cols', {}, columns.join(''));
  yield '<sheetData>';
  for (const [row, cells] of rows.entries())
    yield element('row', { r: row + 1 }, cells.map((cell, column) => cellXml(cell, row, column)).join(''));
  yield '</sheetData></worksheet>';
}

/**
 * A workbook writes a character that XML cannot hold, or would not keep, as `_x0001_`. So text that has that form by
 * itself gets its underscore written in the same way.
 */
function escapeText(text: string): string {
  const code = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return escapeXml(
    text.replaceAll(/_(?=x[\da-f]{4})|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/giu, (character) => `_x${code(character)}_`),
  );
}

function* stringsXml(texts: readonly string[]): Iterable<string> {
  yield `<sst xmlns="${MAIN}">`;
  for (const text of texts) yield `<si><t xml:space="preserve">${escapeText(text)}</t></si>`;
  yield '</sst>';
}

function stylesXml(formats: readonly string[]): string {
  const list = (name: string, items: readonly string[]): string =>
    items.length > 0 ? element(name, { count: items.length }, items.join('')) : '';
  const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  const fill = (patternType: string): string => element('fill', {}, element('patternFill', { patternType }));
  const plain = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };
  const numberFormats = formats.map((formatCode, index) => ({ numFmtId: FIRST_FORMAT_ID + index, formatCode }));
  const lists = [
    list(
      'numFmts',
      numberFormats.map((format) => element('numFmt', format)),
    ),
    list('fonts', [font(''), font('<b/>')]),
    // Excel expects these two in every workbook.
    list('fills', [fill('none'), fill('gray125')]),
    list('borders', ['<border/>']),
    list('cellStyleXfs', [element('xf', plain)]),
    list('cellXfs', [
      element('xf', { ...plain, xfId: 0 }),
      element('xf', { ...plain, xfId: 0, fontId: 1, applyFont: 1 }),
      ...numberFormats.map(({ numFmtId }) => element('xf', { ...plain, xfId: 0, numFmtId, applyNumberFormat: 1 })),
    ]),
    list('cellStyles', [element('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })]),
  ];
  return element('styleSheet', { xmlns: MAIN }, lists.join(''));
}
