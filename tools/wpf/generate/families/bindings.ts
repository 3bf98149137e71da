// Bindings of every kind and collection views, while data and controls change.
import type { Step } from '../../case.js';
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import { type Attributes, type Content, el, type Element, member, type Value } from '../xaml.js';

interface Person {
  Name: string;
  Age: number;
  Active: boolean;
  Address: { City: string };
}

const person = (r: Random): Person => ({
  Name: r.pick('Ada', 'bo', 'Cy', 'Dee', 'eve', 'Émile', 'Flo', 'Gus'),
  Age: r.int(1, 90),
  Active: r.chance(0.5),
  Address: { City: r.pick('Oslo', 'Lima', 'Pune') },
});

const PATHS = [
  'Title',
  'Size',
  'Flag',
  'Empty',
  'Owner.Name',
  'Owner.Age',
  'Owner.Address.City',
  'People.Count',
  'People[1].Name',
  'People/Name',
  'Title.Length',
  'Absent',
  'Owner.Absent',
];

export function generate(r: Random): Case {
  const data = {
    Title: r.words(1, 2),
    Size: r.int(20, 120),
    Flag: r.chance(0.5),
    Empty: null,
    Owner: person(r),
    People: r.times(3, 5, () => person(r)),
  };
  const sorted = el(
    'CollectionViewSource',
    { 'x:Key': 'view', Source: '{Binding People}', IsLiveSortingRequested: r.maybe(0.3, 'True') },
    member(
      'CollectionViewSource.SortDescriptions',
      r
        .some(0, 2, ['Name', 'Age', 'Active'])
        .map((PropertyName) => el('scm:SortDescription', { PropertyName, Direction: r.maybe(0.4, 'Descending') })),
      el('scm:SortDescription', { PropertyName: 'Id' }),
    ),
    r.chance(0.3) &&
      member(
        'CollectionViewSource.GroupDescriptions',
        el('PropertyGroupDescription', { PropertyName: r.pick('Active', 'Address.City') }),
      ),
  );
  // A last key that is unique keeps the order independent of the sorting algorithm.
  let ids = 0;
  const identified = (each: Person): Person & { Id: number } => ({ Id: ids++, ...each });
  data.People = data.People.map(identified);

  const edited = r.pick('Title', 'Size', 'Owner.Name', 'Owner.Age');
  const editor = binding(edited, {
    Mode: r.maybe(0.3, 'TwoWay', 'OneWay', 'OneTime'),
    UpdateSourceTrigger: r.maybe(0.85, 'PropertyChanged'),
  });
  const view = el(
    'StackPanel',
    { Name: 'root', Tag: 'outer' },
    member(
      'StackPanel.Resources',
      el('BooleanToVisibilityConverter', { 'x:Key': 'visible' }),
      el('sys:String', { 'x:Key': 'greeting' }, 'hello'),
      sorted,
    ),
    el('TextBox', { Name: 'editor', Text: editor }),
    el('CheckBox', {
      Name: 'check',
      IsChecked: binding(r.pick('Flag', 'Owner.Active'), { Mode: r.maybe(0.2, 'OneWay', 'OneWayToSource') }),
      Height: 16,
    }),
    el('TextBlock', { Name: 'echo', Text: `{Binding ${edited}}` }),
    r.times(2, 5, () => reader(r)),
  );

  const typed = (): string => (/Size|Age/.test(edited) ? r.pick('42', '7.5', ' 30 ', 'abc', '') : r.words(1, 2));
  const step = (index: number): Step =>
    r.pick(
      { do: 'setCurrent', element: 'editor', property: 'Text', value: typed() },
      { do: 'setCurrent', element: 'check', property: 'IsChecked', value: r.bool() },
      {
        do: 'data',
        ...r.pick(
          { path: 'Title', value: r.pick(r.words(1, 2), null) },
          { path: 'Size', value: r.number(20, 120) },
          { path: 'Flag', value: r.chance(0.5) },
          { path: 'Empty', value: 'filled' },
        ),
      },
      { do: 'data', path: 'Owner', value: r.pick(person(r), person(r), null) },
      { do: 'data', path: 'People.0.Name', value: person(r).Name },
      { do: 'insert', path: 'People', index: r.int(0, 1), value: identified(person(r)) },
      index < 2
        ? { do: 'remove', path: 'People', index: r.int(0, 1) }
        : { do: 'set', element: 'root', property: 'Tag', value: 'changed' },
    );
  return {
    view,
    size: [300, 900],
    data,
    watch: ['Text', 'IsChecked', 'Validation.HasError'],
    steps: r.times(3, 6, step),
  };
}

