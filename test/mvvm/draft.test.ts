import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { EditSession, watch } from 'xamlet/mvvm';
import { MemoryStore, until } from 'xamlet/testing';
import { showXaml } from '../support/xaml.js';

const plain = (data) => JSON.parse(JSON.stringify(data));
const conflictsOf = ({ conflicts }) => conflicts.map(({ name, mineText, theirsText }) => [name, mineText, theirsText]);
const ROWS = [
  { name: 'rope', count: 1 },
  { name: 'chain', count: 2 },
  { name: 'net', count: 3 },
];

async function open(store, initial) {
  const session = new EditSession('order', initial, { store });
  onTestFinished(() => session.dispose());
  await session.load();
  return session;
}

/** Two sessions of a stored record. `theirSave` changes it, and waits until mine has merged that. */
async function together(record = { rows: ROWS }) {
  const store = new MemoryStore();
  await store.save('order', record);
  const [mine, theirs] = [await open(store, record), await open(store, record)];
  const theirSave = async (change) => {
    change(theirs.draft);
    expect(await theirs.save()).toBe(true);
    await new Promise((resolve) => setTimeout(resolve));
  };
  return { store, mine, theirSave, stored: async () => (await store.load('order')).value };
}

test('an array of a draft does what a plain array does, and no row is ever in two places', async () => {
  const place = fc.integer({ min: -5, max: 5 });
  const changes = {
    push: (list, at) => list.push({ at }, list.at(at) ?? null),
    unshift: (list, at) => list.unshift({ at }),
    pop: (list) => list.pop(),
    shift: (list) => list.shift(),
    splice: (list, at, count) => list.splice(at, count, ...list.slice(0, 1)),
    cut: (list, at) => list.splice(at),
    reverse: (list) => list.reverse(),
    sort: (list) => list.sort((one, other) => (one?.at ?? 0) - (other?.at ?? 0)),
    fill: (list, at) => list.fill({ at }, at),
    copyWithin: (list, at, from) => list.copyWithin(at, from),
    assign: (list, at, from) => (list[Math.abs(at)] = list.at(from) ?? null),
    truncate: (list, at) => (list.length = Math.abs(at)),
  };
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.values(changes)), place, place));
  fc.assert(
    fc.property(steps, (script) => {
      using session = new EditSession('order', { rows: ROWS }, { store: new MemoryStore() });
      const [{ rows }, expected] = [session.draft, plain(ROWS)];
      for (const [change, ...places] of script)
        expect(plain([change(rows, ...places)])).toEqual(plain([change(expected, ...places)]));
      const objects = rows.filter(Boolean);
      expect([plain(rows), new Set(objects).size]).toEqual([plain(expected), objects.length]);
      expect(session.draft.rows).toBe(rows);
    }),
  );
});

test('a row that is put in twice is copied, and one that is moved stays the same object', async () => {
  const { draft } = await open(new MemoryStore(), { rows: ROWS, done: [] });
  const [rope, chain, net] = draft.rows;
  draft.rows.push(rope);
  draft.rows[3].count = 9;
  expect([rope.count, draft.rows.pop().count]).toEqual([1, 9]);

  [draft.rows[0], draft.rows[2]] = [draft.rows[2], draft.rows[0]];
  expect([net, chain, rope].map((row) => draft.rows.indexOf(row))).toEqual([0, 1, 2]);
  draft.done.push(...draft.rows.splice(1, 1));
  draft.rows = draft.rows.filter((row) => row !== net);
  [chain.count, rope.count] = [20, 10];
  expect(draft).toEqual({ rows: [{ name: 'rope', count: 10 }], done: [{ name: 'chain', count: 20 }] });
});

test('a list that was replaced can be put back, and shares no row with its successor', async () => {
  const { draft } = await open(new MemoryStore(), { rows: ROWS });
  const before = draft.rows;
  draft.rows = before.slice(0, 1);
  draft.backup = before;
  draft.rows[0].count = 7;
  expect(draft).toEqual({ rows: [{ name: 'rope', count: 7 }], backup: ROWS });
});

