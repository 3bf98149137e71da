import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CollectionViewSource, DataGrid, DataGridCellInfo, Selector, SortDescription } from 'xamlet';
import { ObservableCollection } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';

let made = 0;
const rowsOf = (length) => Array.from({ length }, () => ({ id: made++, key: (made * 7919) % 101 }));
const ids = (rows) => [...rows].map(({ id }) => id);
const ascending = (rows) => ids(rows).sort((one, other) => one - other);

const step = fc.record({
  kind: fc.constantFrom('select', 'select', 'unselect', 'splice', 'move', 'reverse'),
  at: fc.nat(),
  count: fc.oneof(fc.nat(2), fc.nat(400)),
  other: fc.oneof(fc.nat(2), fc.nat(400)),
});

test.each([
  '<ListBox SelectionMode="Extended" DisplayMemberPath="Id"/>',
  '<DataGrid SelectionUnit="Cell" IsReadOnly="True"/>',
])('in %s, hundreds of selected items stay selected through any changes', (xaml) => {
  const list = showXaml(xaml, { height: 60 }).view;
  const ofCells = list instanceof DataGrid;
  const selected = () => (ofCells ? [...list.selectedCells].map(({ item }) => item) : list.selectedItems);
  const set = (method, row) =>
    ofCells
      ? list.selectedCells[method](new DataGridCellInfo(row, list.columns.at(0)))
      : list.selectedItems[method](row);
  const property = fc.property(fc.boolean(), fc.array(step, { maxLength: 20, size: 'max' }), (isSorted, steps) => {
    const rows = new ObservableCollection(rowsOf(900));
    if (isSorted) CollectionViewSource.getDefaultView(rows).sortDescriptions.add(new SortDescription('Key'));
    list.itemsSource = rows;
    const model = new Set();
    for (const { kind, at, count, other } of steps) {
      const index = at % (rows.length || 1);
      const range = rows.toArray().slice(index, index + count);
      if (kind === 'select') for (const row of range) if (!model.has(row) && model.add(row)) set('add', row);
      if (kind === 'unselect') for (const row of range) if (model.delete(row)) set('remove', row);
      if (kind === 'splice') for (const row of rows.splice(index, range.length, rowsOf(other))) model.delete(row);
      if (kind === 'reverse') rows.splice(index, range.length, range.toReversed());
      if (kind === 'move' && rows.length > 0) rows.move(index, other % rows.length);
      expect(ids(list.items)).toEqual(ids(isSorted ? rows.toArray().sort((a, b) => a.key - b.key) : rows));
      if (ofCells) expect([list.selectedCells.length, ascending(selected())]).toEqual([model.size, ascending(model)]);
      else expect([list.selectedItem, ids(selected())]).toEqual([[...model][0] ?? null, ids(model)]);
    }
    if (ofCells) return;
    let unselected = [];
    list.addHandler(Selector.selectionChangedEvent, (_, { removedItems }) => (unselected = removedItems));
    list.unselectAll();
    expect(ids(unselected)).toEqual(ids(model));
  });
  fc.assert(property, { numRuns: 25 });
});

test('items that are in a list twice all stay selected when it is put in another order', () => {
  const list = showXaml('<ListBox SelectionMode="Extended"/>').view;
  const words = (list.itemsSource = new ObservableCollection(['a', 'b', 'a', 'b']));
  list.selectAll();
  words.replaceAll(['b', 'b', 'a', 'a']);
  list.updateLayout();
  const containers = [0, 1, 2, 3].map((index) => list.itemContainerGenerator.containerFromIndex(index));
  expect(containers.map(({ isSelected }) => isSelected)).toEqual([true, true, true, true]);
});

test('SelectedItems finds any number of dates by their values', () => {
  const list = showXaml('<ListBox SelectionMode="Extended"/>').view;
  const days = () => Array.from({ length: 50 }, (_, day) => new Date(2024, 0, day));
  list.itemsSource = days();
  list.selectedItems.addRange(days());
  list.selectedItems.removeAt(0);
  expect(list.selectedIndex).toBe(1);
  list.items.forEach((_, index) => index < 49 && index > 0 && list.selectedItems.removeAt(0));
  expect(list.selectedIndex).toBe(49);
});
