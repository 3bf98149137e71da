import { expect, test } from 'vitest';
import { StackPanel } from 'xamlet';
import { show } from 'xamlet/testing';
import { parse, showXaml } from '../support/xaml.js';
import { isCollected, Person, Team, textsIn } from './models.js';

const text = (binding, data) => showXaml(`<TextBlock Grid.Row="3" Tag="t" Text="{Binding ${binding}}"/>`, { data });

test.each([
  ['', 'plain', 'plain'],
  ['.', 7, '7'],
  ['Owner.Name', new Team(), 'Ada'],
  ['ID', { id: 4 }, '4'],
  ['Name', { Name: 'exact', name: 'camel' }, 'exact'],
  ['People[1].Name', new Team(), 'ada'],
  ['People/Name', new Team(), 'Cy'],
  ['/Name', [new Person('Flo')], 'Flo'],
  ['Name', [new Person('Flo')], 'Flo'],
  ['People.Count', new Team(), '3'],
  ['Title.Length', new Team(), '3'],
  ['Count', new Set([1, 2]), '2'],
  ['[a b]', new Map([['a b', 'text key']]), 'text key'],
  ['[2]', new Map([[2, 'number key']]), 'number key'],
  ['[key]', { key: 'record' }, 'record'],
  ['[1][0]', [[], ['nested']], 'nested'],
  ['(Grid.Row), RelativeSource={RelativeSource Self}', null, '3'],
  ['Tag, RelativeSource={x:Static RelativeSource.Self}', null, 't'],
])('the path %j reads its value', (path, data, expected) => {
  const shown = text(path, data);
  expect([shown.view.text, shown.warnings]).toEqual([expected, []]);
});

test('a change at any step of a path updates the target, and a null on the way is no failure', () => {
  const data = new Team();
  const shown = text('Owner.Name, FallbackValue=nobody', data);
  data.owner.name = 'Eve';
  expect(shown.view.text).toBe('Eve');
  data.owner = null;
  shown.update();
  expect([shown.view.text, shown.warnings]).toEqual(['nobody', []]);
});

test('the current item stays with its item, and passes to the next when that is removed', () => {
  const data = new Team();
  const { view } = text('People/Name, FallbackValue=none', data);
  data.people.insert(0, new Person('New'));
  expect(view.text).toBe('Cy');
  data.people.removeAt(1);
  expect(view.text).toBe('ada');
  data.people.clear();
  data.people.add(new Person());
  expect(view.text).toBe('none');
});

test.each([
  '__proto__',
  'constructor',
  'Constructor.Name',
  '[__proto__]',
  '[constructor]',
  'Make.prototype',
  'Make.Prototype',
])('the path %s reaches no prototype', (path) => {
  const data = { make: class {} };
  const { view } = showXaml(
    `<StackPanel>
        <TextBox Text="{Binding ${path}, FallbackValue=none, UpdateSourceTrigger=PropertyChanged}"/>
        <TextBox Text="{Binding ${path}.toString, UpdateSourceTrigger=PropertyChanged}"/>
      </StackPanel>`,
    { data },
  );
  expect(view.children.at(0).text).toBe('none');
  for (const box of view.children) box.text = 'written';
  expect(Object.keys(data)).toEqual(['make']);
  expect([typeof {}.toString, typeof Object.toString, typeof data.make.prototype.toString]).not.toContain('string');
});

test('ElementName finds an element that comes later, and Source a resource', () => {
  const shown = showXaml(`<StackPanel>
    <StackPanel.Resources><sys:String x:Key="word">hello</sys:String></StackPanel.Resources>
    <TextBlock Text="{Binding Tag, ElementName=later}"/>
    <TextBlock Name="later" Tag="one" Text="{Binding Source={StaticResource word}}"/>
  </StackPanel>`);
  shown.find('later').tag = 'two';
  expect(textsIn(shown.view)).toEqual(['two', 'hello']);
});

test('FindAncestor counts levels, and looks again when the element moves', () => {
  const shown = showXaml(`<StackPanel Tag="outer">
    <StackPanel Name="inner" Tag="inner">
      <TextBlock Name="near" Text="{Binding Tag, RelativeSource={RelativeSource AncestorType=Panel}}"/>
      <TextBlock Text="{Binding Tag, RelativeSource={RelativeSource AncestorType=Panel, AncestorLevel=2}}"/>
    </StackPanel>
  </StackPanel>`);
  expect(textsIn(shown.view)).toEqual(['inner', 'outer']);
  const near = shown.find('near');
  shown.find('inner').children.remove(near);
  shown.view.children.add(near);
  expect(near.text).toBe('outer');
});

test('TemplatedParent and TemplateBinding follow the control', () => {
  const { view } = showXaml(`<Label Tag="a" Width="50"><Label.Template><ControlTemplate TargetType="Label"><StackPanel>
    <TextBlock Text="{TemplateBinding Tag}"/>
    <TextBlock Text="{Binding Width, RelativeSource={RelativeSource TemplatedParent}}"/>
  </StackPanel></ControlTemplate></Label.Template></Label>`);
  Object.assign(view, { tag: 'b', width: 60 });
  expect(textsIn(view)).toEqual(['b', '60']);
});

