import { expect, onTestFinished, test } from 'vitest';
import {
  Application,
  Brushes,
  DispatcherTimer,
  Matrix,
  Point,
  Rect,
  SystemColors,
  TextBox,
  TimeSpan,
  ToolTipService,
  Vector,
} from 'xamlet';
import { fakeClock } from 'xamlet/testing';
import { showXaml } from '../support/xaml.js';

test('a timer ticks until it is stopped, and a new interval starts the wait over', async () => {
  const clock = fakeClock();
  onTestFinished(() => clock.dispose());
  const timer = new DispatcherTimer(TimeSpan.fromSeconds(1));
  let ticks = 0;
  timer.addHandler(DispatcherTimer.tickEvent, () => ticks++);
  timer.start();
  timer.start();
  await clock.advance(2900);
  timer.interval = TimeSpan.fromSeconds(2);
  await clock.advance(1900);
  expect(ticks).toBe(2);
  await clock.advance(100);
  timer.isEnabled = false;
  await clock.advance(9000);
  expect(ticks).toBe(3);
  expect(() => (timer.interval = TimeSpan.fromDays(25))).toThrow('from zero to 24 days');
});

test('an element gives its binding expression, and its tool tip through the service', () => {
  const data = { name: 'Ada' };
  const { view } = showXaml('<TextBox Text="{Binding Name, UpdateSourceTrigger=Explicit}"/>', { data });
  view.text = 'Grace';
  view.getBindingExpression(TextBox.textProperty).updateSource();
  ToolTipService.setToolTip(view, 'Who');
  expect([data.name, view.toolTip, ToolTipService.getIsOpen(view)]).toEqual(['Grace', 'Who', false]);
  expect(view.getBindingExpression(TextBox.widthProperty)).toBeNull();
});

test("an application finds its own resources and the system's", () => {
  const application = new Application();
  onTestFinished(() => application.shutdown());
  application.resources.set('accent', Brushes.teal);
  expect(application.findResource('accent')).toBe(Brushes.teal);
  expect(application.findResource(SystemColors.windowBrushKey)).toBe(SystemColors.windowBrush);
  expect(application.tryFindResource('acent')).toBeNull();
  expect(() => application.findResource('acent')).toThrow("Did you mean 'accent'?");
});

test('points, vectors, rectangles and matrices do their arithmetic', () => {
  const way = new Point(4, 6).subtract(new Point(1, 2));
  expect([way.length, way.add(way).subtract(new Vector(1, 1)).multiply(2)]).toEqual([5, new Vector(10, 14)]);
  expect(Vector.angleBetween(new Vector(1, 0), new Vector(0, -3))).toBe(-90);

  const rect = new Rect(0, 0, 10, 10);
  expect(rect.intersect(rect.offset(4, 8))).toEqual(new Rect(4, 8, 6, 2));
  expect([rect.intersectsWith(Rect.empty), rect.intersect(rect.offset(11, 0)).isEmpty]).toEqual([false, true]);
  expect(rect.bottomLeft.offset(1, 1)).toEqual(new Point(1, 11));

  const { x, y } = Matrix.identity.scaleAt(2, 3, 1, 1).rotateAt(90, 1, 1).transform(new Point(2, 2));
  expect([x, y]).toEqual([expect.closeTo(-2), expect.closeTo(3)]);
});
