import { describe, expect, onTestFinished, test } from 'vitest';
import { Grid, onProblem, VisualTreeHelper } from 'xamlet';
import { show } from 'xamlet/testing';
import { backEnds } from './back-ends.js';

const KEPT = '<TextBlock Text="kept"/>';

/** Valid WPF that needs what is not there, and a word of the message that lists it. */
const CASES = [
  ['a missing control keeps its children', `<Grid><local:Card Title="a">${KEPT}</local:Card></Grid>`, "'Card'"],
  [
    'a missing panel may use the members of its base',
    `<Grid><local:Form><Grid.RowDefinitions><RowDefinition/></Grid.RowDefinitions>${KEPT}</local:Form></Grid>`,
    "'Form'",
  ],
  [
    "a project may have types in WPF's namespace",
    `<Grid Tag="{ThemeFile a.png}"><SidePane>${KEPT}</SidePane></Grid>`,
    "'ThemeFile'",
  ],
  [
    'a list whose panel is missing shows its items',
    `<ItemsControl><ItemsControl.ItemsPanel><ItemsPanelTemplate><local:Tiles/></ItemsPanelTemplate></ItemsControl.ItemsPanel>${KEPT}</ItemsControl>`,
    "'Tiles'",
  ],
  [
    'resources whose keys are missing do not clash',
    `<Grid><Grid.Resources><Label x:Key="{x:Static local:Gauge.A}"/><Label x:Key="{x:Static local:Gauge.B}"/></Grid.Resources>${KEPT}</Grid>`,
    "'B'",
  ],
  ['a missing root may hold several elements', `<local:Form><Label/>${KEPT}</local:Form>`, "'Form'"],
  [
    'a missing root may use the members of its base',
    `<local:Shell><Window.Resources><sys:String x:Key="a">kept</sys:String></Window.Resources><TextBlock Text="{StaticResource a}"/></local:Shell>`,
    "'Shell'",
  ],
  [
    "a Windows Forms button is not taken for WPF's",
    `<Grid xmlns:f="clr-namespace:System.Windows.Forms;assembly=System.Windows.Forms"><WindowsFormsHost><f:Button Text="a"/></WindowsFormsHost>${KEPT}</Grid>`,
    'WindowsFormsHost',
  ],
  [
    'a .NET type is not taken for a misspelt one',
    `<Grid xmlns:io="clr-namespace:System.IO;assembly=mscorlib" Tag="{x:Static io:FileMode.Open}">${KEPT}</Grid>`,
    'FileMode',
  ],
  ['a missing attached property is left out', '<TextBlock local:Tips.Text="a" Text="kept"/>', "'Tips'"],
  ['a missing handler is left out', `<Button Click="Save_Click">${KEPT}</Button>`, 'Save_Click'],
  ['a missing resource is left out', '<TextBlock Foreground="{StaticResource ink}" Text="kept"/>', "'ink'"],
  [
    'a missing file is left out',
    `<Grid><Grid.Resources><ResourceDictionary Source="/Lib;component/Gone.xaml"/></Grid.Resources>${KEPT}</Grid>`,
    'Gone.xaml',
  ],
  ['a cursor file is left out', '<TextBlock Cursor="Pen.cur" Text="kept"/>', 'cursor files'],
  [
    'a name in something that is left out is listed',
    `<Grid Tag="{x:Reference a}"><local:Tips.Text><Label x:Name="a"/></local:Tips.Text>${KEPT}</Grid>`,
    "named 'a'",
  ],
  [
    'a style keeps its other setters when a class lacks a property',
    `<local:Gauge><local:Gauge.Style><Style TargetType="local:Gauge">
      <Setter Property="Needle" Value="1"/>
      <Setter Property="Template"><Setter.Value><ControlTemplate><TextBlock Tag="{TemplateBinding Dial}" Text="kept"/></ControlTemplate></Setter.Value></Setter>
    </Style></local:Gauge.Style></local:Gauge>`,
    "'Needle'",
  ],
];

function textsIn(visual) {
  const children = Array.from({ length: VisualTreeHelper.getChildrenCount(visual) }, (_, index) =>
    VisualTreeHelper.getChild(visual, index),
  );
  return [visual.text, ...children.flatMap(textsIn)];
}

describe.each(backEnds(true).loaders)('in a preview through the %s', (_, load) => {
  async function preview(xaml) {
    const listed = [];
    const listening = onProblem(({ message }) => listed.push(message));
    onTestFinished(() => listening.dispose());
    const shown = show(await load(xaml), 400, 300);
    onTestFinished(() => shown.dispose());
    return { shown, listed: listed.join('\n') };
  }

  test.each(CASES)('%s', async (_sentence, xaml, word) => {
    const { shown, listed } = await preview(xaml);
    expect(textsIn(shown.view)).toContain('kept');
    expect(listed).toContain(word);
  });

  test('a placeholder takes the place of the missing element', async () => {
    const { shown } = await preview(
      '<Grid ColumnDefinitions="100,*"><local:Card x:Name="card" Grid.Column="1" Margin="10" Height="50" VerticalAlignment="Top"/></Grid>',
    );
    expect(shown.boxOf('card')).toMatchObject({ x: 110, y: 10, width: 280, height: 50 });
    expect(shown.find('card').getValue(Grid.columnProperty)).toBe(1);
  });

  test('a spelling mistake is still an error', async () => {
    await expect(load('<Grid><Buton/></Grid>')).rejects.toThrow("Did you mean 'Button'?");
  });
});
