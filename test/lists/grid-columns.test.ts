import { expect, test } from 'vitest';
import { DataGrid, DataGridColumnHeader, DataGridRowHeader, Hyperlink, ItemsControl } from 'xamlet';
import { $area } from '#layers/controls';
import { observable, ObservableCollection } from 'xamlet/mvvm';
import { descendants, part, showGrid, showList, someParts, textsIn } from './parts.js';

const header = (grid, text) => descendants(grid, DataGridColumnHeader).find(({ content }) => content === text);
const headers = (grid) =>
  descendants(grid, DataGridColumnHeader)
    .filter(({ column }) => column)
    .map(({ content }) => content);
const column = (width, path = 'Name') =>
  `<DataGridTextColumn Header="${width}" Binding="{Binding ${path}}" Width="${width}"/>`;
const RIGHT_EDGE = [0.98, 0.5];

test('columns are generated from the members of the items, and a handler can refuse or change one', () => {
  const { list, shown } = showList('<DataGrid/>');
  list.addHandler(DataGrid.autoGeneratingColumnEvent, (_, args) => {
    args.cancel = args.propertyName === 'Count';
    args.column.header = `${args.propertyName}: ${args.propertyType.name}`;
  });
  list.itemsSource = someParts();
  shown.update();
  expect(list.columns.map((each) => [each.header, each.constructor.name])).toEqual([
    ['Name: String', 'DataGridTextColumn'],
    ['IsSold: Boolean', 'DataGridCheckBoxColumn'],
  ]);
  list.itemsSource = [
    {
      'unit price': 2,
      get total() {
        return 6;
      },
    },
  ];
  shown.update();
  expect([
    textsIn(list.itemContainerGenerator.containerFromIndex(0)),
    list.columns.map(({ isReadOnly }) => isReadOnly),
  ]).toEqual([
    ['2', '6'],
    [false, true],
  ]);
});

test('stars share what is left, within their limits, and follow the width of the grid', () => {
  const columns = `${column(98)}${column('*')}<DataGridTextColumn Width="3*" MaxWidth="300"/>`;
  const { widths, shown, viewer } = showGrid({ columns, attributes: 'HeadersVisibility="Column"' });
  expect(widths()).toEqual([98, 75, 225]);
  shown.resize(700, 300);
  expect(widths()).toEqual([98, 300, 300]);
  shown.resize(300, 300);
  expect([widths(), viewer().scrollableWidth]).toEqual([[98, 50, 150], 0]);
});

test('a column that is dragged wider keeps its left edge, and takes from the columns after it', () => {
  const { grid, widths, drag } = showGrid({
    columns: column('*') + column(100) + column(90),
    attributes: 'HeadersVisibility="Column"',
  });
  drag(header(grid, '100'), 30, 0, RIGHT_EDGE);
  expect(widths()).toEqual([208, 130, 60]);
  drag(header(grid, '100'), 100, 0, RIGHT_EDGE);
  expect(widths()).toEqual([208, 170, 20]);
  drag(header(grid, '*'), -50, 0, RIGHT_EDGE);
  expect([widths(), grid.columns.at(0).width.isStar]).toEqual([[158, 195, 45], true]);
});

test('a column is resized by its edge or by Alt and an arrow, unless it forbids that', () => {
  const { grid, widths, drag, shown, cell, keys } = showGrid();
  drag(header(grid, 'Name'), 40, 0, RIGHT_EDGE);
  shown.click(cell(0, 1));
  keys('Alt+ArrowLeft');
  expect(widths()).toEqual([140, 90, 60]);
  grid.canUserResizeColumns = false;
  keys('Alt+ArrowLeft');
  drag(header(grid, 'Name'), 3, 0, RIGHT_EDGE);
  expect(widths()).toEqual([140, 90, 60]);
});

test('dragging a header reorders the columns, and does not sort', () => {
  const { grid, drag, names, row } = showGrid();
  const moved = [];
  grid.addHandler(DataGrid.columnReorderedEvent, (_, args) => moved.push(args.column.header));
  drag(header(grid, 'Name'), 130, 0);
  expect([headers(grid), moved, textsIn(row(0)), names()]).toEqual([
    ['Count', 'Name', 'Sold'],
    ['Name'],
    ['30', 'Bolt'],
    ['Bolt', 'axle', 'Cog'],
  ]);
  expect(grid.columns.map(({ displayIndex }) => displayIndex)).toEqual([1, 0, 2]);
});

test('frozen columns and row headers stand still while the rest scroll under them', () => {
  const { grid, shown, cell, viewer, row } = showGrid({
    attributes: 'FrozenColumnCount="1" RowHeaderWidth="20"',
    width: 200,
  });
  viewer().scrollToHorizontalOffset(50);
  const lefts = [
    descendants(row(0), DataGridRowHeader)[0],
    cell(0, 0),
    header(grid, 'Name'),
    cell(0, 1),
    header(grid, 'Count'),
  ].map((each) => shown.boxOf(each).x);
  expect(lefts).toEqual([1, 21, 21, 71, 71]);
  shown.click(cell(0, 0));
  expect(grid.currentColumn.header).toBe('Name');
});

test('a click sorts, another turns the order, and Shift adds a key', () => {
  const { grid, shown, names, clickWith, items } = showGrid();
  shown.click(header(grid, 'Name'));
  expect(names()).toEqual(['axle', 'Bolt', 'Cog']);
  shown.click(header(grid, 'Count'));
  shown.click(header(grid, 'Count'));
  for (let turn = 0; turn < 2; turn++) clickWith('Shift', header(grid, 'Name'));
  expect([names(), grid.columns.map(({ sortDirection }) => sortDirection)]).toEqual([
    ['Cog', 'Bolt', 'axle'],
    ['Descending', 'Descending', null],
  ]);
  expect(items.map(({ name }) => name)).toEqual(['Bolt', 'axle', 'Cog']);
});

