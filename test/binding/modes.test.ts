import { expect, onTestFinished, test, vi } from 'vitest';
import { Binding, BindingOperations, TextBlock, TextBox } from 'xamlet';
import { propertyChanged } from 'xamlet/mvvm';
import { showXaml } from '../support/xaml.js';
import { Person, Team } from './models.js';

function editor(options, data = new Team()) {
  const shown = showXaml(
    `<StackPanel><TextBox Name="box" Text="{Binding ${options}}"/><TextBox Name="other"/></StackPanel>`,
    { data },
  );
  const box = shown.find('box');
  const enter = (text) => {
    shown.click(box);
    shown.press('Control+a');
    shown.type(text);
  };
  return { shown, box, data, enter, expression: BindingOperations.getBindingExpression(box, TextBox.textProperty) };
}

test('a one-way binding follows its source and never writes to it', () => {
  const { box, data, enter, shown } = editor('Title, Mode=OneWay');
  data.title = 'Blue';
  expect(box.text).toBe('Blue');
  enter('x');
  shown.press('Tab');
  expect(data.title).toBe('Blue');
});

test('setting the target removes a one-way binding', () => {
  const { box, data } = editor('Title, Mode=OneWay');
  box.text = 'mine';
  data.title = 'Blue';
  expect(box.text).toBe('mine');
});

test('a one-time binding reads again only for a new data context', () => {
  const { box, data, shown } = editor('Title, Mode=OneTime');
  data.title = 'Blue';
  expect(box.text).toBe('Red');
  shown.view.dataContext = { title: 'Green' };
  expect(box.text).toBe('Green');
});

test('a one-way-to-source binding writes its fallback at first, and then never reads', () => {
  const { box, data } = editor('Owner.Name, Mode=OneWayToSource, FallbackValue=first');
  expect([box.text, data.owner.name]).toEqual(['first', 'first']);
  data.owner.name = 'Bo';
  expect(box.text).toBe('first');
  data.owner = new Person('Cy');
  expect(data.owner.name).toBe('first');
});

test('a text box writes when it loses the focus', () => {
  const { data, enter, shown } = editor('Size');
  enter('25');
  expect(data.size).toBe(10);
  shown.press('Tab');
  expect(data.size).toBe(25);
});

test('text that code sets also waits for the focus to leave', () => {
  const { box, data, expression } = editor('Title');
  box.text = 'Blue';
  expect([data.title, expression.isDirty]).toEqual(['Red', true]);
});

test('what was typed is written when the view closes', () => {
  const { data, enter, shown } = editor('Title');
  enter('last');
  shown.dispose();
  expect(data.title).toBe('last');
});

test('PropertyChanged writes each key, and leaves a half-typed number alone', () => {
  const { box, data, enter, shown } = editor('Size, UpdateSourceTrigger=PropertyChanged');
  enter('1.');
  expect([box.text, data.size]).toEqual(['1.', 1]);
  shown.type('50');
  expect([box.text, data.size]).toEqual(['1.50', 1.5]);
  shown.press('Tab');
  expect(box.text).toBe('1.5');
});

test('Explicit writes only at updateSource, and updateTarget drops what was entered', () => {
  const { box, data, enter, shown, expression } = editor('Title, UpdateSourceTrigger=Explicit');
  enter('one');
  shown.press('Tab');
  expect(data.title).toBe('Red');
  expression.updateSource();
  expect(data.title).toBe('one');
  enter('two');
  expression.updateTarget();
  expect([box.text, expression.isDirty]).toEqual(['one', false]);
});

test('Delay writes once, that long after the last change', () => {
  const { box, data } = editor('Title, UpdateSourceTrigger=PropertyChanged, Delay=300');
  vi.useFakeTimers();
  onTestFinished(() => {
    vi.runAllTimers();
    vi.useRealTimers();
  });
  box.text = 'a';
  vi.advanceTimersByTime(299);
  box.text = 'ab';
  vi.advanceTimersByTime(299);
  expect(data.title).toBe('Red');
  vi.advanceTimersByTime(1);
  expect(data.title).toBe('ab');
});

test('the target shows what the setter made of the value', () => {
  let code = '';
  const data = {
    get code() {
      return code;
    },
    set code(value) {
      code = value.toUpperCase();
    },
  };
  const { box, enter } = editor('Code, UpdateSourceTrigger=PropertyChanged', data);
  enter('a');
  expect(box.text).toBe('A');
});

test('a plain object updates its bindings at propertyChanged', () => {
  const data = { title: 'Red' };
  const { box } = editor('Title', data);
  data.title = 'Blue';
  expect(box.text).toBe('Red');
  propertyChanged(data, 'title');
  expect(box.text).toBe('Blue');
});

test('a change to another member of a plain object leaves typed text alone', () => {
  const data = { title: 'Red', clock: 0 };
  const { box, enter, shown } = editor('Title', data);
  enter('typed');
  data.clock++;
  propertyChanged(data, 'clock');
  expect(box.text).toBe('typed');
  shown.press('Tab');
  expect(data.title).toBe('typed');
});

test('another object on the path replaces typed text, even if its value is the same', () => {
  const { box, data, enter } = editor('Owner.Name');
  enter('typed');
  data.owner = new Person('Ada');
  expect(box.text).toBe('Ada');
});

test('the source and target events are raised when they are asked for', () => {
  const { box, data } = editor(
    'Title, UpdateSourceTrigger=PropertyChanged, NotifyOnSourceUpdated=True, NotifyOnTargetUpdated=True',
  );
  const seen = [];
  box.addHandler(Binding.sourceUpdatedEvent, () => seen.push('source'));
  box.addHandler(Binding.targetUpdatedEvent, (_, { property }) => seen.push(property.name));
  box.text = 'x';
  data.title = 'y';
  expect(seen).toEqual(['source', 'Text']);
});

test('a binding made in code can be found and cleared', () => {
  const [block, source] = [new TextBlock(), new Team()];
  const binding = new Binding('Size', { source, stringFormat: 'N1' });
  BindingOperations.setBinding(block, TextBlock.textProperty, binding);
  source.size = 2;
  expect(block.text).toBe('2.0');
  expect(BindingOperations.getBinding(block, TextBlock.textProperty)).toBe(binding);
  BindingOperations.clearAllBindings(block);
  source.size = 3;
  expect(block.text).toBe('');
});