test('arrays and rows keep their identity through merges and a discard', async () => {
  const { mine, theirSave } = await together();
  const [{ rows }, [rope, chain, net]] = [mine.draft, mine.draft.rows];
  await theirSave((draft) => {
    draft.rows.unshift({ name: 'buoy', count: 5 });
    draft.rows[2].count = 20;
    draft.rows[3].name = 'seine';
  });
  rows.splice(1, 1);
  mine.discard();
  expect(mine.draft.rows).toBe(rows);
  expect([rope, chain, net].map((row) => rows.indexOf(row))).toEqual([1, 2, 3]);
  expect([chain.count, net.name]).toEqual([20, 'seine']);
});

test('edits to different rows merge, with the additions, removals and moves of both sides', async () => {
  const { mine, theirSave, stored } = await together();
  mine.draft.rows[0].count = 10;
  mine.draft.rows.push({ name: 'mine', count: 0 });
  await theirSave(({ rows }) => {
    rows[0].note = 'long';
    rows.splice(1, 1);
    rows.reverse();
    rows.push({ name: 'theirs', count: 0 });
  });
  expect([await mine.save(), (await stored()).rows]).toEqual([
    true,
    [ROWS[2], { name: 'rope', count: 10, note: 'long' }, { name: 'theirs', count: 0 }, { name: 'mine', count: 0 }],
  ]);
});

test('a row with an id is followed through any change, and one without is never taken for its successor', async () => {
  const known = await together({ rows: [{ name: 'rope', count: 1, id: 7 }] });
  const unknown = await together({ rows: [{ name: 'rope', count: 1 }] });
  for (const { mine, theirSave } of [known, unknown]) {
    mine.draft.rows[0].count = 5;
    await theirSave(({ rows }) => (rows[0].name = 'net'));
  }
  expect([known.mine.draft.rows, known.mine.conflicts]).toEqual([[{ name: 'net', count: 5, id: 7 }], []]);
  expect(conflictsOf(unknown.mine)).toEqual([['rows.0', 'rope, 5', 'net, 1']]);
});

test('a conflict in a row follows the row, and removing what another edits is one, either way round', async () => {
  const { mine, theirSave, stored } = await together();
  const [rope, chain] = mine.draft.rows;
  [rope.count, chain.count] = [10, 20];
  mine.draft.rows.pop();
  await theirSave(({ rows }) => {
    [rows[0].count, rows[2].count] = [11, 33];
    rows.splice(1, 1);
  });
  await theirSave(({ rows }) => rows.unshift({ name: 'buoy', count: 5 }));
  expect(conflictsOf(mine)).toEqual([
    ['rows.1.count', '10', '11'],
    ['rows.2', 'chain, 20', '(removed)'],
    ['rows.2', '(removed)', 'net, 33'],
  ]);
  for (const conflict of mine.conflicts) conflict.takeTheirs();
  expect([mine.draft, mine.isDirty, rope.count]).toEqual([await stored(), false, 11]);
});

test('editing a held row that someone else has removed brings it back, as a conflict', async () => {
  const { mine, theirSave } = await together();
  const net = mine.draft.rows[2];
  await theirSave(({ rows }) => rows.pop());
  expect(mine.draft.rows).toHaveLength(2);
  net.count = 30;
  expect(conflictsOf(mine)).toEqual([['rows.2', 'net, 30', '(removed)']]);
});

test.each([
  [
    ['a', 'b'],
    ['x', 'b'],
    ['a', 'y'],
    ['x', 'y'],
  ],
  [['a'], ['a', 'm'], ['a', 't'], ['a', 't', 'm']],
  [['a', 'b'], ['x', 'b'], ['a', 'x'], 'conflict'],
  [['a', 'a'], ['x', 'a'], ['a', 'y'], 'conflict'],
  [[1, 2], [5, 2], [1, 6], 'conflict'],
  [['a', 'b', 'c'], ['b', 'a', 'c'], ['a', 'c', 'b'], 'conflict'],
])('a list %j, changed to %j and to %j, gives %j', async (list, ownList, theirList, expected) => {
  const { mine, theirSave } = await together({ list });
  mine.draft.list = ownList;
  await theirSave((draft) => (draft.list = theirList));
  expect(mine.conflicts.length > 0 ? 'conflict' : mine.draft.list).toEqual(expected);
});

