// The seams that the author of a control overrides.
import { expect, test } from 'vitest';
import {
  Border,
  Control,
  DoubleAnimation,
  FrameworkElement,
  ListBox,
  Point,
  Rect,
  Slider,
  SolidColorBrush,
  TextBox,
  VisualTreeHelper,
  Window,
  withOverrides,
} from 'xamlet';
import { observable } from 'xamlet/mvvm';
import { show } from 'xamlet/testing';
import { semanticsOf } from '#layers/framework';
import { showXaml } from '../support/xaml.js';

test('an On… method runs before the handlers, and only its super does what the base class would', () => {
  const calls = [];
  class Stepper extends withOverrides(Slider) {
    onKeyDown(args) {
      calls.push(`on ${args.key}`);
      if (args.key !== 'End') super.onKeyDown(args);
    }
    onValueChanged(oldValue, newValue) {
      super.onValueChanged(oldValue, newValue);
      calls.push(`${oldValue} to ${newValue}`);
    }
  }
  const { view, press } = showXaml('<local:Stepper SmallChange="1"/>', { types: { Stepper } });
  view.addHandler(Slider.keyDownEvent, (_, { key }) => calls.push(`handler ${key}`));
  view.focus();
  for (const key of ['ArrowRight', 'End']) press(key);
  expect([view.value, calls]).toEqual([1, ['on Right', '0 to 1', 'on End', 'handler End']]);
});

test('an On… method is not called for an event that is handled, nor in a class that has not asked', () => {
  const calls = [];
  const boxOn = (Base) =>
    class extends Base {
      onKeyDown({ key }) {
        calls.push(key);
      }
    };
  for (const Base of [TextBox, withOverrides(withOverrides(TextBox))]) {
    using shown = show(new (boxOn(Base))());
    shown.view.addHandler(TextBox.previewKeyDownEvent, (_, args) => (args.handled = args.key === 'A'));
    shown.view.focus();
    shown.type('ab');
  }
  expect(calls).toEqual(['B']);
});

test("an element's own event is raised by the super of its method", () => {
  const calls = [];
  class Guarded extends withOverrides(Window) {
    onClosing(args) {
      calls.push('before');
      super.onClosing(args);
      args.cancel = calls.length < 4;
    }
    onClosed() {
      calls.push('closed');
    }
    onRenderSizeChanged(args) {
      this.title = `${args.newSize.width}`;
    }
  }
  using shown = show(new Guarded(), 300, 200);
  for (const event of [Window.closingEvent, Window.closedEvent])
    shown.view.addHandler(event, () => calls.push(event.name));
  for (const _ of [1, 2]) shown.view.close();
  expect([shown.view.title, calls]).toEqual(['300', ['before', 'Closing', 'before', 'Closing', 'closed']]);
});

test('a list hears of its source and its items, and keeps the look of its base class', () => {
  const calls = [];
  class Ports extends withOverrides(ListBox) {
    onItemsSourceChanged(_, ports) {
      calls.push(ports);
    }
    onItemsChanged({ added }) {
      calls.push(added.length);
    }
  }
  const { view, texts } = showXaml('<local:Ports ItemsSource="{Binding}"/>', { types: { Ports }, data: ['Lima'] });
  expect([texts, calls]).toEqual([['Lima'], [1, view.itemsSource]]);
});

test('an element hears of its visual children, and chooses the order in which they are drawn and hit', () => {
  const changes = [];
  class Pile extends withOverrides(FrameworkElement) {
    cards = [0, 1].map(() => Object.assign(new Border(), { background: new SolidColorBrush() }));
    constructor() {
      super();
      for (const card of this.cards) this.addVisualChild(card);
    }
    get visualChildrenCount() {
      return this.cards.length;
    }
    getVisualChild(index) {
      return this.cards.at(-1 - index);
    }
    onVisualChildrenChanged(added, removed) {
      changes.push([this.cards.indexOf(added), removed]);
    }
    arrangeOverride(size) {
      for (const card of this.cards) card.arrange(Rect.fromSize(size));
      return size;
    }
  }
  using shown = show(new Pile());
  expect(shown.view.inputHitTest(new Point(5, 5))).toBe(shown.view.cards[0]);
  expect(changes).toEqual([
    [0, null],
    [1, null],
  ]);
});

test('hitTestCore decides where an element is hit, for the pointer and for VisualTreeHelper', () => {
  class Ring extends Border {
    hitTestCore(point) {
      return point.x > 50 && super.hitTestCore(point);
    }
  }
  const { view } = showXaml('<local:Ring Background="Red"/>', { types: { Ring } });
  const hitsAt = (x) => [
    view.inputHitTest(new Point(x, 5)),
    VisualTreeHelper.hitTest(view, new Point(x, 5))?.visualHit,
  ];
  expect([hitsAt(10), hitsAt(60)]).toEqual([
    [null, undefined],
    [view, view],
  ]);
});

test("cloneCore copies a subclass's own state", () => {
  class Wobble extends DoubleAnimation {
    swings = 1;
    cloneCore(source) {
      super.cloneCore(source);
      this.swings = source.swings;
    }
  }
  expect(Object.assign(new Wobble(), { swings: 3, to: 5 }).clone()).toMatchObject({ swings: 3, to: 5 });
});

test("a control's description follows what it has read, for as long as the control is shown", () => {
  let asked = 0;
  class Rating extends Control {
    @observable accessor stars = 2;
    describeAutomation() {
      asked++;
      return { role: 'slider', name: 'Rating', value: this.stars, maximum: 5, invoke: () => this.stars++ };
    }
  }
  const shown = show(new Rating());
  semanticsOf(shown.view).activate();
  expect(semanticsOf(shown.view)).toMatchObject({
    role: 'slider',
    label: 'Rating',
    attributes: { 'aria-valuenow': 3, 'aria-valuemax': 5 },
  });
  shown.dispose();
  shown.view.stars = 4;
  expect(asked).toBe(2);
});
