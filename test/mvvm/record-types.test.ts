import { expect, onTestFinished, test } from 'vitest';
import { DateOnly, DateTime, DateTimeOffset, Decimal, EditSession, int, TimeOnly, TimeSpan } from 'xamlet/mvvm';
import { MemoryStore, until } from 'xamlet/testing';
import { showXaml } from '../support/xaml.js';

const money = (text) => Decimal.from(text);
const TYPES = { hours: [int, null], due: [DateOnly, null], 'lines.price': Decimal };

async function open(store, initial = { total: Decimal.zero, hours: null, due: null, lines: [] }, types = TYPES) {
  const session = new EditSession('order', initial, { store, types });
  onTestFinished(() => session.dispose());
  await session.load();
  return session;
}

test('values are stored as plain JSON, and come back the same', async () => {
  const store = new MemoryStore();
  const noon = new DateTime(2024, 3, 4, 12).addTicks(1);
  const values = {
    total: money('1.50'),
    at: noon,
    utc: DateTime.specifyKind(noon, 'Utc'),
    sent: new DateTimeOffset(noon, TimeSpan.fromHours(2)),
    days: [new DateOnly(24, 3, 4)],
    opens: TimeOnly.fromDateTime(noon),
    length: TimeSpan.of(1, 2, 3),
  };
  await (await open(store, values, {})).save();
  expect((await store.load('order')).value).toEqual({
    total: '1.50',
    at: '2024-03-04T12:00:00.0000001',
    utc: '2024-03-04T12:00:00.0000001Z',
    sent: '2024-03-04T12:00:00.0000001+02:00',
    days: ['0024-03-04'],
    opens: '12:00:00.0000001',
    length: '1.02:03:00',
  });
  const again = await open(store, { ...values, total: Decimal.zero, at: DateTime.minValue }, {});
  expect([again.draft, again.isDirty]).toEqual([values, false]);
});

test('a record from when a member was a number opens, and one with a wrong value says where', async () => {
  const store = new MemoryStore();
  await store.save('order', { total: 12.5, hours: null, due: null, lines: [{ price: 0.1 }] }, undefined);
  const { draft, isDirty } = await open(store);
  expect([draft.total, draft.lines[0].price, isDirty]).toEqual([money('12.5'), money('0.1'), false]);
  await store.save('order', { lines: [{ price: 'free' }] }, '1');
  await expect(open(store)).rejects.toThrow('order.lines.price is "free", which is not a Decimal.');
});

test('a draft refuses a value that would come back as another type', async () => {
  const { draft } = await open(new MemoryStore());
  expect(() => (draft.tip = money('1'))).toThrow("Give it the option types: { 'tip': Decimal }.");
  expect(() => draft.lines.push({ price: 5 })).toThrow('order.lines.price is a Decimal, and cannot be a number.');
  expect([draft.lines.length, 'tip' in draft]).toEqual([0, false]);
});

test("text for a draft's null member becomes the type that the session was given", async () => {
  const { draft } = await open(new MemoryStore());
  const shown = showXaml(
    '<StackPanel><TextBox Name="hours" Text="{Binding Hours}"/><TextBox Name="due" Text="{Binding Due}"/></StackPanel>',
    { data: draft },
  );
  for (const [name, text] of [
    ['hours', '5'],
    ['hours', '5.5'],
    ['due', '3/4/2024'],
  ]) {
    shown.fill(shown.find(name), text);
    shown.find(name === 'due' ? 'hours' : 'due').focus();
  }
  expect([draft.hours, draft.due]).toEqual([5, new DateOnly(2024, 3, 4)]);
});

test('merges and conflicts compare values, and not their texts', async () => {
  const store = new MemoryStore();
  const mine = await open(store);
  mine.draft.lines.push({ price: money('1.00') }, { price: money('2.00') });
  await mine.save();
  const theirs = await open(store);
  Object.assign(mine.draft, { total: money('3.5'), due: new DateOnly(2024, 1, 1) });
  Object.assign(theirs.draft, { total: money('3.50'), due: new DateOnly(2024, 1, 2) });
  mine.draft.lines[1].price = money('2.25');
  theirs.draft.lines.shift();
  await theirs.save();
  await until(() => mine.conflicts.length > 0);
  expect(mine.conflicts.map(({ name, theirs: value }) => [name, value])).toEqual([['due', new DateOnly(2024, 1, 2)]]);
  expect(mine.draft.lines).toEqual([{ price: money('2.25') }]);
});
