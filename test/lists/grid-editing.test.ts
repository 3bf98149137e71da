import { expect, test } from 'vitest';
import { CollectionViewSource, DataGrid, SortDescription, Validation, ValidationResult, ValidationRule } from 'xamlet';
import { MirroredCollection, observable, ObservableCollection, ObservableValidator, range } from 'xamlet/mvvm';
import { $viewHost } from '#layers/framework';
import { Part, showGrid, someParts, textsIn } from './parts.js';

test('typing replaces a value, and Enter commits it and goes down', () => {
  const { shown, cell, items, current } = showGrid();
  shown.click(cell(0, 1));
  shown.type('12');
  expect(items.at(0).count).toBe(30);
  shown.press('Enter');
  expect([items.at(0).count, current(), cell(0, 1).isEditing]).toEqual([12, [1, 1], false]);
});

test('Escape undoes the cell, and again the row', () => {
  const { shown, cell, items, keys, row } = showGrid();
  shown.click(cell(0, 0));
  keys('N', 'Tab', '7', 'Escape');
  expect([textsIn(row(0)), row(0).isEditing]).toEqual([['N', '30'], true]);
  keys('Escape');
  expect([textsIn(row(0)), items.at(0).name, row(0).isEditing]).toEqual([['Bolt', '30'], 'Bolt', false]);
});

test('a second click edits, and the space bar ticks a check box', () => {
  const { shown, cell, items, keys } = showGrid();
  shown.click(cell(0, 0));
  shown.click(cell(0, 0));
  expect(cell(0, 0).isEditing).toBe(true);
  keys('Escape', 'End', 'Space', 'Enter');
  expect(items.at(0).isSold).toBe(true);
});

test('a value that is not valid keeps the edit open, wherever one tries to go', () => {
  const { shown, cell, row, items, keys, current } = showGrid();
  shown.click(cell(0, 1));
  keys('x', 'Enter', 'Tab');
  shown.click(cell(2, 0));
  expect([current(), cell(0, 1).content.isKeyboardFocused, Validation.getHasError(row(0)), items.at(0).count]).toEqual([
    [0, 1],
    true,
    true,
    30,
  ]);
  keys('Backspace', '5', 'Enter');
  expect([current(), Validation.getHasError(row(0)), items.at(0).count]).toEqual([[1, 1], false, 5]);
});

test("an item's own rule refuses a value, and Escape brings the old one back", () => {
  class Line extends ObservableValidator {
    @range(1, 9) @observable accessor count = 3;
  }
  const { shown, cell, keys, items } = showGrid({
    items: [new Line()],
    columns: '<DataGridTextColumn Binding="{Binding Count}" Width="80"/>',
  });
  shown.click(cell(0, 0));
  keys('0', 'Enter');
  expect(cell(0, 0).isEditing).toBe(true);
  keys('Escape');
  expect([items[0].count, items[0].hasErrors, cell(0, 0).isEditing]).toEqual([3, false, false]);
});

test('a rule for the row holds the focus in it, and marks its header', () => {
  class NoneSold extends ValidationRule {
    validate({ items: [{ count, isSold }] }) {
      return new ValidationResult(!isSold || count > 0, 'Nothing to sell.');
    }
  }
  const members =
    '<DataGrid.RowValidationRules><local:NoneSold ValidationStep="UpdatedValue"/></DataGrid.RowValidationRules>';
  const { shown, cell, row, keys, current } = showGrid({ members, types: { NoneSold } });
  shown.click(cell(1, 1));
  keys('0', 'Enter');
  expect([current(), textsIn(row(1)), Validation.getErrors(row(1))[0].errorContent]).toEqual([
    [1, 1],
    ['axle', '0', '!'],
    'Nothing to sell.',
  ]);
  keys('2', 'Enter');
  expect([current(), textsIn(row(1))]).toEqual([
    [2, 1],
    ['axle', '2'],
  ]);
});

test('an edit raises its events in order, tells the item, and can be refused', () => {
  const log = [];
  const item = {
    name: 'Bolt',
    count: 1,
    isSold: false,
    ...Object.fromEntries(['beginEdit', 'endEdit', 'cancelEdit'].map((name) => [name, () => log.push(name)])),
  };
  const { grid, shown, cell, keys } = showGrid({ items: [item], attributes: 'CanUserAddRows="False"' });
  for (const name of ['beginningEdit', 'preparingCellForEdit', 'cellEditEnding', 'rowEditEnding'])
    grid.addHandler(DataGrid[`${name}Event`], (_, args) => {
      log.push(name);
      args.cancel = args.column?.header === 'Count';
    });
  shown.click(cell(0, 0));
  keys('F2', 'Enter');
  expect(log.splice(0)).toEqual([
    'beginningEdit',
    'beginEdit',
    'preparingCellForEdit',
    'cellEditEnding',
    'rowEditEnding',
    'endEdit',
  ]);
  keys('ArrowRight', 'F2');
  expect([log, cell(0, 1).isEditing]).toEqual([['beginningEdit'], false]);
});

