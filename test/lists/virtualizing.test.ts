import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  CollectionViewSource,
  DataGrid,
  DataGridRow,
  ItemsControl,
  ListBoxItem,
  PropertyGroupDescription,
  Validation,
} from 'xamlet';
import { ObservableCollection } from 'xamlet/mvvm';
import { descendants, numbered, part, showGrid, showList, textsIn } from './parts.js';
import { showXaml } from '../support/xaml.js';

function showBox(items, attributes = '', members = '') {
  const parts = showList(
    `<ListBox ItemsSource="{Binding}" ${attributes}>${members}
       <ListBox.ItemTemplate><DataTemplate><TextBlock Text="{Binding Name}" Height="{Binding Height}"/></DataTemplate></ListBox.ItemTemplate>
     </ListBox>`,
    { data: items },
  );
  const built = () => (parts.shown.update(), descendants(parts.list, ListBoxItem));
  return { ...parts, built };
}

const uneven = (index) => ({ name: `Item ${index}`, height: 12 + ((index * 7) % 50), group: Math.floor(index / 300) });

/** Leaves two spare containers after the view, which must keep their items for layout to settle. */
const SWAPS_LEFTOVERS = [
  ['scroll', 0.0046],
  ...['move', 'insert', 'remove', 'select', 'nudge'].map((kind) => [kind, 0]),
];

test.each(['Item', 'Pixel'])(
  'by %s, the rows in view always follow each other and fill the viewport, through any changes',
  (unit) => {
    const step = fc.tuple(
      fc.constantFrom('scroll', 'nudge', 'insert', 'remove', 'move', 'select'),
      fc.double({ min: 0, max: 0.999, noNaN: true }),
    );
    fc.assert(
      fc.property(fc.array(step, { minLength: 5, maxLength: 12 }), (steps) => {
        const items = new ObservableCollection(numbered(2000, uneven));
        const { list, shown, viewer, built } = showBox(
          items,
          `VirtualizingPanel.ScrollUnit="${unit}" VirtualizingPanel.VirtualizationMode="Recycling" AlternationCount="3"`,
        );
        for (const [kind, share] of steps) {
          const near = Math.min(items.length - 1, items.indexOf(built()[0].content) + Math.floor(share * 8));
          if (kind === 'scroll') viewer().scrollToVerticalOffset(share * 1.2 * viewer().scrollableHeight);
          if (kind === 'nudge') viewer()[share < 0.5 ? 'pageUp' : 'lineDown']();
          if (kind === 'insert') items.insert(near, uneven(5000 + near));
          if (kind === 'remove') items.removeAt(near);
          if (kind === 'move') items.move(near, Math.floor(share * items.length));
          if (kind === 'select') list.selectedIndex = near;
          const rows = built();
          const [first, boxes] = [items.indexOf(rows[0].content), rows.map((row) => shown.boxOf(row))];
          expect(rows.map((row) => [textsIn(row)[0], row.isSelected, ItemsControl.getAlternationIndex(row)])).toEqual(
            rows.map((_, place) => [
              items.at(first + place).name,
              first + place === list.selectedIndex,
              (first + place) % 3,
            ]),
          );
          boxes.slice(1).forEach(({ y }, place) => expect(y).toBeCloseTo(boxes[place].bottom));
          expect([
            rows.length < 25,
            boxes[0].y < 2.01,
            boxes.at(-1).bottom > 297.9 || first + rows.length === items.length,
          ]).toEqual([true, true, true]);
        }
        shown.dispose();
      }),
      { numRuns: 15, examples: [[SWAPS_LEFTOVERS]] },
    );
  },
);

test('a list that scrolls by items counts its offsets in items', () => {
  const { viewer, shown } = showBox(numbered(1000, (index) => ({ name: `${index}`, height: 16 })));
  viewer().scrollToVerticalOffset(500);
  expect([shown.boxOf(shown.findByText('500')).y, viewer().extentHeight, viewer().viewportHeight]).toEqual([
    4, 1000, 14,
  ]);
});

