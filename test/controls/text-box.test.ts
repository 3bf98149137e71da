import { expect, test } from 'vitest';
import {
  ApplicationCommands,
  Clipboard,
  CommandBinding,
  CommandManager,
  RoutedUICommand,
  TextBox,
  VisualTreeHelper,
} from 'xamlet';
import { command, observable } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';

class Order {
  @observable accessor note = 'first';
  @observable accessor upper = '';

  get code() {
    return this.upper;
  }

  set code(text) {
    this.upper = text.toUpperCase();
  }
}

function focused(xaml, options?) {
  const shown = showXaml(xaml, options);
  shown.view.focus();
  shown.view.caretIndex = shown.view.text.length;
  return shown;
}

test('the keys undo and redo a run of typing as one step', () => {
  const shown = focused('<TextBox Text="a"/>');
  shown.type('bcd');
  const texts = ['Control+Z', 'Control+Y', 'Control+Z', 'Control+Shift+Z'].map(
    (keys) => (shown.press(keys), shown.view.text),
  );
  expect(texts).toEqual(['a', 'abcd', 'a', 'abcd']);
});

test("a box's own KeyBinding takes Ctrl+Z from it", () => {
  let runs = 0;
  const shown = focused(
    '<TextBox><TextBox.InputBindings><KeyBinding Gesture="Ctrl+Z" Command="{Binding Back}"/></TextBox.InputBindings></TextBox>',
    { data: { back: command(() => runs++) } },
  );
  shown.type('ab');
  shown.press('Control+Z');
  expect([shown.view.text, runs]).toEqual(['ab', 1]);
});

test("undo does not bring one record's text into the next", () => {
  const shown = focused('<TextBox Text="{Binding Note, UpdateSourceTrigger=PropertyChanged}"/>', { data: new Order() });
  shown.type('!');
  const next = Object.assign(new Order(), { note: 'second' });
  shown.view.dataContext = next;
  shown.press('Control+Z');
  expect([shown.view.text, next.note]).toEqual(['second', 'second']);
});

test('typing that the view model tidies can be undone', () => {
  const order = new Order();
  const shown = focused('<TextBox Text="{Binding Code, UpdateSourceTrigger=PropertyChanged}"/>', { data: order });
  shown.type('abc');
  expect(shown.view.text).toBe('ABC');
  shown.press('Control+Z');
  expect([shown.view.text, order.code]).toEqual(['', '']);
});

test('IsUndoEnabled turns undo off', () => {
  const shown = focused('<TextBox IsUndoEnabled="False"/>');
  shown.type('ab');
  shown.press('Control+Z');
  expect([shown.view.text, shown.view.canUndo]).toEqual(['ab', false]);
});

test('a box answers the standard commands, and no other command of the same name', async () => {
  const { view: box } = focused('<TextBox Text="one two"/>');
  expect(ApplicationCommands.cut.canExecute(null, box)).toBe(false);
  box.select(0, 4);
  expect(new RoutedUICommand('Cut', 'Cut').canExecute(null, box)).toBe(false);
  ApplicationCommands.cut.execute(null, box);
  await expect.poll(() => box.text).toBe('two');
  expect(await Clipboard.getText()).toBe('one ');
  ApplicationCommands.undo.execute(null, box);
  expect(box.text).toBe('one two');
});

test("a subclass's binding of a command comes before the box's own", () => {
  class CodeBox extends TextBox {}
  const binding = new CommandBinding(ApplicationCommands.selectAll, (box) => box.select(1, 1));
  CommandManager.registerClassCommandBinding(CodeBox, binding);
  const { view: box } = focused('<local:CodeBox Text="abc"/>', { types: { CodeBox } });
  ApplicationCommands.selectAll.execute(null, box);
  expect(box.selectedText).toBe('b');
});

test('a TextBlock has an element that draws its text only while it has effects', () => {
  const shown = showXaml(`<TextBlock><TextBlock.TextEffects><TextEffect PositionCount="1" Foreground="Red"/>
    </TextBlock.TextEffects>One <Bold>two</Bold></TextBlock>`);
  expect(VisualTreeHelper.getChildrenCount(shown.view)).toBe(1);
  shown.view.textEffects.clear();
  expect(VisualTreeHelper.getChildrenCount(shown.view)).toBe(0);
  expect(() => showXaml('<TextBlock><TextBlock.TextEffects><Button/></TextBlock.TextEffects></TextBlock>')).toThrow(
    'takes a TextEffect',
  );
});
