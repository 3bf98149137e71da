import { expect, test } from 'vitest';
import { UserControl, whileLoaded } from 'xamlet';
import {
  command,
  Messenger,
  observable,
  ObservableCollection,
  ObservableValidator,
  required,
  ViewModelEvent,
  ViewService,
} from 'xamlet/mvvm';
import { show } from 'xamlet/testing';
import { isFreed } from '../support/garbage.js';
import { parse } from '../support/xaml.js';
import { showInteractive, triggers, withBehaviors } from './interaction.js';

class Model extends ObservableValidator {
  @required() @observable accessor name = '';
  items = new ObservableCollection([1, 2]);
  scored = new ViewModelEvent();
  board = new ViewService();
  save = command(() => {}, { canExecute: () => this.isValid });
}

test('a subscription follows the data context, and lasts while the view is loaded', () => {
  const [first, second] = [new Model(), new Model()];
  const shown = showInteractive('<Border/>');
  const view = new UserControl();
  const following = whileLoaded(view, Model, (model) => model.board.provide(view));
  const offered = [];
  const steps = [
    () => (view.dataContext = first),
    () => (shown.view.child = view),
    () => (view.dataContext = second),
    () => (view.dataContext = 'no model'),
    () => (view.dataContext = first),
    () => (shown.view.child = null),
    () => (shown.view.child = view),
    () => following.dispose(),
  ];
  for (const step of steps) {
    step();
    shown.update();
    offered.push([first, second].findIndex(({ board }) => board.current === view));
  }
  expect(offered).toEqual([-1, 0, 1, -1, 0, -1, 0, -1]);
});

/** A view that holds on to its view model in every way that the toolkit offers. */
function busyView(model, messenger) {
  const run = '<b:InvokeCommandAction Command="{Binding Save}"/>';
  const view = parse(
    withBehaviors(`<UserControl>
      ${triggers(`<b:EventTrigger SourceObject="{Binding}" EventName="Scored">${run}</b:EventTrigger>
        <b:DataTrigger Binding="{Binding Name}" Value="x">${run}</b:DataTrigger>
        <b:KeyTrigger Key="F5">${run}</b:KeyTrigger>
        <b:TimerTrigger>${run}</b:TimerTrigger>`)}
      <StackPanel>
        <TextBox Name="name" Text="{Binding Name}"/>
        <ListBox ItemsSource="{Binding Items}"/>
        <Button Command="{Binding Save}"/>
      </StackPanel>
    </UserControl>`),
  );
  view.dataContext = model;
  whileLoaded(view, Model, ({ board, scored }) => [board.provide(view), scored.subscribe(() => view.focus())]);
  messenger.register(view, Model, () => view.focus());
  return view;
}

test('a view that leaves its window is freed while its view model and the window live', async () => {
  const [model, messenger] = [new Model(), new Messenger()];
  const shown = showInteractive('<Border/>');
  const view = new WeakRef((shown.view.child = busyView(model, messenger)));
  shown.update();
  expect(await isFreed(view)).toBe(false);
  shown.view.child = null;
  shown.update();
  expect(await isFreed(view)).toBe(true);
  messenger.send(model);
  expect(model.board.current).toBe(null);
});

test('a closed view that was used is freed while its view model lives', async () => {
  const [model, messenger] = [new Model(), new Messenger()];
  const view = (() => {
    using shown = show(busyView(model, messenger));
    shown.click('name');
    shown.type('ada');
    return new WeakRef(shown.view);
  })();
  expect(await isFreed(view)).toBe(true);
  messenger.send(model);
  expect(model.name).toBe('ada');
});
