import { Binding, CollectionViewSource, DataGridLength, DataGridTextColumn, mount, SortDescription } from 'xamlet';
import { batch, propertyChanged } from 'xamlet/mvvm';
import { COLUMN_WIDTH, FIELDS, type Grid, type Row, ROW_HEIGHT } from './data.js';
import { Table } from './Table.xaml';

export function create(container: HTMLElement): Grid {
  let rows: Row[] = [];
  return {
    async show(itemsSource) {
      const grid = new Table();
      grid.rowHeight = grid.columnHeaderHeight = ROW_HEIGHT;
      grid.columnWidth = new DataGridLength(COLUMN_WIDTH);
      grid.columns.addRange(
        FIELDS.map((header) => Object.assign(new DataGridTextColumn(), { header, binding: new Binding(header) })),
      );
      grid.itemsSource = rows = itemsSource;
      await mount(grid, container);
    },
    sortBy: (field) =>
      CollectionViewSource.getDefaultView(rows).sortDescriptions.replaceAll([new SortDescription(field)]),
    update: (updates) =>
      batch(() => {
        for (const { index, field, value } of updates) {
          rows[index]![field] = value;
          propertyChanged(rows[index]!);
        }
      }),
  };
}
