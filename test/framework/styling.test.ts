import { expect, onTestFinished, test } from 'vitest';
import {
  Application,
  Border,
  Brushes,
  Button,
  ResourceDictionary,
  resetValues,
  Style,
  SystemColors,
  VisualTreeHelper,
} from 'xamlet';
import { parse, showXaml } from '../support/xaml.js';

function useApplication(xaml) {
  const application = new Application();
  application.resources = parse(xaml);
  onTestFinished(() => application.shutdown());
  return application;
}

const textsIn = (element) =>
  'text' in element ? [element.text] : VisualTreeHelper.getChildren(element).flatMap(textsIn);

test('values come from local, style trigger, template trigger, style and default style, in that order', () => {
  const shown = showXaml(`<Button Padding="5" Tag="on"><Button.Style><Style TargetType="Button">
    <Setter Property="Padding" Value="2"/>
    <Setter Property="Template"><Setter.Value><ControlTemplate TargetType="Button"><Border/>
      <ControlTemplate.Triggers><Trigger Property="IsDefault" Value="False"><Setter Property="Padding" Value="3"/></Trigger></ControlTemplate.Triggers>
    </ControlTemplate></Setter.Value></Setter>
    <Style.Triggers><Trigger Property="Tag" Value="on"><Setter Property="Padding" Value="4"/></Trigger></Style.Triggers>
  </Style></Button.Style></Button>`);
  const button = shown.view;
  const steps = [
    () => {},
    () => button.clearValue(Button.paddingProperty),
    () => (button.tag = 'off'),
    () => (button.isDefault = true),
    () => (button.style = null),
  ];
  expect(
    steps.map((step) => (step(), `${button.padding.left} ${button.getValueSource(Button.paddingProperty)}`)),
  ).toEqual(['5 Local', '4 StyleTrigger', '3 TemplateTrigger', '2 Style', '1 DefaultStyle']);
});

test("a value that is set goes through a style's two-way binding, and leaves it in place", () => {
  const data = { isDone: false };
  const { view } = showXaml(
    '<CheckBox><CheckBox.Style><Style TargetType="CheckBox"><Setter Property="IsChecked" Value="{Binding IsDone}"/></Style></CheckBox.Style></CheckBox>',
    { data },
  );
  view.isChecked = true;
  expect([data.isDone, view.getValueSource(view.constructor.isCheckedProperty)]).toEqual([true, 'Style']);
});

test('a current value holds on an inherited property, whatever else the element has set', () => {
  const { view } = showXaml('<ContentControl/>');
  view.setCurrentValue(Button.foregroundProperty, Brushes.red);
  expect([view.foreground, view.getValueSource(Button.foregroundProperty)]).toEqual([Brushes.red, 'Inherited']);
});

test('swapping a merged dictionary changes dynamic resources and implicit styles, and not static ones', () => {
  const theme = (colour, size) => `<ResourceDictionary><SolidColorBrush x:Key="paper" Color="${colour}"/>
    <Style TargetType="Button"><Setter Property="FontSize" Value="${size}"/></Style></ResourceDictionary>`;
  const { resources } = useApplication('<ResourceDictionary/>');
  resources.mergedDictionaries.add(parse(theme('White', 10)));
  const { view } = showXaml('<Button Background="{DynamicResource paper}" BorderBrush="{StaticResource paper}"/>');
  resources.mergedDictionaries.set(0, parse(theme('Black', 20)));
  expect([String(view.background), String(view.borderBrush), view.fontSize]).toEqual(['#FF000000', '#FFFFFFFF', 20]);
});

test('a system key gives its own value until the application defines it', () => {
  const { resources } = useApplication('<ResourceDictionary/>');
  const { view } = showXaml('<Border Background="{DynamicResource {x:Static SystemColors.ControlBrushKey}}"/>');
  expect(String(view.background)).toBe('#FFF0F0F0');
  resources.set(SystemColors.controlBrushKey, Brushes.red);
  expect(view.background).toBe(Brushes.red);
});

test('a resource is built once, unless x:Shared is False, and a ComponentResourceKey finds its like', () => {
  const { view } = showXaml(`<Border Tag="{DynamicResource {ComponentResourceKey Border, size}}"><Border.Resources>
    <Border x:Key="one"/><Border x:Key="many" x:Shared="False"/>
    <sys:Double x:Key="{ComponentResourceKey TypeInTargetAssembly={x:Type Border}, ResourceId=size}">7</sys:Double>
  </Border.Resources></Border>`);
  expect([
    view.findResource('one') === view.findResource('one'),
    view.findResource('many') === view.findResource('many'),
    view.tag,
  ]).toEqual([true, false, 7]);
});

test('resources that need each other are an error that names the chain', () => {
  const dictionary = parse(
    '<ResourceDictionary><Style x:Key="a" BasedOn="{StaticResource b}"/><Style x:Key="b" BasedOn="{StaticResource a}"/></ResourceDictionary>',
  );
  expect(dictionary).toBeInstanceOf(ResourceDictionary);
  expect(() => dictionary.get('a')).toThrow(/^Test\.xaml:1:\d+ These resources need each other: a → b → a\./);
});

