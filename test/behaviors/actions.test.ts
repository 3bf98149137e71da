import { expect, test } from 'vitest';
import { Behavior, Button, dependencyProperty, Interaction, InteractionAction } from 'xamlet';
import { observable } from 'xamlet/mvvm';
import { fakeClock } from 'xamlet/testing';
import { behaviors, onEvent, recorder, showInteractive, triggers } from './interaction.js';

/** Shows a button with some actions beside other elements, and clicks it. */
function clicked(actions, { others = '', ...options } = {}) {
  const shown = showInteractive(
    `<StackPanel>${others}<Button Name="go">${onEvent('Click', actions)}</Button></StackPanel>`,
    options,
  );
  shown.click('go');
  return shown;
}

test("a command's parameter is the given one, or comes from the event by a path or a converter", () => {
  class NameOf {
    convert = ({ routedEvent }, _, suffix) => routedEvent.name + suffix;
  }
  const data = recorder((parameter) => parameter !== 'refused');
  const settings = [
    '',
    'CommandParameter="given" PassEventArgsToCommand="True"',
    'CommandParameter="refused"',
    'CommandParameter="disabled" IsEnabled="False"',
    'EventArgsParameterPath="Source.Name"',
    'EventArgsConverter="{local:NameOf}" EventArgsConverterParameter="!"',
  ];
  clicked(settings.map((each) => `<b:InvokeCommandAction Command="{Binding}" ${each}/>`).join(''), {
    data,
    types: { NameOf },
  });
  expect(data.runs).toEqual([null, 'given', 'go', 'Click!']);
});

test('a method gets as many of the sender and the arguments as it takes', () => {
  const calls = [];
  const data = {
    none: (...all) => calls.push(all.length),
    one: (args) => calls.push(args.routedEvent.name),
    two: (sender, args) => calls.push(`${sender.name} ${args.routedEvent.name}`),
  };
  const actions = ['None', 'One', 'Two', 'Tow', 'constructor'].map(
    (name) => `<b:CallMethodAction TargetObject="{Binding}" MethodName="${name}"/>`,
  );
  const { warnings } = clicked(actions.join(''), { data });
  expect(calls).toEqual([0, 'Click', 'go Click']);
  expect(warnings).toEqual([
    expect.stringContaining("has no method 'Tow'. Did you mean 'Two'?"),
    expect.stringContaining("no method 'constructor'"),
  ]);
});

test('a property takes its value from text, and a bad name or value is a warning that changes nothing', () => {
  const data = { isOpen: false };
  const set = (target, name, value) => `<b:ChangePropertyAction ${target} PropertyName="${name}" Value="${value}"/>`;
  const box = 'TargetName="box"';
  const shown = clicked(
    set(box, 'Background', 'Red') +
      set('TargetObject="{Binding}"', 'IsOpen', 'True') +
      set(box, 'Width', 'wide') +
      set(box, 'Widht', '1'),
    { data, others: '<Border Name="box" Width="5"/>' },
  );
  const { background, width } = shown.find('box');
  expect([String(background.color), width, data.isOpen]).toEqual(['#FFFF0000', 5, true]);
  expect(shown.warnings).toEqual([
    expect.stringContaining("'wide' is not a length"),
    expect.stringContaining("Did you mean 'Width'?"),
  ]);
});

test('with a duration a property moves to its value', async () => {
  using clock = fakeClock();
  const shown = clicked(
    '<b:ChangePropertyAction TargetName="box" PropertyName="Width" Value="200" Duration="0:0:1"/>',
    {
      others: '<Border Name="box" Width="100"/>',
    },
  );
  await clock.advance(500);
  expect(shown.find('box').width).toSatisfy((width) => width > 140 && width <= 150);
  await clock.advance(600);
  expect(shown.find('box').width).toBe(200);
});

test('an element is removed from its panel', () => {
  const shown = clicked('<b:RemoveElementAction TargetName="box"/>', { others: '<Border Name="box"/>' });
  expect(shown.view.children.map(({ name }) => name)).toEqual(['go']);
});

const widen = (to, duration = '0') =>
  `<DoubleAnimation Storyboard.TargetName="box" Storyboard.TargetProperty="Width" To="${to}" Duration="${duration}"/>`;
