import { DOMParser } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { CollectionViewSource, gridToCsv, gridToXlsx, SortDescription } from 'xamlet';
import { showGrid } from './parts.js';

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
  const strings = all(part('sharedStrings'), 'si').map(({ textContent }) => textContent);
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

test('a character that XML cannot hold does not spoil a workbook', async () => {
  const { grid } = showGrid({
    items: [{ name: 'a\u0001b' }, { name: NaN }],
    columns: '<DataGridTextColumn Header="A" Binding="{Binding Name}"/>',
  });
  expect(await readSheet(await gridToXlsx(grid))).toEqual([{ A: 'A' }, { A: 'ab' }, { A: 'NaN' }]);
});
