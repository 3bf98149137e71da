import { expect, test, vi } from 'vitest';
import {
  CollectionView,
  CollectionViewSource,
  CultureInfo,
  Dispatcher,
  PropertyGroupDescription,
  SortDescription,
} from 'xamlet';
import { ObservableCollection, propertyChanged } from 'xamlet/mvvm';
import { Person, Team, textsIn } from '../binding/models.js';
import { parse, showXaml } from '../support/xaml.js';

const names = (view) => [...view].map(({ name }) => name);
const outline = (groups) =>
  groups.map(({ name, itemCount, items, isBottomLevel }) => [
    name,
    itemCount,
    isBottomLevel ? names(items) : outline(items),
  ]);

function sorted(items, ...keys) {
  const view = new CollectionView(items);
  view.sortDescriptions.addRange(keys.map((key) => new SortDescription(...key.split(' '))));
  return view;
}

function changesOf(view) {
  const changes = [];
  view.subscribe((change) => changes.push(change));
  return changes;
}

test('text sorts in the order recorded from WPF, with null first', () => {
  const order = [null, '', '_x', '1', 'a b', 'a10', 'a2', 'ab', 'b', 'B', 'co-op', 'con', 'coop', 'e', 'É'];
  expect([...sorted(order.toReversed(), '')]).toEqual(order);
});

test('the culture decides the order of text', () => {
  const view = sorted(['z', 'ä'], '');
  expect([...view]).toEqual(['ä', 'z']);
  view.culture = CultureInfo.get('sv-SE');
  expect([...view]).toEqual(['z', 'ä']);
});

test('later keys break ties, and a custom sort wins over them all', () => {
  const view = sorted(new Team().people, 'City Descending', 'Age');
  expect(names(view)).toEqual(['Bo', 'ada', 'Cy']);
  view.customSort = (one, other) => other.age - one.age;
  expect(names(view)).toEqual(['ada', 'Cy', 'Bo']);
});

test('a view that is not live waits for refresh', () => {
  const { people } = new Team();
  const view = sorted(people, 'Age');
  people.at(0).age = 1;
  Dispatcher.current.flush();
  expect(names(view)).toEqual(['Bo', 'Cy', 'ada']);
  view.refresh();
  expect(names(view)).toEqual(['Cy', 'Bo', 'ada']);
});

test('a live item moves with one move, and stays current', () => {
  const { people } = new Team();
  const view = Object.assign(sorted(people, 'Age'), { isLiveSorting: true });
  const changes = changesOf(view);
  people.at(0).age = 99;
  Dispatcher.current.flush();
  expect(changes).toEqual([{ kind: 'move', from: 1, to: 2, item: people.at(0) }]);
  expect([view.currentItem.name, view.currentPosition]).toEqual(['Cy', 2]);
});

test('a single change filters only its own item, and compares it with few others', () => {
  const people = new ObservableCollection(Array.from({ length: 4096 }, (_, index) => new Person('', index)));
  const filter = vi.fn(() => true);
  const customSort = vi.fn((one, other) => one.age - other.age);
  const view = Object.assign(new CollectionView(people), { filter, customSort, isLiveSorting: true });
  view.groupDescriptions.add(new PropertyGroupDescription('City'));
  vi.clearAllMocks();
  people.add(new Person('new', 100.5));
  Dispatcher.current.flush();
  people.removeAt(7);
  people.at(0).age = 5000;
  Dispatcher.current.flush();
  expect([view.at(99).name, view.at(-1).age]).toEqual(['new', 5000]);
  expect(filter).toHaveBeenCalledTimes(1);
  expect(customSort.mock.calls.length).toBeLessThan(100);
});

test('a range is one notification, and so are the changes inside deferRefresh', () => {
  const { people } = new Team();
  const view = sorted(people, 'Age');
  const changes = changesOf(view);
  people.addRange([new Person('old', 90), new Person('young', 1)]);
  expect(changes.length).toBe(1);
  const deferral = view.deferRefresh();
  view.filter = ({ age }) => age > 10;
  view.sortDescriptions.set(0, new SortDescription('Name'));
  people.add(new Person('Dee'));
  deferral.dispose();
  expect([changes.length, names(view)]).toEqual([2, ['ada', 'Bo', 'Cy', 'Dee', 'old']]);
});

