// Two people edit one record through real views, over a network that delays, drops and refuses their requests.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CollectionViewSource, Keyboard, SortDescription, XamlReader } from 'xamlet';
import { EditSession } from 'xamlet/mvvm';
import { fakeClock, MemoryStore, show } from 'xamlet/testing';
import { withNamespaces } from '../support/xaml.js';

const VIEW = withNamespaces(`
  <StackPanel>
    <TextBox Name="title" Text="{Binding Draft.Title}"/>
    <TextBox Name="city" Text="{Binding Draft.Address.City, UpdateSourceTrigger=PropertyChanged}"/>
    <TextBox Name="wrapped" Text="{Binding Note}"/>
    <TextBox Name="first" Text="{Binding Draft.Rows[0].Remark}"/>
    <TextBox Name="detail" Text="{Binding SelectedItem.Remark, ElementName=grid}"/>
    <Button Name="away" Content="Away"/>
    <DataGrid Name="grid" ItemsSource="{Binding Draft.Rows}" AutoGenerateColumns="False" SelectionMode="Single">
      <DataGrid.Columns>
        <DataGridTextColumn Binding="{Binding Name}" Width="200"/>
        <DataGridTextColumn Binding="{Binding Remark}" Width="200"/>
      </DataGrid.Columns>
    </DataGrid>
  </StackPanel>`);
const BOXES = ['title', 'city', 'wrapped', 'first', 'detail'];

const tokensIn = (...values) => JSON.stringify(values).match(/<\d+>/g) ?? [];
const without = (tokens, others) => tokens.filter((token) => !others.includes(token));

/** Each request waits for two steps: one that takes it to the store, and one that brings its answer back. */
class Network {
  waiting = [];

  linkTo(store) {
    const leg = () => new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
    const ask = (request) =>
      leg()
        .then(request)
        .then((answer) => leg().then(() => answer));
    return {
      load: (id) => ask(() => store.load(id)),
      save: (...all) => ask(() => store.save(...all)),
      watch: (id, changed) => store.watch(id, changed),
    };
  }

  step(nth, fails) {
    const [leg] = this.waiting.splice(nth % this.waiting.length, 1);
    if (fails) leg?.reject(new Error('Cut off.'));
    else leg?.resolve();
  }
}

class Desk {
  typed = [];

  constructor(session, isSorted) {
    this.session = session;
    const view = XamlReader.parse(VIEW);
    view.dataContext = {
      draft: session.draft,
      get note() {
        return session.draft.note;
      },
      set note(note) {
        session.draft.note = note;
      },
    };
    if (isSorted)
      CollectionViewSource.getDefaultView(session.draft.rows).sortDescriptions.add(new SortDescription('Name'));
    this.shown = show(view, 600, 900);
    this.grid = this.shown.find('grid');
  }

  get hasKeyboard() {
    return this.shown.view.isKeyboardFocusWithin;
  }

  /** Every token that this person can see. */
  get seen() {
    const editor = this.hasKeyboard ? Keyboard.focusedElement.text : '';
    return tokensIn(this.session.draft, editor, [...this.grid.items], this.grid.currentItem, ...this.#boxTexts);
  }

  get #boxTexts() {
    return BOXES.map((name) => this.shown.find(name).text);
  }

  /** Moves to a cell, where the row after the last is the blank one. */
  goTo(row, column) {
    const container = this.grid.itemContainerGenerator.containerFromIndex(row % (this.grid.items.length + 1));
    const content = container && this.grid.columns.at(column).getCellContent(container);
    if (content) this.shown.click(content);
    return !!content;
  }

  append(token) {
    this.shown.press('End');
    this.shown.type(token);
    this.typed.push(token);
  }
}

