// Lists, grids and trees over data that changes. Every row fits the window, so all of them exist.
import type { Step } from '../../case.js';
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import { type Attributes, type Content, el, type Element, member } from '../xaml.js';

interface Row {
  Name: string;
  City: string;
  Age: number;
  Active: boolean;
  Children?: Row[];
}

const FIELDS = ['Name', 'City', 'Age'];
const record = (r: Random): Row => ({
  Name: r.words(1, 2),
  City: r.pick('Oslo', 'Lima', 'Pune'),
  Age: r.int(1, 900),
  Active: r.chance(0.5),
});
const branch = (r: Random, depth: number): Row => ({
  ...record(r),
  Children: depth > 0 ? r.times(0, 2, () => branch(r, depth - 1)) : [],
});
const cell = (field: string): Element =>
  el('DataTemplate', {}, el('TextBlock', { Uid: 'text', Text: `{Binding ${field}}` }));
const marked = (type: string, uid: string, ...setters: Content[]): Element =>
  el('Style', { TargetType: type }, el('Setter', { Property: 'Uid', Value: uid }), setters);

export function generate(r: Random): Case {
  const kind = r.pick(listBox, listView, treeView, dataGrid, dataGrid);
  const row = (): Row => (kind === treeView ? branch(r, 2) : record(r));
  const groups = el(
    'CollectionViewSource',
    { 'x:Key': 'groups', Source: '{Binding Rows}' },
    member('CollectionViewSource.GroupDescriptions', el('PropertyGroupDescription', { PropertyName: 'City' })),
  );
  const grouped = kind !== treeView && r.chance(0.2);
  const control = kind(r, {
    Name: 'list',
    ItemsSource: grouped ? '{Binding Source={StaticResource groups}}' : '{Binding Rows}',
    FontSize: r.maybe(0.2, 14),
  });
  if (grouped)
    control.children.push(
      el(`${control.type}.GroupStyle`, {}, el('GroupStyle', {}, member('GroupStyle.HeaderTemplate', cell('Name')))),
    );
  const changes: Step[] = [
    { do: 'insert', path: 'Rows', index: r.int(0, 2), value: row() },
    { do: 'remove', path: 'Rows', index: r.int(0, 2) },
    { do: 'data', path: 'Rows.1.Name', value: r.words(1, 3) },
    { do: 'resize', size: [r.int(800, 1000), 900] },
  ];
  if (!grouped) changes.push({ do: 'move', path: 'Rows', index: 0, to: 1 });
  if (kind !== treeView)
    changes.push({ do: 'set', element: 'list', property: 'SelectedIndex', value: String(r.int(0, 1)) });
  const steps = r.some(0, 3, changes);
  const view = el('Grid', {}, grouped && member('Grid.Resources', groups), control);
  return {
    view,
    size: [r.int(800, 1000), 900],
    data: { Rows: r.times(3, 5, row) },
    watch: ['Text', 'IsSelected', 'SelectedIndex'],
    steps,
  };
}

function listBox(r: Random, attributes: Attributes): Element {
  const panel = r.maybe(
    0.3,
    el('WrapPanel'),
    el('UniformGrid', { Columns: 2 }),
    el('VirtualizingStackPanel', { Orientation: 'Horizontal' }),
  );
  return el(
    'ListBox',
    {
      ...attributes,
      HorizontalContentAlignment: r.maybe(0.3, 'Stretch'),
      IsSynchronizedWithCurrentItem: r.maybe(0.2, 'True'),
    },
    member('ListBox.ItemTemplate', cell(r.pick(...FIELDS))),
    member(
      'ListBox.ItemContainerStyle',
      marked('ListBoxItem', 'row', r.chance(0.3) && el('Setter', { Property: 'Padding', Value: r.thickness(0, 8) })),
    ),
    member('ListBox.ItemsPanel', panel && el('ItemsPanelTemplate', {}, panel)),
  );
}

function listView(r: Random, attributes: Attributes): Element {
  const column = (field: string): Element =>
    el(
      'GridViewColumn',
      { Header: field, Width: r.maybe(0.6, r.int(50, 180)) },
      member('GridViewColumn.CellTemplate', cell(field)),
    );
  return el(
    'ListView',
    attributes,
    member('ListView.ItemContainerStyle', marked('ListViewItem', 'row')),
    member('ListView.View', el('GridView', {}, r.some(1, 3, FIELDS).map(column))),
  );
}

function treeView(r: Random, attributes: Attributes): Element {
  return el(
    'TreeView',
    attributes,
    member(
      'TreeView.ItemContainerStyle',
      marked(
        'TreeViewItem',
        'row',
        el('Setter', { Property: 'IsExpanded', Value: r.pick('True', '{Binding Active}') }),
      ),
    ),
    member('TreeView.ItemTemplate', {
      ...cell('Name'),
      type: 'HierarchicalDataTemplate',
      attributes: { ItemsSource: '{Binding Children}' },
    }),
  );
}

function dataGrid(r: Random, attributes: Attributes): Element {
  const size = (): Attributes => ({
    Width: r.maybe(0.7, 'Auto', '*', '2*', 'SizeToCells', 'SizeToHeader', r.int(50, 180)),
    MinWidth: r.maybe(0.15, r.int(40, 120)),
    MaxWidth: r.maybe(0.1, r.int(120, 200)),
  });
  const column = (field: string): Element => {
    if (field === 'Active')
      return el('DataGridCheckBoxColumn', { Header: field, Binding: '{Binding Active}', ...size() });
    if (r.chance(0.3))
      return el(
        'DataGridTemplateColumn',
        { Header: field, ...size() },
        member('DataGridTemplateColumn.CellTemplate', cell(field)),
      );
    return el(
      'DataGridTextColumn',
      { Header: field, Binding: `{Binding ${field}}`, ...size() },
      member('DataGridTextColumn.ElementStyle', marked('TextBlock', 'text')),
    );
  };
  const generated = r.chance(0.2);
  return el(
    'DataGrid',
    {
      ...attributes,
      AutoGenerateColumns: generated ? undefined : 'False',
      CanUserAddRows: 'False',
      RowHeight: r.maybe(0.2, r.int(20, 36)),
      RowHeaderWidth: r.maybe(0.3, 0, 30),
      HeadersVisibility: r.maybe(0.4, 'Column', 'None'),
      GridLinesVisibility: r.maybe(0.3, 'None', 'Horizontal'),
    },
    member('DataGrid.RowStyle', marked('DataGridRow', 'row')),
    member('DataGrid.CellStyle', marked('DataGridCell', 'cell')),
    !generated && member('DataGrid.Columns', r.some(2, 4, [...FIELDS, 'Active']).map(column)),
  );
}
