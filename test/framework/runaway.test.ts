import { expect, test } from 'vitest';
import { Border, Decorator, Dispatcher, onProblem, UserControl } from 'xamlet';
import { show } from 'xamlet/testing';
import { deepTree } from '../support/nesting.js';
import { parse, showXaml } from '../support/xaml.js';

const TOO_DEEP = /^Elements nest more than 1000 deep, counting the parts of their templates/;

/** The messages of all the errors that showing some XAML causes. */
function errorsOf(xaml, data) {
  const messages = [];
  const listening = onProblem(({ message }) => messages.push(message));
  expect(() => showXaml(xaml, { data })).toThrow();
  Dispatcher.current.flush();
  listening.dispose();
  return messages;
}

test.each([
  ['<Grid RowDefinitions="Auto,*" ColumnDefinitions="*">', 1],
  ['<DockPanel DataContext="{Binding Next}">', 1],
  ['<Border ClipToBounds="True">', 1],
  ['<Button Padding="0" BorderThickness="0">', 3],
])('a tree of %s works just under the limit of depth, and is refused just over it', (tag, levelsEach) => {
  const shown = showXaml(deepTree(tag, 995, levelsEach));
  const text = shown.findByText('deep');
  shown.hover(text);
  Object.assign(shown.view, { fontSize: 30, dataContext: {}, isEnabled: false });
  shown.update();
  expect([text.fontSize, text.isEnabled]).toEqual([30, false]);
  expect(text.actualHeight).toBeGreaterThan(30);
  expect(errorsOf(deepTree(tag, 1002, levelsEach))).toEqual([expect.stringMatching(TOO_DEEP)]);
});

test('code cannot nest elements over the limit either, from the top or from the bottom', () => {
  const chain = (length, link) => Array.from({ length }, () => new Border()).reduce(link);
  const downwards = (parent, child) => (parent.child = child);
  const upwards = (child, parent) => Object.assign(parent, { child });
  expect(() => chain(1001, downwards)).toThrow(TOO_DEEP);
  expect(() => chain(1001, upwards)).toThrow(TOO_DEEP);
  const top = chain(1000, upwards);
  top.child = null;
  expect(chain(2, (outer) => Object.assign(outer, { child: top })).child).toBe(top);
  Dispatcher.current.flush();
});

test('a panel that takes too much of the stack for its depth gets an error that says so', () => {
  const wastefully = (frames, work) => (frames === 0 ? work() : (wastefully(frames - 1, work) ?? null));
  class Wasteful extends Decorator {
    measureOverride(size) {
      return wastefully(25, () => super.measureOverride(size));
    }
  }
  const top = Array.from({ length: 990 }, () => new Wasteful()).reduce((child, parent) =>
    Object.assign(parent, { child }),
  );
  expect(() => show(top)).toThrow(/^Elements nest too deep for the stack, at \d+ levels/);
});

/** 25 resources that each use the one before twice. */
function doubling(first, next, use) {
  const resources = Array.from({ length: 25 }, (_, level) =>
    next(`r${level + 1}`, `{StaticResource r${level}}`, level),
  );
  return `<Grid><Grid.Resources>${first}${resources.join('')}</Grid.Resources>${use}</Grid>`;
}

test('templates that double at each level are refused', () => {
  const xaml = doubling(
    '<ControlTemplate x:Key="r0"><Border/></ControlTemplate>',
    (key, last) =>
      `<ControlTemplate x:Key="${key}"><Grid>${'<Border/>'.repeat(20)}${`<Control Template="${last}"/>`.repeat(2)}</Grid></ControlTemplate>`,
    '<Control Name="top" Template="{StaticResource r25}"/>',
  );
  expect(errorsOf(xaml)).toEqual([expect.stringMatching(/^Templates multiply: that of the Control 'top'/)]);
});

test('lists that double at each level are refused', () => {
  const xaml = doubling(
    '<DataTemplate x:Key="r0"><Border/></DataTemplate>',
    (key, last) =>
      `<DataTemplate x:Key="${key}"><ItemsControl ItemsSource="aa" ItemTemplate="${last}"/></DataTemplate>`,
    '<ContentControl Content="x" ContentTemplate="{StaticResource r25}"/>',
  );
  expect(errorsOf(xaml)).toEqual([expect.stringMatching(/^Lists multiply/)]);
});

