import { expect, test } from 'vitest';
import { XamlReader } from 'xamlet';
import { parse, showXaml, withNamespaces } from '../support/xaml.js';

const nest = (open, close, depth, inside = '') => open.repeat(depth) + inside + close.repeat(depth);

test('a file over the limit of size is refused before it is read', () => {
  expect(() => parse(`<Grid Tag="${'x'.repeat(50_000_000)}"/>`)).toThrow(/^Test.xaml:1:1 .*50,000,000 characters/);
});

test.each(['Border', 'Grid', 'StackPanel', 'ContentControl'])('%s nests 190 deep', (type) => {
  const shown = showXaml(nest(`<${type}>`, `</${type}>`, 190, '<Button Name="inner" Height="20"/>'));
  shown.click('inner');
  expect(shown.find('inner').isFocused).toBe(true);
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
