// Nested panels with no text, then changes. The picture checks that what is painted follows the layout.
import type { Step } from '../../case.js';
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import { type Attributes, type Content, descendants, el, type Element, member, nameOf, type Value } from '../xaml.js';

export function generate(r: Random): Case {
  const view = el('Border', { UseLayoutRounding: r.maybe(0.12, 'True') }, panel(r, r.pick(1, 1, 2, 2, 3), {}));
  const elements = descendants(view).filter((node) => node.attributes.Name);
  const change = (): Step => {
    const [property, value] = r.pick(
      ['Width', r.number(10, 200)],
      ['Height', r.number(10, 150)],
      ['Margin', r.thickness(0, 20)],
      ['MinWidth', r.number(20, 150)],
      ['Visibility', r.pick('Collapsed', 'Visible')],
      ['HorizontalAlignment', r.horizontal()],
    );
    return { do: 'set', element: nameOf(r.pick(...elements)), property, value: String(value) };
  };
  const resize = (): Step => ({ do: 'resize', size: [r.int(150, 500), r.int(150, 400)] });
  const steps = r.times(0, 3, () => r.pick(change, resize)());
  return {
    view,
    size: [400, 300],
    tolerance: 0.02,
    picture: !elements.some((node) => node.type === 'ScrollViewer'),
    steps,
  };
}

function framework(r: Random, sized: number): Attributes {
  return {
    Name: r.name(),
    Width: r.maybe(sized, r.number(10, 160)),
    Height: r.maybe(sized, r.number(10, 120)),
    MinWidth: r.maybe(0.12, r.number(10, 120)),
    MinHeight: r.maybe(0.12, r.number(10, 90)),
    MaxWidth: r.maybe(0.1, r.number(30, 300)),
    MaxHeight: r.maybe(0.1, r.number(30, 200)),
    Margin: r.maybe(0.4, r.thickness(r.pick(0, 0, 0, -8), 16)),
    HorizontalAlignment: r.maybe(0.3, r.horizontal()),
    VerticalAlignment: r.maybe(0.3, r.vertical()),
    Visibility: r.maybe(0.04, 'Collapsed', 'Hidden'),
    FlowDirection: r.maybe(0.02, 'RightToLeft'),
    ClipToBounds: r.maybe(0.05, 'True'),
    'Panel.ZIndex': r.maybe(0.05, -1, 1, 2),
  };
}

function transform(r: Random, type: string): Content {
  const kind = r.pick(
    el('RotateTransform', { Angle: r.pick(90, -90, 180, 30, 45) }),
    el('ScaleTransform', { ScaleX: r.pick(0.5, 1.5, 2, -1), ScaleY: r.pick(0.5, 1, 2) }),
    el('SkewTransform', { AngleX: 15 }),
  );
  return r.chance(0.05) && member(`${type}.${r.pick('LayoutTransform', 'LayoutTransform', 'RenderTransform')}`, kind);
}

function child(r: Random, depth: number, attached: Attributes): Element {
  if (depth > 0 && r.chance(0.45)) return panel(r, depth, attached);
  return el('Border', { ...framework(r, 0.65), ...attached, Background: r.colour() }, transform(r, 'Border'));
}

function panel(r: Random, depth: number, attached: Attributes): Element {
  const make = (type: string, attributes: Attributes, ...content: Content[]): Element =>
    el(type, { ...framework(r, 0.12), ...attached, ...attributes }, transform(r, type), content);
  const children = (high: number, each = (): Attributes => ({})): Element[] =>
    r.times(1, high, () => child(r, depth - 1, each()));
  const orientation = (): Value => r.maybe(0.7, 'Horizontal', 'Vertical');
  const bars = (): Value => r.maybe(0.7, 'Auto', 'Auto', 'Disabled', 'Hidden', 'Visible');
  const side = (): Value => r.maybe(0.4, r.number(-10, 120));
  const grid = (shared = false): Element => {
    const [columns, rows] = [r.int(shared ? 2 : 0, 4), r.int(0, 3)];
    const cell = (): Attributes => ({
      'Grid.Column': r.maybe(0.85, r.int(0, columns)),
      'Grid.Row': r.maybe(0.85, r.int(0, rows)),
      'Grid.ColumnSpan': r.maybe(shared ? 0 : 0.2, 2, 3),
      'Grid.RowSpan': r.maybe(0.12, 2, 3),
    });
    const content = [
      member(
        'Grid.ColumnDefinitions',
        r.times(columns, columns, (index) => track(r, 'Column', 'Width', shared && index < 2 && `g${index}`)),
      ),
      member(
        'Grid.RowDefinitions',
        r.times(rows, rows, () => track(r, 'Row', 'Height', false)),
      ),
      shared ? r.times(2, 4, () => child(r, 0, cell())) : children(6, cell),
    ];
    return shared ? el('Grid', { Name: r.name() }, content) : make('Grid', {}, content);
  };
  return r.pick(
    grid,
    grid,
    grid,
    grid,
    () =>
      make(
        'StackPanel',
        { 'Grid.IsSharedSizeScope': 'True' },
        r.times(2, 3, () => grid(true)),
      ),
    () => make('StackPanel', { Orientation: orientation(), Background: r.maybe(0.3, '#EEE') }, children(5)),
    () =>
      make(
        'DockPanel',
        { LastChildFill: r.maybe(0.3, 'False') },
        children(5, () => ({ 'DockPanel.Dock': r.maybe(0.85, 'Left', 'Top', 'Right', 'Bottom') })),
      ),
    () =>
      make(
        'WrapPanel',
        {
          Orientation: orientation(),
          ItemWidth: r.maybe(0.2, r.number(30, 100)),
          ItemHeight: r.maybe(0.2, r.number(20, 80)),
        },
        children(8),
      ),
    () =>
      make(
        'Canvas',
        {},
        children(4, () => ({
          'Canvas.Left': side(),
          'Canvas.Top': side(),
          'Canvas.Right': side(),
          'Canvas.Bottom': side(),
        })),
      ),
    () =>
      make(
        'UniformGrid',
        { Rows: r.maybe(0.4, 1, 2, 3), Columns: r.maybe(0.5, 1, 2, 3), FirstColumn: r.maybe(0.15, 1, 2) },
        children(7),
      ),
    () =>
      make(
        'Border',
        {
          Padding: r.thickness(0, 14),
          BorderThickness: r.thickness(1, 8),
          BorderBrush: 'Black',
          CornerRadius: r.maybe(0.3, 8, '12,0,4,0'),
        },
        children(1),
      ),
    () =>
      make(
        'Viewbox',
        {
          Stretch: r.maybe(0.6, 'Fill', 'None', 'UniformToFill'),
          StretchDirection: r.maybe(0.3, 'UpOnly', 'DownOnly'),
        },
        children(1),
      ),
    () =>
      make(
        'ScrollViewer',
        { HorizontalScrollBarVisibility: bars(), VerticalScrollBarVisibility: bars(), Padding: r.maybe(0.2, 6) },
        children(1),
      ),
  )();
}

function track(r: Random, kind: string, length: string, group: string | false): Element {
  return el(`${kind}Definition`, {
    [length]: group ? 'Auto' : r.maybe(0.85, 'Auto', 'auto', '*', `${r.pick(0.5, 2, 3, 17)}*`, r.number(10, 120)),
    [`Min${length}`]: r.maybe(0.15, r.number(10, 120)),
    [`Max${length}`]: r.maybe(0.12, r.number(20, 160)),
    SharedSizeGroup: group || undefined,
  });
}
