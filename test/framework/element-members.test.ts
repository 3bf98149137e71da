import { expect, test } from 'vitest';
import { Brushes, FrameworkElement, Geometry, Point, Rect, UIElement } from 'xamlet';
import { showXaml } from '../support/xaml.js';

test('a LayoutUpdated handler that is added to a loaded element is called until the element is unloaded', () => {
  const shown = showXaml('<StackPanel><Button Name="one"/><Button Name="other"/></StackPanel>');
  const [one, other] = ['one', 'other'].map((name) => shown.find(name));
  let calls = 0;
  const callsAfterResizing = () => {
    shown.update();
    calls = 0;
    other.height = other.actualHeight + 1;
    shown.update();
    return calls;
  };
  one.addHandler(UIElement.layoutUpdatedEvent, () => calls++);
  expect(callsAfterResizing()).toBeGreaterThan(0);
  other.parent.children.remove(one);
  expect(callsAfterResizing()).toBe(0);
  other.parent.children.add(one);
  expect(callsAfterResizing()).toBeGreaterThan(0);
});

test('an override of onRender can call the base method, and what it draws is hit', () => {
  class Square extends FrameworkElement {
    onRender(context) {
      super.onRender(context);
      context.drawRectangle(Brushes.red, null, new Rect(0, 0, 10, 10));
    }
  }
  const square = showXaml('<Grid><local:Square Name="square"/></Grid>', { types: { Square } }).find('square');
  expect([square.inputHitTest(new Point(5, 5)), square.inputHitTest(new Point(15, 5))]).toEqual([square, null]);
});

test('Clip takes a Geometry, which a binding makes of text', () => {
  const shown = showXaml('<Grid><Border Name="box" Background="Red" Clip="{Binding}"/></Grid>', {
    data: 'M0,0 L20,0 0,20z',
  });
  const box = shown.find('box');
  expect(UIElement.clipProperty.type).toBe(Geometry);
  expect([box.inputHitTest(new Point(5, 5)), box.inputHitTest(new Point(15, 15))]).toEqual([box, null]);
});

test('a change of the focus raises IsKeyboardFocusWithinChanged, and marks the default button', () => {
  const shown = showXaml(`<StackPanel><Border Name="frame"><TextBox Name="line"/></Border>
    <TextBox Name="lines" AcceptsReturn="True"/><Button Name="ok" IsDefault="True"/></StackPanel>`);
  const changes = [];
  shown.find('frame').addHandler(UIElement.isKeyboardFocusWithinChangedEvent, (_, args) => changes.push(args.newValue));
  const defaulted = ['line', 'lines'].map((name) => {
    shown.find(name).focus();
    shown.update();
    return shown.find('ok').isDefaulted;
  });
  expect({ changes, defaulted }).toEqual({ changes: [true, false], defaulted: [true, false] });
});
