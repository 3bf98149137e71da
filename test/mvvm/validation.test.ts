import { expect, test } from 'vitest';
import { Validation } from 'xamlet';
import { batch, length, observable, ObservableValidator, pattern, range, required, rule } from 'xamlet/mvvm';
import { until } from 'xamlet/testing';
import { z } from 'zod';
import { deferred } from '../support/deferred.js';
import { showXaml } from '../support/xaml.js';

class Booking extends ObservableValidator {
  @required() @length(2, 5) @observable accessor name = 'Quay';
  @range(1, 9) @observable accessor from = 1;
  @rule((to, { from }) => to >= from || 'It ends before it starts.') @observable accessor to = 3;
  @pattern(/^\d+$/g, 'Digits only.') @observable accessor phone = '';
  @rule(z.email('Not an address.')) @observable accessor email = 'desk@example.com';
}

class Account extends ObservableValidator {
  lookUps = [];
  @rule((name, { lookUps }, signal) => lookUps[lookUps.push({ name, signal, ...deferred() }) - 1].promise)
  @observable
  accessor name = 'a';
}

test.each([
  ['name', ' ', ['Enter 2 to 5 characters.', 'A value is needed.']],
  ['name', '', ['A value is needed.']],
  ['from', NaN, ['Enter a number from 1 to 9.']],
  ['from', 0, ['Enter a number from 1 to 9.']],
  ['phone', '12a', ['Digits only.']],
  ['phone', '12', []],
  ['email', 'desk', ['Not an address.']],
])('the rules of %s judge %j', (member, value, errors) => {
  const booking = new Booking();
  expect(booking.isValid).toBe(true);
  booking[member] = value;
  expect([booking.getErrors(member), booking.isValid]).toEqual([errors, errors.length === 0]);
});

test('a rule is asked again when another member that it read changes, even inside a batch', () => {
  const booking = new Booking();
  expect(booking.errors).toEqual([]);
  batch(() => {
    booking.from = 5;
    expect(booking.errors).toEqual(['It ends before it starts.']);
  });
});

test('a schema for the whole view model gives errors to its members, and to the whole', async () => {
  const schema = z
    .object({
      user: z.string().refine(async (user) => user !== 'root', 'Taken.'),
      age: z.number().min(18, 'Too young.'),
    })
    .refine(({ user, age }) => user !== String(age), 'They are the same.');
  class Member extends ObservableValidator {
    @observable accessor user = 'root';
    @observable accessor age = 9;
  }
  const member = new Member(schema);
  expect(await member.validate()).toBe(false);
  expect([member.getErrors('user'), member.getErrors('age')]).toEqual([['Taken.'], ['Too young.']]);
  Object.assign(member, { user: '20', age: 20 });
  await member.validate();
  expect([member.errors, member.getErrors('')]).toEqual([['They are the same.'], ['They are the same.']]);
});

test('the answer for an earlier value is dropped, whenever it comes, and its signal is aborted', async () => {
  const account = new Account();
  expect([account.isValidating, account.isValid, account.hasErrors]).toEqual([true, false, false]);
  account.name = 'b';
  account.name = 'c';
  const [a, b, c] = account.lookUps;
  expect(account.lookUps.map(({ name, signal }) => [name, signal.aborted])).toEqual([
    ['a', true],
    ['b', true],
    ['c', false],
  ]);
  a.resolve(true);
  await a.promise;
  expect(account.isValidating).toBe(true);
  c.resolve(true);
  expect(await account.validate()).toBe(true);
  b.resolve('Taken.');
  await b.promise;
  expect([await account.validate(), account.lookUps.length]).toEqual([true, 3]);
});

test('validate waits for the latest value, and not for a look-up that never ends', async () => {
  const account = new Account();
  const verdict = account.validate();
  account.name = 'b';
  account.lookUps[1].reject(new Error('No network.'));
  expect([await verdict, account.errors]).toEqual([false, ['This could not be checked. No network.']]);
});

test('disposing aborts the look-up, and ends the wait for it', async () => {
  const account = new Account();
  const verdict = account.validate();
  account.dispose();
  expect([await verdict, account.lookUps.map(({ signal }) => signal.aborted)]).toEqual([false, [true]]);
});

test('a bound field shows an error that arrives later', async () => {
  const account = new Account();
  const { view } = showXaml('<TextBox Text="{Binding Name}"/>', { data: account });
  account.lookUps[0].resolve('Taken.');
  await until(() => Validation.getHasError(view));
  expect(Validation.getErrors(view).map(String)).toEqual(['Taken.']);
});

test('a rule on a class that is no validator says so', () => {
  class Plain {
    @required() @observable accessor name = '';
  }
  expect(() => new Plain()).toThrow("'name' has a rule, so its class must extend ObservableValidator.");
});
