// Shapes and geometries: their natural size, Stretch, strokes and fills.
import type { Case } from '../family.js';
import type { Random } from '../random.js';
import { type Attributes, type Content, el, type Element, member, type Value } from '../xaml.js';

const point = (r: Random): string => `${r.int(0, 120)},${r.int(0, 100)}`;

export function generate(r: Random): Case {
  return {
    view: el(
      'UniformGrid',
      { Columns: 2, Rows: 1 },
      r.times(1, 2, () => el('Border', { Padding: 20 }, shape(r))),
    ),
    size: [400, 200],
    picture: true,
  };
}

export function pathData(r: Random): string {
  const offset = (): string => `${r.int(-30, 30)} ${r.int(-30, 30)}`;
  const segment = (): string =>
    r.pick(
      `L${point(r)}`,
      `L ${point(r)} ${point(r)}`,
      `l${offset()}`,
      `H${r.int(0, 120)}`,
      `v${r.int(-30, 30)}`,
      `Q${point(r)} ${point(r)}`,
      `C${point(r)} ${point(r)} ${point(r)}`,
      `S${point(r)} ${point(r)}`,
      `A${r.int(20, 50)},${r.int(20, 50)} ${r.pick(0, 30)} ${r.int(0, 1)} ${r.int(0, 1)} ${point(r)}`,
    );
  return (
    r.pick('', '', 'F1 ') +
    r.times(1, 2, () => `M${point(r)} ${r.times(2, 3, segment).join(' ')}${r.pick(' Z', 'z', '')}`).join(' ')
  );
}

function geometry(r: Random, depth: number): Element {
  const nested = (): Element => geometry(r, depth - 1);
  return r.pick(
    () =>
      el('RectangleGeometry', {
        Rect: `${r.int(0, 40)},${r.int(0, 40)},${r.int(20, 80)},${r.int(20, 60)}`,
        RadiusX: r.maybe(0.3, 8),
        RadiusY: r.maybe(0.6, 8),
      }),
    () =>
      el('EllipseGeometry', {
        Center: `${r.int(40, 70)},${r.int(40, 60)}`,
        RadiusX: r.int(10, 40),
        RadiusY: r.int(10, 40),
      }),
    ...(depth === 0
      ? []
      : [
          () => el('GeometryGroup', { FillRule: r.maybe(0.4, 'Nonzero') }, r.times(2, 3, nested)),
          () =>
            el(
              'CombinedGeometry',
              { GeometryCombineMode: r.pick('Union', 'Intersect', 'Xor', 'Exclude') },
              member('CombinedGeometry.Geometry1', nested()),
              member('CombinedGeometry.Geometry2', nested()),
            ),
        ]),
  )();
}

function shape(r: Random): Element {
  const stroked = r.chance(0.7);
  const cap = (): Value => r.maybe(0.25, 'Round', 'Square');
  const make = (type: string, attributes: Attributes, ...content: Content[]): Element =>
    el(
      type,
      {
        Name: r.name(),
        Fill: r.maybe(stroked ? 0.6 : 1, r.colour()),
        Stretch: r.maybe(0.45, 'Fill', 'Uniform', 'Uniform', 'UniformToFill', 'None'),
        Width: r.maybe(0.4, r.int(30, 150)),
        Height: r.maybe(0.4, r.int(30, 150)),
        HorizontalAlignment: r.maybe(0.5, r.horizontal()),
        VerticalAlignment: r.maybe(0.5, r.vertical()),
        ...(stroked && {
          Stroke: 'Black',
          StrokeThickness: r.maybe(0.8, r.int(2, 8)),
          StrokeLineJoin: r.maybe(type.startsWith('P') ? 0.85 : 0.3, 'Round', 'Bevel'),
          StrokeStartLineCap: cap(),
          StrokeEndLineCap: cap(),
          StrokeDashArray: r.maybe(0.1, '3 1', '2,2,1,2'),
        }),
        ...attributes,
      },
      content,
    );
  return r.pick(
    () => make('Rectangle', { RadiusX: r.maybe(0.4, r.int(2, 30)), RadiusY: r.maybe(0.7, r.int(2, 30)) }),
    () => make('Ellipse', {}),
    () => make('Line', { X1: r.int(0, 60), Y1: r.int(0, 60), X2: r.int(0, 140), Y2: r.int(0, 140), Stroke: 'Black' }),
    () =>
      make(r.pick('Polygon', 'Polyline'), {
        Points: r.times(3, 6, () => point(r)).join(' '),
        FillRule: r.maybe(0.3, 'Nonzero'),
      }),
    () => make('Path', { Data: pathData(r) }),
    () => make('Path', { Data: pathData(r) }),
    () => make('Path', {}, member('Path.Data', geometry(r, 1))),
  )();
}