/** What a person can do. Each returns the tokens that it knowingly gives up. */
const ACTIONS = {
  typeInBox(desk, { place, token }) {
    const name = BOXES[Math.floor(place / 2) % BOXES.length];
    const hasRow =
      name === 'first' ? desk.session.draft.rows.length > 0 : desk.grid.items.includes(desk.grid.selectedItem);
    if (!hasRow && (name === 'first' || name === 'detail')) return;
    desk.shown.click(name);
    if (name !== 'detail' || desk.grid.items.includes(desk.grid.selectedItem)) desk.append(token);
  },
  typeInCell(desk, { place, flag, token }) {
    if (!desk.goTo(place, Number(flag))) return;
    desk.shown.press('F2');
    if (Keyboard.focusedElement.text !== undefined) desk.append(token);
  },
  typeOn(desk, { token }) {
    const box = desk.hasKeyboard ? Keyboard.focusedElement : undefined;
    const isBound = box?.text !== undefined && box.name !== 'first' && box.name !== 'detail';
    if (isBound) desk.append(token);
  },
  leave(desk, { flag }) {
    if (flag && desk.hasKeyboard) desk.shown.press('Enter');
    else desk.shown.click('away');
  },
  escape(desk) {
    const before = desk.seen;
    if (desk.hasKeyboard) desk.shown.press('Escape');
    return without(before, desk.seen).filter((token) => desk.typed.includes(token));
  },
  deleteRow(desk, { place }) {
    desk.shown.click('away');
    if (desk.grid.items.length < 2 || !desk.goTo(place % desk.grid.items.length, 0)) return [];
    const doomed = tokensIn(desk.grid.selectedItem);
    desk.grid.commitEdit('Row');
    desk.shown.press('Delete');
    return doomed;
  },
  moveRow({ session, shown }, { place }) {
    shown.click('away');
    const { rows } = session.draft;
    rows.unshift(...rows.splice(place % rows.length, 1));
  },
  save({ session }) {
    void session.save();
  },
  discard(desk) {
    const before = desk.seen;
    if (desk.session.discardCommand.canExecute()) desk.session.discard();
    return without(before, desk.seen).filter((token) => desk.typed.includes(token));
  },
  settle({ session }, { place, flag }) {
    const conflict = session.conflicts[place % session.conflicts.length];
    if (!conflict) return [];
    const [mine, theirs] = [tokensIn(conflict.mineText), tokensIn(conflict.theirsText)];
    if (flag) conflict.takeTheirs();
    else conflict.keepMine();
    return flag ? without(mine, theirs) : without(theirs, mine);
  },
};

const often = ['typeInBox', 'typeInBox', 'typeInCell', 'typeInCell', 'save', 'save', 'save', 'carry', 'sync', 'sync'];
const steps = fc.array(
  fc.record({
    action: fc.constantFrom(...Object.keys(ACTIONS), ...often, 'cut'),
    who: fc.nat(1),
    place: fc.oneof(fc.nat(1), fc.nat(11)),
    flag: fc.boolean(),
  }),
  { maxLength: 60, size: 'max' },
);

async function play(clock, script, { hasIds, isSorted }) {
  const rows = ['rope', 'chain', 'net'].map((name, at) => ({ ...(hasIds && { id: at + 1 }), name, remark: '' }));
  const initial = { title: '', note: '', address: { city: '' }, rows };
  const [store, network] = [new MemoryStore(), new Network()];
  await store.save('order', initial);
  const desks = [0, 1].map(
    (who) => new Desk(new EditSession('order', initial, { store: network.linkTo(store) }), isSorted && who === 0),
  );
  const pause = async () => {
    await clock.advance(0);
    for (const { shown } of desks) shown.update();
  };
  const sync = async () => {
    for (await pause(); network.waiting.length > 0; await pause()) network.step(0, false);
  };

  try {
    await sync();
    const givenUp = [];
    for (const [index, { action, who, ...choice }] of script.entries()) {
      if (action === 'sync') await sync();
      else if (action === 'carry' || action === 'cut') network.step(choice.place, action === 'cut');
      else givenUp.push(...(ACTIONS[action](desks[who], { ...choice, token: `<${index}>` }) ?? []));
      await pause();
    }

    await sync();
    await clock.advance(10_000);
    for (const desk of [...desks, ...desks]) {
      desk.shown.click('away');
      for (let round = 0; round === 0 || desk.session.conflicts.length > 0; round++) {
        while (desk.session.conflicts.length > 0) givenUp.push(...ACTIONS.settle(desk, { place: 0, flag: round % 2 }));
        void desk.session.save();
        await sync();
      }
    }
    const { value } = await store.load('order');
    const typed = desks.flatMap((desk) => desk.typed);
    expect(without(typed, [...tokensIn(value), ...givenUp]), 'lost').toEqual([]);
    for (const { session } of desks)
      expect([session.draft, session.isDirty, session.error]).toEqual([value, false, null]);
  } finally {
    for (const { session, shown } of desks.toReversed()) for (const each of [session, shown]) each.dispose();
  }
}

test(
  'whatever two people do, no keystroke is lost unless one of them has given it up',
  { timeout: 600_000 },
  async () => {
    using clock = fakeClock();
    await fc.assert(
      fc.asyncProperty(steps, fc.record({ hasIds: fc.boolean(), isSorted: fc.boolean() }), (script, options) =>
        play(clock, script, options),
      ),
      { numRuns: Number(process.env.RUNS ?? 60) },
    );
  },
);
