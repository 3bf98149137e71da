import { mount } from 'xamlet';
import type { Table } from './rows.js';
import { RowsView } from './RowsView.xaml';

export async function createTable(container: HTMLElement): Promise<Table> {
  const view = new RowsView();
  await mount(view, container);
  return { show: (rows) => (view.dataContext = rows) };
}