test('unshared resources that double at each level are refused', () => {
  const xaml = doubling(
    '<Border x:Key="r0" x:Shared="False"/>',
    (key, _, level) =>
      `<Grid x:Key="${key}" x:Shared="False">${`<StaticResource ResourceKey="r${level}"/>`.repeat(2)}</Grid>`,
    '<StaticResource ResourceKey="r25"/>',
  );
  expect(() => parse(xaml)).toThrow(/^Test.xaml:1:\d+ Resources multiply: 'r25'/);
});

test('views that contain themselves, or double at each level, are refused', () => {
  const viewOf = (content) =>
    class extends UserControl {
      constructor() {
        super();
        this.content = parse(content, { Inner: new.target.inner });
      }
    };
  const Endless = viewOf('<Grid><local:Inner/></Grid>');
  Endless.inner = Endless;
  expect(() => new Endless()).toThrow(/A view contains itself: Test.xaml → Test.xaml/);
  const levels = Array.from({ length: 25 }, () => viewOf('<Grid><local:Inner/><local:Inner/></Grid>'));
  levels.forEach((level, index) => (level.inner = levels[index + 1] ?? Border));
  expect(() => new levels[0]()).toThrow(/Views multiply/);
});

class Folder {
  name = 'Folder';
  children = [];
}

function ringOf(length, width) {
  const ring = Array.from({ length }, () => new Folder());
  ring.forEach(
    (folder, at) => (folder.children = Array.from({ length: width }, (_, step) => ring[(at + step + 1) % length])),
  );
  return ring;
}

const hierarchy = (list, container, setter = '') => `<${list} ItemsSource="{Binding}">
  <${list}.ItemTemplate>
    <HierarchicalDataTemplate ItemsSource="{Binding Children}"><TextBlock Text="{Binding Name}"/></HierarchicalDataTemplate>
  </${list}.ItemTemplate>
  <${list}.ItemContainerStyle><Style TargetType="${container}">${setter}</Style></${list}.ItemContainerStyle>
</${list}>`;

const recursive = (content) => `<ItemsControl ItemsSource="{Binding}" ItemTemplate="{DynamicResource t}">
  <ItemsControl.Resources><DataTemplate x:Key="t">${content}</DataTemplate></ItemsControl.Resources></ItemsControl>`;
const INNER_LIST = '<ItemsControl ItemsSource="{Binding Children}" ItemTemplate="{DynamicResource t}"/>';

test.each([
  [
    'a TreeView that expands everything',
    hierarchy('TreeView', 'TreeViewItem', '<Setter Property="IsExpanded" Value="True"/>'),
  ],
  ['a Menu that opens everything', hierarchy('Menu', 'MenuItem', '<Setter Property="IsSubmenuOpen" Value="True"/>')],
  ['a list in its own item template', recursive(INNER_LIST)],
  ['a list in a popup in its own item template', recursive(`<Popup IsOpen="True">${INNER_LIST}</Popup>`)],
])('data that contains itself is refused once in %s', (_, xaml) => {
  expect(errorsOf(xaml, ringOf(3, 2))).toEqual([expect.stringMatching(/^The data contains itself: the same Folder/)]);
});

test('such data can be expanded a level at a time, however often', () => {
  const shown = showXaml(hierarchy('TreeView', 'TreeViewItem'), { data: ringOf(3, 2) });
  let node = shown.view;
  for (let level = 0; level < 60; level++) {
    node = node.itemContainerGenerator.containerFromIndex(0);
    node.isExpanded = true;
    node.bringIntoView();
    shown.update();
  }
  expect(node.itemContainerGenerator.containerFromIndex(0).isExpanded).toBe(false);
});

test('an ObjectEditor shows an object that contains itself', () => {
  const [folder] = ringOf(1, 1);
  expect(showXaml('<xl:ObjectEditor Source="{Binding}"/>', { data: folder }).texts).toContain('Children');
});

test('a large tree with every node built is not taken for a runaway', () => {
  const treeOf = (depth) => ({ children: depth === 0 ? [] : [treeOf(depth - 1), treeOf(depth - 1)] });
  const shown = showXaml(recursive(`<StackPanel><Border Height="1"/>${INNER_LIST}</StackPanel>`), {
    data: [treeOf(12)],
    height: 10_000,
  });
  expect(shown.view.desiredSize.height).toBe(2 ** 13 - 1);
});
