import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import {
  AnimationTimeline,
  Border,
  Button,
  ColumnDefinition,
  CompositionTarget,
  dependencyProperty,
  DoubleAnimation,
  GridLength,
  onProblem,
  TimeSpan,
  VisualStateManager,
} from 'xamlet';
import { $visualStates } from '#layers/animation';
import { $measureCore, $arrangeCore } from '#layers/framework';
import { parse, showXaml } from '../support/xaml.js';

vi.useFakeTimers();
afterEach(() => void vi.advanceTimersByTime(2000));

/** A playback counts from its first frame, which comes 16 ms after it is begun. */
const play = (milliseconds) => vi.advanceTimersByTime(milliseconds + 16);
const seconds = (count) => TimeSpan.fromSeconds(count);

function open(xaml, options) {
  const problems = [];
  const listening = onProblem(({ message }) => problems.push(message));
  const shown = showXaml(xaml, options);
  onTestFinished(() => listening.dispose());
  return { shown, problems, root: shown.view, find: (name) => shown.view.findName(name) };
}

const begin = (animations, attributes = '') =>
  `<BeginStoryboard ${attributes}><Storyboard>${animations}</Storyboard></BeginStoryboard>`;
const to = (property, value, more = '') =>
  `<DoubleAnimation Storyboard.TargetProperty="${property}" To="${value}" Duration="0:0:0.8" ${more}/>`;

test('an animated value lies over the local one and under coercion, and the local one comes back', () => {
  class Gauge extends Border {
    static levelProperty = dependencyProperty(this, 'Level', Number, { coerce: (_, level) => Math.min(level, 70) });
  }
  const gauge = new Gauge();
  gauge.level = 20;
  gauge.beginAnimation(Gauge.levelProperty, new DoubleAnimation({ to: 100, duration: seconds(0.8) }));
  play(400);
  expect(gauge.level).toBe(60);
  gauge.level = 5;
  expect(gauge.level).toBe(60);
  play(800);
  expect(gauge.level).toBe(70);
  gauge.beginAnimation(Gauge.levelProperty, null);
  expect(gauge.level).toBe(5);
});

test('a new animation goes on from the present value, or composes with the old one', () => {
  const run = (handoff) => {
    const border = Object.assign(new Border(), { width: 0 });
    border.beginAnimation(Border.widthProperty, new DoubleAnimation({ to: 100, duration: seconds(0.8) }));
    play(400);
    border.beginAnimation(Border.widthProperty, new DoubleAnimation({ by: 10, duration: seconds(0.16) }), handoff);
    play(800);
    return border.width;
  };
  expect([run('SnapshotAndReplace'), run('Compose')]).toEqual([60, 110]);
});

test('a playback pauses, seeks, changes speed and says how it ended', async () => {
  const { root, find } = open(
    `<Grid><Grid.Resources><Storyboard x:Key="grow" TargetName="box">${to('Width', 180)}</Storyboard></Grid.Resources><Border Name="box" Width="100"/></Grid>`,
  );
  const storyboard = root.findResource('grow');
  const completed = (storyboard.completed = vi.fn());
  const playback = storyboard.begin();
  play(160);
  storyboard.pause();
  play(500);
  expect([find('box').width, playback.currentState, vi.getTimerCount()]).toEqual([116, 'Active', 0]);
  storyboard.seek(seconds(0.4));
  playback.speedRatio = 2;
  storyboard.resume();
  play(160);
  expect(find('box').width).toBeCloseTo(172);
  play(160);
  expect([await playback.finished, playback.currentState, completed.mock.calls.length]).toEqual([true, 'Filling', 1]);
  const again = storyboard.begin();
  storyboard.stop();
  expect([await again.finished, find('box').width]).toEqual([false, 100]);
});

test('enter and exit actions animate a copy of a brush that a style shares', () => {
  const { find, problems } = open(`
    <StackPanel>
      <StackPanel.Resources>
        <Style TargetType="Border">
          <Setter Property="Background"><Setter.Value><SolidColorBrush Color="Black"/></Setter.Value></Setter>
          <Style.Triggers><Trigger Property="Tag" Value="on">
            <Trigger.EnterActions>${begin('<ColorAnimation Storyboard.TargetProperty="Background.Color" To="Red"/>', 'Name="glow"')}</Trigger.EnterActions>
            <Trigger.ExitActions><StopStoryboard BeginStoryboardName="glow"/></Trigger.ExitActions>
          </Trigger></Style.Triggers>
        </Style>
      </StackPanel.Resources>
      <Border Name="one" Tag="on"/><Border Name="other"/>
    </StackPanel>`);
  play(1100);
  expect([find('one').background, find('other').background].map(String)).toEqual(['sc#1, 1, 0, 0', '#FF000000']);
  find('one').tag = null;
  expect(find('one').background).toBe(find('other').background);
  expect(problems).toEqual([]);
});