const STATES = `<VisualStateManager.VisualStateGroups><VisualStateGroup>
    <VisualState Name="Narrow"><Storyboard>${widen(10)}</Storyboard></VisualState>
    <VisualState Name="Wide"><Storyboard>${widen(90)}</Storyboard></VisualState>
  </VisualStateGroup></VisualStateManager.VisualStateGroups>`;

test('a state is found on an ancestor, by an action or by a bound value', async () => {
  using clock = fakeClock();
  class Panel {
    @observable accessor isWide = false;
  }
  const data = new Panel();
  const bound = behaviors(
    '<b:DataStateBehavior Binding="{Binding IsWide}" Value="True" TrueState="Wide" FalseState="Narrow"/>',
  );
  const shown = clicked('<b:GoToStateAction StateName="Wide"/><b:GoToStateAction StateName="Tall"/>', {
    data,
    others: `${STATES}<Border Name="box" Width="50">${bound}</Border>`,
  });
  const widths = [];
  for (const isWide of [false, true, false]) {
    data.isWide = isWide;
    await clock.advance(50);
    widths.push(shown.find('box').width);
  }
  expect([widths, shown.warnings]).toEqual([[90, 90, 10], [expect.stringContaining("no visual state named 'Tall'")]]);
});

test('buttons control one storyboard, and its end is a trigger', async () => {
  using clock = fakeClock();
  const data = recorder();
  const button = (option) =>
    `<Button Name="${option}">${onEvent('Click', `<b:ControlStoryboardAction Storyboard="{StaticResource grow}" ControlStoryboardOption="${option}"/>`)}</Button>`;
  const shown = showInteractive(
    `<StackPanel>
      <StackPanel.Resources><Storyboard x:Key="grow">${widen(100, '0:0:1')}</Storyboard></StackPanel.Resources>
      ${triggers('<b:StoryboardCompletedTrigger Storyboard="{StaticResource grow}"><b:InvokeCommandAction Command="{Binding}"/></b:StoryboardCompletedTrigger>')}
      <Border Name="box" Width="0"/>${['TogglePlayPause', 'Resume', 'Stop'].map(button).join('')}
    </StackPanel>`,
    { data },
  );
  const widths = [];
  for (const [option, milliseconds] of [
    ['TogglePlayPause', 500],
    ['TogglePlayPause', 2000],
    ['Resume', 600],
    ['Stop', 50],
  ]) {
    shown.click(option);
    await clock.advance(milliseconds);
    widths.push(Math.round(shown.find('box').width / 10) * 10);
  }
  expect([widths, data.runs.length]).toEqual([[50, 50, 100, 0], 1]);
});

test('a behaviour is told of attaching, showing and detaching, and its properties can be bound', () => {
  const log = [];
  const logged = (start, end) => (log.push(start), { dispose: () => log.push(end) });
  class Logging extends Behavior {
    static noteProperty = dependencyProperty(this, 'Note', String);
    onAttached = () => logged(`attached to ${this.associatedObject.name}`, 'released');
    onShown = () => [logged(`shown with ${this.note}`, 'hidden')];
    onDetaching = () => log.push('detaching');
  }
  const shown = showInteractive(
    `<Border><Grid Name="grid">${behaviors('<local:Logging Note="{Binding}"/>')}</Grid></Border>`,
    {
      data: 'a note',
      types: { Logging },
    },
  );
  const grid = shown.view.child;
  for (const child of [null, grid]) shown.view.child = child;
  expect(() => Interaction.getBehaviors(new Button()).addRange(Interaction.getBehaviors(grid))).toThrow(
    'This Logging is already attached.',
  );
  Interaction.getBehaviors(grid).clear();
  expect(log).toEqual([
    'attached to grid',
    'shown with a note',
    'hidden',
    'shown with a note',
    'hidden',
    'detaching',
    'released',
  ]);
});

test('an action that throws is reported, and the next still runs', () => {
  class Failing extends InteractionAction {
    invoke = () => JSON.parse('{');
  }
  const data = recorder();
  expect(() =>
    clicked('<local:Failing/><b:InvokeCommandAction Command="{Binding}"/>', { data, types: { Failing } }),
  ).toThrow(SyntaxError);
  expect(data.runs).toEqual([null]);
});
