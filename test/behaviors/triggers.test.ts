import { expect, test } from 'vitest';
import { Decimal, observable, ViewModelEvent } from 'xamlet/mvvm';
import { fakeClock } from 'xamlet/testing';
import { behaviors, onEvent, recorder, showInteractive, triggers } from './interaction.js';

const RUN = '<b:InvokeCommandAction Command="{Binding Run}" PassEventArgsToCommand="True"/>';

class Model {
  @observable accessor count = 0;
  @observable accessor isOpen = true;
  scored = new ViewModelEvent();
  run = recorder();
}

test('an event trigger hears Loaded by default, and Unloaded with the command that it last had', () => {
  const data = new Model();
  const shown = showInteractive(
    `<Border><Grid>${triggers(`<b:EventTrigger>${RUN}</b:EventTrigger><b:EventTrigger EventName="Unloaded">${RUN}</b:EventTrigger>`)}</Grid></Border>`,
    { data },
  );
  const grid = shown.view.child;
  for (const child of [null, grid]) {
    shown.view.child = child;
    shown.update();
  }
  expect(data.run.runs.map(({ routedEvent }) => routedEvent.name)).toEqual(['Loaded', 'Unloaded', 'Loaded']);
});

test("a window's Closing and Closed run commands", () => {
  const data = new Model();
  const both = ['Closing', 'Closed'].map((name) => `<b:EventTrigger EventName="${name}">${RUN}</b:EventTrigger>`);
  showInteractive(`<Window>${triggers(both.join(''))}</Window>`, { data }).view.close();
  expect(data.run.runs.map(({ routedEvent }) => routedEvent.name)).toEqual(['Closing', 'Closed']);
});

test('the source can be an element that is named later, and each copy of a template has its own', () => {
  const data = [new Model(), new Model()];
  const shown = showInteractive(
    `<ItemsControl ItemsSource="{Binding}"><ItemsControl.ItemTemplate><DataTemplate>
      <Grid>${triggers(`<b:EventTrigger SourceName="go" EventName="Click">${RUN}</b:EventTrigger>`)}<Button Name="go" Content="Go"/></Grid>
    </DataTemplate></ItemsControl.ItemTemplate></ItemsControl>`,
    { data },
  );
  shown.click(shown.view.itemContainerGenerator.containerFromIndex(1));
  expect([data.map(({ run }) => run.runs.length), shown.warnings]).toEqual([[0, 1], []]);
});

test("a view model's event is heard while it is the data context of a view that is shown", () => {
  const [first, second] = [new Model(), new Model()];
  const shown = showInteractive(
    `<Grid>${triggers(`<b:EventTrigger SourceObject="{Binding}" EventName="Scored">${RUN}</b:EventTrigger>`)}</Grid>`,
  );
  const raise = (points) => [first, second].forEach(({ scored }) => scored.raise(points));
  for (const [points, model] of [first, second].entries()) {
    shown.view.dataContext = model;
    raise(points);
  }
  expect(shown.warnings).toEqual([]);
  shown.dispose();
  raise(9);
  expect([first.run.runs, second.run.runs]).toEqual([[0], [1]]);
});

test('an event or a name that is not there is a warning with its place', () => {
  const shown = showInteractive(
    `<Button Name="go">${triggers('\n<b:EventTrigger EventName="Clik"/>\n<b:EventTrigger SourceName="goo"/>')}</Button>`,
  );
  expect(shown.warnings).toEqual([
    expect.stringMatching(/^Test.xaml:2:\d EventTrigger failed. Button has no event 'Clik'. Did you mean 'Click'\?$/),
    expect.stringMatching(/^Test.xaml:3:\d EventTrigger failed. Nothing is named 'goo'. Did you mean 'go'\?$/),
  ]);
});

test.each([
  ['Equal', [2]],
  ['NotEqual', [0, 1, 10]],
  ['LessThan', [0, 1]],
  ['LessThanOrEqual', [0, 1, 2]],
  ['GreaterThan', [10]],
  ['GreaterThanOrEqual', [2, 10]],
])('a data trigger with %s 2 runs for %j', (comparison, counts) => {
  const data = new Model();
  const action = '<b:InvokeCommandAction Command="{Binding Run}" CommandParameter="{Binding Count}"/>';
  showInteractive(
    `<Grid>${triggers(`<b:DataTrigger Binding="{Binding Count}" Comparison="${comparison}" Value="2">${action}</b:DataTrigger>`)}</Grid>`,
    { data },
  );
  for (const count of [1, 2, 10]) data.count = count;
  expect(data.run.runs).toEqual(counts);
});

