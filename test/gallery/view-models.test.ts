// The gallery's view models, with no view and no browser.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Container, Dialogs, FileDialogs, ListSelector, MemberNode, Messenger, RecordStore, watch } from 'xamlet/mvvm';
import { diskFolder } from 'xamlet/node';
import { MemoryFolder, MemoryStore, ScriptedDialogs, ScriptedFileDialogs, until } from 'xamlet/testing';
import { StockViewModel } from '../../examples/gallery/pages/behaviors/stock-view-model.js';
import { GoBackMessage, ManualViewModel } from '../../examples/gallery/pages/call-a-method/manual-view-model.js';
import { LoginViewModel } from '../../examples/gallery/pages/close-window/login-view-model.js';
import { SessionViewModel, SignInDialog } from '../../examples/gallery/pages/close-window/session-view-model.js';
import { PumpOrder } from '../../examples/gallery/pages/dependent-choices/pump-order.js';
import { CargoDialog, VoyageViewModel } from '../../examples/gallery/pages/dialogs/voyage-view-model.js';
import { ClubViewModel } from '../../examples/gallery/pages/events-and-messages/club-view-model.js';
import { countPrimes } from '../../examples/gallery/pages/long-work/count-primes.js';
import { PrimesViewModel } from '../../examples/gallery/pages/long-work/primes-view-model.js';
import { AccountViewModel } from '../../examples/gallery/pages/navigation/account-view-model.js';
import { NotepadViewModel } from '../../examples/gallery/pages/open-and-save/notepad-view-model.js';
import { HarbourViewModel } from '../../examples/gallery/pages/owned-collections/harbour-view-model.js';
import { shopServices } from '../../examples/gallery/pages/services/locator.js';
import { Prices, ShopViewModel } from '../../examples/gallery/pages/services/shop.js';
import { SettingsViewModel } from '../../examples/gallery/pages/settings-editor/settings-view-model.js';
import { OfficeViewModel } from '../../examples/gallery/pages/shared-editing/office-view-model.js';
import { StudioViewModel } from '../../examples/gallery/pages/view-service/studio-view-model.js';
import { InboxViewModel } from '../../examples/gallery/pages/watch-folder/inbox-view-model.js';
import { temporaryFolder } from '../support/temporary-folder.js';

/** Makes a view model with doubles for its services. */
function make(type) {
  const [dialogs, files] = [new ScriptedDialogs(), new ScriptedFileDialogs()];
  const services = new Container()
    .singleton(Dialogs, () => dialogs)
    .singleton(FileDialogs, () => files)
    .singleton(RecordStore, () => new MemoryStore())
    .transient(type);
  onTestFinished(() => {
    services.dispose();
    expect([dialogs.remaining, files.remaining]).toEqual([0, 0]);
  });
  return { model: services.get(type), dialogs, files, services };
}

test('the settings are edited through their tree, and through a reference', async () => {
  const model = new SettingsViewModel();
  const [paper, copies] = MemberNode.of(model.settings, model.options).children[0].children;
  expect(model.copies.lessCommand.canExecute()).toBe(false);
  paper.value = paper.options[1].value;
  await model.copies.moreCommand.execute();
  expect([copies.value, model.summary]).toEqual([2, 'Harbour Supplies prints 2 on Letter, one side.']);
});

test('no watcher ever sees a pump that does not exist', () => {
  const order = new PumpOrder();
  const seen = [];
  using _ = watch(
    () => order.summary,
    (summary) => seen.push(summary),
  );
  order.pump.family.value = 'Industrial';
  order.pump.series.value = 'X400';
  order.pump.family.value = 'Marine';
  expect(seen).toEqual(['Industrial X100 at 110 V', 'Industrial X400 at 400 V', 'Marine M5 at 12 V']);
  expect(() => (order.motor.voltage.value = 400)).toThrow('Voltage cannot be 400 now.');
});

test("a sailor's owner is the boat whose crew they are in", async () => {
  const { sailors, ferry, tug, moveCommand } = new HarbourViewModel();
  for (const owner of [ferry, tug, null]) {
    await moveCommand.execute(sailors[0]);
    expect(sailors[0].owner).toBe(owner);
  }
});