test('a read-only grid or column cannot be edited', () => {
  const { grid, shown, cell, keys, items } = showGrid({ attributes: 'IsReadOnly="True"' });
  shown.click(cell(0, 0));
  keys('x', 'F2', 'Delete');
  grid.isReadOnly = false;
  grid.columns.at(0).isReadOnly = true;
  keys('x');
  expect([cell(0, 0).isEditing, items.length]).toEqual([false, 3]);
});

test('the blank row adds an item of the same class, and Escape takes it back', () => {
  const { shown, cell, keys, items, row, names, expectNoWarnings } = showGrid();
  shown.click(cell(3, 0));
  keys('N', 'Tab', '8', 'Enter');
  expect([items.at(3) instanceof Part, items.at(3).count, row(4).isNewItem, row(3).isNewItem]).toEqual([
    true,
    8,
    true,
    false,
  ]);
  keys('9');
  expect(items.length).toBe(5);
  keys('Escape', 'Escape');
  expect([names(), row(4).isNewItem]).toEqual([['Bolt', 'axle', 'Cog', 'N'], true]);
  expectNoWarnings();
});

test('in a sorted view a new item stays under the hands until its row is committed', () => {
  const items = someParts();
  CollectionViewSource.getDefaultView(items).sortDescriptions.add(new SortDescription('Name'));
  const { shown, cell, keys, names } = showGrid({ items });
  shown.click(cell(3, 0));
  keys('b', 'Tab', '1');
  expect(cell(3, 1).isEditing).toBe(true);
  keys('Enter');
  expect(names()).toEqual(['axle', 'b', 'Bolt', 'Cog']);
});

test('an empty grid adds the item that a handler makes', () => {
  const { grid, shown, cell, keys } = showGrid({ items: null });
  grid.addHandler(DataGrid.addingNewItemEvent, (_, args) => (args.newItem = new Part()));
  const items = (grid.itemsSource = new ObservableCollection());
  shown.update();
  shown.click(cell(0, 0));
  keys('N', 'Enter');
  expect(items.map(({ name }) => name)).toEqual(['N']);
});

test.each([
  ['collection', someParts],
  ['array', () => someParts().toArray()],
])('Delete takes the selected rows out of a %s', (_, make) => {
  const { shown, cell, keys, items, grid } = showGrid({ items: make() });
  shown.click(cell(0, 0));
  keys('Shift+ArrowDown', 'Delete');
  expect([items.map(({ name }) => name), grid.selectedItem.name]).toEqual([['Cog'], 'Cog']);
});

test('a mirrored collection, which only its source can change, has no blank row and deletes nothing', () => {
  const { shown, cell, keys, names, row } = showGrid({ items: new MirroredCollection(someParts(), (each) => each) });
  shown.click(cell(0, 0));
  keys('Delete');
  expect([names().length, row(3)]).toEqual([3, null]);
});

test('an edit ends with its item, and writes to no other', () => {
  const { shown, cell, keys, items, names } = showGrid();
  shown.click(cell(0, 0));
  keys('x');
  items.removeAt(0);
  shown.update();
  keys('Enter');
  expect([names(), cell(0, 0).isEditing]).toEqual([['axle', 'Cog'], false]);
});

test('an edit is committed when the focus leaves the grid', () => {
  const { grid, shown, cell, keys, items } = showGrid();
  shown.click(cell(0, 0));
  keys('x');
  grid[$viewHost].root.focus();
  shown.update();
  expect([items.at(0).name, cell(0, 0).isEditing]).toEqual(['x', false]);
});

test('a template column swaps in its editing template', () => {
  const columns = `<DataGridTemplateColumn Width="90">
    <DataGridTemplateColumn.CellTemplate><DataTemplate><TextBlock Text="{Binding Name}"/></DataTemplate></DataGridTemplateColumn.CellTemplate>
    <DataGridTemplateColumn.CellEditingTemplate><DataTemplate><TextBox Text="{Binding Name}"/></DataTemplate></DataGridTemplateColumn.CellEditingTemplate>
  </DataGridTemplateColumn>`;
  const { shown, cell, keys, names } = showGrid({ columns });
  shown.click(cell(0, 0));
  keys('F2', 'End', 's', 'Enter', 'F2', 'End', 's', 'Escape');
  expect([names(), textsIn(cell(1, 0))]).toEqual([['Bolts', 'axle', 'Cog'], ['axle']]);
});
