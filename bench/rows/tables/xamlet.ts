import { mount, type UIElement } from 'xamlet';
import { observable, ObservableCollection } from 'xamlet/mvvm';
import type { Row, Table, TableMaker } from '../rows.js';
import { ItemsView } from './ItemsView.xaml';
import { ListView } from './ListView.xaml';

class LiveRow {
  readonly id: number;
  @observable accessor label: string;
  @observable accessor isSelected = false;

  constructor({ id, label }: Row) {
    this.id = id;
    this.label = label;
  }
}

class Rows implements Table {
  readonly rows = new ObservableCollection<LiveRow>();
  @observable accessor selected: LiveRow | null = null;

  replace(rows: readonly Row[]): void {
    this.rows.replaceAll(rows.map((row) => new LiveRow(row)));
  }

  append(rows: readonly Row[]): void {
    this.rows.addRange(rows.map((row) => new LiveRow(row)));
  }

  update(): void {
    for (let at = 0; at < this.rows.length; at += 10) this.rows.at(at)!.label += ' !';
  }

  select(index: number): void {
    if (this.selected) this.selected.isSelected = false;
    (this.selected = this.rows.at(index)!).isSelected = true;
  }

  swap(first: number, second: number): void {
    this.rows.move(second, first);
    this.rows.move(first + 1, second);
  }

  remove(index: number): void {
    this.rows.removeAt(index);
  }
}

const tableOf =
  (View: new () => UIElement): TableMaker =>
  async (container) => {
    const table = new Rows();
    await mount(Object.assign(new View(), { dataContext: table }), container);
    return table;
  };

export const itemsControlTable = tableOf(ItemsView);
export const listBoxTable = tableOf(ListView);