test('it stays on under grouping', () => {
  const items = numbered(90_000, uneven);
  CollectionViewSource.getDefaultView(items).groupDescriptions.add(new PropertyGroupDescription('Group'));
  const { list, shown, built, keys } = showBox(
    items,
    '',
    '<ListBox.GroupStyle><GroupStyle HeaderStringFormat="Group {0}"/></ListBox.GroupStyle>',
  );
  expect(shown.texts.slice(0, 2)).toEqual(['Group 0', 'Item 0']);
  shown.click(built()[0]);
  keys('End');
  expect([list.selectedIndex, built().length < 25, shown.boxOf(shown.findByText('Item 89999')).bottom < 300]).toEqual([
    89_999,
    true,
    true,
  ]);
});

test.each(['ListBox', 'DataGrid', 'TreeView', 'ListView'])(
  'a warning names a %s with no bound, and the ancestor that is the cause',
  (type) => {
    const { shown } = showList(
      `<Grid><StackPanel Name="column"><Border><${type} Name="list" ItemsSource="{Binding}"/></Border></StackPanel></Grid>`,
      { data: numbered(500, () => ({})) },
    );
    expect(shown.warnings).toEqual([
      expect.stringMatching(
        new RegExp(
          `off in the ${type} 'list'.* 50[01] items, because the StackPanel 'column' gives it an unbounded height`,
        ),
      ),
    ]);
  },
);

test('a recycled row shows nothing of another item: no selection, details, height, error, edit or value from code', () => {
  const items = numbered(5000, (index) => part(`P${index}`, index));
  const members =
    '<DataGrid.RowDetailsTemplate><DataTemplate><TextBlock Text="details"/></DataTemplate></DataGrid.RowDetailsTemplate>';
  const { grid, shown, cell, row, keys, viewer, drag } = showGrid({
    items,
    members,
    attributes: 'RowHeaderWidth="20"',
  });
  const plainHeight = row(0).actualHeight;
  grid.addHandler(DataGrid.loadingRowEvent, (_, args) => args.row.item.count === 40 && (args.row.tag = 'marked'));
  grid.setDetailsVisibilityForItem(items[5], 'Visible');
  drag(row(2), 0, 15, [0.02, 0.95]);
  row(6).isSelected = true;
  shown.click(cell(3, 1));
  keys('x', 'Enter');
  const state = (each) => [
    textsIn(each),
    each.isSelected,
    each.isEditing,
    Validation.getHasError(each),
    each.tag,
    each.actualHeight,
  ];
  const before = [2, 3, 5].map((index) => state(row(index)));
  const used = new Set();
  for (const offset of [30, 60, 2000, 2003, 4980, 50]) {
    viewer().scrollToVerticalOffset(offset);
    shown.update();
    for (const each of descendants(grid, DataGridRow).filter(({ item }) => item.count > 6 && item.count !== 40)) {
      used.add(each);
      expect(state(each)).toEqual([[each.item.name, `${each.item.count}`], false, false, false, null, plainHeight]);
    }
  }
  expect(used.size).toBeLessThan(25);
  viewer().scrollToTop();
  shown.update();
  expect([2, 3, 5].map((index) => state(row(index)))).toEqual(before);
  expect(row(2).actualHeight).toBeCloseTo(plainHeight + 15);
});

test('a recycling list whose rows grow taller than its viewport settles', () => {
  const { view, update } = showXaml('<DataGrid RowHeight="40" IsReadOnly="True"/>', { height: 100 });
  view.itemsSource = Array.from({ length: 100 }, (_, id) => ({ id }));
  update();
  view.rowHeight = 300;
  update();
  expect(view.itemContainerGenerator.containerFromIndex(0).actualHeight).toBe(300);
  expect(view.itemContainerGenerator.containerFromIndex(2)).toBe(null);
});
