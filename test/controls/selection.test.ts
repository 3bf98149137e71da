import { expect, test } from 'vitest';
import { Selector } from 'xamlet';
import { observable, ObservableCollection } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';

class Route {
  ports = new ObservableCollection();
  stops = new ObservableCollection();
  @observable accessor chosen = null;

  constructor(...names) {
    this.ports.addRange(names.map((name, id) => ({ name, id })));
  }
}

test('the index, the item and the value follow each other, with one event for a change', () => {
  const data = new Route('Bergen', 'Cork', 'Oslo');
  const { view } = showXaml('<ListBox ItemsSource="{Binding Ports}" SelectedValuePath="Name" SelectedIndex="0"/>', {
    data,
  });
  const changes = [];
  view.addHandler(Selector.selectionChangedEvent, (_, { removedItems, addedItems }) =>
    changes.push([removedItems, addedItems].map((items) => items.map(({ name }) => name).join())),
  );
  view.selectedValue = 'Oslo';
  expect([view.selectedIndex, view.selectedItem.id]).toEqual([2, 2]);
  data.ports.removeAt(0);
  expect([view.selectedIndex, view.selectedValue]).toEqual([1, 'Oslo']);
  data.ports.removeAt(1);
  expect([view.selectedIndex, view.selectedItem]).toEqual([-1, null]);
  expect(changes).toEqual([
    ['Bergen', 'Oslo'],
    ['Oslo', ''],
  ]);
});

test("a selection that is bound before its item has come waits for it, and leaves the view model's value", () => {
  const data = new Route();
  data.chosen = 'Cork';
  const shown = showXaml(
    '<ComboBox SelectedValue="{Binding Chosen}" SelectedValuePath="Name" ItemsSource="{Binding Ports}"/>',
    { data },
  );
  data.ports.addRange([{ name: 'Bergen' }, { name: 'Cork' }]);
  shown.update();
  expect([shown.view.selectedIndex, data.chosen]).toEqual([1, 'Cork']);
});

test('SelectedItems is bound both ways', () => {
  const data = new Route('Bergen', 'Cork', 'Oslo');
  const shown = showXaml(
    '<ListBox ItemsSource="{Binding Ports}" DisplayMemberPath="Name" SelectedItems="{Binding Stops}" SelectionMode="Multiple"/>',
    { data },
  );
  data.stops.add(data.ports.at(2));
  expect(shown.view.selectedIndex).toBe(2);
  shown.click(shown.findByText('Bergen'));
  expect(data.stops.toArray().map(({ name }) => name)).toEqual(['Oslo', 'Bergen']);
});

test.each(['ListBox', 'ComboBox', 'StatusBar', 'TabControl'])('an element item keeps its %s as parent', (list) => {
  const shown = showXaml(`<${list}><TextBlock Name="item" Text="{Binding Chosen}"/></${list}>`, {
    data: { chosen: 'Cork' },
  });
  expect(shown.find('item').parent).toBe(shown.view);
});

test('radio buttons exclude each other by parent, or by group name across parents', () => {
  const shown = showXaml(`<StackPanel>
    <RadioButton Name="a" IsChecked="True"/><RadioButton Name="b"/><RadioButton Name="c" GroupName="g" IsChecked="True"/>
    <Border><RadioButton Name="d" GroupName="g"/></Border></StackPanel>`);
  const checked = () => ['a', 'b', 'c', 'd'].filter((name) => shown.find(name).isChecked).join('');
  shown.find('b').isChecked = true;
  expect(checked()).toBe('bc');
  shown.find('d').isChecked = true;
  expect(checked()).toBe('bd');
});