test('styles that are based on each other are an error that names the chain', () => {
  const [first, second] = [new Style(Border), new Style(Border)];
  [first.basedOn, second.basedOn] = [second, first];
  expect(() => (new Border().style = first)).toThrow(
    'based on each other: a style for Border → a style for Border → a style for Border',
  );
});

test('a template that contains its own control is an error, and not an overflow', () => {
  const xaml = `<Button><Button.Resources><Style TargetType="Button"><Setter Property="Template"><Setter.Value>
    <ControlTemplate><Button/></ControlTemplate></Setter.Value></Setter></Style></Button.Resources></Button>`;
  expect(() => showXaml(xaml)).toThrow('A template contains itself');
});

test('a missing static resource names its place and the nearest key', () => {
  expect(() =>
    parse(
      '<Border>\n<Border.Resources><Color x:Key="Accent"/></Border.Resources>\n<Border Tag="{StaticResource Acent}"/></Border>',
    ),
  ).toThrow("Test.xaml:3:15 There is no resource 'Acent'. Did you mean 'Accent'?");
});

test("content takes the template of its class or of a base class, or its selector's choice", () => {
  class Animal {
    name = 'Rex';
  }
  class Dog extends Animal {}
  const shown = showXaml(
    `<ContentControl Content="{Binding}"><ContentControl.Resources>
    <DataTemplate DataType="{x:Type local:Animal}"><TextBlock Text="{Binding Name}"/></DataTemplate></ContentControl.Resources></ContentControl>`,
    { data: new Dog(), types: { Animal } },
  );
  expect(textsIn(shown.view)).toEqual(['Rex']);
  shown.view.dataContext = 12.5;
  shown.update();
  expect(textsIn(shown.view)).toEqual(['12.5']);
});

test('an EventSetter handles the event on each element that has the style', () => {
  class Host extends Border {
    clicks = [];
    count(sender) {
      this.clicks.push(sender.name);
    }
  }
  const shown = showXaml(
    `<local:Host><local:Host.Resources><Style TargetType="Button"><EventSetter Event="Click" Handler="Count"/></Style></local:Host.Resources>
    <StackPanel><Button Name="a"/><Button Name="b"/></StackPanel></local:Host>`,
    { types: { Host } },
  );
  shown.click('b');
  shown.click('a');
  expect(shown.view.clicks).toEqual(['b', 'a']);
});

test('an error template is laid around its element, follows it, and goes with the error', () => {
  const shown = showXaml(
    `<StackPanel><Border Name="above" Height="10"/>
    <TextBox Name="box" Height="20" Text="{Binding Count, UpdateSourceTrigger=PropertyChanged}"><Validation.ErrorTemplate><ControlTemplate>
      <Border Padding="3"><AdornedElementPlaceholder/></Border></ControlTemplate></Validation.ErrorTemplate></TextBox></StackPanel>`,
    { data: { count: 1 } },
  );
  const decorator = VisualTreeHelper.getParent(VisualTreeHelper.getParent(shown.view));
  const adorners = () => VisualTreeHelper.getChildren(VisualTreeHelper.getChild(decorator, 1));
  shown.find('box').text = 'x';
  shown.update();
  shown.find('above').height = 50;
  shown.resize(200, 300);
  expect(String(shown.boxOf(adorners()[0]))).toBe('-3,47,206,26');
  shown.find('box').text = '2';
  shown.update();
  expect(adorners()).toEqual([]);
});

test('a reset leaves inlines and shared sizes as they are', () => {
  const shown =
    showXaml(`<Grid IsSharedSizeScope="True"><Grid.ColumnDefinitions><ColumnDefinition SharedSizeGroup="a"/><ColumnDefinition SharedSizeGroup="a"/></Grid.ColumnDefinitions>
    <TextBlock Name="text" Width="70">a <Bold>b</Bold></TextBlock><Border Name="second" Grid.Column="1"/></Grid>`);
  shown.find('text').width = 10;
  resetValues(shown.view);
  expect([shown.find('text').inlines.length, String(shown.boxOf('second'))]).toEqual([2, '70,0,70,300']);
});

test('a logical child that is not drawn in its parent still finds its data context, names, ancestors and resources', () => {
  const shown = showXaml(
    `<StackPanel Name="root" Tag="outer"><StackPanel.Resources><sys:Double x:Key="size">30</sys:Double>
      <TextBlock x:Key="floating" Text="{Binding Title}" Tag="{Binding Tag, ElementName=root}" FontSize="{DynamicResource size}"
        Uid="{Binding Tag, RelativeSource={RelativeSource AncestorType=StackPanel}}"/>
    </StackPanel.Resources><Button Name="owner"/></StackPanel>`,
    { data: { title: 'Orders' } },
  );
  const floating = shown.view.findResource('floating');
  shown.find('owner').addLogicalChild(floating);
  expect([floating.text, floating.tag, floating.uid, floating.fontSize]).toEqual(['Orders', 'outer', 'outer', 30]);
});