function binding(path: string, options: Attributes): string {
  const parts = Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${value}`);
  return `{Binding ${[path, ...parts].filter(Boolean).join(', ')}}`;
}

function reader(r: Random): Element {
  const text = (Text: Value, ...content: Content[]): Element => el('TextBlock', { Name: r.name(), Text }, content);
  const options = (): Attributes => ({
    Mode: r.maybe(0.12, 'OneTime'),
    FallbackValue: r.maybe(0.35, 'fallback', "'not, here'"),
    TargetNullValue: r.maybe(0.35, 'none'),
    StringFormat: r.maybe(0.25, '{}{0} units', "'is: {0}'", 'n \\{0\\}'),
  });
  const plain = (): Element => text(binding(r.pick('', 'Path=') + r.pick(...PATHS), options()));
  const parts = (): Element[] =>
    r.some(2, 2, PATHS).map((Path) => el('Binding', { Path, FallbackValue: r.maybe(0.2, '?') }));
  const row = r.pick(
    '{Binding Name}',
    '{Binding Address.City}',
    '{Binding DataContext.Title, RelativeSource={RelativeSource AncestorType=ItemsControl}}',
    '{Binding Age, RelativeSource={RelativeSource PreviousData}}',
    '{Binding (ItemsControl.AlternationIndex), RelativeSource={RelativeSource TemplatedParent}}',
  );
  return r.pick(
    plain,
    plain,
    plain,
    () =>
      text(
        r.pick(
          '{Binding Text, ElementName=editor}',
          '{Binding Text.Length, ElementName=editor}',
          '{Binding IsChecked, ElementName=check}',
          '{Binding (Validation.HasError), ElementName=editor}',
        ),
      ),
    () =>
      text(
        r.pick(
          '{Binding Source={StaticResource greeting}}',
          '{Binding Name, Source={StaticResource view}}',
          '{Binding Name, RelativeSource={RelativeSource Self}}',
        ),
      ),
    () =>
      el(
        'StackPanel',
        { Tag: 'inner', DataContext: '{Binding Owner}' },
        text(binding(r.pick('Name', 'Address.City'), options())),
        text(
          `{Binding Tag, RelativeSource={RelativeSource FindAncestor, AncestorType={x:Type StackPanel}, AncestorLevel=${r.int(1, 3)}}}`,
        ),
      ),
    () =>
      text(
        undefined,
        member(
          'TextBlock.Text',
          el(
            'MultiBinding',
            { StringFormat: r.pick('{}{0} and {1}', '{}{1}, {0}'), FallbackValue: r.maybe(0.4, 'neither') },
            parts(),
          ),
        ),
      ),
    () => text(undefined, member('TextBlock.Text', el('PriorityBinding', {}, parts()))),
    () =>
      el('Border', {
        Name: r.name(),
        Height: 8,
        Background: 'Gray',
        Width: binding(r.pick('Size', 'Owner.Age', 'Absent'), { FallbackValue: r.maybe(0.5, 33) }),
        Visibility: r.maybe(0.5, '{Binding Flag, Converter={StaticResource visible}}'),
      }),
    () =>
      el(
        'ItemsControl',
        {
          Name: r.name(),
          AlternationCount: 2,
          ItemsSource: r.pick('{Binding People}', '{Binding Source={StaticResource view}}'),
        },
        member('ItemsControl.ItemTemplate', el('DataTemplate', {}, el('TextBlock', { Uid: 'row', Text: row }))),
      ),
  )();
}