test('when only one side has changed any data, the merge is that side', async () => {
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', 0, 1, null),
      fc.array(tie('data'), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('id', 'name', 'size'), tie('data')),
    ),
  }));
  const list = fc.array(data, { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(list, list, list, async (first, second, third) => {
      const { mine, theirSave } = await together({ list: first });
      await theirSave((draft) => (draft.list = second));
      expect([plain(mine.draft.list), mine.isDirty]).toEqual([plain(second), false]);
      mine.draft.list = third;
      await theirSave((draft) => (draft.other = 1));
      expect([plain(mine.draft), mine.conflicts]).toEqual([plain({ list: third, other: 1 }), []]);
      mine.discard();
      expect(plain(mine.draft.list)).toEqual(plain(second));
    }),
  );
});

test('a row whose save got no answer is not added twice', async () => {
  const { store, theirSave, stored } = await together();
  let isLost = true;
  const link = {
    load: (id) => store.load(id),
    save: (...all) => store.save(...all).then((version) => (isLost ? Promise.reject(new Error('Lost.')) : version)),
    watch: () => ({ dispose() {} }),
  };
  const mine = await open(link, { rows: [] });
  mine.draft.rows.push({ name: 'buoy', count: 1 });
  expect(await mine.save()).toBe(false);
  isLost = false;
  mine.draft.rows[3].count = 2;
  await theirSave(({ rows }) => rows.shift());
  expect([await mine.save(), (await stored()).rows]).toEqual([true, [...ROWS.slice(1), { name: 'buoy', count: 2 }]]);
});

test('members that an older record lacks take their initial values, outlast an older program, and are saved', async () => {
  const store = new MemoryStore();
  await store.save('order', { name: 'Harbour', address: {}, byNumber: {} });
  const older = await open(store, { name: '' });
  const session = await open(store, { name: '', phone: '', address: { zip: '0' }, byNumber: { 1: 'sample' } });
  const shown = showXaml('<TextBox Text="{Binding Draft.Phone}"/>', { data: session });
  expect(session.isDirty).toBe(false);
  older.draft.name = 'Quay';
  await older.save();
  await until(() => session.draft.name === 'Quay');
  shown.fill(shown.view, '555');
  await session.save();
  expect((await store.load('order')).value).toEqual({
    name: 'Quay',
    phone: '555',
    address: { zip: '0' },
    byNumber: {},
  });
});

test('a deleted record says so, and is stored again only by a save that knows', async () => {
  let [record, changed] = [{ value: { name: 'Ferry' }, version: '1' }];
  const store = {
    load: async () => record,
    save: async (_, value, expected) =>
      expected === record?.version ? (record = { value, version: '2' }).version : undefined,
    watch: (_, listener) => ((changed = listener), { dispose() {} }),
  };
  const ship = await open(store, { name: '' });
  record = undefined;
  ship.draft.name = 'Barge';
  expect([await ship.save(), ship.isDeleted, ship.error, record]).toEqual([
    false,
    true,
    'Someone else has deleted the record. Saving stores it again.',
    undefined,
  ]);
  expect([await ship.save(), ship.error, record.value]).toEqual([true, null, { name: 'Barge' }]);

  record = undefined;
  changed();
  await until(() => ship.isDirty);
  ship.discard();
  expect([ship.draft, ship.isDirty, ship.error]).toEqual([{ name: '' }, false, null]);
});

const FORM = '<StackPanel><TextBox Name="box" Text="{Binding PATH}"/><TextBox Name="next"/></StackPanel>';

