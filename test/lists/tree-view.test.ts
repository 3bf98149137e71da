import { expect, test } from 'vitest';
import { TreeView, TreeViewItem } from 'xamlet';
import { observable, ObservableCollection } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';
import { descendants, numbered, showList } from './parts.js';

class Node {
  @observable accessor isChosen = false;

  constructor(name, children = []) {
    this.name = name;
    this.children = new ObservableCollection(children);
  }
}

class Model {
  @observable accessor selected = null;

  constructor(roots) {
    this.roots = new ObservableCollection(roots);
  }
}

const small = () => [new Node('a', [new Node('a1', [new Node('a11')]), new Node('a2')]), new Node('b')];
const large = () =>
  numbered(
    100,
    (top) =>
      new Node(
        `${top}`,
        numbered(1000, (index) => new Node(`${top}.${index}`)),
      ),
  );

function showTree(roots = small(), { setters = '', attributes = '' } = {}) {
  const data = new Model(roots);
  const parts = showList(
    `<StackPanel>
       <Button Name="before"/>
       <TreeView Name="list" Height="250" ItemsSource="{Binding Roots}" SelectedItem="{Binding Selected}" SelectedValuePath="Name" ${attributes}>
         <TreeView.ItemContainerStyle><Style TargetType="TreeViewItem">${setters}</Style></TreeView.ItemContainerStyle>
         <TreeView.ItemTemplate>
           <HierarchicalDataTemplate ItemsSource="{Binding Children}"><TextBlock Text="{Binding Name}"/></HierarchicalDataTemplate>
         </TreeView.ItemTemplate>
       </TreeView>
       <Button Name="after"/>
     </StackPanel>`,
    { data },
  );
  const { shown, list } = parts;
  const isInView = (name) => {
    const [box, frame] = [shown.boxOf(shown.findByText(name)), shown.boxOf(list)];
    return box.y >= frame.y && box.bottom <= frame.bottom;
  };
  return { ...parts, data, isInView, click: (name) => shown.click(shown.findByText(name)) };
}

const EXPANDED = { setters: '<Setter Property="IsExpanded" Value="True"/>' };

test('the keys walk and fold the tree, and the selection follows', () => {
  const { click, keys, list, shown } = showTree();
  click('a');
  const steps = [
    'ArrowRight',
    'ArrowRight',
    'ArrowDown',
    'ArrowDown',
    'ArrowUp',
    'ArrowLeft',
    'ArrowLeft',
    'End',
    'Home',
  ];
  expect(steps.map((key) => (keys(key), list.selectedValue))).toEqual(['a', 'a1', 'a2', 'b', 'a2', 'a', 'a', 'b', 'a']);
  expect(shown.texts).toEqual(['a', 'b']);
});

test('a double click toggles, and collapsing over the selection moves it up', () => {
  const { shown, click, list, data } = showTree();
  const changes = [];
  list.addHandler(TreeView.selectedItemChangedEvent, (_, { oldValue, newValue }) =>
    changes.push([oldValue?.name, newValue?.name]),
  );
  shown.doubleClick(shown.findByText('a'));
  click('a2');
  list.itemContainerGenerator.containerFromIndex(0).isExpanded = false;
  expect([changes, data.selected.name]).toEqual([
    [
      [undefined, 'a'],
      ['a', 'a2'],
      ['a2', 'a'],
    ],
    'a',
  ]);
});

test('Tab passes through the tree in one stop, which is its selection', () => {
  const { shown, click, keys, list } = showTree();
  click('b');
  keys('Tab');
  expect(shown.find('after').isKeyboardFocused).toBe(true);
  keys('Shift+Tab');
  expect(list.itemContainerGenerator.containerFromIndex(1).isKeyboardFocused).toBe(true);
  keys('Shift+Tab');
  expect(shown.find('before').isKeyboardFocused).toBe(true);
});

test('setting SelectedItem expands the way to an item that has no container, and scrolls to it', () => {
  const { data, shown, isInView, list, expectNoWarnings } = showTree(large());
  data.selected = data.roots.at(70).children.at(900);
  expect([isInView('70.900'), list.selectedValue]).toEqual([true, '70.900']);
  expect(
    descendants(list, TreeViewItem)
      .filter(({ isSelected }) => isSelected)
      .map(({ header }) => header.name),
  ).toEqual(['70.900']);
  data.selected = null;
  shown.update();
  expect(descendants(list, TreeViewItem).some(({ isSelected }) => isSelected)).toBe(false);
  expectNoWarnings();
});

test('a SelectedItem that is not in the tree waits for its item', () => {
  const { data, shown, list } = showTree();
  const late = (data.selected = new Node('late'));
  shown.update();
  expect([data.selected, list.selectedValue]).toEqual([late, null]);
  data.roots.at(1).children.add(late);
  expect([shown.texts, list.selectedValue]).toEqual([['a', 'b', 'late'], 'late']);
});

