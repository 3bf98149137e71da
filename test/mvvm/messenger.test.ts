import { expect, test } from 'vitest';
import { Messenger, RequestMessage, ViewService, watch } from 'xamlet/mvvm';
import { isFreed } from '../support/garbage.js';

class Scored {
  constructor(readonly points) {}
}
class Won extends Scored {}
class NameRequest extends RequestMessage<string> {}

class Tally {
  total = 0;
  constructor(messenger, heard = () => {}) {
    this.listening = messenger.register(this, Scored, ({ points }) => heard((this.total += points)));
  }
}

test('a message reaches those who registered for its class or a base class, until they leave', () => {
  const messenger = new Messenger();
  const tally = new Tally(messenger);
  const wins = [];
  messenger.register(wins, Won, ({ points }) => wins.push(points));
  messenger.send(new Scored(2));
  messenger.send(new Won(5));
  tally.listening.dispose();
  messenger.send(new Won(9));
  expect([tally.total, wins]).toEqual([7, [5, 9]]);
});

test('channels are apart from each other and from their messenger', () => {
  const messenger = new Messenger();
  const tallies = [messenger, messenger.channel('red'), messenger.channel('blue')].map((each) => new Tally(each));
  messenger.channel('red').send(new Scored(3));
  messenger.send(new Scored(1));
  expect(tallies.map(({ total }) => total)).toEqual([1, 3, 0]);
});

test('a request gets the first answer, or all of them, and fails by name when there is none', () => {
  const messenger = new Messenger();
  expect(() => messenger.request(new NameRequest())).toThrow('Nobody answered the NameRequest.');
  for (const answer of [undefined, '', 'red']) messenger.register(messenger, NameRequest, () => answer);
  expect(messenger.request(new NameRequest())).toBe('');
  expect(messenger.requestAll(new NameRequest())).toEqual(['', 'red']);
});

test('a handler that throws, leaves or registers another does not disturb the delivery', () => {
  const messenger = new Messenger();
  const late = [];
  messenger.register(messenger, Scored, () => {
    leaving.listening.dispose();
    late.push(new Tally(messenger));
    throw new Error('Broken');
  });
  const [leaving, staying] = [new Tally(messenger), new Tally(messenger)];
  expect(() => messenger.send(new Scored(2))).toThrow('Broken');
  expect([leaving.total, staying.total, late[0].total]).toEqual([0, 2, 0]);
});

test('a recipient is freed although its handler refers to it and its subscription is kept', async () => {
  const messenger = new Messenger();
  const heard = [];
  const kept = new Tally(messenger, (total) => heard.push(`kept ${total}`));
  const dropped = new WeakRef(new Tally(messenger, (total) => heard.push(`dropped ${total}`)));
  const { listening } = dropped.deref();
  messenger.send(new Scored(1));
  expect(await isFreed(dropped)).toBe(true);
  messenger.send(new Scored(1));
  listening.dispose();
  expect([heard, kept.total]).toEqual([['kept 1', 'dropped 1', 'kept 2'], 2]);
});

test('a view service has the newest offer, and falls back on the one before it', () => {
  const service = new ViewService();
  const seen = [];
  using _ = watch(
    () => service.current?.name,
    (name) => seen.push(name),
  );
  const [first, second] = [service.provide({ name: 'first' }), service.provide({ name: 'second' })];
  second.dispose();
  first.dispose();
  expect([seen, service.current]).toEqual([['first', 'second', 'first', undefined], null]);
});
