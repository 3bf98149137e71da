import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { BitmapImage, Clipboard, DataFormats, DataObject, ItemContainerTemplateSelector, Window } from 'xamlet';
import { command } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';

test('a three-state check box goes round by click and by Space, and ignores Enter', () => {
  const shown = showXaml('<CheckBox IsThreeState="True" Content="Gift"/>');
  const states = [
    () => shown.click(shown.view),
    () => shown.press('Space'),
    () => shown.press('Enter'),
    () => shown.press('Space'),
  ];
  expect(states.map((act) => (act(), shown.view.isChecked))).toEqual([true, null, null, false]);
});

test('a button is disabled while its asynchronous command runs', async () => {
  let finish;
  const running = new Promise((resolve) => (finish = resolve));
  const shown = showXaml('<Button Command="{Binding Save}"/>', { data: { save: command(() => running) } });
  shown.click(shown.view);
  expect(shown.view.isEnabled).toBe(false);
  finish();
  await expect.poll(() => shown.view.isEnabled).toBe(true);
});

test('a text box keeps to its MaxLength and casing, and writes its source when the focus leaves', () => {
  const data = { code: 'x' };
  const shown = showXaml(
    '<StackPanel><TextBox Name="box" Text="{Binding Code}" MaxLength="3" CharacterCasing="Upper"/><Button/></StackPanel>',
    { data },
  );
  shown.click('box');
  shown.find('box').caretIndex = 1;
  shown.type('abcd');
  expect([shown.find('box').text, data.code]).toEqual(['xAB', 'x']);
  shown.press('Tab');
  expect(data.code).toBe('xAB');
});

test("a text box works in a user's template that has a ScrollViewer for its host", () => {
  const shown =
    showXaml(`<TextBox Text="abc" Padding="3,4,5,6" HorizontalAlignment="Left" VerticalAlignment="Top"><TextBox.Template><ControlTemplate>
    <Border BorderThickness="1"><ScrollViewer Name="PART_ContentHost"/></Border></ControlTemplate></TextBox.Template></TextBox>`);
  expect(shown.view.actualWidth).toBeCloseTo(32.703, 2);
  expect(shown.view.actualHeight).toBeCloseTo(27.96, 2);
});

test('a scroll viewer shows an Auto bar only while it needs one, and scrolls by key and to the focus', () => {
  const shown = showXaml(`<ScrollViewer VerticalScrollBarVisibility="Auto"><StackPanel Name="content">
    <Border Name="tall" Height="1000"/><Button Name="last" Height="20"/></StackPanel></ScrollViewer>`);
  const viewer = shown.view;
  expect([shown.boxOf('content').width, viewer.scrollableHeight]).toEqual([383, 720]);
  shown.press('Tab');
  expect([viewer.verticalOffset, shown.boxOf('last').bottom]).toEqual([720, 300]);
  shown.press('PageUp');
  shown.press('ArrowUp');
  expect(viewer.verticalOffset).toBe(404);
  shown.find('tall').height = 10;
  expect([shown.boxOf('content').width, viewer.verticalOffset, viewer.computedVerticalScrollBarVisibility]).toEqual([
    400,
    0,
    'Collapsed',
  ]);
});

test('the Text of a TextBlock and its inlines follow each other', () => {
  const { view } = showXaml('<TextBlock>one <Bold>two</Bold></TextBlock>');
  expect(view.text).toBe('one two');
  view.text = 'three';
  view.inlines.add('!');
  expect([view.inlines.length, view.text]).toEqual([2, 'three!']);
});

test('bold text in the default font is as wide as bold Segoe UI', () => {
  const { view } = showXaml('<TextBlock Text="paid yes," FontSize="40" FontWeight="Bold" HorizontalAlignment="Left"/>');
  expect(view.actualWidth).toBeCloseTo(165.097, 2);
});

test.each([
  ['and/or', 2],
  ['1/2', 1],
  ['e-mail', 2],
  ['-5', 1],
  ['why?no', 2],
  ['a.b', 1],
  ['a(b)', 2],
  ['a !', 1],
  ['( a', 1],
  ['a\u00A0b', 1],
])("'%s' can be broken into %i lines, as in WPF", (text, lines) => {
  const { view } = showXaml(
    `<TextBlock Text="${text}" Width="1" TextWrapping="WrapWithOverflow" VerticalAlignment="Top"/>`,
  );
  expect(view.actualHeight).toBeCloseTo(lines * 15.96, 2);
});

test('an image takes its size once it has loaded, and one that cannot load says so', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'xamlet-image-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'wide.png'), PNG.sync.write(new PNG({ width: 40, height: 10 })));
  const shown = showXaml('<Image/>');
  shown.view.source = new BitmapImage(join(folder, 'wide.png'));
  await shown.settled();
  expect(String(shown.boxOf(shown.view))).toBe('0,100,400,100');
  shown.view.source = new BitmapImage(join(folder, 'absent.png'));
  await shown.settled();
  expect(shown.warnings).toEqual([expect.stringContaining("absent.png' did not load")]);
});

test('a window stays open when Closing is cancelled', () => {
  const { view } = showXaml('<Window/>');
  const refusal = view.addHandler(Window.closingEvent, (_, args) => (args.cancel = true));
  view.close();
  expect(view.isVisible).toBe(true);
  refusal.dispose();
  view.close();
  expect(view.isVisible).toBe(false);
});

test('Pasting bubbles from a text box, and its handlers may change the text or cancel', async () => {
  const { view } = showXaml('<Border><TextBox/></Border>');
  DataObject.addPastingHandler(view, (_, args) => {
    const text = args.dataObject.getData(DataFormats.text);
    if (/\d/.test(text)) args.dataObject = new DataObject(text.replaceAll(/\D/g, ''));
    else args.cancelCommand();
  });
  for (const text of ['12-34', 'none']) {
    await Clipboard.setText(text);
    await view.child.paste();
  }
  expect(view.child.text).toBe('1234');
});

test("a selector chooses the template of a menu item's container, which must make an item or a separator", () => {
  const { view } = showXaml(`<Menu UsesItemContainerTemplate="True"><Menu.Resources>
    <DataTemplate x:Key="-"><Separator/></DataTemplate><DataTemplate x:Key="!"><Button/></DataTemplate></Menu.Resources></Menu>`);
  class ByText extends ItemContainerTemplateSelector {
    selectTemplate(item, menu) {
      return menu.tryFindResource(item);
    }
  }
  view.itemContainerTemplateSelector = new ByText();
  view.items.addRange(['Open', '-']);
  const kindAt = (index) => view.itemContainerGenerator.containerFromIndex(index).constructor.name;
  expect([kindAt(0), kindAt(1)]).toEqual(['MenuItem', 'Separator']);
  expect(() => view.items.add('!')).toThrow('must hold a MenuItem or a Separator, and not a Button');
});
