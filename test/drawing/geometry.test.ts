import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  Brushes,
  CombinedGeometry,
  EllipseGeometry,
  Geometry,
  GeometryGroup,
  LineGeometry,
  PathGeometry,
  Pen,
  Point,
  Rect,
  RectangleGeometry,
  RotateTransform,
} from 'xamlet';
import { parse } from '../support/xaml.js';

const sides = ({ x, y, width, height }) => [x, y, width, height].map((side) => Math.round(side * 100) / 100 + 0);
const square = (x, y, side) => new RectangleGeometry(new Rect(x, y, side, side));

test.each([
  ['further points of a move are lines', 'M0,0 10,0 10,10', 'M0,0L10,0L10,10'],
  ['lower case is relative', 'm5,5 h10 v10 l-10,0 z', 'M5,5L15,5L15,15L5,15z'],
  ['a sign or a second point ends a number', 'M0-1.5.5.5', 'M0,-1.5L0.5,0.5'],
  ['S mirrors the last control point', 'M0,0C0,1 2,3 4,4S9,9 8,8', 'M0,0C0,1 2,3 4,4C6,5 9,9 8,8'],
  ['a line after Z starts where that figure did', 'F1 M1,1H5V5ZL0,9', 'F1M1,1L5,1L5,5z M1,1L0,9'],
])('in a path, %s', (_, text, plain) => {
  expect(String(Geometry.parse(text))).toBe(plain);
});

test('a fault in a path is an error that says where in the file, and where in the path', () => {
  expect(() => parse('<Grid>\n<Path Data="M0,0 L10,x"/></Grid>')).toThrow(
    /Test\.xaml:2:\d+ .*needs a number at character 10, where it has 'x'/,
  );
  expect(() => Geometry.parse('L1,1')).toThrow('needs M at character 1');
});

test('bounds hold a curve and not its control points, after its transform', () => {
  expect(sides(Geometry.parse('M0,0 Q50,100 100,0').bounds)).toEqual([0, 0, 100, 50]);
  expect(sides(Geometry.parse('M0,0 A1,1 0 0 1 100,0').bounds)).toEqual([0, -50, 100, 50]);
  const turned = Object.assign(square(0, 0, 10), { transform: new RotateTransform(45) });
  expect(sides(turned.bounds)).toEqual([-7.07, 0, 14.14, 14.14]);
  expect(Geometry.empty.bounds.isEmpty).toBe(true);
});

test("a stroke's bounds and hits follow its caps", () => {
  const line = new LineGeometry(new Point(0, 0), new Point(100, 0));
  const pen = Object.assign(new Pen(Brushes.black, 10), { endLineCap: 'Triangle' });
  expect(sides(line.getRenderBounds(pen))).toEqual([0, -5, 105, 10]);
  const hits = [new Point(50, 4), new Point(-1, 0), new Point(104, 0), new Point(104, 4)];
  expect(hits.map((point) => line.strokeContains(pen, point))).toEqual([true, false, true, false]);
});

test('the stroke of a rectangle with no height ends half its thickness beyond it', () => {
  const flat = new RectangleGeometry(new Rect(0, 0, 100, 0));
  expect(sides(flat.getRenderBounds(new Pen(Brushes.black, 10)))).toEqual([-5, -5, 110, 10]);
});

test('the fill rule of a group decides whether an overlap is a hole', () => {
  const group = new GeometryGroup();
  group.children.addRange([square(0, 0, 20), square(10, 10, 20)]);
  expect([group.fillContains(new Point(15, 15)), group.getArea()]).toEqual([false, 600]);
  group.fillRule = 'Nonzero';
  expect([group.fillContains(new Point(15, 15)), group.getArea()]).toEqual([true, 700]);
});

test('one geometry tells how another lies to it', () => {
  const others = [square(5, 5, 5), square(-5, -5, 50), square(15, 15, 10), square(30, 30, 5)];
  expect(others.map((other) => square(0, 0, 20).fillContainsWithDetail(other))).toEqual([
    'FullyContains',
    'FullyInside',
    'Intersects',
    'Empty',
  ]);
});

test('a combination holds just the points that its mode says, whatever the two polygons', () => {
  // On so coarse a grid, sides often touch or lie on each other.
  const corner = fc.tuple(fc.nat(6), fc.nat(6));
  const polygon = fc
    .tuple(fc.constantFrom('F0', 'F1'), fc.array(corner, { minLength: 3, maxLength: 6 }))
    .map(([rule, corners]) => `${rule} M${corners.join(' ')}Z`);
  const points = Array.from(
    { length: 144 },
    (_, at) => new Point((at % 12) / 2 + 0.1371, Math.floor(at / 12) / 2 + 0.2913),
  );
  const modes = {
    Union: (a, b) => a || b,
    Intersect: (a, b) => a && b,
    Xor: (a, b) => a !== b,
    Exclude: (a, b) => a && !b,
  };
  fc.assert(
    fc.property(polygon, polygon, fc.constantFrom(...Object.keys(modes)), (first, second, mode) => {
      const [one, other] = [Geometry.parse(first), Geometry.parse(second)];
      const combined = new CombinedGeometry(mode, one, other).freeze();
      return points.every(
        (at) => combined.fillContains(at) === modes[mode](one.fillContains(at), other.fillContains(at)),
      );
    }),
    { numRuns: 150 },
  );
});

test('a place on a path is found by its part of the length', () => {
  const circle = PathGeometry.createFromGeometry(new EllipseGeometry(new Point(0, 0), 10, 10));
  const { point, tangent } = circle.getPointAtFractionLength(0.25);
  expect(sides({ x: point.x, y: point.y, width: tangent.x, height: tangent.y })).toEqual([0, 10, -1, 0]);
});
