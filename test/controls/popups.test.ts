import { expect, onTestFinished, test } from 'vitest';
import { ApplicationCommands, CommandBinding, MenuItem, Point, ToolTipService } from 'xamlet';
import { fakeClock } from 'xamlet/testing';
import { $viewHost, Mouse } from '#layers/framework';
import { showXaml } from '../support/xaml.js';

/** Opens a popup of 60 × 30 for a target of 100 × 20, on a page of 400 × 300, and gives its corner. */
function cornerOf(placement, left, top) {
  const shown = showXaml(`<Canvas>
    <Border Name="target" Canvas.Left="${left}" Canvas.Top="${top}" Width="100" Height="20"/>
    <Popup IsOpen="True" Placement="${placement}" PlacementTarget="{Binding ElementName=target}">
      <Border Name="child" Width="60" Height="30"/>
    </Popup></Canvas>`);
  const { x, y } = shown.boxOf('child');
  return [x, y];
}

test.each([
  ['Bottom', 100, 120],
  ['Top', 100, 70],
  ['Left', 40, 100],
  ['Right', 200, 100],
  ['Center', 120, 95],
  ['Relative', 100, 100],
  ['RelativePoint', 100, 100],
  ['Absolute', 0, 0],
  ['AbsolutePoint', 0, 0],
])('a popup is placed: %s', (placement, x, y) => {
  expect(cornerOf(placement, 100, 100)).toEqual([x, y]);
});

test.each([
  ['Bottom', [100, 270], [100, 240]],
  ['Top', [100, 10], [100, 30]],
  ['Right', [280, 100], [220, 100]],
  ['Left', [20, 100], [120, 100]],
  ['Bottom', [380, 100], [340, 120]],
])("a popup flips or shifts at the page's edge: %s at %j", (placement, target, corner) => {
  expect(cornerOf(placement, ...target)).toEqual(corner);
});

test('focusing an element of a popup does not scroll the viewer that the popup is in', () => {
  const shown = showXaml(`<ScrollViewer><StackPanel Height="900">
    <Popup IsOpen="True" Placement="Absolute" VerticalOffset="280"><Button Name="inside" Height="20"/></Popup>
    </StackPanel></ScrollViewer>`);
  shown.view.scrollToVerticalOffset(400);
  shown.update();
  shown.find('inside').focus();
  shown.update();
  expect(shown.view.verticalOffset).toBe(400);
});

test("a submenu item's Click and command reach the elements around the menu that it has closed", () => {
  const shown = showXaml(`<DockPanel><Menu><MenuItem Header="File"><MenuItem Header="More">
    <MenuItem Command="Print"/></MenuItem></MenuItem></Menu></DockPanel>`);
  const heard = [];
  shown.view.addHandler(MenuItem.clickEvent, (_, { source }) => heard.push(`clicked ${source.header}`));
  shown.view.commandBindings.push(new CommandBinding(ApplicationCommands.print, () => heard.push('printed')));
  for (const text of ['File', 'More', 'Print']) shown.click(shown.findByText(text));
  expect([heard, shown.texts]).toEqual([['clicked Print', 'printed'], ['File']]);
});

test("a menu's own command binding wins over that of the element with the focus", () => {
  const shown = showXaml(`<StackPanel><Menu Name="menu"><MenuItem Command="SelectAll"/></Menu>
    <TextBox Name="box" Text="Tea"/></StackPanel>`);
  let runs = 0;
  shown.find('menu').commandBindings.push(new CommandBinding(ApplicationCommands.selectAll, () => runs++));
  shown.click('box');
  shown.click(shown.findByText('Select All'));
  expect([runs, shown.find('box').selectedText]).toEqual([1, '']);
});

function toolTipBench() {
  const clock = fakeClock();
  onTestFinished(() => clock.dispose());
  const shown = showXaml(`<StackPanel><Button Name="a" Height="40" ToolTip="First"/>
    <Button Name="b" Height="40" ToolTip="Second" ToolTipService.Placement="Bottom"/></StackPanel>`);
  return {
    shown,
    pointAt: (y) => Mouse.moved(shown.view[$viewHost], new Point(10, y)),
    tipsAfter: async (milliseconds) => {
      await clock.advance(milliseconds);
      return shown.texts.join();
    },
  };
}

test('a tool tip shows after 400 ms and stays for 5,000, and a neighbour opens at once', async () => {
  const { shown, pointAt, tipsAfter } = toolTipBench();
  pointAt(10);
  expect([await tipsAfter(399), await tipsAfter(1)]).toEqual(['', 'First']);
  expect(shown.find('a').getValue(ToolTipService.isOpenProperty)).toBe(true);
  pointAt(70);
  expect([await tipsAfter(0), await tipsAfter(4999), await tipsAfter(1)]).toEqual(['Second', 'Second', '']);
  await tipsAfter(100);
  pointAt(10);
  expect(await tipsAfter(399)).toBe('');
});

test('a tool tip stays while the pointer is on it, and while its owner has the keyboard', async () => {
  const { shown, pointAt, tipsAfter } = toolTipBench();
  pointAt(70);
  await tipsAfter(400);
  pointAt(90);
  expect(await tipsAfter(60_000)).toBe('Second');
  pointAt(250);
  expect(await tipsAfter(1000)).toBe('');
  shown.press('Tab');
  expect(await tipsAfter(60_000)).toBe('First');
  shown.press('Escape');
  expect(await tipsAfter(0)).toBe('');
});
