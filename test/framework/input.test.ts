import { expect, test, vi } from 'vitest';
import {
  ApplicationCommands,
  Button,
  CommandBinding,
  Dispatcher,
  FrameworkElement,
  Keyboard,
  Point,
  UIElement,
} from 'xamlet';
import { command, observable } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';

function record(log, element, ...events) {
  for (const event of events) element.addHandler(event, (sender) => log.push(`${sender.name}.${event.name}`));
}

test('a press tunnels down and bubbles up, with the left-button event before each MouseDown', () => {
  const shown = showXaml('<Border Name="outer"><Border Name="inner" Background="Red"/></Border>');
  const log = [];
  for (const name of ['outer', 'inner'])
    record(
      log,
      shown.find(name),
      UIElement.previewMouseDownEvent,
      UIElement.mouseLeftButtonDownEvent,
      UIElement.mouseDownEvent,
    );
  shown.click('inner');
  expect(log).toEqual([
    'outer.PreviewMouseDown',
    'inner.PreviewMouseDown',
    'inner.MouseLeftButtonDown',
    'inner.MouseDown',
    'outer.MouseLeftButtonDown',
    'outer.MouseDown',
  ]);
});

test('a handled event reaches only those who ask for it, and its source is the control, not a part of its template', () => {
  const shown = showXaml('<Border><Button Name="button" Content="Go"/></Border>');
  const [plain, eager] = [vi.fn(), []];
  shown.view.addHandler(UIElement.mouseDownEvent, plain);
  shown.view.addHandler(UIElement.mouseDownEvent, (_, args) => eager.push(args.source.name, args.originalSource.text), {
    handledEventsToo: true,
  });
  shown.click('button');
  expect([plain.mock.calls, eager]).toEqual([[], ['button', 'Go']]);
});

test('hit testing follows z-order, clips, transforms and the shape of an ellipse', () => {
  const { view } = showXaml(`<Canvas>
    <Border Name="top" Panel.ZIndex="1" Width="10" Height="10" Background="Transparent"/>
    <Ellipse Name="round" Width="100" Height="100" Fill="Red"/>
    <Border Width="100" Height="100"/>
    <Border Name="moved" Width="10" Height="10" Background="Red" RenderTransform="2,0,0,2,200,0"/>
    <Canvas Canvas.Top="200" Width="10" Height="10" ClipToBounds="True"><Border Name="cut" Width="50" Height="50" Background="Red"/></Canvas>
  </Canvas>`);
  const points = [
    [5, 5],
    [50, 50],
    [95, 5],
    [215, 15],
    [5, 205],
    [30, 230],
  ];
  expect(points.map(([x, y]) => view.inputHitTest(new Point(x, y))?.name)).toEqual([
    'top',
    'round',
    undefined,
    'moved',
    'cut',
    undefined,
  ]);
});

test('Tab goes by TabIndex, skips what cannot take the focus, and visits a Once group once', () => {
  const shown = showXaml(`<StackPanel KeyboardNavigation.TabNavigation="Cycle">
    <Button Name="a"/><Button Name="first" TabIndex="0"/><Button IsEnabled="False"/><Button IsTabStop="False"/><Button Visibility="Hidden"/>
    <StackPanel KeyboardNavigation.TabNavigation="Once"><Button Name="b"/><Button Name="c"/></StackPanel><TextBox Name="d"/>
  </StackPanel>`);
  const visit = (keys) => (shown.press(keys), Keyboard.focusedElement.name);
  expect(['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab'].map(visit)).toEqual([
    'first',
    'a',
    'b',
    'd',
    'first',
    'd',
    'b',
  ]);
});

test('focus events come in order, and an element that is disabled gives the focus up', () => {
  const shown = showXaml('<StackPanel><Button Name="a"/><Button Name="b"/></StackPanel>');
  const log = [];
  shown.find('a').focus();
  for (const name of ['a', 'b'])
    record(
      log,
      shown.find(name),
      UIElement.lostKeyboardFocusEvent,
      UIElement.lostFocusEvent,
      UIElement.gotFocusEvent,
      UIElement.gotKeyboardFocusEvent,
    );
  shown.find('b').focus();
  expect(log).toEqual(['a.LostKeyboardFocus', 'a.LostFocus', 'b.GotFocus', 'b.GotKeyboardFocus']);
  expect(shown.view.isKeyboardFocusWithin).toBe(true);
  shown.view.isEnabled = false;
  shown.update();
  expect([shown.find('b').isEnabled, shown.view.isKeyboardFocusWithin]).toEqual([false, false]);
});

