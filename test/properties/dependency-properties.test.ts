import { expect, test } from 'vitest';
import {
  attachedProperty,
  Border,
  Brushes,
  DependencyObject,
  dependencyProperty,
  readOnlyProperty,
  SolidColorBrush,
  Colors,
  StackPanel,
  TextBlock,
  Thickness,
  unsetValue,
} from 'xamlet';
import { watch } from 'xamlet/mvvm';

class Range extends DependencyObject {
  static maximumProperty = dependencyProperty(this, 'Maximum', Number, {
    default: 10,
    validate: (value) => value >= 0 || 'a number from 0 up',
    changed: (range) => range.coerceValue(Range.valueProperty),
  });
  static valueProperty = dependencyProperty(this, 'Value', Number, {
    coerce: (range, value) => Math.min(value, range.maximum),
    changed: (range, { oldValue, newValue }) => range.log.push(`${oldValue}→${newValue}`),
  });
  static isFullKey = readOnlyProperty(this, 'IsFull', Boolean);
  log = [];
}

test('a coerced value comes back when its limit lets it', () => {
  const range = new Range();
  range.value = 25;
  range.maximum = 100;
  range.maximum = 5;
  expect(range.log).toEqual(['0→10', '10→25', '25→5']);
  expect(range.readLocalValue(Range.valueProperty)).toBe(25);
});

test('a value of the wrong type or out of range is refused, and the old one stays', () => {
  const range = new Range();
  expect(() => (range.maximum = -1)).toThrow('Maximum cannot be -1. It takes a number from 0 up.');
  expect(() => (range.maximum = '3')).toThrow("Maximum cannot be '3'. It takes a Number.");
  expect(() => (new Border().margin = null)).toThrow('Margin cannot be null.');
  expect(range.maximum).toBe(10);
});

test('a read-only property is set only through its key', () => {
  const range = new Range();
  expect(() => (range.isFull = true)).toThrow('IsFull is read-only');
  range.setValue(Range.isFullKey, true);
  expect(range.isFull).toBe(true);
});

test("overridden metadata changes the default, and its callback runs after the base class's", () => {
  class Percent extends Range {
    static {
      this.maximumProperty.overrideMetadata(this, { default: 100 });
      this.valueProperty.overrideMetadata(this, { changed: (percent) => percent.log.push('override') });
    }
  }
  const percent = new Percent();
  percent.value = 500;
  expect([percent.log, new Range().maximum]).toEqual([['0→100', 'override'], 10]);
});

test("an added owner gets an accessor and its own default, and not the first owner's callbacks", () => {
  class Dial extends DependencyObject {
    static valueProperty = Range.valueProperty.addOwner(this, { default: 7 });
  }
  const dial = new Dial();
  expect(dial.value).toBe(7);
  dial.value = 99;
  expect(dial.getValue(Range.valueProperty)).toBe(99);
});

test('an equal value is no change', () => {
  const border = new Border();
  const seen = [];
  watch(
    () => border.margin,
    (margin) => seen.push(margin.toString()),
  );
  border.margin = new Thickness(2);
  border.margin = new Thickness(2, 2);
  border.clearValue(Border.marginProperty);
  expect(seen).toEqual(['2,2,2,2', '0,0,0,0']);
  expect(border.readLocalValue(Border.marginProperty)).toBe(unsetValue);
});

test('an inherited value follows the tree, and tells each descendant', () => {
  const seen = [];
  const unit = attachedProperty(Range, 'Unit', String, {
    inherits: true,
    changed: (element, { newValue }) => element instanceof TextBlock && seen.push(newValue),
  });
  const [first, second, middle, leaf] = [new StackPanel(), new StackPanel(), new Border(), new TextBlock()];
  middle.child = leaf;
  first.setValue(unit, 'kg');
  second.setValue(unit, 'lb');
  first.children.add(middle);
  first.children.clear();
  second.children.add(middle);
  expect([seen, leaf.getValueSource(unit)]).toEqual([['kg', '', 'lb'], 'Inherited']);
});

test('a default that a class overrides is inherited by what is inside it', () => {
  class Large extends Border {
    static {
      TextBlock.fontSizeProperty.overrideMetadata(this, { default: 30 });
    }
  }
  const large = new Large();
  large.child = new TextBlock();
  expect(large.child.fontSize).toBe(30);
});

test('a frozen brush refuses change, and its clone takes it', () => {
  expect(() => (Brushes.red.color = Colors.blue)).toThrow('frozen');
  const clone = Brushes.red.clone();
  clone.color = Colors.blue;
  expect([clone instanceof SolidColorBrush, clone.toString(), Brushes.red.toString()]).toEqual([
    true,
    '#FF0000FF',
    '#FFFF0000',
  ]);
});