test('a new data context keeps its own selection', () => {
  const { shown, click, list, data } = showTree();
  click('b');
  const next = new Model(small());
  next.selected = next.roots.at(0).children.at(1);
  shown.view.dataContext = next;
  shown.update();
  expect([list.selectedValue, next.selected.name, data.selected.name]).toEqual(['a2', 'a2', 'b']);
});

test('when the selected item is removed its parent is selected, and at the top the first item', () => {
  const { click, data, shown } = showTree(small(), EXPANDED);
  click('a11');
  data.roots.at(0).children.removeAt(0);
  expect(data.selected.name).toBe('a');
  data.roots.removeAt(0);
  shown.update();
  expect(data.selected.name).toBe('b');
});

test('children that an Expanded handler puts in place are shown, and it does not run again after scrolling', () => {
  const { list, click, keys, shown, viewer } = showTree(
    numbered(1000, (index) => new Node(`${index}`, [new Node('…')])),
  );
  let loads = 0;
  list.addHandler(TreeViewItem.expandedEvent, (_, { originalSource }) =>
    originalSource.header.children.replaceAll([new Node(`load ${++loads}`)]),
  );
  click('0');
  keys('ArrowRight', 'End');
  expect(shown.texts).not.toContain('0');
  viewer().scrollToTop();
  expect(shown.texts.slice(0, 3)).toEqual(['0', 'load 1', '1']);
});

test('a tree of 100,000 expanded nodes builds only those in view, and its last can be reached', () => {
  const { list, click, keys, isInView, viewer, shown } = showTree(large(), EXPANDED);
  const built = () => descendants(list, TreeViewItem).length;
  click('0');
  keys('End');
  expect([list.selectedValue, isInView('99.999'), built() < 30]).toEqual(['99.999', true, true]);
  keys('PageUp');
  expect([list.selectedValue, isInView('99.985')]).toEqual(['99.985', true]);
  viewer().scrollToVerticalOffset(viewer().scrollableHeight / 2);
  shown.update();
  expect(shown.texts.filter(isInView).length).toBeGreaterThanOrEqual(14);
  expect(built()).toBeLessThan(30);
});

test('a binding of IsSelected is cleared though its node has left the view', () => {
  const { click, keys, data, viewer, shown } = showTree(large(), {
    setters: `${EXPANDED.setters}<Setter Property="IsSelected" Value="{Binding IsChosen}"/>`,
  });
  click('0.3');
  viewer().scrollToBottom();
  click('99.998');
  viewer().scrollToTop();
  shown.update();
  keys('ArrowDown');
  expect([data.roots.at(0).children.at(3).isChosen, data.selected.name]).toEqual([false, '99.999']);
});

test('expandSubtree opens every level, also of data that leads round in a circle', () => {
  const roots = small();
  roots[0].children.at(1).children.add(roots[0]);
  const { list, shown } = showTree(roots);
  list.itemContainerGenerator.containerFromIndex(0).expandSubtree();
  expect(shown.texts).toEqual(['a', 'a1', 'a11', 'a2', 'a', 'b']);
});

test('typing goes to a sibling', () => {
  const { click, keys, list } = showTree(small(), {
    attributes: 'IsTextSearchEnabled="True" TextSearch.TextPath="Name"',
  });
  click('a');
  keys('b');
  expect(list.selectedValue).toBe('b');
});

test('items that are written in XAML are their own containers', () => {
  const { list, shown } = showList(`<TreeView>
    <TreeViewItem Header="a" IsExpanded="True"><TreeViewItem Name="first" Header="a1" IsSelected="True"/></TreeViewItem>
    <TreeViewItem Header="b"><TreeViewItem Name="second" Header="b1"/></TreeViewItem>
  </TreeView>`);
  expect(list.selectedItem).toBe(shown.find('first'));
  list.selectedItem = shown.find('second');
  expect([shown.texts, shown.find('first').isSelected, shown.find('second').isSelected]).toEqual([
    ['a', 'a1', 'b', 'b1'],
    false,
    true,
  ]);
});

test('a hierarchical template for a tag gives the elements of XML their children', async () => {
  const shown = showXaml(`<TreeView>
    <TreeView.Resources>
      <XmlDataProvider x:Key="Shelf" XPath="Shelf/Book">
        <x:XData><Shelf xmlns=""><Book Title="Atlas"><Chapter Title="Seas"/><Chapter Title="Hills"/></Book></Shelf></x:XData>
      </XmlDataProvider>
      <HierarchicalDataTemplate DataType="Book" ItemsSource="{Binding XPath=Chapter}">
        <TextBlock Text="{Binding XPath=@Title}"/>
      </HierarchicalDataTemplate>
    </TreeView.Resources>
    <TreeView.ItemsSource><Binding Source="{StaticResource Shelf}"/></TreeView.ItemsSource>
  </TreeView>`);
  await shown.settled();
  const [book] = descendants(shown.view, TreeViewItem);
  expect(book.items.map(({ name }) => name)).toEqual(['Chapter', 'Chapter']);
});
