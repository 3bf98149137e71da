import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Binding, BindingOperations, Slider, TextBox, Validation } from 'xamlet';
import { type DateTime, Decimal, declareTypes, int, type long, observable } from 'xamlet/mvvm';
import { showGrid } from '../lists/parts.js';
import { showXaml } from '../support/xaml.js';
import { type Code, type Customer, type Hours, Priority, Status } from './typed-models.js';

/** What a member holds after a control has written a value to it, or `!` if that was refused. */
function write(source, name, value, options = {}) {
  const isText = typeof value === 'string';
  const [control, property] = isText ? [new TextBox(), TextBox.textProperty] : [new Slider(), Slider.valueProperty];
  if (!isText) control.maximum = 1e12;
  BindingOperations.setBinding(
    control,
    property,
    new Binding(name, { source, updateSourceTrigger: 'Explicit', ...options }),
  );
  const before = source[name];
  control.setCurrentValue(property, value);
  BindingOperations.getBindingExpression(control, property).updateSource();
  if (!Validation.getHasError(control)) return source[name];
  expect(source[name]).toBe(before);
  return '!';
}

/** Its members have the names of the C# types in the recording. */
class Recorded {
  'int': int = 9;
  'int?': int | null = null;
  'long': long = 9n;
  'double' = 9;
  'double?': number | null = null;
  'decimal' = Decimal.from(9);
  'decimal?': Decimal | null = null;
  'bool?': boolean | null = null;
  'enum' = Status.Late;
  'enum?': Status | null = null;
  'DateTime?': DateTime | null = null;
  'string' = '9';
}

describe('a control writes what it does in WPF', () => {
  // `tools/wpf/wpf typed` prints this. A date with no year is in the year of the recording.
  beforeEach(() => {
    vi.useFakeTimers({ now: new Date(2026, 5, 1), toFake: ['Date'] });
    return () => vi.useRealTimers();
  });
  const lines = readFileSync(new URL('../fixtures/values/wpf-typed.jsonl', import.meta.url), 'utf8').match(/.+/g);
  const asRecorded = (value) =>
    typeof value === 'boolean' ? (value ? 'True' : 'False') : String(value?.toJSON?.() ?? value).replace('e+', 'E+');

  test.each(lines.map((line) => JSON.parse(line)))('to a member of the type $type', ({ type, typed, slid }) => {
    const results = (cases, read) =>
      Object.fromEntries(Object.keys(cases).map((text) => [text, asRecorded(write(new Recorded(), type, read(text)))]));
    // WPF stores numbers that are no members of an enum, reads a comma as joining flags, and ignores a Slider in silence.
    const refused = (texts) => (type.startsWith('enum') ? Object.fromEntries(texts.map((text) => [text, '!'])) : {});
    expect(results(typed, String)).toEqual({ ...typed, ...refused([' 7 ', '-3', '1,000']) });
    expect(results(slid, Number)).toEqual({ ...slid, ...refused(Object.keys(slid)) });
  });
});

class Base {
  @observable accessor inherited: number | null = null;
}

class Ticket extends Base {
  @observable accessor hours: Hours = null;
  @observable accessor code: Code | null = null;
  @observable accessor customer: Customer | null = null;
  @observable accessor note: string | null = null;
  @observable accessor width: 'auto' | number = 'auto';
  @observable accessor anything: unknown = {};
  priority = Priority.Low;
  optional?: number;
  cast = null as Date | null;
  #rate: number | null = null;

  constructor(public given: int | null = null) {
    super();
  }

  get rate(): number | null {
    return this.#rate;
  }

  set rate(rate) {
    this.#rate = rate;
  }
}

test.each([
  ['inherited', '5', 5],
  ['hours', '5', 5],
  ['optional', '5', 5],
  ['rate', '5', 5],
  ['given', '5', 5],
  ['given', '5.5', '!'],
  ['cast', '3/4/2024', new Date(2024, 2, 4)],
  ['code', 'ab', { text: 'AB' }],
  ['customer', 'Ada', '!'],
  ['note', '5', '5'],
  ['width', '5', 5],
  ['width', 'auto', 'auto'],
  ['width', 'wide', '!'],
  ['anything', 'text', 'text'],
  ['priority', 'high', Priority.High],
  ['priority', '20', Priority.High],
])('the declaration of %s makes %j into %j', (name, text, expected) => {
  expect(write(new Ticket(), name, text)).toEqual(expected);
});

test('text that a converter gives back is converted too', () => {
  const converter = { convert: (value) => value, convertBack: (text) => text.replace('h', '') };
  expect(['5h', 'many'].map((text) => write(new Ticket(), 'hours', text, { converter }))).toEqual([5, '!']);
});

test('TargetNullValue says which text stands for null, which an int refuses', () => {
  const ticket = Object.assign(new Ticket(), { hours: 3 });
  expect(write(ticket, 'hours', '', { targetNullValue: '' })).toBe(null);
  expect(write(new Recorded(), 'int', '', { targetNullValue: '' })).toBe('!');
});

test('declareTypes gives types to a plain object, or to every instance of a class', () => {
  const row = () => declareTypes({ count: null }, { count: [int, null] });
  class Untyped {
    price = null;
  }
  declareTypes(Untyped, { price: [Decimal, null] });
  expect([write(row(), 'count', '7'), write(row(), 'count', '7.5'), Object.keys(row())]).toEqual([7, '!', ['count']]);
  expect(write(new Untyped(), 'price', '1.50')).toEqual(Decimal.from('1.50'));
});

test('with no declaration, text is refused if the member holds an object or has a format, and is else kept', () => {
  expect(write({ cost: { cents: 5 } }, 'cost', '12')).toBe('!');
  expect(write({ cost: null }, 'cost', '12', { stringFormat: 'N2' })).toBe('!');
  expect(write({ note: null }, 'note', '12')).toBe('12');
});

test('a null in a column takes the type that the other rows have', () => {
  const items = [{ count: 4 }, { count: null }];
  const { shown, cell, keys } = showGrid({
    items,
    columns: '<DataGridTextColumn Binding="{Binding Count}" Width="90"/>',
  });
  shown.click(cell(1, 0));
  keys('8', 'Enter');
  expect(items[1].count).toBe(8);
});

test('a list of choices may put text in place of an object', () => {
  const data = { options: [{ name: 'Ada' }, 'Nobody'], choice: null };
  data.choice = data.options[0];
  const { view } = showXaml('<ListBox ItemsSource="{Binding Options}" SelectedItem="{Binding Choice}"/>', { data });
  view.selectedIndex = 1;
  expect(data.choice).toBe('Nobody');
});
