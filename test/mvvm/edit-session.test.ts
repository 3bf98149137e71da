import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { EditSession, watch } from 'xamlet/mvvm';
import { fakeClock, MemoryStore, until } from 'xamlet/testing';
import { deferred } from '../support/deferred.js';
import { showXaml } from '../support/xaml.js';

const INITIAL = { name: 'Quay', address: { street: 'Dock Lane', city: 'Lima' }, tags: ['a'] };

async function open(store, initial = INITIAL) {
  const session = new EditSession('customer', initial, { store });
  onTestFinished(() => session.dispose());
  await until(() => session.isLoaded);
  return session;
}

/** The same records, behind a connection that a test can break, and that tells of no changes. */
function unheard(store) {
  return { load: (id) => store.load(id), save: (...all) => store.save(...all), watch: () => ({ dispose() {} }) };
}

const stored = async (store) => (await store.load('customer')).value;
const conflictsOf = ({ conflicts }) => conflicts.map(({ name, mine, theirs }) => [name, mine, theirs]);

test('a session edits a copy, is dirty while that differs, and discards or saves it', async () => {
  const store = new MemoryStore();
  const session = await open(store);
  const seen = [];
  using _ = watch(
    () => session.isDirty,
    (isDirty) => seen.push(isDirty),
  );
  session.draft.address.city = 'Oslo';
  session.draft.address.city = 'Lima';
  session.draft.tags.push('b');
  session.discard();
  expect([session.draft, await store.load('customer')]).toEqual([INITIAL, undefined]);
  delete session.draft.address;
  expect(await session.save()).toBe(true);
  expect([seen, await stored(store)]).toEqual([[true, false, true, false, true, false], { name: 'Quay', tags: ['a'] }]);
  expect(INITIAL.address.city).toBe('Lima');
});

test('a remote change arrives live and is not echoed back, and a session does not load its own save', async () => {
  const store = new MemoryStore();
  const [mine, theirs] = [await open(store), await open(store)];
  const [saves, loads] = [vi.spyOn(store, 'save'), vi.spyOn(store, 'load')];
  theirs.draft.name = 'Harbour';
  await theirs.save();
  await until(() => mine.draft.name === 'Harbour');
  await Promise.all([mine.save(), theirs.save()]);
  expect([mine.isDirty, saves.mock.calls.length, loads.mock.calls.length]).toEqual([false, 1, 1]);
});

test('changes to different members merge, also when the save is the first to hear of them', async () => {
  const store = new MemoryStore();
  const [mine, theirs] = [await open(unheard(store)), await open(store)];
  mine.draft.address.city = 'Oslo';
  theirs.draft.address.street = 'Pier Road';
  await theirs.save();
  expect(await mine.save()).toBe(true);
  expect((await stored(store)).address).toEqual({ street: 'Pier Road', city: 'Oslo' });
});

test('a conflict is shown and blocks the save, follows later changes, and is settled either way', async () => {
  const store = new MemoryStore();
  const [mine, theirs] = [await open(unheard(store)), await open(store)];
  Object.assign(mine.draft, { name: 'Mine', tags: ['m'] });
  Object.assign(theirs.draft, { name: 'Theirs', tags: ['t'] });
  await theirs.save();
  expect([await mine.save(), mine.saveCommand.canExecute(), mine.error]).toEqual([false, false, null]);
  expect(conflictsOf(mine)).toEqual([
    ['name', 'Mine', 'Theirs'],
    ['tags', ['m'], ['t']],
  ]);
  mine.conflicts[1].takeTheirs();
  mine.conflicts[0].keepMine();
  theirs.draft.name = 'Again';
  await theirs.save();
  expect([await mine.save(), conflictsOf(mine)]).toEqual([false, [['name', 'Mine', 'Again']]]);
  mine.conflicts[0].keepMine();
  await mine.save();
  expect(await stored(store)).toMatchObject({ name: 'Mine', tags: ['t'] });
});

test('a conflict outlasts a remote change to another member, and deleting what another edits is one', async () => {
  const store = new MemoryStore();
  const [mine, theirs] = [await open(store), await open(store)];
  mine.draft.address.city = 'Oslo';
  delete theirs.draft.address;
  await theirs.save();
  theirs.draft.name = 'Harbour';
  await theirs.save();
  await until(() => mine.draft.name === 'Harbour');
  expect(conflictsOf(mine)).toEqual([['address', { street: 'Dock Lane', city: 'Oslo' }, undefined]]);
  mine.discard();
  expect([mine.conflicts, mine.draft]).toEqual([[], { name: 'Harbour', tags: ['a'] }]);
});

test('what is typed during a save stays, as a change to what was saved', async () => {
  const store = new MemoryStore();
  const [sent, answer] = [deferred(), deferred()];
  const slow = { ...unheard(store), save: (...all) => (sent.resolve(), answer.promise.then(() => store.save(...all))) };
  const session = await open(slow);
  session.draft.name = 'First';
  const saving = session.save();
  await sent.promise;
  session.draft.name = 'Second';
  expect(session.isSaving).toBe(true);
  answer.resolve();
  expect([await saving, session.isDirty, session.draft.name, (await stored(store)).name]).toEqual([
    true,
    true,
    'Second',
    'First',
  ]);
});

