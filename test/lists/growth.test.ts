import { expect, test } from 'vitest';
import { stepsOf } from '../support/steps.js';

const { ObservableCollection } = await import('xamlet/mvvm');
const { openScene, selectAll, WORK } = await import('../../bench/selection-work.js');

const [FEW, MANY] = [400, 2000];

/** Five times the rows would be 25 times the steps if each change went through the whole selection. */
const MOST_GROWTH = 7;

const selectedIn = (list) => (list.selectionUnit === 'Cell' ? list.selectedCells : list.selectedItems).length;

test.each([
  ['ListBox', 'plain'],
  ['ListBox', 'grouped'],
  ['ListView', 'sorted and filtered'],
  ['DataGrid of rows', 'sorted and filtered'],
  ['DataGrid of rows', 'grouped'],
  ['DataGrid of cells', 'plain'],
])('in a %s that is %s, changes among many selected rows take steps in line with their number', (kind, shape) => {
  expectEachLinear(kind, shape, ['select one by one', 'unselect one by one', 'insert one by one', 'remove one by one']);
});

test.each(['plain', 'sorted and filtered', 'grouped'])('so do Ctrl+A and Delete in a grid that is %s', (shape) => {
  expectEachLinear('DataGrid of rows', shape, ['Delete']);
});

function expectEachLinear(kind, shape, names) {
  const [few, many] = [FEW, MANY].map((count) => {
    const scene = openScene(kind, shape, count);
    const { list, shown } = scene;
    const { length } = list.items;
    const columns = list.selectionUnit === 'Cell' ? 2 : 1;
    const left = {
      'select one by one': length,
      'unselect one by one': length * (columns - 1),
      'insert one by one': length * columns,
    };
    const steps = names.map((name) => {
      if (name !== 'select one by one') selectAll(scene);
      const count = stepsOf(() => WORK[name](scene));
      if (name === 'Delete') expect(list.items.length).toBe(0);
      else expect(selectedIn(list), name).toBe(left[name] ?? 0);
      return count;
    });
    shown.dispose();
    return steps;
  });
  names.forEach((name, place) => expect(many[place] / few[place], name).toBeLessThan(MOST_GROWTH));
}

test('so do items that arrive one by one while SelectedItems waits for them', () => {
  const [few, many] = [FEW, MANY].map((count) => {
    const { list, rows, shown } = openScene('ListBox', 'plain', count);
    const awaited = rows.splice(0, count);
    list.selectedItems = new ObservableCollection(awaited);
    const steps = stepsOf(() => awaited.forEach((row) => rows.add(row)));
    expect(list.selectedItem).toBe(awaited[0]);
    list.unselectAll();
    expect(list.selectedItems.length).toBe(0);
    shown.dispose();
    return steps;
  });
  expect(many / few).toBeLessThan(MOST_GROWTH);
});