test('FocusManager.FocusedElement gives the focus when the view is shown', () => {
  const shown = showXaml(
    '<Window FocusManager.FocusedElement="{Binding ElementName=box}"><TextBox Name="box"/></Window>',
  );
  shown.type('hi');
  expect(shown.find('box').text).toBe('hi');
});

test('Enter and Escape click the default and the cancel button', () => {
  const shown = showXaml(
    '<StackPanel><TextBox Name="box"/><Button Name="ok" IsDefault="True"/><Button Name="no" IsCancel="True"/></StackPanel>',
  );
  const clicked = [];
  shown.view.addHandler(Button.clickEvent, (_, { source }) => clicked.push(source.name));
  shown.click('box');
  shown.press('Enter');
  shown.press('Escape');
  expect(clicked).toEqual(['ok', 'no']);
});

test('a key binding runs a bound command with its parameter', () => {
  const saved = [];
  const data = { save: command((parameter) => saved.push(parameter)) };
  const shown = showXaml(
    `<Window><Window.InputBindings><KeyBinding Gesture="Ctrl+S" Command="{Binding Save}" CommandParameter="all"/></Window.InputBindings>
    <TextBox Name="box"/></Window>`,
    { data },
  );
  shown.click('box');
  shown.press('s');
  shown.press('Control+s');
  expect([saved, shown.find('box').text]).toEqual([['all'], 's']);
});

test('a routed command runs its nearest binding, by button or by its own key, and follows observable state', () => {
  class State {
    @observable accessor isDirty = false;
  }
  const [state, saves] = [new State(), vi.fn()];
  const shown = showXaml('<StackPanel><Button Name="save" Command="Save"/><TextBox Name="box"/></StackPanel>');
  expect(shown.find('save').isEnabled).toBe(false);
  shown.view.commandBindings.push(
    new CommandBinding(ApplicationCommands.save, saves, (_, args) => (args.canExecute = state.isDirty)),
  );
  shown.click('box');
  shown.press('Control+s');
  expect([shown.find('save').isEnabled, saves.mock.calls.length]).toEqual([false, 0]);
  state.isDirty = true;
  expect(shown.find('save').isEnabled).toBe(true);
  shown.press('Control+s');
  shown.click('save');
  expect(saves).toHaveBeenCalledTimes(2);
});

test('Loaded comes after layout, parents first, and Unloaded when an element has left', () => {
  const shown = showXaml('<StackPanel><Border Name="outer"><Border Name="inner" Height="7"/></Border></StackPanel>');
  const [outer, log] = [shown.find('outer'), []];
  for (const element of [outer, shown.find('inner')])
    record(log, element, FrameworkElement.loadedEvent, FrameworkElement.unloadedEvent);
  outer.addHandler(FrameworkElement.loadedEvent, () => log.push(outer.actualHeight));
  shown.view.children.clear();
  shown.update();
  outer.child.height = 9;
  shown.view.children.add(outer);
  shown.update();
  expect(log).toEqual(['outer.Unloaded', 'inner.Unloaded', 'outer.Loaded', 9, 'inner.Loaded']);
});

test('the dispatcher runs work by priority, with layout at Render, and work can be cancelled', async () => {
  const { view } = showXaml('<Border HorizontalAlignment="Left" Width="10"/>');
  const [log, cancel] = [[], new AbortController()];
  view.width = 20;
  const work = ['Background', 'Loaded', 'Normal'].map((priority) =>
    Dispatcher.current.invokeAsync(() => log.push(`${priority} ${view.actualWidth}`), priority),
  );
  const cancelled = Dispatcher.current.invokeAsync(() => log.push('cancelled'), 'Send', cancel.signal);
  cancel.abort();
  await expect(cancelled).rejects.toThrow('aborted');
  await Promise.all(work);
  expect(log).toEqual(['Normal 10', 'Loaded 20', 'Background 20']);
});

test('an element cannot have two parents, and the refusal changes nothing', () => {
  const shown = showXaml('<StackPanel><Border Name="holder"><Button Name="held"/></Border></StackPanel>');
  expect(() => shown.view.children.add(shown.find('held'))).toThrow('already shown in a Border');
  expect([shown.view.children.length, shown.find('held').parent.name]).toEqual([1, 'holder']);
});