test("one desk's save is merged into what the other is editing", async () => {
  const { sales, accounts } = make(OfficeViewModel).model;
  accounts.draft.address.city = 'Oslo';
  sales.draft.name = 'Dock Stores';
  await sales.save();
  await until(() => accounts.draft.name === 'Dock Stores');
  expect([accounts.draft.address.city, accounts.isDirty, sales.isDirty]).toEqual(['Oslo', true, false]);
});

test('a PDF file that comes to a folder on disk appears in the inbox', async () => {
  const path = temporaryFolder();
  const { model, files } = make(InboxViewModel);
  files.pickFolder(diskFolder(path));
  await model.chooseCommand.execute();
  for (const name of ['notes.txt', 'scan.pdf']) writeFileSync(join(path, name), '');
  await until(() => model.watcher.files.length > 0);
  expect(model.watcher.files.map(({ name }) => name)).toEqual(['scan.pdf']);
});

test("the shop sells at a double's prices, and a closed till's cash reaches the safe", async () => {
  using services = shopServices().singleton(Prices, () => ({ ticket: 3 }));
  const shop = services.get(ShopViewModel);
  for (const _ of [1, 2]) await shop.openTillCommand.execute();
  const [first, second] = shop.tills;
  for (const till of [first, first, second]) await till.sellCommand.execute();
  await first.closeCommand.execute();
  expect([shop.safe.cash, shop.tills.map(({ drawer }) => drawer.cash)]).toEqual([6, [3]]);
});

test('a page with an unsent message is left only if the person agrees', async () => {
  const { model, dialogs } = make(AccountViewModel);
  const { navigator, pages } = model;
  await navigator.navigate('feedback');
  navigator.current.message = 'Late';
  dialogs.answerMessage('No').answerMessage('Yes');
  expect([await navigator.goBack(), await navigator.goBack()]).toEqual([false, true]);
  expect(navigator.current).toBe(pages[0]);
});

test('the sign-in dialog stays open when leaving is refused, and closes with the name', async () => {
  const { model, dialogs } = make(SessionViewModel);
  dialogs.answerDialog(SignInDialog, async (dialog) => {
    dialog.userName = 'ada';
    await dialog.cancel();
    await dialog.signInCommand.execute();
  });
  dialogs.answerMessage('No');
  await model.signInCommand.execute();
  expect([model.status, dialogs.messages]).toEqual(['Signed in as ada.', ['Leave without signing in?']]);
});

test('a ported login asks to be closed in three ways, and objects until then', async () => {
  const model = Object.assign(new LoginViewModel({}), { userName: 'ada' });
  const [close, before, after] = [vi.fn(), {}, {}];
  model.closeRequested.subscribe(close);
  await model.closingCommand.execute(before);
  for (const way of [model.byParameterCommand, model.byEventCommand, model.byBehaviorCommand])
    await way.execute({ close });
  await model.closingCommand.execute(after);
  expect([before.cancel, close.mock.calls.length, model.isDone, after.cancel]).toEqual([true, 2, true, false]);
});

test("a voyage takes each dialog's result, and nothing from one that is cancelled", async () => {
  const { model, dialogs } = make(VoyageViewModel);
  dialogs
    .answerDialog(CargoDialog, (dialog) => dialog.close(4))
    .answerDialog(CargoDialog, (dialog) => dialog.cancel())
    .answerDialog(ListSelector, (dialog) => dialog.close(dialog.items[1]))
    .answerMessage('No');
  for (const each of [model.loadCommand, model.loadModelessCommand, model.choosePortCommand, model.unloadCommand])
    await each.execute();
  expect([model.summary, dialogs.messages]).toEqual(['4 crates for Lima', ['Unload all 4 crates?']]);
});