test('a failed save keeps the edits and says why, and can be tried again', async () => {
  const store = new MemoryStore();
  const session = await open(store);
  vi.spyOn(store, 'save').mockRejectedValueOnce(new Error('The disk is full.'));
  session.draft.name = 'Harbour';
  expect([await session.save(), session.error, session.isDirty]).toEqual([
    false,
    'Your changes are not saved. The disk is full.',
    true,
  ]);
  expect([await session.save(), session.error, (await stored(store)).name]).toEqual([true, null, 'Harbour']);
});

test.each(['Later', 'Quay'])(
  'a save that timed out but was stored is no conflict with the next edit, to %s',
  async (name) => {
    using clock = fakeClock();
    const store = new MemoryStore();
    const link = unheard(store);
    const session = await open(link);
    vi.spyOn(link, 'save').mockImplementationOnce((...all) => store.save(...all).then(() => deferred().promise));
    session.draft.name = 'Harbour';
    const saving = session.save();
    await clock.advance(10_000);
    expect([await saving, session.error]).toEqual([
      false,
      'Your changes are not saved. The store did not answer within 10 s.',
    ]);
    session.draft.name = name;
    expect([await session.save(), (await stored(store)).name]).toEqual([true, name]);
  },
);

test.each(['Later', 'Quay'])(
  'nor is it when someone else has saved on top of it, with the next edit to %s',
  async (name) => {
    const store = new MemoryStore();
    const link = unheard(store);
    const [mine, theirs] = [await open(link), await open(store)];
    vi.spyOn(link, 'save').mockImplementationOnce((...all) =>
      store.save(...all).then(() => Promise.reject(new Error('Cut off.'))),
    );
    mine.draft.name = 'Harbour';
    expect(await mine.save()).toBe(false);
    theirs.draft.address.city = 'Oslo';
    await theirs.save();
    mine.draft.name = name;
    expect(await mine.save()).toBe(true);
    expect(await stored(store)).toMatchObject({ name, address: { city: 'Oslo' } });
  },
);

test('a load that fails is tried again, and what was typed meanwhile is merged', async () => {
  using clock = fakeClock();
  const store = new MemoryStore();
  await store.save('customer', { ...INITIAL, name: 'Stored' });
  vi.spyOn(store, 'load').mockRejectedValueOnce(new Error('Offline.'));
  using session = new EditSession('customer', INITIAL, { store });
  expect(await until(() => session.error)).toBe('The record could not be loaded. Offline.');
  session.draft.address.city = 'Oslo';
  await clock.advance(250);
  expect([session.error, session.draft.name, session.draft.address.city]).toEqual([null, 'Stored', 'Oslo']);
});

test('a draft refuses what JSON would lose, and any name is just a name', async () => {
  const store = new MemoryStore();
  const session = await open(store);
  expect(() => (session.draft.address.since = new Date())).toThrow('customer.address.since cannot be a Date.');
  expect(() => session.draft.tags.push({ size: NaN })).toThrow('customer.tags.1.size cannot be NaN.');
  const odd = JSON.parse('{"__proto__":{"isAdmin":true},"constructor":1}');
  await store.save('customer', odd);
  await until(() => !('name' in session.draft));
  expect([JSON.stringify(session.draft), {}.isAdmin, session.isDirty]).toEqual([JSON.stringify(odd), undefined, false]);
});

test('a view binds to a draft at any depth, and to its arrays', async () => {
  const session = await open(new MemoryStore(), { lines: [{ item: 'rope' }, { item: 'net' }] });
  const shown = showXaml(
    `<StackPanel>
      <TextBox Name="first" Text="{Binding Draft.Lines[0].Item, UpdateSourceTrigger=PropertyChanged}"/>
      <ItemsControl Name="list" ItemsSource="{Binding Draft.Lines}" DisplayMemberPath="Item"/>
    </StackPanel>`,
    { data: session },
  );
  const net = session.draft.lines[1];
  session.draft.lines.shift();
  net.item = 'nets';
  expect([shown.find('first').text, shown.find('list').items.length]).toEqual(['nets', 1]);
  shown.find('first').text = 'sail';
  expect([session.draft, shown.warnings]).toEqual([{ lines: [{ item: 'sail' }] }, []]);
});

test('in any order of loads, saves and lost answers, no update is lost', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.array(fc.tuple(fc.nat(2), fc.boolean()), { minLength: 1 }),
      async (scheduler, edits) => {
        const store = new MemoryStore();
        const late = (action) =>
          scheduler
            .schedule(Promise.resolve())
            .then(action)
            .then((result) => scheduler.schedule(Promise.resolve(result)));
        const losses = edits.map(([, isLost]) => isLost);
        const link = {
          load: (id) => late(() => store.load(id)),
          save: (...all) =>
            late(() => store.save(...all)).then((version) =>
              losses.pop() ? Promise.reject(new Error('Lost.')) : version,
            ),
          watch: (id, changed) => store.watch(id, changed),
        };
        const sessions = [0, 1, 2].map(() => new EditSession('customer', {}, { store: link }));
        const work = edits.map(([who], index) =>
          late(async () => {
            sessions[who].draft[index] = who;
            while (!(await sessions[who].save())) expect(sessions[who].conflicts).toEqual([]);
          }),
        );
        await scheduler.waitFor(Promise.all(work));
        await scheduler.waitIdle();
        const all = Object.fromEntries(edits.map(([who], index) => [index, who]));
        expect([await stored(store), ...sessions.map(({ draft }) => draft)]).toEqual([all, all, all, all]);
        for (const session of sessions) session.dispose();
      },
    ),
    { numRuns: 50 },
  );
});
