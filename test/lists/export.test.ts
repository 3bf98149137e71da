import { DOMParser } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CollectionViewSource, CultureInfo, gridToCsv, gridToXlsx, SortDescription } from 'xamlet';
import { numbered, showGrid } from './parts.js';

const columns = `
  <DataGridTextColumn Header="Due" Binding="{Binding Due, StringFormat=D}" DisplayIndex="2"/>
  <DataGridTextColumn Header="=Name" Binding="{Binding Name}"/>
  <DataGridTextColumn Header="Hidden" Binding="{Binding Name}" Visibility="Collapsed"/>
  <DataGridTextColumn Header="Price" Binding="{Binding Price, StringFormat=C}"/>
  <DataGridCheckBoxColumn Header="Paid" Binding="{Binding Paid}"/>`;

function showOrders() {
  const items = [
    { name: '=SUM(A1:A9)', price: 1234.5, due: new Date(2020, 2, 4), paid: true },
    { name: 'filtered out', price: 0, due: null, paid: false },
    { name: 'Größe "L", <b>\n007', price: -2, due: new Date(2021, 6, 1, 18, 0), paid: false },
    { name: '007', price: null, due: null, paid: false },
  ];
  const view = CollectionViewSource.getDefaultView(items);
  view.filter = ({ price }) => price !== 0;
  view.sortDescriptions.add(new SortDescription('Price'));
  return showGrid({ items, columns }).grid;
}

/** The cells of a workbook's first sheet, each as its type and its value. */
async function readSheet(blob) {
  const files = unzipSync(new Uint8Array(await blob.arrayBuffer()));
  const all = (node, tag) => [...node.getElementsByTagName(tag)];
  const part = (name) => new DOMParser().parseFromString(strFromU8(files[`xl/${name}.xml`]), 'text/xml');
  const strings = all(part('sharedStrings'), 'si').map(({ textContent }) =>
    textContent.replaceAll(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))),
  );
  const sheet = part('worksheets/sheet1');
  expect(all(sheet, 'f')).toEqual([]);
  return all(sheet, 'row').map((row) =>
    Object.fromEntries(
      all(row, 'c')
        .filter(({ textContent }) => textContent)
        .map((cell) => {
          const [type, text] = [cell.getAttribute('t'), cell.textContent];
          return [cell.getAttribute('r')[0], type === 's' ? strings[text] : type === 'b' ? text === '1' : Number(text)];
        }),
    ),
  );
}

test('CSV has the visible columns in their order, and the rows as they are filtered and sorted', () => {
  expect(gridToCsv(showOrders()).split('\r\n')).toEqual([
    "\uFEFF'=Name,Due,Price,Paid",
    '007,,,FALSE',
    '"Größe ""L"", <b>\n007",2021-07-01 18:00:00,-2,FALSE',
    "'=SUM(A1:A9),2020-03-04,1234.5,TRUE",
    '',
  ]);
});

test.each(['=1+1', '+1', '-1', '@A1', ' =1', '\t=1', '＝1'])('%j stays text in CSV', (name) => {
  const { grid } = showGrid({ items: [{ name }], columns: '<DataGridTextColumn Binding="{Binding Name}"/>' });
  expect(gridToCsv(grid, { separator: ';' }).split('\r\n')[1].replaceAll('"', '')).toBe(`'${name}`);
});

test('in a workbook numbers, dates and booleans keep their types, and text stays as it is', async () => {
  expect(await readSheet(await gridToXlsx(showOrders()))).toEqual([
    { A: '=Name', B: 'Due', C: 'Price', D: 'Paid' },
    { A: '007', D: false },
    { A: 'Größe "L", <b>\n007', B: 44_378.75, C: -2, D: false },
    { A: '=SUM(A1:A9)', B: 43_894, C: 1234.5, D: true },
  ]);
});

const gridOf = (values) =>
  showGrid({
    items: values.map((name) => ({ name })),
    columns: '<DataGridTextColumn Header="A" Binding="{Binding Name}"/>',
  }).grid;

const cellsOf = async (values) => (await readSheet(await gridToXlsx(gridOf(values)))).slice(1).map(({ A }) => A);

test('a workbook keeps text that XML cannot hold, or that looks like one of its own escapes', async () => {
  const texts = ['a\u0001b', 'a\r\nb\tc', ' a ', 'Order_x0020_Date', '_x0041_x0042_', '_x0041\u0002', '\uD800\u0085😀'];
  expect(await cellsOf(texts)).toEqual(texts);
});

test('a number that Excel would change is text in a workbook', async () => {
  const numbers = [NaN, 4111111111111111, 9007199254740993n, 999999999999999, 12n, 0.1 + 0.2, 1e300];
  const cells = ['NaN', '4111111111111111', '9007199254740993', 999999999999999, 12, 0.1 + 0.2, 1e300];
  expect(await cellsOf(numbers)).toEqual(cells);
});

test('a date that Excel lacks is text in a workbook', async () => {
  const dates = [new Date(1850, 5, 1, 9), new Date(1900, 1, 28), new Date(1900, 2, 1), new Date(10_000, 0, 1)];
  expect(await cellsOf(dates)).toEqual(['1850-06-01 09:00:00', '1900-02-28', 61, '10000-01-01']);
});

test('a date stays at midnight in a zone whose offset had seconds', async () => {
  vi.stubEnv('TZ', 'Africa/Monrovia');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await cellsOf([new Date(1970, 0, 1)])).toEqual([25_569]);
});

test('a cell that is too long for Excel is refused by its row and column', async () => {
  expect(await cellsOf(['x'.repeat(32_767)])).toEqual(['x'.repeat(32_767)]);
  await expect(cellsOf(['a', 'x'.repeat(32_768)])).rejects.toThrow("row 2 of the column 'A' has 32768");
});

test('a workbook that is compressed in several pieces has all its rows', async () => {
  const texts = numbered(7000, (index) => `Größe ${index}`);
  expect(await cellsOf(texts)).toEqual(texts);
});

test("between semicolons, numbers have the decimal mark of the grid's language, or else of the user", () => {
  const { currentCulture } = CultureInfo;
  onTestFinished(() => void (CultureInfo.currentCulture = currentCulture));
  const grid = gridOf([-1234.5]);
  const cell = (options) => gridToCsv(grid, options).split('\r\n')[1];

  CultureInfo.currentCulture = CultureInfo.get('de-DE');
  expect([cell({ separator: ';' }), cell()]).toEqual(['-1234,5', '-1234.5']);
  grid.language = CultureInfo.get('de-CH');
  expect(cell({ separator: ';' })).toBe('-1234.5');
  expect(cell({ culture: CultureInfo.get('sv-SE') })).toBe('"-1234,5"');
});