test.each(['2', '{Binding Limit}'])('a data trigger compares a Decimal with %s exactly', (limit) => {
  const data = Object.assign(new Model(), { limit: 2 });
  const action = '<b:InvokeCommandAction Command="{Binding Run}" CommandParameter="{Binding Count}"/>';
  showInteractive(
    `<Grid>${triggers(`<b:DataTrigger Binding="{Binding Count}" Comparison="GreaterThan" Value="${limit}">${action}</b:DataTrigger>`)}</Grid>`,
    { data },
  );
  for (const text of ['2.00', '2.00000000000000000001']) data.count = Decimal.from(text);
  expect(data.run.runs).toEqual([Decimal.from('2.00000000000000000001')]);
});

test('a property trigger runs at each change, and once for those made while its view was away', () => {
  const data = new Model();
  const shown = showInteractive(
    `<Border><Grid>${triggers(`<b:PropertyChangedTrigger Binding="{Binding Count}">${RUN}</b:PropertyChangedTrigger>`)}</Grid></Border>`,
    { data },
  );
  const grid = shown.view.child;
  data.count = 1;
  shown.view.child = null;
  shown.update();
  for (const count of [2, 3]) data.count = count;
  shown.view.child = grid;
  shown.update();
  expect(data.run.runs.map(({ newValue }) => newValue)).toEqual([0, 1, 3]);
});

test('a key trigger hears its window, or with ActiveOnFocus only its element', () => {
  const data = new Model();
  const key = (settings, name) =>
    `<b:KeyTrigger ${settings}><b:InvokeCommandAction Command="{Binding Run}" CommandParameter="${name}"/></b:KeyTrigger>`;
  const shown = showInteractive(
    `<StackPanel>
      <TextBox Name="one">${triggers(key('Key="S" Modifiers="Ctrl"', 'save') + key('Key="Enter" FiredOn="KeyUp" ActiveOnFocus="True"', 'enter'))}</TextBox>
      <TextBox Name="other"/>
    </StackPanel>`,
    { data },
  );
  for (const name of ['other', 'one']) {
    shown.click(name);
    for (const keys of ['s', 'Control+s', 'Enter']) shown.press(keys);
  }
  expect(data.run.runs).toEqual(['save', 'save', 'enter']);
});

test('a timer trigger ticks as often as it is told, and stops with its view', async () => {
  using clock = fakeClock();
  const data = new Model();
  const count = '<b:ChangePropertyAction TargetObject="{Binding}" PropertyName="Count" Value="1" Increment="True"/>';
  const shown = showInteractive(
    `<Grid>${triggers(`<b:TimerTrigger MillisecondsPerTick="100" TotalTicks="3">${RUN}</b:TimerTrigger><b:TimerTrigger>${count}</b:TimerTrigger>`)}</Grid>`,
    { data },
  );
  await clock.advance(2500);
  shown.dispose();
  await clock.advance(2500);
  expect([data.run.runs.length, data.count]).toEqual([3, 2]);
});

test.each([
  ['And', 1],
  ['Or', 2],
])('conditions joined by %s hold a trigger back', (chaining, runs) => {
  const data = new Model();
  const condition = `<b:ConditionBehavior><b:ConditionalExpression ForwardChaining="${chaining}">
      <b:ComparisonCondition LeftOperand="{Binding IsOpen}" RightOperand="True"/>
      <b:ComparisonCondition LeftOperand="{Binding Count}" Operator="GreaterThan" RightOperand="0"/>
    </b:ConditionalExpression></b:ConditionBehavior>`;
  const shown = showInteractive(`<Button>${onEvent('Click', behaviors(condition) + RUN)}</Button>`, { data });
  for (const state of [{ isOpen: false }, { count: 1 }, { isOpen: true }]) {
    Object.assign(data, state);
    shown.click(shown.view);
  }
  expect(data.run.runs).toHaveLength(runs);
});