test('groups nest, count their items, and go when they are empty', () => {
  const { people } = new Team();
  const view = sorted(people, 'Name');
  const decade = { convert: (age) => (age < 40 ? 'young' : 'old') };
  view.groupDescriptions.addRange([new PropertyGroupDescription('City'), new PropertyGroupDescription('Age', decade)]);
  people.add(new Person('Al', 9));
  people.removeAt(0);
  expect(outline(view.groups)).toEqual([
    [
      'Oslo',
      3,
      [
        ['old', 1, ['ada']],
        ['young', 2, ['Al', 'Bo']],
      ],
    ],
  ]);
});

test('named groups come first and stay, the rest can be sorted, and an item can be in several', () => {
  const items = new ObservableCollection([
    { name: 'x', tags: ['z', 'B'] },
    { name: 'y', tags: ['b'] },
  ]);
  const view = new CollectionView(items);
  const description = new PropertyGroupDescription('Tags', null, 'OrdinalIgnoreCase');
  description.groupNames.add('pinned');
  description.sortDescriptions.add(new SortDescription('Name'));
  view.groupDescriptions.add(description);
  items.add({ name: 'w', tags: ['c'] });
  expect(outline(view.groups)).toEqual([
    ['pinned', 0, []],
    ['B', 2, ['x', 'y']],
    ['c', 1, ['w']],
    ['z', 1, ['x']],
  ]);
  expect(names(view)).toEqual(['x', 'y', 'w', 'x']);
});

test('grouping looks at each name a fixed number of times, however many groups there are', () => {
  const view = new CollectionView(Array.from({ length: 5000 }, (_, index) => index % 4000));
  const description = new PropertyGroupDescription();
  const keyOfName = vi.spyOn(description, 'keyOfName');
  view.groupDescriptions.add(description);
  expect(view.groups.filter(({ itemCount }) => itemCount > 1).length).toBe(1000);
  expect(keyOfName).toHaveBeenCalledTimes(5000);
});

test('a new group finds its place among thousands with few comparisons', () => {
  const numbers = new ObservableCollection(Array.from({ length: 4096 }, (_, index) => index));
  const customSort = vi.fn((one, other) => one - other);
  const view = Object.assign(new CollectionView(numbers), { customSort });
  view.groupDescriptions.add(new PropertyGroupDescription());
  customSort.mockClear();
  numbers.add(4000.5);
  expect([view.groups.at(4001).name, view.at(4001)]).toEqual([4000.5, 4000.5]);
  expect(customSort.mock.calls.length).toBeLessThan(200);
});

test('the current item moves within bounds, and goes to the first when a filter hides it', () => {
  const view = new CollectionView(['a', 'b', 'c']);
  const seen = [];
  view.onCurrentChanged((item) => seen.push(item));
  expect([view.moveCurrentToLast(), view.moveCurrentToNext(), view.isCurrentAfterLast]).toEqual([true, false, true]);
  view.moveCurrentToPrevious();
  view.filter = (item) => item !== 'c';
  expect(seen).toEqual(['c', null, 'c', 'a']);
  expect(() => view.moveCurrentToPosition(3)).toThrow('Position 3 is outside a view of 2 items.');
});

test('a view of an array reads it again at propertyChanged', () => {
  const numbers = [2, 1];
  const view = sorted(numbers, '');
  numbers.push(0);
  propertyChanged(numbers);
  expect([...view]).toEqual([0, 1, 2]);
});

test('the default view shapes every list and path that is bound to its collection', () => {
  const data = new Team();
  const shown = showXaml(
    '<StackPanel><TextBlock Text="{Binding People/Name}"/><ItemsControl ItemsSource="{Binding People}" DisplayMemberPath="Name"/></StackPanel>',
    { data },
  );
  data.people.move(0, 2);
  const view = CollectionViewSource.getDefaultView(data.people);
  expect([CollectionViewSource.getDefaultView(data.people) === view, view.currentItem.name]).toEqual([true, 'Cy']);
  view.sortDescriptions.add(new SortDescription('Age'));
  view.moveCurrentToFirst();
  shown.update();
  expect(textsIn(shown.view)).toEqual(['Bo', 'Bo', 'Cy', 'ada']);
});

