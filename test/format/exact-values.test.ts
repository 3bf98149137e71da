// The answers in the fixture are .NET 10's. `TZ=Europe/Berlin npx tsx tools/values/main.ts fixture 400 FILE` records them.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { CultureInfo, DateOnly, DateTime, DateTimeOffset, Decimal, TimeOnly, TimeSpan } from 'xamlet/mvvm';
import { answer, comparable } from '../../tools/values/calls.js';

beforeAll(() => void vi.stubEnv('TZ', 'Europe/Berlin'));
afterAll(() => void vi.unstubAllEnvs());

test('each recorded call has the answer that .NET gave', () => {
  const recorded = readFileSync(new URL('../fixtures/values/dotnet.tsv', import.meta.url), 'utf8');
  const rows = recorded.match(/.+/g).map((line) => line.split('\t'));
  expect(rows).toHaveLength(2400);
  expect(rows.map(([call]) => [call, comparable(answer(call))])).toEqual(rows);
});

test('money adds up exactly, and keeps its decimal places', () => {
  const total = Decimal.sum([Decimal.from('0.10'), 0.2]).multiply(3);
  expect([total.toJSON(), total.equals(0.9), JSON.stringify({ total })]).toEqual(['0.90', true, '{"total":"0.90"}']);
  expect(Decimal.from(Number.MAX_SAFE_INTEGER).toBigInt()).toBe(9007199254740991n);
  expect(Decimal.from('1.5')).not.toEqual(Decimal.from('2.5'));
});

test('a Decimal refuses operators, and what is no number', () => {
  expect(() => Decimal.one < Decimal.zero).toThrow('Operators do not work on a Decimal');
  expect(() => Decimal.from('1,5')).toThrow("'1,5' is not a Decimal such as '1.50'");
  expect(() => Decimal.from('1e999999999')).toThrow('of at most 29 digits');
  expect(() => Decimal.one.add(undefined)).toThrow('undefined is not a Decimal');
  for (const value of [NaN, Infinity, 2n ** 96n]) expect(() => Decimal.from(value)).toThrow(RangeError);
});

test('a day has 24 hours when the clocks change, and a repeated hour goes back to its own instant', () => {
  const night = new DateTime(2024, 3, 30, 2, 30);
  expect([night.addDays(1).toJSON(), night.addDays(2).subtract(night).totalHours]).toEqual(['2024-03-31T02:30:00', 48]);
  const instants = [0, 1].map((hour) => new Date(Date.UTC(2024, 9, 27, hour, 30)));
  expect(instants.map((each) => DateTime.fromDate(each).toJSON())).toEqual([
    '2024-10-27T02:30:00+02:00',
    '2024-10-27T02:30:00+01:00',
  ]);
  expect(instants.map((each) => DateTime.fromDate(each).toDate())).toEqual(instants);
});

test('dates and times compare with < and >, and join text as text', () => {
  const [day, time] = [new DateOnly(2024, 2, 29), new TimeOnly(9, 30)];
  const start = day.toDateTime(time);
  for (const [earlier, later] of [
    [day, day.addDays(1)],
    [time, time.addMinutes(1)],
    [start, start.addTicks(1)],
    [new DateTimeOffset(start, TimeSpan.fromHours(2)), new DateTimeOffset(start, TimeSpan.zero)],
  ]) {
    expect([earlier < later, earlier > later, 'at ' + earlier]).toEqual([true, false, `at ${earlier.toString()}`]);
    expect(earlier).not.toEqual(later);
  }
  expect(day.toString('D', CultureInfo.get('de-DE'))).toBe('Donnerstag, 29. Februar 2024');
  expect(() => new DateOnly(2023, 2, 29)).toThrow('The day must be a whole number from 1 to 28, and not 29.');
});