test("a column's own properties bind to the grid's data context", () => {
  class Settings {
    @observable accessor title = 'Part';
    @observable accessor counts = 'Visible';
  }
  const data = new Settings();
  const columns = `<DataGridTextColumn Header="{Binding Title}" Binding="{Binding Name}"/>
    <DataGridTextColumn Header="Count" Binding="{Binding Count}" Visibility="{Binding Counts}"/>`;
  const { grid, shown, row, expectNoWarnings } = showGrid({ columns, data });
  Object.assign(data, { title: 'Article', counts: 'Collapsed' });
  shown.update();
  expect([headers(grid), textsIn(row(0))]).toEqual([['Article'], ['Bolt']]);
  expectNoWarnings();
});

test('a combo box column shows the caption of a key, and a hyperlink column links', () => {
  const columns = `<DataGridComboBoxColumn Width="90" ItemsSource="{Binding Sizes}" DisplayMemberPath="Label" SelectedValuePath="Key" SelectedValueBinding="{Binding Size}"/>
    <DataGridHyperlinkColumn Binding="{Binding Link}" ContentBinding="{Binding Size}"/>`;
  const items = [{ size: 2, link: 'https://example.com/a' }];
  const { grid, shown, cell, keys, expectNoWarnings } = showGrid({
    columns,
    items,
    data: {
      sizes: [
        { key: 1, label: 'Small' },
        { key: 2, label: 'Large' },
      ],
    },
  });
  const opened = [];
  grid.addHandler(Hyperlink.requestNavigateEvent, (_, args) => (args.handled = opened.push(args.uri) > 0));
  expect(textsIn(cell(0, 0))).toEqual(['Large']);
  shown.click(cell(0, 0));
  keys('F2', 'ArrowUp', 'Enter');
  expect([items[0].size, textsIn(cell(0, 0))]).toEqual([1, ['Small']]);
  shown.click(cell(0, 1).content.inlines.at(0)[$area]);
  expect(opened).toEqual(['https://example.com/a']);
  expectNoWarnings();
});

test("styles and templates reach rows, cells and headers, and a column's own win", () => {
  const style = (member, type, tag) =>
    `<${member}><Style TargetType="${type}"><Setter Property="Tag" Value="${tag}"/></Style></${member}>`;
  const { grid, row, cell } = showGrid({
    attributes: 'AlternatingRowBackground="Red" RowBackground="Blue"',
    members: `${style('DataGrid.RowStyle', 'DataGridRow', '{Binding Name}')}${style('DataGrid.CellStyle', 'DataGridCell', 'grid')}
      ${style('DataGrid.ColumnHeaderStyle', 'DataGridColumnHeader', 'grid')}${style('DataGrid.RowHeaderStyle', 'DataGridRowHeader', '{Binding Count}')}
      <DataGrid.RowHeaderTemplate><DataTemplate><TextBlock Text="#"/></DataTemplate></DataGrid.RowHeaderTemplate>`,
    columns: `<DataGridTextColumn Header="A"/>
      <DataGridTextColumn Header="B">${style('DataGridColumn.CellStyle', 'DataGridCell', 'own')}${style('DataGridColumn.HeaderStyle', 'DataGridColumnHeader', 'own')}
        <DataGridColumn.HeaderTemplate><DataTemplate><TextBlock Text="{Binding StringFormat=[{0}]}"/></DataTemplate></DataGridColumn.HeaderTemplate>
      </DataGridTextColumn>`,
  });
  const rowHeader = descendants(row(1), DataGridRowHeader)[0];
  expect(
    [row(1), rowHeader, cell(0, 0), cell(0, 1), header(grid, 'A'), header(grid, 'B')].map(({ tag }) => tag),
  ).toEqual(['axle', 4, 'grid', 'own', 'grid', 'own']);
  expect([textsIn(header(grid, 'B')), textsIn(rowHeader)]).toEqual([['[B]'], ['#']]);
  expect(
    [0, 1, 2].map((index) => [ItemsControl.getAlternationIndex(row(index)), String(row(index).background.color)]),
  ).toEqual([
    [0, '#FF0000FF'],
    [1, '#FFFF0000'],
    [0, '#FF0000FF'],
  ]);
});

test('details show under the selected row, and for any item that asks', () => {
  const members =
    '<DataGrid.RowDetailsTemplate><DataTemplate><TextBlock Text="{Binding Name, StringFormat=About {0}}"/></DataTemplate></DataGrid.RowDetailsTemplate>';
  const { grid, shown, cell, items } = showGrid({ members });
  const details = () => shown.texts.filter((text) => text.startsWith('About'));
  expect(details()).toEqual([]);
  shown.click(cell(1, 0));
  grid.setDetailsVisibilityForItem(items.at(2), 'Visible');
  expect(details()).toEqual(['About axle', 'About Cog']);
  shown.click(cell(0, 0));
  expect(details()).toEqual(['About Bolt', 'About Cog']);
});

test('only the columns in view are built, and End reaches the last', () => {
  const items = new ObservableCollection([part('Bolt')]);
  const columns = Array.from(
    { length: 300 },
    (_, index) => `<DataGridTextColumn Header="${index}" Binding="{Binding Name}" Width="100"/>`,
  ).join('');
  const { grid, shown, cell, keys } = showGrid({ items, columns });
  expect(headers(grid)).toEqual(['0', '1', '2', '3', '4']);
  shown.click(cell(0, 0));
  keys('End');
  expect(headers(grid)).toEqual(['295', '296', '297', '298', '299']);
  expect(shown.boxOf(cell(0, 299)).right).toBe(399);
});
