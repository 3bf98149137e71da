import { expect, test } from 'vitest';
import { MessageBox, Page, Window } from 'xamlet';
import { parse, showXaml } from '../support/xaml.js';

const sizeOf = (window) => [window.actualWidth, window.actualHeight];

test('a second window floats, and takes the page when the first closes', () => {
  const shown = showXaml('<Window/>');
  const second = parse('<Window Width="200" Height="100"/>');
  second.show();
  shown.update();
  expect([sizeOf(shown.view), second.actualWidth < 400, second.isActive]).toEqual([[400, 300], true, true]);
  shown.view.close();
  shown.update();
  expect(sizeOf(second)).toEqual([400, 300]);
});

test('SizeToContent fits a floating window to its content', () => {
  const shown = showXaml('<Window/>');
  const dialog = parse('<Window SizeToContent="WidthAndHeight"><Border Width="180" Height="70" Name="a"/></Window>');
  dialog.show();
  expect(shown.boxOf(dialog)).toMatchObject({ width: 180, height: 70 });
});

test('an owned window closes with its owner, and cannot own it', () => {
  showXaml('<Window/>');
  const [owner, owned] = [new Window(), new Window()];
  let closings = 0;
  owner.show();
  owned.owner = owner;
  owned.addHandler(Window.closedEvent, () => closings++);
  owned.show();
  expect(() => (owner.owner = owned)).toThrow('A window cannot own itself.');
  owner.close();
  expect(closings).toBe(1);
});

test('a dialog blocks other windows, and hiding it ends the wait and lets it be shown again', async () => {
  const shown = showXaml('<Window/>');
  const dialog = new Window();
  const first = dialog.showDialog();
  expect(shown.view.activate()).toBe(false);
  dialog.hide();
  const second = dialog.showDialog();
  dialog.dialogResult = true;
  expect([await first, await second, shown.view.isActive]).toEqual([false, true, true]);
  expect(() => (shown.view.dialogResult = true)).toThrow('Only a window that showDialog() has opened');
});

test("a message box keeps its text as text, and gives the button's answer", async () => {
  const shown = showXaml('<Window/>');
  const answer = MessageBox.show('Delete _all_ <b>?', 'Files', 'OKCancel');
  expect(shown.texts).toContain('Delete _all_ <b>?');
  shown.press('Enter');
  expect(await answer).toBe('OK');
});

test('a frame keeps a journal, and a new page clears what lay ahead', async () => {
  const shown = showXaml('<Frame/>');
  const frame = shown.view;
  const pages = ['a', 'b', 'c'].map((title) => Object.assign(new Page(), { title }));
  const state = async (move) => {
    await move();
    shown.update();
    return [frame.content.title, frame.canGoBack, frame.canGoForward];
  };
  expect(await state(() => frame.navigate(pages[0]))).toEqual(['a', false, false]);
  expect(await state(() => frame.navigate(pages[1]))).toEqual(['b', true, false]);
  expect(await state(() => frame.goBack())).toEqual(['a', false, true]);
  expect(await state(() => frame.navigate(pages[2]))).toEqual(['c', true, false]);
});

test.each(['javascript:alert(1)', ' JaVa\tScript:alert(1)', 'data:text/html,x'])('a link to %j is refused', (uri) => {
  const shown = showXaml('<TextBlock><Hyperlink Name="link" NavigateUri="{Binding}">Go</Hyperlink></TextBlock>', {
    data: uri,
  });
  expect(() => shown.find('link').doClick()).toThrow('cannot be opened');
});
