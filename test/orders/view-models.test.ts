import { expect, onTestFinished, test } from 'vitest';
import { Container, Dialogs, FileDialogs, RecordStore } from 'xamlet/mvvm';
import { MemoryStore, ScriptedDialogs, ScriptedFileDialogs, until } from 'xamlet/testing';
import { Accounts, DemoAccounts } from '../../examples/orders/model/accounts.js';
import { OrderBook } from '../../examples/orders/model/order-book.js';
import { OrderEditor } from '../../examples/orders/view-models/order-editor.js';
import { OrdersViewModel } from '../../examples/orders/view-models/orders-view-model.js';
import { showXaml } from '../support/xaml.js';

/** One person's list of orders. Desks with the same store are like tabs of one browser. */
async function desk(store = new MemoryStore()) {
  const dialogs = new ScriptedDialogs();
  const services = new Container()
    .singleton(RecordStore, () => store)
    .singleton(Dialogs, () => dialogs)
    .singleton(FileDialogs, () => new ScriptedFileDialogs())
    .singleton(Accounts, () => new DemoAccounts())
    .singleton(OrderBook);
  onTestFinished(() => services.dispose());
  const orders = services.create(OrdersViewModel);
  await until(() => orders.book.stored.isLoaded);
  const row = (number) => [...orders.rows].find(({ order }) => order.number === number);
  const edit = (number, act) => {
    orders.selected = row(number);
    dialogs.answerDialog(OrderEditor, act);
    return orders.editCommand.execute();
  };
  return { orders, dialogs, row, edit };
}

test('a search narrows the rows, and leaves the summaries whole', async () => {
  const { orders } = await desk();
  orders.search = ' KETTLE';
  await until(() => [...orders.rows].length === 1);
  expect([...orders.rows][0].order.customer).toBe('Copper Kettle');
  expect(orders.summaries.map(({ count }) => count)).toEqual([4, 3, 3]);
});

test('a new order can be saved only once it is complete', async () => {
  const { orders, dialogs, row } = await desk();
  dialogs.answerDialog(OrderEditor, async ({ form, saveCommand }) => {
    expect(form.errors).toHaveLength(3);
    Object.assign(form, { customer: 'Corner Shop', email: 'post@corner.example' });
    await form.addLineCommand.execute();
    for (const typed of ['', '0', 'two', '1.5', '1000']) {
      form.lines[0].quantity = typed;
      expect([form.linesError, saveCommand.canExecute()]).toEqual(['Enter quantities from 1 to 999.', false]);
    }
    form.lines[0].quantity = '2';
    await saveCommand.execute();
  });
  await orders.newCommand.execute();
  await until(() => row(1011));
  expect([row(1011).total, dialogs.messages]).toEqual([48, []]);
});

test('cancelling asks before it drops changes', async () => {
  const { dialogs, row, edit } = await desk();
  await edit(1001, async (editor) => {
    editor.form.customer = 'Nobody';
    dialogs.answerMessage('Yes');
    await editor.cancel();
  });
  expect([dialogs.messages, row(1001).order.customer]).toEqual([['Discard your changes?'], 'Lighthouse Café']);
});

test('two desks merge their edits of one order, and settle a field that both changed', async () => {
  const store = new MemoryStore();
  const [ada, ben] = [await desk(store), await desk(store)];
  await ada.edit(1002, async ({ form, session, saveCommand }) => {
    form.customer = 'New Mill';
    await ben.edit(1002, async (other) => {
      Object.assign(other.form, { customer: 'Old Mill', email: 'ben@mill.example' });
      await other.saveCommand.execute();
    });
    await until(() => session.conflicts.length === 1);
    expect([form.email, saveCommand.canExecute()]).toEqual(['ben@mill.example', false]);
    session.conflicts[0].keepMine();
    await saveCommand.execute();
  });
  await until(() => ben.row(1002).order.customer === 'New Mill');
  expect(ben.row(1002).order.email).toBe('ben@mill.example');
});

test('desks that ask at the same moment get different numbers', async () => {
  const store = new MemoryStore();
  const desks = [await desk(store), await desk(store)];
  const numbers = await Promise.all(desks.map(({ orders }) => orders.book.reserveNumber()));
  expect(new Set(numbers)).toEqual(new Set([1011, 1012]));
});

test('no editor opens while the store fails, and the person is told', async () => {
  const store = new MemoryStore();
  const { orders, dialogs, row } = await desk(store);
  store.load = () => Promise.reject(new Error('The disk is full.'));
  orders.selected = row(1001);
  dialogs.answerMessage('OK');
  await orders.editCommand.execute();
  expect(dialogs.messages).toEqual(['Error: The disk is full.']);
});

test('a date that is being typed is a change, and a mistyped one holds back the save', async () => {
  const { edit, row } = await desk();
  await edit(1001, async (editor) => {
    const { view, fill, press } = showXaml('<DatePicker SelectedDate="{Binding Due}" Width="140" Height="24"/>', {
      data: editor.form,
    });
    fill(view, '2/30/2031');
    press('Enter');
    expect([editor.session.isDirty, editor.saveCommand.canExecute()]).toEqual([true, false]);
    fill(view, '2/20/2031');
    await editor.saveCommand.execute();
  });
  await until(() => row(1001).order.due === '2031-02-20');
});
