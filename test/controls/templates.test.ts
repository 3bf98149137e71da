import { expect, test } from 'vitest';
import { showXaml } from '../support/xaml.js';

/** Shows a control in a template of the user's, and adds `part`, which finds a part of that. */
function templated(type, attributes, template, content = '') {
  const shown = showXaml(`<${type} ${attributes} HorizontalAlignment="Left" VerticalAlignment="Top">
    <${type}.Template><ControlTemplate TargetType="${type}">${template}</ControlTemplate></${type}.Template>
    ${content}</${type}>`);
  const part = (name) => shown.view.template.findName(name, shown.view);
  return Object.assign(shown, { part });
}

const toOwner = (path) => `{Binding ${path}, Mode=TwoWay, RelativeSource={RelativeSource TemplatedParent}}`;
const track = (less, more, attributes = '') => `<Track Name="PART_Track" ${attributes}>
  <Track.DecreaseRepeatButton><RepeatButton Name="less" Command="{x:Static ${less}}"/></Track.DecreaseRepeatButton>
  <Track.IncreaseRepeatButton><RepeatButton Name="more" Command="{x:Static ${more}}"/></Track.IncreaseRepeatButton>
  <Track.Thumb><Thumb Name="thumb" MinWidth="20"/></Track.Thumb></Track>`;

test("a slider drives a user's PART_Track and PART_SelectionRange", () => {
  const { view, part, click, boxOf } = templated(
    'Slider',
    'Width="220" Height="20" Value="5" LargeChange="2" IsSelectionRangeEnabled="True" SelectionEnd="5"',
    `<Grid><Canvas><Rectangle Name="PART_SelectionRange" Height="4"/></Canvas>
      ${track('Slider.DecreaseLarge', 'Slider.IncreaseLarge')}</Grid>`,
  );
  click(part('more'));
  expect([view.value, boxOf(part('thumb')).x, boxOf(part('PART_SelectionRange')).width]).toEqual([7, 140, 100]);
});

test("a scroll bar drives a user's PART_Track", () => {
  const { view, part, click } = templated(
    'ScrollBar',
    'Orientation="Horizontal" Width="200" Maximum="100" Value="50" ViewportSize="20" LargeChange="20"',
    track('ScrollBar.PageLeftCommand', 'ScrollBar.PageRightCommand'),
  );
  click(part('less'));
  expect(view.value).toBe(30);
});

test("a progress bar sizes a user's PART_Indicator by its PART_Track", () => {
  const { part, boxOf } = templated(
    'ProgressBar',
    'Width="220" Height="20" Value="25"',
    '<Grid Margin="10,0"><Border Name="PART_Track"/><Border Name="PART_Indicator" HorizontalAlignment="Left"/></Grid>',
  );
  expect(boxOf(part('PART_Indicator')).width).toBe(50);
});

test("a combo box opens a user's PART_Popup, and edits in a PART_EditableTextBox", () => {
  const shown = templated(
    'ComboBox',
    'Width="200" IsEditable="True"',
    `<Grid><ToggleButton Name="arrow" Width="20" HorizontalAlignment="Right" IsChecked="${toOwner('IsDropDownOpen')}"/>
      <TextBox Name="PART_EditableTextBox" Margin="0,0,20,0"/>
      <Popup Name="PART_Popup" IsOpen="${toOwner('IsDropDownOpen')}"><StackPanel IsItemsHost="True"/></Popup></Grid>`,
    '<ComboBoxItem Content="Bergen"/><ComboBoxItem Name="cork" Content="Cork"/>',
  );
  shown.click(shown.part('arrow'));
  shown.click('cork');
  expect([shown.part('PART_EditableTextBox').text, shown.view.isDropDownOpen]).toEqual(['Cork', false]);
  shown.fill(shown.part('PART_EditableTextBox'), 'b');
  expect(shown.view.selectedIndex).toBe(0);
});

test("a tab control shows its page in a user's PART_SelectedContentHost", () => {
  const shown = templated(
    'TabControl',
    'Width="200"',
    `<DockPanel><TabPanel IsItemsHost="True" DockPanel.Dock="Top"/>
      <ContentPresenter Name="PART_SelectedContentHost" ContentSource="SelectedContent"/></DockPanel>`,
    '<TabItem Header="A" Content="First"/><TabItem Name="b" Header="B" Content="Second"/>',
  );
  shown.click('b');
  expect(shown.texts).toEqual(expect.arrayContaining(['Second']));
  expect(shown.texts).not.toContain('First');
});

test("a password box edits in a user's PART_ContentHost", () => {
  const shown = templated('PasswordBox', 'Width="200"', '<Border><ScrollViewer Name="PART_ContentHost"/></Border>');
  shown.fill(shown.view, 'abc');
  expect(shown.view.password).toBe('abc');
});

test("a date picker works through a user's PART_TextBox, PART_Button and PART_Popup", () => {
  const shown = templated(
    'DatePicker',
    'Width="200" SelectedDate="2030-03-14"',
    `<DockPanel Name="PART_Root"><Button Name="PART_Button" Width="20"/><Popup Name="PART_Popup" StaysOpen="False"/>
      <DatePickerTextBox Name="PART_TextBox"/></DockPanel>`,
  );
  shown.click(shown.part('PART_Button'));
  shown.click(shown.findByText('20'));
  expect(shown.part('PART_TextBox').text).toBe('3/20/2030');
});

test("a template's data trigger finds a part by ElementName, and a text box tells whether its selection is active", () => {
  const shown = templated(
    'Control',
    '',
    `<TextBox Name="box" Width="100"/><ControlTemplate.Triggers>
      <DataTrigger Binding="{Binding IsSelectionActive, ElementName=box}" Value="true">
        <Setter TargetName="box" Property="Tag" Value="active"/></DataTrigger></ControlTemplate.Triggers>`,
  );
  expect(shown.part('box').tag).toBe(null);
  shown.click(shown.part('box'));
  expect([shown.part('box').tag, shown.warnings]).toEqual(['active', []]);
});

test('a menu item takes the template that a resource gives for its role', () => {
  const shown = showXaml(`<Menu><Menu.Resources>
    <ControlTemplate TargetType="MenuItem"
        x:Key="{ComponentResourceKey ResourceId=TopLevelHeaderTemplateKey, TypeInTargetAssembly={x:Type MenuItem}}">
      <StackPanel Background="Red"><TextBlock Text="Mine"/>
        <Popup Name="PART_Popup" IsOpen="${toOwner('IsSubmenuOpen')}"><ItemsPresenter/></Popup></StackPanel>
    </ControlTemplate></Menu.Resources>
    <MenuItem Header="File"><MenuItem Header="New"/></MenuItem></Menu>`);
  shown.click(shown.findByText('Mine'));
  expect(shown.texts).toContain('New');
});