const LIST = `<StackPanel>
  <StackPanel.Resources><CollectionViewSource x:Key="view" Source="{Binding People}" IsLiveFilteringRequested="True">
    <CollectionViewSource.SortDescriptions><local:SortDescription PropertyName="Age" Direction="Descending"/></CollectionViewSource.SortDescriptions>
  </CollectionViewSource></StackPanel.Resources>
  <TextBlock Text="{Binding Name, Source={StaticResource view}}"/>
  <ItemsControl ItemsSource="{Binding Source={StaticResource view}}" DisplayMemberPath="Name"/>
</StackPanel>`;

test('a CollectionViewSource starts at its first sorted item, filters live, and follows a new source', () => {
  const data = new Team();
  const shown = showXaml(LIST, { data, types: { SortDescription } });
  shown.view.findResource('view').filter = (_, args) => (args.accepted = args.item.city === 'Oslo');
  data.people.at(2).city = 'Pune';
  data.people.at(0).city = 'Oslo';
  shown.update();
  expect(textsIn(shown.view)).toEqual(['ada', 'ada', 'Cy']);
  shown.view.dataContext = { people: [new Person('Far', 1, 'Pune'), new Person('Near')] };
  shown.update();
  expect(textsIn(shown.view)).toEqual(['Near', 'Near']);
});

test('a view catches up when its element comes back, and keeps its current item', () => {
  const data = new Team();
  const shown = showXaml('<Border/>', { data });
  const list = (shown.view.child = parse(LIST, { SortDescription }));
  const { view } = list.findResource('view');
  view.moveCurrentToLast();
  shown.view.child = null;
  data.people.add(new Person('Dee', 99));
  expect(view.length).toBe(3);
  shown.view.child = list;
  shown.update();
  expect(textsIn(list)).toEqual(['Bo', 'Dee', 'ada', 'Cy', 'Bo']);
});

test('the Filter attribute names a method of the root', () => {
  class Page extends parse('<Grid/>').constructor {
    onlyAdults(_, args) {
      args.accepted = args.item.age >= 30;
    }
  }
  const { view } = showXaml(
    `<local:Page>
      <local:Page.Resources><CollectionViewSource x:Key="view" Source="{Binding People}" Filter="OnlyAdults"/></local:Page.Resources>
      <ItemsControl ItemsSource="{Binding Source={StaticResource view}}" DisplayMemberPath="Name"/>
    </local:Page>`,
    { data: new Team(), types: { Page } },
  );
  expect(textsIn(view)).toEqual(['Cy', 'ada']);
});

test('a misspelt sort key is reported with the nearest name', () => {
  const shown = showXaml('<Grid/>');
  sorted(new Team().people, 'Aeg');
  expect(shown.warnings).toEqual(["Sorting by 'Aeg' failed. Person has no property 'Aeg'. Did you mean 'Age'?"]);
});

test('a filter that throws is reported, and the view stays in step with its source', () => {
  const shown = showXaml('<Grid/>');
  const words = new ObservableCollection(['a']);
  const view = Object.assign(new CollectionView(words), { filter: (word) => word.length > 0 });
  words.add(null);
  words.add('b');
  expect(() => shown.update()).toThrow(TypeError);
  expect([...view]).toEqual(['a', null, 'b']);
});

test('a CompositeCollection shows its items and follows its containers', () => {
  const words = new ObservableCollection(['a', 'b']);
  const shown = showXaml(
    `<ItemsControl><ItemsControl.ItemsSource><CompositeCollection>
      <TextBlock Text="all"/>
      <CollectionContainer Collection="{Binding Words}"/>
      <sys:String>-</sys:String>
      <CollectionContainer Collection="{Binding Words}"/>
    </CompositeCollection></ItemsControl.ItemsSource></ItemsControl>`,
    { data: { words } },
  );
  words.add('c');
  words.move(0, 1);
  shown.view.itemsSource.items.removeAt(0);
  shown.update();
  expect(textsIn(shown.view).join('')).toBe('bac-bac');
});
