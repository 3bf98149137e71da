import { expect, test } from 'vitest';
import { parse, showXaml } from '../support/xaml.js';

test('a name is found in a window that the view has opened', () => {
  const shown = showXaml('<Grid/>');
  parse('<Window><TextBox Name="Entry"/></Window>').show();
  shown.fill('Entry', 'Tea');
  expect(shown.find('Entry').text).toBe('Tea');
});

test('a caption that is taken for a name says how to find it', () => {
  const shown = showXaml('<Button Content="Add"/>');
  expect(() => shown.click('Add')).toThrow(
    "Nothing is named 'Add'. For what shows that text, write findByText('Add').",
  );
});

test('the pointer hovers, and its right button opens a context menu', () => {
  const shown = showXaml(`<Button Name="Crate">
    <Button.ContextMenu><ContextMenu><MenuItem Header="Open"/></ContextMenu></Button.ContextMenu></Button>`);
  shown.hover('Crate');
  expect([shown.find('Crate').isMouseOver, shown.texts]).toEqual([true, []]);
  shown.rightClick('Crate');
  expect(shown.texts).toEqual(['Open']);
});
