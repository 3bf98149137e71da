import { expect, test } from 'vitest';
import { Validation, ValidationResult, ValidationRule } from 'xamlet';
import { observable } from 'xamlet/mvvm';
import { Team } from '../binding/models.js';
import { showXaml } from '../support/xaml.js';

class AtMost extends ValidationRule {
  limit = 0;

  validate(value) {
    return new ValidationResult(value <= this.limit, `${typeof value} above ${this.limit}`);
  }
}

function field(attributes, data, rules = '', types = {}) {
  const shown = showXaml(
    `<Border><TextBox><TextBox.Text><Binding UpdateSourceTrigger="PropertyChanged" ${attributes}>
      <Binding.ValidationRules>${rules}</Binding.ValidationRules>
    </Binding></TextBox.Text></TextBox></Border>`,
    { data, types: { AtMost, ...types } },
  );
  const box = shown.view.child;
  return { shown, box, errors: () => Validation.getErrors(box).map(String) };
}

test('text that cannot be converted is an error until the source changes', () => {
  const data = new Team();
  const { box, errors } = field('Path="Size"', data);
  box.text = 'abc';
  expect([errors(), Validation.getHasError(box), data.size]).toEqual([
    ["Value 'abc' could not be converted."],
    true,
    10,
  ]);
  data.size = 3;
  expect([errors(), Validation.getHasError(box), box.text]).toEqual([[], false, '3']);
});

test.each([
  ['RawProposedValue', 'string above 20'],
  ['ConvertedProposedValue', 'number above 20'],
])('a rule at %s keeps a bad value from the source', (step, message) => {
  const data = new Team();
  const { box, errors } = field('Path="Size"', data, `<local:AtMost Limit="20" ValidationStep="${step}"/>`);
  box.text = '21';
  expect([errors(), data.size]).toEqual([[message], 10]);
  box.text = '20';
  expect([errors(), data.size]).toEqual([[], 20]);
});

test.each(['UpdatedValue', 'CommittedValue'])(
  'a rule at %s gets the expression, after the source is written',
  (step) => {
    const data = new Team();
    class After extends ValidationRule {
      validate(expression) {
        return new ValidationResult(false, `${expression.property.name} ${data.size}`);
      }
    }
    const { box, errors } = field('Path="Size"', data, `<local:After ValidationStep="${step}"/>`, { After });
    box.text = '4';
    expect(errors()).toEqual(['Text 4']);
  },
);

test('ValidatesOnTargetUpdated also checks what comes from the source', () => {
  const data = new Team();
  const { errors } = field('Path="Size"', data, '<local:AtMost Limit="5" ValidatesOnTargetUpdated="True"/>');
  expect(errors()).toEqual(['string above 5']);
  data.size = 5;
  expect(errors()).toEqual([]);
});

const refusing = () => ({
  get age() {
    return 1;
  },
  set age(_) {
    throw new RangeError('too old');
  },
});

test.each([
  ['ValidatesOnExceptions="True"', ''],
  ['', '<ExceptionValidationRule/>'],
])('an exception from the setter is an error with %s%s', (attribute, rule) => {
  const { box, errors } = field(`Path="Age" ${attribute}`, refusing(), rule);
  box.text = '200';
  expect([errors(), Validation.getErrors(box)[0].exception]).toEqual([['too old'], expect.any(RangeError)]);
});

test('otherwise an exception from the setter goes to the application', () => {
  const { box, errors, shown } = field('Path="Age"', refusing());
  box.text = '200';
  expect(() => shown.update()).toThrow('too old');
  expect(errors()).toEqual([]);
});

test('a rule that throws lets nothing through', () => {
  class Broken extends ValidationRule {
    validate() {
      throw new Error('no answer');
    }
  }
  const data = new Team();
  const { box, errors, shown } = field('Path="Size"', data, '<local:Broken/>', { Broken });
  box.text = '1';
  expect(() => shown.update()).toThrow('no answer');
  expect([errors(), data.size]).toEqual([['no answer'], 10]);
});

class Order {
  @observable accessor code = '';
  @observable accessor usedCodes = [];

  getErrors(name) {
    if (name !== 'code') return [];
    return [...(this.code ? [] : ['required']), ...(this.usedCodes.includes(this.code) ? ['already used'] : [])];
  }
}

test('getErrors is followed, also when its answer comes later', async () => {
  const data = new Order();
  const { box, errors } = field('Path="Code"', data);
  expect(errors()).toEqual(['required']);
  box.text = 'SPRING';
  expect(errors()).toEqual([]);
  data.usedCodes = await Promise.resolve(['SPRING']);
  expect(errors()).toEqual(['already used']);
});

test('getErrors can be turned off, and getError is asked only when it is turned on', () => {
  expect(field('Path="Code" ValidatesOnNotifyDataErrors="False"', new Order()).errors()).toEqual([]);
  const data = { code: '', getError: (name) => (data.code ? '' : `no ${name}`) };
  expect(field('Path="Code"', data).errors()).toEqual([]);
  const { box, errors } = field('Path="Code" ValidatesOnDataErrors="True"', data);
  expect(errors()).toEqual(['no code']);
  box.text = 'x';
  expect(errors()).toEqual([]);
});

test('the Error event bubbles, with a new error added before the old one is removed', () => {
  const { box, shown } = field('Path="Size" NotifyOnValidationError="True"', new Team());
  const seen = [];
  shown.view.addHandler(Validation.errorEvent, (_, { action, error }) => seen.push(`${action} ${String(error)[7]}`));
  for (const text of ['a', 'b', '1']) box.text = text;
  expect(seen).toEqual(['Added a', 'Added b', 'Removed a', 'Removed b']);
});

test('a source with no setter is a fault of the binding, and not of the value', () => {
  const { box, errors, shown } = field('Path="Total"', Object.freeze({ total: 1 }));
  box.text = '2';
  shown.update();
  expect([errors(), shown.warnings]).toEqual([[], [expect.stringContaining('Object.Total is read-only')]]);
});
