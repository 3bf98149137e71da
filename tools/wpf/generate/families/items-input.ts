// A grid or a tree worked by keyboard and mouse: selection, sorting, editing and expanding.
import type { Step } from '../../case.js';
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import { type Content, el, type Element, member } from '../xaml.js';

/** A control, its data, and what is done to it. */
interface Exercise {
  control: Element;
  data: unknown;
  steps: Step[];
}

interface Branch {
  Name: string;
  Open: boolean;
  Children: Branch[];
}

const ARROWS = ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowLeft', 'ArrowRight', 'ArrowRight'];
const [WIDTH, HEIGHT] = [100, 24];
const marked = (type: string, uid: string, ...setters: Content[]): Element =>
  el('Style', { TargetType: type }, el('Setter', { Property: 'Uid', Value: uid }), setters);
const press = (keys: string): Step => ({ do: 'press', keys });

export function generate(r: Random): Case {
  const { control, data, steps } = r.pick(dataGrid, dataGrid, treeView)(r);
  return {
    view: el('Grid', { 'KeyboardNavigation.TabNavigation': 'Cycle' }, control),
    size: [500, 600],
    data,
    watch: ['IsKeyboardFocusWithin', 'IsSelected', 'IsExpanded', 'IsEditing', 'Text'],
    steps,
  };
}

function dataGrid(r: Random): Exercise {
  const ages = r.some(3, 5, [7, 19, 23, 40, 65, 102]);
  const Rows = r
    .some(5, 5, ['Ada', 'bo', 'Cy', 'Di', 'eve'])
    .slice(0, ages.length)
    .map((Name, index) => ({ Name, Age: ages[index] }));
  const column = (field: string): Element =>
    el(
      'DataGridTextColumn',
      { Header: field, Binding: `{Binding ${field}}`, Width: WIDTH, IsReadOnly: r.maybe(0.15, 'True') },
      member('DataGridTextColumn.ElementStyle', marked('TextBlock', 'text')),
    );
  const control = el(
    'DataGrid',
    {
      Name: 'list',
      ItemsSource: '{Binding Rows}',
      AutoGenerateColumns: 'False',
      CanUserAddRows: 'False',
      HeadersVisibility: 'Column',
      RowHeight: HEIGHT,
      ColumnHeaderHeight: HEIGHT,
      SelectionMode: r.maybe(0.25, 'Single'),
      SelectionUnit: r.maybe(0.35, 'Cell'),
      CanUserDeleteRows: r.maybe(0.3, 'False'),
    },
    member('DataGrid.RowStyle', marked('DataGridRow', 'row')),
    member('DataGrid.CellStyle', marked('DataGridCell', 'cell')),
    member('DataGrid.Columns', ['Name', 'Age'].map(column)),
  );
  const click = (line: number, keys?: string): Step => ({
    do: 'click',
    element: 'list',
    at: [(r.int(0, 1) + 0.8) * WIDTH, (line + 0.5) * HEIGHT],
    keys,
  });
  const cell = (keys?: string): Step => click(r.int(1, Rows.length), keys);
  const act = (): Step | Step[] =>
    r.pick(
      () => cell(r.maybe(0.6, 'Control', 'Shift')),
      () =>
        r.times(1, 3, () =>
          press(
            r.pick(
              ...ARROWS,
              'Tab',
              'Shift+Tab',
              'Enter',
              'Home',
              'End',
              'Control+End',
              'Shift+ArrowDown',
              'Control+a',
              'Delete',
            ),
          ),
        ),
      () => [r.pick(['F2', '5'], ['8']), r.pick('Enter', 'Tab', 'Escape')].flat().map(press),
    )();
  // Sorting comes first: WPF drops the focus when it sorts, which is nothing to imitate.
  return { control, data: { Rows }, steps: [...r.times(0, 2, () => click(0)), cell(), ...r.times(1, 3, act).flat()] };
}

function treeView(r: Random): Exercise {
  const branch = (depth: number): Branch => ({
    Name: r.words(1, 1),
    Open: r.chance(0.5),
    Children: depth > 0 ? r.times(0, 2, () => branch(depth - 1)) : [],
  });
  const label = el('TextBlock', { Uid: 'text', Text: '{Binding Name}', Width: WIDTH, Height: HEIGHT });
  const control = el(
    'TreeView',
    { Name: 'list', ItemsSource: '{Binding Rows}' },
    member(
      'TreeView.ItemContainerStyle',
      marked('TreeViewItem', 'row', el('Setter', { Property: 'IsExpanded', Value: '{Binding Open, Mode=TwoWay}' })),
    ),
    member('TreeView.ItemTemplate', el('HierarchicalDataTemplate', { ItemsSource: '{Binding Children}' }, label)),
  );
  const click = (line: number): Step => ({ do: 'click', element: 'list', at: [0.8 * WIDTH, (line + 0.5) * HEIGHT] });
  const act = (): Step => (r.chance(0.15) ? click(r.int(0, 3)) : press(r.pick(...ARROWS, 'Home', 'End')));
  return {
    control,
    data: { Rows: r.times(2, 3, () => branch(2)) },
    steps: [click(r.int(0, 1)), ...r.times(2, 6, act)],
  };
}
