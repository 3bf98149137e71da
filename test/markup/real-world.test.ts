// What real projects' XAML does that a tidy example does not.
import { expect, test } from 'vitest';
import { Page, PageFunction, Run, TimeSpan } from 'xamlet';
import { parse, showXaml } from '../support/xaml.js';

test('a resource that Xamlet cannot build stops only a view that uses it', () => {
  const resources = `<Grid.Resources><Style TargetType="RibbonButton"/><Border x:Key="b" Margin="{Settings Gap}"/><Border x:Key="c" Padding="-1"/>
    <Style x:Key="a"><Setter Property="FrameworkElement.Tag"><Setter.Value><Ribbon/></Setter.Value></Setter></Style></Grid.Resources>`;
  expect(showXaml(`<Grid>${resources}</Grid>`).warnings).toEqual([]);
  expect(() => parse(`<Grid Style="{StaticResource a}">${resources}</Grid>`)).toThrow(
    'Test.xaml:2:77 Xamlet does not support Ribbon yet.',
  );
});

test('members that mean nothing in a page are accepted, as attributes, elements and setters', () => {
  const shown = showXaml(
    `<Window PresentationTraceSources.TraceLevel="High" Title="Kept">
    <Window.TaskbarItemInfo><TaskbarItemInfo Description="x"/></Window.TaskbarItemInfo><Window.Triggers><EventTrigger RoutedEvent="UIElement.StylusDown"/></Window.Triggers>
    <TextBlock Name="text" Typography.Capitals="SmallCaps" Text="{Binding ., PresentationTraceSources.TraceLevel=High}">
      <TextBlock.Style><Style TargetType="TextBlock"><Setter Property="Typography.Kerning" Value="False"/>
        <Setter Property="IsHyphenationEnabled" Value="True"/><Setter Property="Width" Value="40"/></Style></TextBlock.Style>
    </TextBlock></Window>`,
    { data: 'Tea' },
  );
  expect([shown.view.title, shown.texts, shown.find('text').width, shown.warnings]).toEqual(['Kept', ['Tea'], 40, []]);
});

test.each([
  ['<Grid Tag="{x:Static BitmapScalingMode.Fant}"/>', 'Fant'],
  ['<Grid><Grid.Tag><EdgeMode>aliased</EdgeMode></Grid.Tag></Grid>', 'Aliased'],
  ['<Grid><Grid.Tag><sys:DayOfWeek>Sunday</sys:DayOfWeek></Grid.Tag></Grid>', 'Sunday'],
  [
    '<Grid Tag="{Binding Figures.Count, Source={StaticResource a}}"><Grid.Resources><PathGeometry x:Key="a">M0,0 1,1 M2,2 3,3</PathGeometry></Grid.Resources></Grid>',
    '2',
  ],
  ['<Grid Tag="{x:Static Key.Oem1}"/>', 'OemSemicolon'],
  ['<Grid Tag="{DynamicResource {x:Static SystemParameters.VirtualScreenWidthKey}}"/>', '800'],
  ['<Grid Tag="{DynamicResource {x:Static SystemColors.AccentColorDark1BrushKey}}"/>', '#FF005A9E'],
  ['<Grid><Grid.Tag><Color ScA="1" ScR="0.5" ScG="0" ScB="1"/></Grid.Tag></Grid>', '#FFBC00FF'],
  ['<Grid Tag="{Binding [0].FamilyTypefaces[1].Style, Source={x:Static Fonts.SystemFontFamilies}}"/>', 'Italic'],
  ['<Grid Tag="{Binding Name, Source={x:Type RoutedEventArgs}}"/>', 'RoutedEventArgs'],
])('%s gives %s', (xaml, text) => {
  expect(String(showXaml(xaml).view.tag)).toBe(text);
});

test('an element that is a shared resource shows in the last control that takes it', () => {
  const shown = showXaml(`<StackPanel><StackPanel.Resources><Border x:Key="icon" Height="10"/></StackPanel.Resources>
    <ContentControl Name="a" Content="{StaticResource icon}"/><ContentControl Name="b" Content="{StaticResource icon}"/>
    </StackPanel>`);
  expect(shown.view.findResource('icon').parent).toBe(shown.find('b'));
  expect(shown.boxOf('b').height).toBe(10);
});

test('a template for an XML element shows the nodes of that name', async () => {
  const shown = showXaml(`<Grid><Grid.Resources>
    <XmlDataProvider x:Key="data" XPath="Crew/*"><x:XData><Crew xmlns=""><Mate Name="Ada"/></Crew></x:XData></XmlDataProvider>
    <DataTemplate DataType="Mate"><TextBlock Text="{Binding XPath=@Name}"/></DataTemplate></Grid.Resources>
    <ItemsControl ItemsSource="{Binding Source={StaticResource data}}"/></Grid>`);
  await expect.poll(() => shown.texts).toEqual(['Ada']);
});

test('text decorations are given as elements, a setter gives points, and a font family may be null', () => {
  const shown = showXaml(`<StackPanel><TextBlock Name="text" FontFamily="{x:Null}" Text="a"><TextBlock.TextDecorations>
    <TextDecorationCollection><TextDecoration/><TextDecoration Location="OverLine" PenOffset="2"/></TextDecorationCollection>
    </TextBlock.TextDecorations></TextBlock>
    <Polygon Name="shape"><Polygon.Style><Style TargetType="Polygon"><Setter Property="Points" Value="0,0 5,9"/></Style></Polygon.Style></Polygon>
    </StackPanel>`);
  expect(shown.find('text').textDecorations.locations).toEqual(['Underline', 'OverLine']);
  expect([shown.boxOf('text').height, shown.find('shape').points.length]).toEqual([15.96, 2]);
});

