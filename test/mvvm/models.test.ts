import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  Choice,
  MirroredCollection,
  observable,
  ObservableCollection,
  OwnedCollection,
  propertyReference,
  watch,
} from 'xamlet/mvvm';
import { isFreed } from '../support/garbage.js';

test('a mirror stays in step through any changes, and disposes just the items that left', () => {
  const change = fc.tuple(fc.boolean(), fc.nat(), fc.nat(), fc.array(fc.nat(5), { maxLength: 4 }));
  fc.assert(
    fc.property(fc.array(change), (changes) => {
      const source = new ObservableCollection([1, 2]);
      const alive = new Set();
      const mirror = new MirroredCollection(source, (model) => {
        const item = { model, dispose: () => expect(alive.delete(item)).toBe(true) };
        alive.add(item);
        return item;
      });
      for (const [isMove, a, b, added] of changes) {
        const { length } = source;
        if (isMove && length > 0) source.move(a % length, b % length);
        else source.splice(a % (length + 1), b % (length - (a % (length + 1)) + 1), added);
        expect(mirror.map(({ model }) => model)).toEqual(source.toArray());
        expect([alive.size, mirror.filter((item) => !alive.has(item))]).toEqual([source.length, []]);
      }
      mirror.dispose();
      source.add(1);
      expect([alive.size, mirror.length]).toEqual([0, 0]);
    }),
  );
});

test('a mirror keeps its items through a sort, and refuses changes of its own', () => {
  const source = new ObservableCollection([2, 1]);
  const mirror = new MirroredCollection(source, (model) => ({ model }));
  const [two] = mirror;
  source.replaceAll([1, 2]);
  expect(mirror.at(1)).toBe(two);
  expect(() => mirror.clear()).toThrow('A mirrored collection is read-only. Change its source.');
});

test('items learn their owner when added and forget it when removed, and cannot have two', () => {
  const [a, b] = [{ owner: null }, { owner: null }];
  const [red, blue] = [new OwnedCollection('red', [a, b]), new OwnedCollection('blue')];
  red.replaceAll([b, a]);
  expect([a.owner, b.owner]).toEqual(['red', 'red']);
  for (const list of [red, blue]) expect(() => list.add(a)).toThrow('An item can have only one owner');
  red.remove(a);
  expect(() => blue.addRange([a, a])).toThrow('An item can have only one owner');
  expect([a.owner, blue.length]).toEqual([null, 0]);
  blue.add(a);
  red.clear();
  expect([a.owner, b.owner]).toEqual(['blue', null]);
});

test('a reference reads and writes one member, and is observable for a plain one too', () => {
  const model = { volume: 3 };
  const [one, other] = [propertyReference(model, 'volume'), propertyReference(model, 'volume')];
  const seen = [];
  using _ = watch(
    () => other.value,
    (volume) => seen.push(volume),
  );
  one.value = 8;
  expect([model.volume, seen]).toEqual([8, [8]]);
});

test('a choice falls back on its first option, refuses others, and returns to what was chosen', () => {
  const family = new Choice('Family', () => ['A', 'B', 'none']);
  const series = new Choice(
    'Series',
    () => (family.value === 'none' ? [] : [1, 2].map((n) => `${family.value}${n}`)),
    'A2',
  );
  const seen = [];
  using _ = watch(
    () => `${family.value} ${series.value}`,
    (pair) => seen.push(pair),
  );
  for (const each of ['B', 'none', 'A']) family.value = each;
  series.value = null;
  expect(() => (series.value = 'B1')).toThrow('Series cannot be B1 now.');
  expect([seen, series.value]).toEqual([['B B1', 'none null', 'A A2'], 'A2']);
});

test.each([true, false])(
  '200 choices with 10 dependencies each stay valid, each worked out once (watched: %s)',
  (isWatched) => {
    const optionsFor = (values) =>
      [0, 1, 2].map((step) => (values.reduce((sum, value) => sum * 3 + value, 1) + step * 2) % 7);
    const before = (list, index) => list.slice(Math.max(0, index - 10), index);
    const objects = [];
    let listings = 0;
    for (let index = 0; index < 200; index++) {
      const list = () => (listings++, optionsFor(before(objects, index).map(({ choice }) => choice.value)));
      objects.push({ choice: new Choice(`Value ${index}`, list) });
    }
    const values = () => objects.map(({ choice }) => choice.value);
    const expectValid = (all) =>
      expect(all.filter((value, index) => !optionsFor(before(all, index)).includes(value))).toEqual([]);
    using _ = isWatched ? watch(values, expectValid) : undefined;
    for (const [index, pick] of fc.sample(fc.tuple(fc.nat(199), fc.nat(2)), isWatched ? 50 : 3)) {
      const { choice } = objects[index];
      choice.value = choice.options[pick];
      expectValid(values());
    }
    const next = objects[0].choice.options.find((option) => option !== objects[0].choice.value);
    listings = 0;
    objects[0].choice.value = next;
    expect(objects[199].choice.value).toBeTypeOf('number');
    expect(listings).toBeLessThanOrEqual(201);
  },
);

class Ring {
  @observable accessor isClosed = false;
  family = new Choice('Family', () => [this.isClosed ? this.size.value : 1]);
  series = new Choice('Series', () => [this.family.value]);
  model = new Choice('Model', () => [this.series.value]);
  size = new Choice('Size', () => [this.model.value]);
}

test('a cycle is reported by name', () => {
  const ring = Object.assign(new Ring(), { isClosed: true });
  expect(() => ring.series.value).toThrow(
    'These choices depend on each other: Model → Series → Family → Size → Model.',
  );
  ring.isClosed = false;
  expect(ring.series.value).toBe(1);
});

test.each(['family', 'series', 'model', 'size'])(
  'a cycle that closes while %s is watched is reported whole',
  (first) => {
    const ring = new Ring();
    using _first = watch(
      () => ring[first].value,
      () => {},
    );
    using _all = watch(
      () => ring.size.value,
      () => {},
    );
    expect(() => (ring.isClosed = true)).toThrow(
      'These choices depend on each other: Family → Size → Model → Series → Family.',
    );
    ring.isClosed = false;
    expect(ring[first].value).toBe(1);
  },
);

test('two choices that swap which follows which are no cycle', () => {
  const leader = new Choice('Leader', () => ['a', 'b']);
  const a = new Choice('A', () => [leader.value === 'a' ? 1 : b.value + 1]);
  const b = new Choice('B', () => [leader.value === 'b' ? 5 : a.value + 1]);
  const seen = [];
  using _ = watch(
    () => [a.value, b.value].join(),
    (pair) => seen.push(pair),
  );
  for (const each of ['b', 'a']) leader.value = each;
  expect(seen).toEqual(['6,5', '1,2']);
});

test('a choice that nothing watches is not kept alive by one that it depends on', async () => {
  const family = new Choice('Family', () => ['A']);
  const series = new WeakRef(new Choice('Series', () => [family.value]));
  expect(series.deref().value).toBe('A');
  expect([await isFreed(series), family.value]).toEqual([true, 'A']);
});