test('the notepad opens, appends and saves the files that a script picks', async () => {
  const { model, files } = make(NotepadViewModel);
  const folder = new MemoryFolder({ 'a.xml': '<a/>', 'b.xml': '<b/>' });
  const [a, b, copy] = ['a.xml', 'b.xml', 'copy.xml'].map((name) => folder.file(name));
  files.pickFiles(a).pickFiles(b, a).cancel().pickFiles(copy);
  for (const each of [model.openCommand, model.appendCommand, model.saveAsCommand, model.saveAsCommand])
    await each.execute();
  expect([await folder.text('a.xml'), await folder.text('copy.xml')]).toEqual(['<a/>', '<a/>\n<b/>\n<a/>']);
  expect(files.requests.at(-1)).toEqual({ filter: 'Xml Files (*.xml)|*.xml', fileName: 'a.xml' });
  files.pickFiles(folder.file('gone.xml'));
  await model.openCommand.execute();
  expect([model.status, model.text]).toEqual([expect.stringContaining("no file 'gone.xml'"), '<a/>\n<b/>\n<a/>']);
});

test('the notepad reads XML in its own encoding, and saves it with a true declaration', async () => {
  const { model, files } = make(NotepadViewModel);
  const folder = new MemoryFolder({
    'a.xml': Buffer.from('<?xml version="1.0" encoding="windows-1252"?><a>5 \x80</a>', 'latin1'),
    'b.xml': Buffer.from('\uFEFF<?xml version="1.0" encoding="utf-16"?><é/>', 'utf16le'),
    'c.xml': Buffer.from('<é/>', 'latin1'),
  });
  for (const name of ['a.xml', 'b.xml', 'c.xml']) files.pickFiles(folder.file(name));
  for (const each of [model.openCommand, model.appendCommand, model.saveCommand, model.openCommand])
    await each.execute();
  expect(await folder.text('a.xml')).toBe('<?xml version="1.0" encoding="utf-8"?><a>5 €</a>\n<é/>');
  expect(model.status).toContain('c.xml:1:2 This is not valid UTF-8.');
});

test("the studio's commands can run only while a view offers something for them to do", async () => {
  const { plan, fitCommand, selectAllCommand } = new StudioViewModel();
  const view = {
    selection: [],
    isFitted: false,
    fit: () => (view.isFitted = true),
    selectAll: () => (view.selection = plan.rooms),
  };
  const states = () => [fitCommand.canExecute(), selectAllCommand.canExecute()];
  expect(states()).toEqual([false, false]);
  using _ = plan.drawing.provide(view);
  await fitCommand.execute();
  expect(states()).toEqual([false, true]);
  await selectAllCommand.execute();
  expect(states()).toEqual([false, false]);
});

test('the manual goes back through its interface, by a message and by its flag', async () => {
  const { model, services } = make(ManualViewModel);
  const goBack = vi.fn();
  using _ = model.browser.provide({ canGoBack: true, goBack });
  services.get(Messenger).register(model, GoBackMessage, goBack);
  for (const way of [model.byInterfaceCommand, model.byMessageCommand, model.byFlagCommand]) await way.execute();
  expect([goBack.mock.calls.length, model.wantsToGoBack]).toEqual([2, true]);
});

test('a game reports each score, asks the club where it ends, and tells it the news', async () => {
  const { model } = make(ClubViewModel);
  const [, game] = model.games;
  const scores = [];
  game.scored.subscribe((score) => scores.push(score));
  for (const points of [29, 29, 29, 2]) await game.scoreCommand.execute(points);
  expect([scores, model.news]).toEqual([[29, 58, 61], 'Corner table has won.']);
});

test('an order adds up the articles that are ordered', async () => {
  const model = new StockViewModel();
  model.load();
  for (const article of [model.catalogue[2], null, model.catalogue[2]]) await model.orderCommand.execute(article);
  expect(model.total).toBe(18.5);
});

test('primes are counted with progress, by the same function with no worker', async () => {
  const model = Object.assign(new PrimesViewModel(countPrimes), { limit: 100_000 });
  await model.countCommand.execute();
  expect([model.result, model.countCommand.progress]).toEqual(['There are 9592.', 0.9]);
});