test('a storyboard that is aimed at a 3D scene still runs its other animations, and tells of its state', () => {
  const states = [];
  class Host extends Page {
    note = ({ currentState }) => states.push(currentState);
  }
  const shown = showXaml(
    `<local:Host><local:Host.Resources><Storyboard x:Key="run" CurrentStateInvalidated="Note">
      <DoubleAnimation Storyboard.TargetName="turn" Storyboard.TargetProperty="Angle" To="90"/>
      <Vector3DAnimation Storyboard.TargetName="turn" Storyboard.TargetProperty="Axis" To="0,1,0"/>
      <DoubleAnimation Storyboard.TargetProperty="Opacity" To="0"/></Storyboard></local:Host.Resources>
    <Viewport3D><ModelVisual3D><ModelVisual3D.Transform><RotateTransform3D><RotateTransform3D.Rotation>
      <AxisAngleRotation3D x:Name="turn"/></RotateTransform3D.Rotation></RotateTransform3D></ModelVisual3D.Transform></ModelVisual3D>
    </Viewport3D></local:Host>`,
    { types: { Host } },
  );
  const playback = shown.view.findResource('run').begin(shown.view);
  playback.seek(new TimeSpan(500));
  expect(shown.view.opacity).toBe(0.5);
  playback.stop();
  expect(states).toEqual(['Active', 'Stopped']);
});

test('the rarer events of elements and brushes are raised', () => {
  const heard = [];
  class Host extends Page {
    note = (sender, args) => heard.push(args?.routedEvent.name ?? sender.constructor.name);
  }
  const shown = showXaml(
    `<local:Host><Button Name="a" IsKeyboardFocusWithinChanged="Note" LayoutUpdated="Note" TargetUpdated="Note"
      Tag="{Binding NotifyOnTargetUpdated=True}"><Button.Background><SolidColorBrush Changed="Note"/></Button.Background>
    </Button></local:Host>`,
    { types: { Host }, data: 1 },
  );
  shown.find('a').focus();
  shown.find('a').background.opacity = 0.5;
  shown.update();
  expect(new Set(heard)).toEqual(
    new Set(['TargetUpdated', 'LayoutUpdated', 'IsKeyboardFocusWithinChanged', 'SolidColorBrush']),
  );
});

test('a page function goes back to its caller with a result, past the pages that it has shown', () => {
  class Question extends PageFunction {
    answer = () => this.onReturn(42);
  }
  const shown = showXaml('<Frame/>');
  const [caller, question, results] = [new Page(), new Question(), []];
  question.addHandler(PageFunction.returnEvent, (_, { result }) => results.push(result));
  for (const page of [caller, question]) {
    shown.view.navigate(page);
    shown.update();
  }
  question.answer();
  expect([shown.view.content === caller, shown.view.canGoForward, results]).toEqual([true, false, [42]]);
});

test('an empty element of an enum is its first member', () => {
  expect(parse('<Grid><Grid.Tag><ModifierKeys/></Grid.Tag></Grid>').tag).toBe('None');
});

test("a text block's Text follows inlines that are added at its end, or before it", () => {
  const block = parse('<TextBlock>b<Bold>c</Bold></TextBlock>');
  block.inlines.add('d');
  block.inlines.insert(0, new Run('a'));
  expect(block.text).toBe('abcd');
});

test("a type of a part of .NET that is not WPF's is the project's to write", () => {
  const tag = '<io:FileMode xmlns:io="clr-namespace:System.IO;assembly=mscorlib">Open</io:FileMode>';
  expect(() => parse(`<Grid><Grid.Tag>${tag}</Grid.Tag></Grid>`)).toThrow(
    "The type 'FileMode' of System.IO is missing.",
  );
});

test("a link's style can follow its focus", () => {
  const shown = showXaml(`<StackPanel><Button Name="other"/><TextBlock><Hyperlink Name="link"><Hyperlink.Style>
    <Style TargetType="Hyperlink"><Style.Triggers>
      <Trigger Property="IsFocused" Value="True"><Setter Property="Tag" Value="focused"/></Trigger>
    </Style.Triggers></Style></Hyperlink.Style>Go</Hyperlink></TextBlock></StackPanel>`);
  const link = shown.find('link');
  const stateAfter = (name) => (shown.find(name).focus(), [link.tag, link.isKeyboardFocused]);
  expect([stateAfter('link'), stateAfter('other')]).toEqual([
    ['focused', true],
    [null, false],
  ]);
});

test("a copy of WPF's menu template finds the style of its ScrollViewer, and so shows no idle bar", () => {
  const { view } = showXaml(`<Grid><Menu/><ScrollViewer Name="viewer"
    Style="{DynamicResource {ComponentResourceKey ResourceId=MenuScrollViewer, TypeInTargetAssembly={x:Type FrameworkElement}}}"/></Grid>`);
  expect(view.findName('viewer').computedVerticalScrollBarVisibility).toBe('Collapsed');
});
