// Work on a long list of which much is selected. The benchmark times it, and a test counts its steps.
import {
  CollectionViewSource,
  DataGrid,
  DataGridCellInfo,
  type MultiSelector,
  PropertyGroupDescription,
  SortDescription,
  XamlReader,
} from 'xamlet';
import { ObservableCollection } from 'xamlet/mvvm';
import { show, type TestView } from 'xamlet/testing';

interface Row {
  readonly name: string;
  readonly size: number;
}

export interface Scene {
  readonly list: MultiSelector;
  readonly rows: ObservableCollection<Row>;
  readonly shown: TestView<MultiSelector>;
}

const rowAt = (index: number): Row => ({ name: `n${(index * 7919) % 100_003}`, size: (index * 31 + 9) % 90 });

const xamlOf = (type: string, attributes: string, content = ''): string =>
  `<${type} xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" ${attributes}>
    <${type}.GroupStyle><GroupStyle/></${type}.GroupStyle>${content}</${type}>`;

export const LISTS = {
  ListBox: xamlOf('ListBox', 'SelectionMode="Extended" DisplayMemberPath="Name"'),
  ListView: xamlOf(
    'ListView',
    '',
    '<ListView.View><GridView><GridViewColumn DisplayMemberBinding="{Binding Name}"/></GridView></ListView.View>',
  ),
  'DataGrid of rows': xamlOf('DataGrid', ''),
  'DataGrid of cells': xamlOf('DataGrid', 'SelectionUnit="Cell"'),
};

export type Shape = 'plain' | 'sorted and filtered' | 'grouped';

export function openScene(kind: keyof typeof LISTS, shape: Shape, count: number): Scene {
  const rows = new ObservableCollection(Array.from({ length: count }, (_, index) => rowAt(index)));
  if (shape === 'grouped')
    CollectionViewSource.getDefaultView(rows).groupDescriptions.add(new PropertyGroupDescription('Size'));
  if (shape === 'sorted and filtered') {
    const view = CollectionViewSource.getDefaultView(rows);
    view.filter = ({ size }) => size > 5;
    view.sortDescriptions.add(new SortDescription('Name'));
  }
  const list = Object.assign(XamlReader.parse<MultiSelector>(LISTS[kind]), { itemsSource: rows });
  return { list, rows, shown: show(list, 300, 150) };
}

/** Adds each item to the selection, or takes it out: in a grid of cells, its first cell. */
function selectEach({ list }: Scene, method: 'add' | 'remove'): void {
  const ofCells = list instanceof DataGrid && list.selectionUnit === 'Cell';
  for (const item of list.items.toArray()) {
    if (ofCells) list.selectedCells[method](new DataGridCellInfo(item, list.columns.at(0)));
    else list.selectedItems[method](item);
  }
}

export function selectAll({ list, shown }: Scene): void {
  shown.update();
  shown.click(shown.findByText((list.items.at(0) as Row).name));
  shown.press('Control+a');
}

/** Each but the first starts with everything selected. */
export const WORK = {
  'select one by one': (scene: Scene): void => selectEach(scene, 'add'),
  'unselect one by one': (scene: Scene): void => selectEach(scene, 'remove'),
  'remove one by one': ({ rows }: Scene): void => {
    while (rows.length > 0) rows.removeAt(((rows.length * 7919) % 100_003) % rows.length);
  },
  'insert one by one': ({ rows }: Scene): void => {
    for (let index = 0, count = rows.length; index < count; index++) rows.insert(index, rowAt(count + index));
  },
  Delete: ({ shown }: Scene): void => shown.press('Delete'),
};