test.each(['Draft.Note', 'Note'])(
  'text that is being typed for %s stays, and is a conflict with both values',
  async (path) => {
    const { mine, theirSave, stored } = await together({ note: 'Deliver', other: 0 });
    const data = {
      draft: mine.draft,
      get note() {
        return mine.draft.note;
      },
      set note(note) {
        mine.draft.note = note;
      },
    };
    const shown = showXaml(FORM.replace('PATH', path), { data });
    const states = [];
    using _ = watch(
      () => mine.saveCommand.canExecute(),
      (canSave) => states.push(canSave),
    );
    shown.fill('box', 'Typed');
    await theirSave((draft) => (draft.other = 1));
    expect([mine.conflicts, mine.draft.note]).toEqual([[], 'Deliver']);
    await theirSave((draft) => (draft.note = 'Collect'));
    expect([shown.find('box').text, conflictsOf(mine)]).toEqual(['Typed', [['note', 'Typed', 'Collect']]]);
    mine.conflicts[0].takeTheirs();
    expect([shown.find('box').text, mine.isDirty]).toEqual(['Collect', false]);

    shown.fill('box', 'Again');
    await mine.save();
    expect([(await stored()).note, states]).toEqual(['Again', [true, false, true, false]]);
  },
);

test('nothing is saved while a view holds text that the draft cannot take, and a discard drops that text', async () => {
  const { mine, theirSave } = await together({ count: 1, other: 0 });
  const shown = showXaml(FORM.replace('PATH', 'Draft.Count'), { data: mine });
  mine.draft.other = 1;
  for (const [text, reason] of [
    ['NaN', 'order.count cannot be NaN.'],
    ['1O', "Value '1O' could not be converted."],
  ]) {
    shown.fill('box', text);
    expect([await mine.save(), mine.error, mine.saveCommand.canExecute()]).toEqual([
      false,
      `Your changes are not saved. ${reason}`,
      false,
    ]);
  }
  await theirSave((draft) => (draft.count = 4));
  expect(conflictsOf(mine)).toEqual([['count', '1O', '4']]);
  mine.discard();
  expect([shown.find('box').text, mine.isDirty, mine.error]).toEqual(['4', false, null]);
});

test('a date that is being typed is a conflict too', async () => {
  const { mine, theirSave } = await together({ day: 4 });
  const data = {
    get due() {
      return new Date(2026, 2, mine.draft.day);
    },
    set due(date) {
      mine.draft.day = date.getDate();
    },
  };
  const shown = showXaml('<DatePicker SelectedDate="{Binding Due}" Width="120" Height="24"/>', { data });
  shown.fill(shown.view, '3/9/2026');
  await theirSave((draft) => (draft.day = 20));
  expect(conflictsOf(mine)).toEqual([['day', '3/9/2026', '20']]);
  mine.conflicts[0].keepMine();
  expect([await mine.save(), mine.draft.day]).toEqual([true, 9]);
});

test("typing into a grid's blank row adds that row to the draft, and touches no other", async () => {
  const { mine } = await together();
  const shown = showXaml('<DataGrid ItemsSource="{Binding Draft.Rows}"/>', { data: mine });
  shown.click(shown.findByText('net'));
  shown.press('ArrowDown');
  shown.type('buoy');
  shown.press('Tab');
  shown.type('7');
  shown.press('Enter');
  shown.type('cancelled');
  for (const _ of [1, 2]) shown.press('Escape');
  expect(mine.draft.rows).toEqual([...ROWS, { name: 'buoy', count: 7 }]);
});

test('an open cell stays open through rows that come and go around it, and Escape undoes only its own writes', async () => {
  const { mine, theirSave } = await together();
  const shown = showXaml('<DataGrid ItemsSource="{Binding Draft.Rows}"/>', { data: mine });
  shown.click(shown.findByText('chain'));
  shown.type('ca');
  await theirSave(({ rows }) => {
    rows.unshift({ name: 'buoy', count: 5 });
    rows.pop();
  });
  shown.type('ble');
  shown.press('Tab');
  expect(mine.draft.rows[2]).toEqual({ name: 'cable', count: 2 });
  await theirSave(({ rows }) => (rows[2].count = 20));
  for (const _ of [1, 2]) shown.press('Escape');
  expect([mine.draft.rows[2], mine.isDirty]).toEqual([{ name: 'chain', count: 20 }, false]);
});