test('PreviousData is the item that was before a row when the row was made', () => {
  const data = new Team();
  const shown = showXaml(
    `<ItemsControl ItemsSource="{Binding People}"><ItemsControl.ItemTemplate><DataTemplate>
      <TextBlock Text="{Binding Name, RelativeSource={RelativeSource PreviousData}}"/>
    </DataTemplate></ItemsControl.ItemTemplate></ItemsControl>`,
    { data },
  );
  expect(textsIn(shown.view)).toEqual(['', 'Cy', 'ada']);
  data.people.insert(1, new Person('New'));
  shown.update();
  expect(textsIn(shown.view)).toEqual(['', 'Cy', 'Cy', 'ada']);
  data.people.replaceAll(data.people.toArray().reverse());
  shown.update();
  expect(textsIn(shown.view)).toEqual(['', 'Bo', 'ada', 'New']);
});

test('a brush and a column definition use the data context of their element', () => {
  const data = Object.assign(new Team(), { title: 'Blue' });
  const shown = showXaml(
    `<Grid>
      <Grid.ColumnDefinitions><ColumnDefinition Width="{Binding Size}"/><ColumnDefinition/></Grid.ColumnDefinitions>
      <Border Name="cell"><Border.Background><SolidColorBrush Color="{Binding Title}"/></Border.Background></Border>
    </Grid>`,
    { data },
  );
  Object.assign(data, { size: 70, title: 'Lime' });
  expect(shown.boxOf('cell').width).toBe(70);
  expect(String(shown.find('cell').background.color)).toBe('#FF00FF00');
});

test('a failing binding is reported once for all its rows, with its place, type and nearest name', () => {
  const shown = showXaml(
    `<ItemsControl ItemsSource="{Binding People}"><ItemsControl.ItemTemplate><DataTemplate>
<TextBlock Text="{Binding Nmae}"/>
    </DataTemplate></ItemsControl.ItemTemplate></ItemsControl>`,
    { data: new Team() },
  );
  expect(shown.warnings).toEqual([
    "Test.xaml:2:19 {Binding Nmae} on Text failed. Person has no property 'Nmae'. Did you mean 'Name'?",
  ]);
});

test.each([
  ['Tag, ElementName=nothing', /Nothing is named 'nothing'/],
  ['Tag, RelativeSource={RelativeSource AncestorType=Button}', /no ancestor Button/],
  ['Broken', /out of order/],
  ['Broken.Name, Mode=TwoWay', /out of order/],
  ['Broken.Name, Mode=OneWayToSource', /out of order/],
  ['XPath=a', /needs a node of an XmlDataProvider/],
])('the binding %s warns, and does not throw', (binding, message) => {
  const shown = text(`${binding}, FallbackValue=none`, {
    get broken() {
      throw new Error('out of order');
    },
  });
  expect([shown.view.text, shown.warnings]).toEqual(['none', [expect.stringMatching(message)]]);
});

const FORM = `<StackPanel>
  <StackPanel.Resources>
    <CollectionViewSource x:Key="view" Source="{Binding People}" IsLiveGroupingRequested="True">
      <CollectionViewSource.GroupDescriptions><PropertyGroupDescription PropertyName="City"/></CollectionViewSource.GroupDescriptions>
    </CollectionViewSource>
  </StackPanel.Resources>
  <StackPanel.Background><SolidColorBrush Color="{Binding Title}"/></StackPanel.Background>
  <TextBox Text="{Binding Owner.Name}"/>
  <TextBlock Text="{Binding People/Name}"/>
  <ItemsControl ItemsSource="{Binding People}" DisplayMemberPath="Name"/>
  <ItemsControl ItemsSource="{Binding Source={StaticResource view}}" DisplayMemberPath="Name"/>
  <ItemsControl><ItemsControl.ItemsSource><CompositeCollection>
    <CollectionContainer Collection="{Binding People}"/>
  </CompositeCollection></ItemsControl.ItemsSource></ItemsControl>
</StackPanel>`;

function showAndRemove(shown, form, data) {
  shown.view.dataContext = data;
  shown.view.children.add(form);
  shown.update();
  shown.view.children.remove(form);
  shown.view.dataContext = null;
  shown.update();
}

test('a view model does not keep alive a view that was removed, nor the views of its collections', async () => {
  using shown = show(new StackPanel());
  const data = new Team();
  const removed = (pick) => () => {
    const form = parse(FORM);
    showAndRemove(shown, form, data);
    return pick(form);
  };
  expect(await isCollected(removed((form) => form))).toBe(true);
  expect(await isCollected(removed((form) => form.findResource('view').view))).toBe(true);
  expect(data.people.length).toBe(3);
});

test('a view that was removed does not keep its view model alive, and works when it comes back', async () => {
  using shown = show(new StackPanel());
  const form = parse(FORM);
  const used = () => {
    const data = new Team();
    showAndRemove(shown, form, data);
    return data;
  };
  expect(await isCollected(used)).toBe(true);
  shown.view.dataContext = Object.assign(new Team(), { people: [new Person('Solo')] });
  shown.view.children.add(form);
  shown.update();
  expect(textsIn(form).slice(0, 3)).toEqual(['Solo', 'Solo', 'Solo']);
});