test("an element's triggers hear named elements, and their storyboards bind to its data", () => {
  const { shown, find, problems } = open(
    `<StackPanel>
      <StackPanel.Triggers>
        <EventTrigger RoutedEvent="Button.Click" SourceName="go">${begin(to('Width', '{Binding Goal}', 'Storyboard.TargetName="box"'), 'Name="run"')}</EventTrigger>
        <EventTrigger RoutedEvent="Button.Click" SourceName="halt"><RemoveStoryboard BeginStoryboardName="run"/></EventTrigger>
        <EventTrigger RoutedEvent="Loaded" SourceName="box">${begin(to('Height', 30, 'Storyboard.TargetName="box" From="0"'))}</EventTrigger>
      </StackPanel.Triggers>
      <Button Name="go">Go</Button><Button Name="halt">Halt</Button><Border Name="box" Width="10"/>
    </StackPanel>`,
    { data: { goal: 90 } },
  );
  shown.click(find('go'));
  play(900);
  expect([find('box').actualWidth, find('box').height]).toEqual([90, 30]);
  shown.click(find('halt'));
  expect([find('box').width, problems]).toEqual([10, []]);
});

test('a path reaches into each kind of list that a brush, a geometry or a drawing has', () => {
  const paths = [
    'Fill.GradientStops[0].Offset',
    'Data.Children[0].Figures[0].Segments[0].RotationAngle',
    'Stroke.Drawing.Children[0].Opacity',
  ];
  const { find, problems } = open(`
    <Path Name="path" Tag="{Binding Fill.GradientStops[0].Offset, RelativeSource={RelativeSource Self}}">
      <Path.Fill><LinearGradientBrush><GradientStop/></LinearGradientBrush></Path.Fill>
      <Path.Data><GeometryGroup><PathGeometry><PathFigure><ArcSegment/></PathFigure></PathGeometry></GeometryGroup></Path.Data>
      <Path.Stroke><DrawingBrush><DrawingBrush.Drawing><DrawingGroup><DrawingGroup/></DrawingGroup></DrawingBrush.Drawing></DrawingBrush></Path.Stroke>
      <Path.Triggers><EventTrigger RoutedEvent="Loaded">${begin(paths.map((path) => to(path, 0.25)).join(''))}</EventTrigger></Path.Triggers>
    </Path>`);
  play(900);
  const { tag, data, stroke } = find('path');
  const [segment, group] = [data.children.at(0).figures.at(0).segments.at(0), stroke.drawing.children.at(0)];
  expect([tag, segment.rotationAngle, group.opacity, problems]).toEqual([0.25, 0.25, 0.25, []]);
});

test('an endless animation asks for no frames while its element is out of the tree', () => {
  const { root, find } = open(
    `<Grid><Border Name="box"><Border.Triggers><EventTrigger RoutedEvent="Loaded">${begin(to('Opacity', 0, 'From="1" RepeatBehavior="Forever"'))}</EventTrigger></Border.Triggers></Border></Grid>`,
  );
  const box = find('box');
  play(100);
  expect(vi.getTimerCount()).toBeGreaterThan(0);
  root.children.remove(box);
  play(100);
  expect(vi.getTimerCount()).toBe(0);
  root.children.add(box);
  play(400);
  expect(box.opacity).toBeCloseTo(0.5, 1);
});

test('animating opacity or a render transform measures and arranges nothing', () => {
  const { shown, find } = open(`
    <Grid>
      <Border Name="box" Width="20" Height="20" Background="Red" HorizontalAlignment="Left" VerticalAlignment="Top">
        <Border.RenderTransform><TranslateTransform/></Border.RenderTransform>
        <Border.Triggers><EventTrigger RoutedEvent="Loaded">${begin(to('Opacity', 0.5) + to('RenderTransform.X', 80))}</EventTrigger></Border.Triggers>
      </Border>
    </Grid>`);
  const passes = [find('box'), shown.view].flatMap((each) => [
    vi.spyOn(each, $measureCore),
    vi.spyOn(each, $arrangeCore),
  ]);
  play(900);
  expect(passes.flatMap(({ mock }) => mock.calls)).toEqual([]);
  expect([shown.view.inputHitTest({ x: 90, y: 10 }), vi.getTimerCount()]).toEqual([find('box'), 0]);
});

test("an animation of one's own type runs like any other", () => {
  class GridLengthAnimation extends AnimationTimeline {
    static toProperty = dependencyProperty(this, 'To', Number);
    getCurrentValue(origin, _, { currentProgress }) {
      return new GridLength(origin.value + (this.to - origin.value) * currentProgress);
    }
  }
  const column = Object.assign(new ColumnDefinition(), { width: new GridLength(100) });
  column.beginAnimation(ColumnDefinition.widthProperty, Object.assign(new GridLengthAnimation(), { to: 0 }));
  play(400);
  expect(column.width.value).toBe(60);
});

