// Brushes, masks, clips, transforms and effects, judged by the picture.
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import { type Attributes, type Content, el, type Element, member } from '../xaml.js';
import { pathData } from './shapes.js';

export function generate(r: Random): Case {
  const [type, property, attributes] = r.pick(
    ['Border', 'Background', { CornerRadius: r.maybe(0.4, 20) }],
    ['Border', 'BorderBrush', { BorderThickness: r.thickness(10, 30) }],
    ['Grid', 'Background', {}],
    ['Rectangle', 'Fill', {}],
    ['Ellipse', 'Fill', {}],
    ['Ellipse', 'Stroke', { StrokeThickness: 18 }],
    ['Path', 'Fill', { Data: pathData(r), Stretch: 'Fill' }],
  );
  const fade = el(
    'LinearGradientBrush',
    { EndPoint: r.pick('1,0', '0,1') },
    el('GradientStop', { Color: 'Black' }),
    el('GradientStop', { Color: 'Transparent', Offset: 1 }),
  );
  const extra = r.maybe(
    0.4,
    member(`${type}.OpacityMask`, fade),
    member(`${type}.Clip`, el('EllipseGeometry', { Center: '70,50', RadiusX: 60, RadiusY: 40 })),
    member(
      `${type}.RenderTransform`,
      el(
        'TransformGroup',
        {},
        el('ScaleTransform', { ScaleX: r.pick(0.7, -1) }),
        el('RotateTransform', { Angle: r.int(-60, 60) }),
      ),
    ),
    member(
      `${type}.Effect`,
      r.pick(
        el('DropShadowEffect', {
          ShadowDepth: r.int(0, 12),
          BlurRadius: r.int(0, 16),
          Direction: r.maybe(0.4, 270),
          Opacity: r.maybe(0.5, 0.5),
        }),
        el('BlurEffect', { Radius: r.int(2, 10) }),
      ),
    ),
  );
  const element = el(
    type,
    {
      Name: r.name(),
      Width: r.int(100, 220),
      Height: r.int(80, 160),
      Opacity: r.maybe(0.15, 0.5),
      RenderTransformOrigin: r.maybe(0.7, '0.5,0.5'),
      ...attributes,
    },
    member(`${type}.${property}`, brush(r)),
    extra,
  );
  return { view: el('Grid', {}, element), size: [300, 240], picture: true };
}

function brush(r: Random): Element {
  const unit = (): string => `${r.pick(0, 0.25, 0.5, 1)},${r.pick(0, 0.25, 0.5, 1)}`;
  const make = (type: string, attributes: Attributes, ...content: Content[]): Element =>
    el(
      type,
      { Opacity: r.maybe(0.1, 0.6), ...attributes },
      r.chance(0.12) &&
        member(
          `${type}.RelativeTransform`,
          el('RotateTransform', { Angle: r.pick(45, 90), CenterX: 0.5, CenterY: 0.5 }),
        ),
      content,
    );
  const stops = r.some(2, 4, [0, 0.2, 0.5, 0.7, 1]).map((Offset) => el('GradientStop', { Offset, Color: r.colour() }));
  const spread = r.maybe(0.3, 'Reflect', 'Repeat');
  const tile = {
    Stretch: r.maybe(0.4, 'None', 'Uniform', 'UniformToFill'),
    TileMode: r.maybe(0.6, 'Tile', 'Tile', 'FlipX', 'FlipXY'),
    AlignmentX: r.maybe(0.2, 'Left', 'Right'),
    ...r.pick({}, { Viewport: '0,0,0.25,0.5' }, { Viewport: '0,0,40,40', ViewportUnits: 'Absolute' }),
  };
  const drawing = el(
    'DrawingGroup',
    {},
    el('GeometryDrawing', { Brush: r.colour(), Geometry: 'M0,0 H40 V30 H0 Z' }),
    el('GeometryDrawing', { Brush: r.colour(), Geometry: 'M0,0 L30,0 0,25 Z' }),
  );
  const visual = el(
    'StackPanel',
    { Orientation: 'Horizontal' },
    r.times(2, 3, () => el(r.pick('Rectangle', 'Ellipse'), { Width: 20, Height: r.int(15, 40), Fill: r.colour() })),
  );
  return r.pick(
    make(
      'LinearGradientBrush',
      {
        StartPoint: r.maybe(0.5, '0,0.5', '0.25,0'),
        EndPoint: r.maybe(0.7, '1,0.5', '0.25,1', '0.5,0.5'),
        SpreadMethod: spread,
      },
      stops,
    ),
    make(
      'LinearGradientBrush',
      { MappingMode: 'Absolute', EndPoint: `${r.int(30, 120)},${r.int(0, 60)}`, SpreadMethod: spread },
      stops,
    ),
    make(
      'RadialGradientBrush',
      {
        Center: r.maybe(0.3, unit()),
        GradientOrigin: r.maybe(0.3, '0.4,0.3'),
        RadiusX: r.maybe(0.5, 0.8, 1),
        RadiusY: r.maybe(0.5, 0.8, 1),
        SpreadMethod: spread,
      },
      stops,
    ),
    make('DrawingBrush', tile, member('DrawingBrush.Drawing', drawing)),
    make('VisualBrush', tile, member('VisualBrush.Visual', visual)),
  );
}
