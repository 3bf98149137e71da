import { expect, test } from 'vitest';
import { Clipboard, CollectionViewSource, DataGrid, DataGridRowHeader, PropertyGroupDescription } from 'xamlet';
import { descendants, numbered, part, showGrid, someParts } from './parts.js';

const selectedNames = (grid) => grid.selectedItems.map(({ name }) => name);
const selectedCells = (grid) => [...grid.selectedCells].map(({ item, column }) => `${item.name} ${column.header}`);

test('rows are selected by click, with Ctrl and Shift, and by dragging', () => {
  const { grid, shown, cell, clickWith, drag } = showGrid();
  shown.click(cell(0, 0));
  clickWith('Control', cell(2, 1));
  expect(selectedNames(grid)).toEqual(['Bolt', 'Cog']);
  clickWith('Shift', cell(1, 0));
  expect(selectedNames(grid)).toEqual(['Cog', 'axle']);
  drag(cell(0, 0), 0, 20);
  expect([selectedNames(grid), cell(1, 2).isSelected, cell(2, 2).isSelected]).toEqual([['Bolt', 'axle'], true, false]);
});

test('cells are selected as a block, and a row header selects its row', () => {
  const { grid, shown, cell, row, keys } = showGrid({
    attributes: 'SelectionUnit="CellOrRowHeader" RowHeaderWidth="20"',
  });
  const changes = [];
  grid.addHandler(DataGrid.selectedCellsChangedEvent, (_, { addedCells, removedCells }) =>
    changes.push([addedCells.length, removedCells.length]),
  );
  shown.click(cell(0, 0));
  keys('Shift+ArrowRight', 'Shift+ArrowDown');
  expect([selectedCells(grid), selectedNames(grid)]).toEqual([
    ['Bolt Name', 'Bolt Count', 'axle Name', 'axle Count'],
    [],
  ]);
  shown.click(descendants(row(2), DataGridRowHeader)[0]);
  expect([selectedNames(grid), changes]).toEqual([
    ['Cog'],
    [
      [1, 0],
      [1, 0],
      [2, 0],
      [3, 4],
    ],
  ]);
});

test('the selection and the current cell stay with their item through a sort', () => {
  const { grid, shown, cell, keys, current } = showGrid({ attributes: 'SelectionUnit="Cell"' });
  shown.click(cell(0, 0));
  keys('F3');
  expect([selectedCells(grid), current(), cell(1, 0).isKeyboardFocused, cell(0, 0).isSelected]).toEqual([
    ['Bolt Name'],
    [1, 0],
    true,
    false,
  ]);
});

test('the keys reach every edge, and a page is a viewport of rows', () => {
  const { shown, cell, keys, current } = showGrid({
    items: numbered(500, (index) => part(`P${index}`)),
    attributes: 'CanUserAddRows="False" RowHeight="25"',
  });
  shown.click(cell(0, 0));
  const places = [
    'PageDown',
    'End',
    'Tab',
    'Shift+Tab',
    'Control+ArrowDown',
    'Control+ArrowLeft',
    'PageUp',
    'Control+End',
    'Control+Home',
  ].map((key) => {
    keys(key);
    const [index, column] = current();
    const { y, bottom } = shown.boxOf(cell(index, column));
    expect([cell(index, column).isKeyboardFocused, y > 20 && bottom < 300]).toEqual([true, true]);
    return [index, column];
  });
  expect(places).toEqual([
    [9, 0],
    [9, 2],
    [10, 0],
    [9, 2],
    [499, 2],
    [499, 0],
    [490, 0],
    [499, 2],
    [0, 0],
  ]);
});

test('arrows cross from one group to the next, and the blank row comes after them all', () => {
  const items = someParts();
  CollectionViewSource.getDefaultView(items).groupDescriptions.add(new PropertyGroupDescription('Count'));
  const { grid, shown, cell, keys } = showGrid({
    items,
    members: '<DataGrid.GroupStyle><GroupStyle HeaderStringFormat="{}{0} left"/></DataGrid.GroupStyle>',
  });
  shown.click(cell(1, 0));
  keys('ArrowDown');
  expect(selectedNames(grid)).toEqual(['axle']);
  keys('ArrowDown', 'N', 'Tab', '4', 'Enter');
  expect(shown.texts.slice(3).filter((text) => !/^\d+$/.test(text))).toEqual([
    '30 left',
    'Bolt',
    'Cog',
    '4 left',
    'axle',
    'N',
  ]);
});

test('a row that is edited into another group stays selected', () => {
  const items = someParts();
  CollectionViewSource.getDefaultView(items).groupDescriptions.add(new PropertyGroupDescription('Count'));
  const { grid, shown, cell, keys, names } = showGrid({
    items,
    members: '<DataGrid.GroupStyle><GroupStyle/></DataGrid.GroupStyle>',
  });
  shown.click(cell(1, 1));
  keys('4', 'Control+Enter');
  expect([names(), selectedNames(grid), cell(2, 1).isSelected, cell(2, 1).isKeyboardFocused]).toEqual([
    ['Bolt', 'axle', 'Cog'],
    ['Cog'],
    true,
    true,
  ]);
});

test('Ctrl+C copies the selection as a spreadsheet takes it, with nothing that would run as a formula', async () => {
  const items = [part('=1+1', -5), part('two\tparts', 2, true)];
  const { grid, shown, cell, keys } = showGrid({ items, attributes: 'ClipboardCopyMode="IncludeHeader"' });
  shown.click(cell(0, 0));
  keys('Control+a', 'Control+c');
  expect(await Clipboard.getText()).toBe(`Name\tCount\tSold\r\n'=1+1\t-5\tFalse\r\n"two\tparts"\t2\tTrue\r\n`);
  Object.assign(grid, { selectionUnit: 'Cell', clipboardCopyMode: 'ExcludeHeader' });
  shown.click(cell(1, 1));
  keys('Control+c');
  expect(await Clipboard.getText()).toBe('2\r\n');
});
