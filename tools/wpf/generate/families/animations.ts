// A storyboard, stopped at several moments.
import type { Step } from '../../case.js';
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import { type Attributes, type Content, el, type Element, member, type Value } from '../xaml.js';

/** The kind of animation, the path of its property, and a source of values for it. */
type Target = [kind: string, path: string, value: (r: Random) => Value];

const TARGETS: Target[] = [
  ['Double', 'Width', (r) => r.int(20, 200)],
  ['Double', 'Opacity', (r) => r.fraction(0, 1)],
  ['Double', '(Canvas.Left)', (r) => r.int(0, 150)],
  [
    'Double',
    '(UIElement.RenderTransform).(TransformGroup.Children)[0].(RotateTransform.Angle)',
    (r) => r.int(-180, 180),
  ],
  ['Double', 'RenderTransform.Children[1].Y', (r) => r.int(0, 90)],
  ['Color', '(Border.Background).(SolidColorBrush.Color)', (r) => r.colour()],
  ['Thickness', 'Padding', (r) => r.thickness(0, 9)],
];
const time = (seconds: number): string => `0:0:${seconds}`;

export function generate(r: Random): Case {
  const animations = r.some(1, 3, TARGETS).map((target) => animation(r, target));
  const nested = r.chance(0.2) ? el('ParallelTimeline', timing(r), animations) : animations;
  const box = el(
    'Border',
    { Name: 'box', Width: 60, Height: 40, 'Canvas.Left': 20, 'Canvas.Top': 20, Background: '#FF4080C0' },
    member('Border.RenderTransform', el('TransformGroup', {}, el('RotateTransform'), el('TranslateTransform'))),
  );
  const view = el(
    'Canvas',
    {},
    member('Canvas.Resources', el('Storyboard', { 'x:Key': 'story', 'Storyboard.TargetName': 'box' }, nested)),
    box,
  );
  // The odd hundredth keeps a moment off the instant at which a value jumps.
  const moments = r.times(4, 6, () => r.int(0, 50) / 10 + 0.013).sort((a, b) => a - b);
  const steps = moments.map((seconds): Step => ({ do: 'seek', key: 'story', seconds: Number(seconds.toFixed(3)) }));
  return { view, size: [400, 300], tolerance: 0.1, watch: ['Opacity', 'Background', 'Padding'], steps };
}

const timing = (r: Random): Attributes => ({
  BeginTime: r.maybe(0.3, time(0.5), time(1)),
  AutoReverse: r.maybe(0.25, 'True'),
  RepeatBehavior: r.maybe(0.3, '2x', '1.5x', 'Forever', time(3)),
  SpeedRatio: r.maybe(0.12, 0.5, 2),
  FillBehavior: r.maybe(0.2, 'Stop'),
  AccelerationRatio: r.maybe(0.1, 0.4),
  DecelerationRatio: r.maybe(0.1, 0.3),
});

function easing(r: Random, owner: { type: string; mayOvershoot: boolean }): Content {
  const steady = r.pick(
    ...['Quadratic', 'Cubic', 'Quartic', 'Quintic', 'Sine', 'Circle'].map((name) => [name, {}] as const),
    ['Power', { Power: r.int(2, 6) }],
    ['Exponential', { Exponent: r.int(1, 6) }],
    ['Bounce', { Bounces: r.int(1, 4), Bounciness: r.maybe(0.5, 3) }],
  );
  const overshoot = r.pick(['Back', { Amplitude: r.maybe(0.5, 0.4) }], ['Elastic', { Oscillations: r.int(1, 4) }]);
  const [name, attributes] = owner.mayOvershoot && r.chance(0.35) ? overshoot : steady;
  return member(
    `${owner.type}.EasingFunction`,
    el(`${name}Ease`, { EasingMode: r.maybe(0.7, 'EaseIn', 'EaseOut', 'EaseInOut'), ...attributes }),
  );
}

function animation(r: Random, [kind, path, value]: Target): Element {
  const common = { 'Storyboard.TargetProperty': path, ...timing(r) };
  const mayOvershoot = /Left|Transform/.test(path);
  if (r.chance(0.6)) {
    const type = `${kind}Animation`;
    const ends = r.pick(
      { To: value(r) },
      { From: value(r), To: value(r) },
      { From: value(r) },
      kind === 'Color' ? { To: value(r) } : { By: value(r) },
    );
    return el(
      type,
      {
        ...common,
        ...ends,
        Duration: r.maybe(0.85, time(r.pick(0.5, 1.5, 2, 4))),
        IsCumulative: r.maybe(mayOvershoot ? 0.2 : 0, 'True'),
      },
      r.chance(0.4) && easing(r, { type, mayOvershoot }),
    );
  }
  const percent = r.chance(0.2);
  const frames = r.times(2, 4, (index) => {
    const style = r.pick('Linear', 'Linear', 'Discrete', 'Spline', 'Easing');
    const type = `${style}${kind}KeyFrame`;
    const KeyTime = percent ? `${(index + 1) * 25}%` : time(index + r.pick(0, 0.5));
    return el(
      type,
      { KeyTime, Value: value(r), KeySpline: style === 'Spline' ? r.pick('0.4,0 0.6,1', '0,1,1,0') : undefined },
      style === 'Easing' && easing(r, { type, mayOvershoot }),
    );
  });
  return el(`${kind}AnimationUsingKeyFrames`, { ...common, Duration: percent ? time(4) : undefined }, frames);
}