test('frames go on under a new fake clock, though the last one was taken away with a frame due', () => {
  CompositionTarget.onRendering(() => {}).dispose();
  vi.useRealTimers().useFakeTimers();
  const border = new Border();
  border.beginAnimation(Border.opacityProperty, new DoubleAnimation({ to: 0, duration: seconds(0.8) }));
  play(400);
  expect(border.opacity).toBe(0.5);
});

test('a frame listener runs until it is disposed', () => {
  const listener = vi.fn();
  const listening = CompositionTarget.onRendering(listener);
  play(32);
  listening.dispose();
  play(100);
  expect([listener.mock.calls.length, vi.getTimerCount()]).toEqual([3, 0]);
});

test.each([
  [
    to('Width', 9, 'Storyboard.TargetName="bxo"'),
    "Test.xaml:2:2 Nothing that can be animated is named 'bxo'. Did you mean 'box'?",
  ],
  [
    to('Widht', 9),
    "Test.xaml:2:2 The path 'Widht' cannot be animated. Border has no property 'Widht'. Did you mean 'Width'?",
  ],
  [
    to('RenderTransform.X', 9),
    "Test.xaml:2:2 The path 'RenderTransform.X' cannot be animated. RenderTransform is null. Give it a value to animate.",
  ],
  [
    to('Width', 9),
    'The DoubleAnimation cannot animate Border.Width. Its own value is NaN, so the animation needs a From.',
  ],
  ['<DoubleAnimation To="1"/>', 'Test.xaml:2:2 A DoubleAnimation in a storyboard needs a Storyboard.TargetProperty.'],
])('a storyboard that cannot run says why: %s', (animation, message) => {
  const xaml = `<Border Name="box"><Border.Triggers><EventTrigger RoutedEvent="Loaded">\n${begin(animation)}</EventTrigger></Border.Triggers></Border>`;
  expect(() => showXaml(xaml)).toThrow(message);
});

test('a time that cannot be read is an error at its place', () => {
  expect(() => parse('<Storyboard\nDuration="2s"/>')).toThrow(
    "Test.xaml:2:11 '2s' is not a time. Write one such as 0:0:0.3 or Automatic or Forever.",
  );
});

const STATES = `
  <local:Lamp Name="lamp" Width="50"><local:Lamp.Template><ControlTemplate TargetType="Button">
    <Border Name="face" Height="10" Background="Black">
      <VisualStateManager.VisualStateGroups>
        <VisualStateGroup x:Name="Light">
          <VisualStateGroup.Transitions>
            <VisualTransition GeneratedDuration="0:0:0.8"/>
            <VisualTransition From="On" To="Off" GeneratedDuration="0:0:0.16"/>
          </VisualStateGroup.Transitions>
          <VisualState x:Name="Off"/>
          <VisualState Name="On"><Storyboard TargetName="face">
            <DoubleAnimation Storyboard.TargetProperty="Height" To="{TemplateBinding Width}" Duration="0"/>
            <ObjectAnimationUsingKeyFrames Storyboard.TargetProperty="Background"><DiscreteObjectKeyFrame KeyTime="0" Value="Gold"/></ObjectAnimationUsingKeyFrames>
          </Storyboard></VisualState>
        </VisualStateGroup>
      </VisualStateManager.VisualStateGroups>
    </Border>
  </ControlTemplate></local:Lamp.Template></local:Lamp>`;

class Lamp extends Button {
  [$visualStates]() {
    return [this.tag === 'on' ? 'On' : 'Off'];
  }
}

test('a control goes from state to state by the transition that fits best', () => {
  const { root, problems } = open(STATES, { types: { Lamp } });
  const face = root.template.findName('face', root);
  const look = () => [face.height, String(face.background)];
  root.tag = 'on';
  play(400);
  expect(look()).toEqual([30, '#FF000000']);
  play(500);
  expect(look()).toEqual([50, '#FFFFD700']);
  root.tag = null;
  play(80);
  expect(look()).toEqual([30, '#FF000000']);
  play(200);
  expect([VisualStateManager.goToState(root, 'On', false), VisualStateManager.goToState(root, 'Dim')]).toEqual([
    true,
    false,
  ]);
  expect([look(), face.findName('Light').currentState.name, problems]).toEqual([[50, '#FFFFD700'], 'On', []]);
});

test('a control starts in its state with no transition, and a discarded template follows it no more', () => {
  const { root } = open(STATES.replace('Width="50"', '$& Tag="on"'), { types: { Lamp } });
  const face = root.template.findName('face', root);
  expect(face.height).toBe(50);
  root.template = null;
  play(50);
  root.tag = null;
  expect(face.findName('Light').currentState.name).toBe('On');
});
