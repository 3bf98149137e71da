import { expect, test } from 'vitest';
import { XamlReader } from 'xamlet';
import { DEEP_FILES, nest } from '../support/nesting.js';
import { parse, showXaml, withNamespaces } from '../support/xaml.js';

test('a file over the limit of size is refused before it is read', () => {
  expect(() => parse(`<Grid Tag="${'x'.repeat(50_000_000)}"/>`)).toThrow(/^Test.xaml:1:1 .*50,000,000 characters/);
});

test.each(['Border', 'Grid', 'StackPanel', 'ContentControl'])('%s nests 190 deep', (type) => {
  const shown = showXaml(nest(`<${type}>`, `</${type}>`, 190, '<Button Name="inner" Height="20"/>'));
  shown.click('inner');
  expect(shown.find('inner').isFocused).toBe(true);
});

test.each(Object.keys(DEEP_FILES))('%s nest up to the limit of a file, and no further', (name) => {
  const shown = showXaml(DEEP_FILES[name](400));
  if (name === 'Blocks') expect(shown.view.document.blocks.length).toBe(1);
  else expect(shown.texts).toContain('deep');
  expect(() => parse(DEEP_FILES[name](401))).toThrow(/^Test.xaml:1:\d+ Elements nest more than 400 deep/);
});

test('a fault and a name at the bottom of a deep file are found as any others are', () => {
  const deep = (inside) => nest('<Grid>', '</Grid>', 399, `\n${inside}`);
  expect(() => parse(deep('<Button Contnet="a"/>'))).toThrow(/^Test.xaml:2:9 Button has no property 'Contnet'/);
  expect(parse(deep('<Button Name="a" Content="b"/>')).findName('a').content).toBe('b');
});

test('markup extensions and chains of resources work at their limits', () => {
  expect(() => parse(`<Grid Tag="${nest('{Binding Source=', '}', 50, 'x')}"/>`)).not.toThrow();
  const styles = Array.from(
    { length: 199 },
    (_, at) => `<Style x:Key="s${at + 1}" BasedOn="{StaticResource s${at}}"/>`,
  );
  const { view } = showXaml(`<Button Style="{DynamicResource s199}"><Button.Resources>
    <Style x:Key="s0"><Setter Property="Control.Tag" Value="first"/></Style>${styles.join('')}</Button.Resources></Button>`);
  expect(view.tag).toBe('first');
});

test('elements and markup extensions that nest deeper than the limits are refused', () => {
  expect(() => parse(nest('<Border>', '</Border>', 401))).toThrow(/^Test.xaml:1:\d+ Elements nest more than 400 deep/);
  expect(() => parse(`<Grid Tag="${nest('{Binding Source=', '}', 51, 'x')}"/>`)).toThrow(/^Test.xaml:1:\d+ .*50/);
});

test('a DOCTYPE is refused, so no entity is expanded or fetched', () => {
  const xaml = `<!DOCTYPE Grid [<!ENTITY a "text">]>${withNamespaces('<Grid Tag="&a;"/>')}`;
  expect(() => XamlReader.parse(xaml, { file: 'A.xaml' })).toThrow('A.xaml:1:1 XAML cannot have a DOCTYPE.');
});

test.each([
  [
    'a data template that shows itself',
    `<ContentControl Content="x" ContentTemplate="{DynamicResource t}"><ContentControl.Resources><DataTemplate x:Key="t">
      <ContentControl Content="x" ContentTemplate="{DynamicResource t}"/></DataTemplate></ContentControl.Resources></ContentControl>`,
    /contains itself/,
  ],
  [
    'a template that holds two of its own control',
    `<Button><Button.Resources><Style TargetType="Button"><Setter Property="Template"><Setter.Value><ControlTemplate>
      <Grid><Button/><Button/></Grid></ControlTemplate></Setter.Value></Setter></Style></Button.Resources></Button>`,
    /contains itself/,
  ],
  [
    'resources that need each other',
    `<Button Style="{StaticResource a}"><Button.Resources><Style x:Key="a" BasedOn="{StaticResource b}"/>
      <Style x:Key="b" BasedOn="{StaticResource a}"/></Button.Resources></Button>`,
    /^Test.xaml:2:\d+ .*a → b → a/,
  ],
  [
    'a long chain of resources',
    `<Grid Tag="{StaticResource r0}"><Grid.Resources>${Array.from(
      { length: 5000 },
      (_, index) => `<StaticResource x:Key="r${index}" ResourceKey="r${index + 1}"/>`,
    ).join('')}</Grid.Resources></Grid>`,
    /^Test.xaml:1:\d+ .*more than 200/,
  ],
  [
    'a size that depends on itself',
    `<Canvas><Border Name="a" Padding="1"><Border Width="{Binding ActualWidth, ElementName=a}"/></Border></Canvas>`,
    /Layout never settles/,
  ],
  [
    'a trigger that undoes its own condition',
    `<Button><Button.Style><Style TargetType="Button"><Setter Property="Tag" Value="a"/><Style.Triggers>
      <Trigger Property="Tag" Value="a"><Setter Property="Tag" Value="b"/></Trigger></Style.Triggers></Style></Button.Style></Button>`,
    /itself|each other|settle/,
  ],
])('%s is a clear error', (_, xaml, message) => {
  expect(() => showXaml(xaml)).toThrow(message);
});

test('dictionaries that include each other are a clear error', () => {
  const readFile = (uri) => withNamespaces(`<ResourceDictionary Source="${uri === 'A.xaml' ? 'B' : 'A'}.xaml"/>`);
  expect(() => XamlReader.parse(readFile('A.xaml'), { file: 'A.xaml', readFile })).toThrow('A.xaml → B.xaml → A.xaml');
});

test('a change goes down a chain of 100 bindings', () => {
  const links = Array.from(
    { length: 100 },
    (_, at) => `<Border Name="b${at + 1}" Tag="{Binding Tag, ElementName=b${at}}"/>`,
  );
  const { find, update } = showXaml(`<Grid><Border Name="b0"/>${links.join('')}</Grid>`);
  find('b0').tag = 'new';
  update();
  expect(find('b100').tag).toBe('new');
});
