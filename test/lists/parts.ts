import { expect } from 'vitest';
import { DataGridCell, ScrollViewer, TextBlock, VisualTreeHelper } from 'xamlet';
import { observable, ObservableCollection } from 'xamlet/mvvm';
import { $viewHost, Keyboard, modifierKeys, Mouse } from '#layers/framework';
import { Point } from '#layers/media';
import { showXaml } from '../support/xaml.js';

export class Part {
  @observable accessor name = '';
  @observable accessor count = 0;
  @observable accessor isSold = false;
}

export const part = (name, count = 0, isSold = false) => Object.assign(new Part(), { name, count, isSold });

export const someParts = () => new ObservableCollection([part('Bolt', 30), part('axle', 4, true), part('Cog', 30)]);

export const numbered = (count, make = (index) => ({ name: `Item ${index}` })) =>
  Array.from({ length: count }, (_, index) => make(index));

export function descendants(element, type = Object) {
  return VisualTreeHelper.getChildren(element).flatMap((child) => [
    ...(child instanceof type ? [child] : []),
    ...descendants(child, type),
  ]);
}

export const textsIn = (element) =>
  descendants(element, TextBlock)
    .filter(({ isVisible }) => isVisible)
    .map(({ text }) => text);

const COLUMNS = `
  <DataGridTextColumn Header="Name" Binding="{Binding Name}" Width="100"/>
  <DataGridTextColumn Header="Count" Binding="{Binding Count}" Width="100"/>
  <DataGridCheckBoxColumn Header="Sold" Binding="{Binding IsSold}" Width="60"/>`;

/** Shows a list of any kind, with a pointer that can drag and hold keys. */
export function showList(xaml, options) {
  const shown = showXaml(xaml, options);
  const list = shown.view.findName('list') ?? shown.view;
  const move = (x, y) => {
    Mouse.moved(list[$viewHost], new Point(x, y));
    shown.update();
  };
  const press = (element, across = 0.5, down = 0.5) => {
    const { x, y, width, height } = shown.boxOf(element);
    move(x + width * across, y + height * down);
    Mouse.buttonChanged('Left', true, 1);
    return [x + width * across, y + height * down];
  };
  const release = () => {
    Mouse.buttonChanged('Left', false, 1);
    shown.update();
  };
  return {
    shown,
    list,
    viewer: () => descendants(list, ScrollViewer)[0],
    keys: (...keys) => keys.forEach((key) => shown.press(key)),
    clickWith: (modifier, element) => {
      Keyboard.heldModifiers = modifierKeys(false, modifier === 'Control', modifier === 'Shift', false);
      press(element);
      release();
      Keyboard.releaseKeys();
    },
    /** `from` is a place in the element, as shares of its size. */
    drag: (element, right, down, from = []) => {
      const [x, y] = press(element, ...from);
      for (const share of [0.5, 1]) move(x + right * share, y + down * share);
      release();
    },
    expectNoWarnings: () => expect(shown.warnings).toEqual([]),
  };
}

export function showGrid({ items = someParts(), attributes = '', columns = COLUMNS, members = '', ...options } = {}) {
  const parts = showList(
    `<DataGrid ItemsSource="{Binding Items}" AutoGenerateColumns="False" ${attributes}>
       ${members}<DataGrid.Columns>${columns}</DataGrid.Columns>
     </DataGrid>`,
    { ...options, data: Object.assign(options.data ?? {}, { items }) },
  );
  const grid = parts.list;
  const row = (index) => grid.itemContainerGenerator.containerFromIndex(index);
  const cell = (index, column) =>
    descendants(row(index), DataGridCell).find((each) => each.column === grid.columns.at(column));
  return {
    ...parts,
    grid,
    items,
    row,
    cell,
    names: () => grid.items.map(({ name }) => name),
    widths: () => grid.columns.map(({ actualWidth }) => Math.round(actualWidth)),
    current: () => [grid.items.indexOf(grid.currentItem), grid.columns.indexOf(grid.currentColumn)],
  };
}
