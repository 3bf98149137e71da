import { expect, test } from 'vitest';
import { eventually, retype } from '../support/browser.js';
import { partsOf, useBuiltGallery } from '../support/built-gallery.js';

const livePage = useBuiltGallery({ sharesTab: false });

async function choose({ page, live }, name, option) {
  await live.getByRole('combobox', { name }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

/** No test can work the system's own dialogs, so the pickers give real handles from the site's private file system. */
function pickFromPrivateFolder(page, files) {
  return page.evaluate(async (contents) => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('Scans', { create: true });
    const handleOf = (name) => folder.getFileHandle(name, { create: true });
    const requests = [];
    const write = async (name, text) => new Blob([text]).stream().pipeTo(await (await handleOf(name)).createWritable());
    const read = async (name) => (await (await handleOf(name)).getFile()).text();
    for (const [name, text] of Object.entries(contents)) await write(name, text);
    Object.assign(globalThis, {
      disk: { write, read, requests, remove: (name) => folder.removeEntry(name) },
      showDirectoryPicker: async () => folder,
      showSaveFilePicker: ({ suggestedName }) => handleOf(`copy of ${suggestedName}`),
      showOpenFilePicker(options) {
        requests.push(options);
        return Promise.all(
          Object.keys(contents)
            .slice(0, options.multiple ? Infinity : 1)
            .map(handleOf),
        );
      },
    });
  }, files);
}

test('edits of each type reach the settings, and a stepper changes one of them by reference', async () => {
  const gallery = await livePage('settings-editor');
  const { live, shows, button, field } = gallery;
  await retype(field('Company'), 'Quay Stores');
  await retype(field('Copies'), '4');
  await live.getByRole('checkbox', { name: 'Both sides' }).click();
  await choose(gallery, 'Paper', 'Shipping label');
  await button('One more copy').click();
  await shows('Quay Stores prints 5 on Shipping label, both sides.');
  expect(await field('Copies').inputValue()).toBe('5');
  await button('Folders').click();
  expect(await field('Folders 2').inputValue()).toBe('Invoices');
});

test('the series follows the family, and the voltage follows both', async () => {
  const gallery = await livePage('dependent-choices');
  await choose(gallery, 'Voltage', '230');
  await choose(gallery, 'Family', 'Industrial');
  await gallery.shows('Industrial X100 at 230 V');
  await choose(gallery, 'Series', 'X400');
  await gallery.shows('Industrial X400 at 400 V');
  await choose(gallery, 'Family', 'Marine');
  await gallery.shows('Marine M5 at 12 V');
  expect(await gallery.live.getByRole('combobox').allInnerTexts()).toEqual(['Marine', 'M5', '12']);
});

test('a sailor knows which boat has them in its crew', async () => {
  const { shows, button } = await livePage('owned-collections');
  for (const place of ['on the ferry', 'on the tug', 'ashore']) {
    await button('Move Mate').click();
    await shows(`Mate is ${place}.`);
    await shows(`The tug has a crew of ${Number(place === 'on the tug')}.`);
  }
});

test('edits merge live across tabs, a conflict is shown, and the stored record carries its format', async () => {
  const { page, live } = await livePage('shared-editing');
  const popup = page.waitForEvent('popup');
  await page.evaluate(() => void open(location.href));
  const otherTab = (await popup).getByTestId('live');
  const [here, there] = [live, otherTab].map((tab) => tab.getByRole('group', { name: 'Sales' }));
  const save = (desk) => desk.getByRole('button', { name: 'Save' }).click();
  const values = (desk) => Promise.all(['Name', 'City'].map((name) => desk.getByLabel(name).inputValue()));

  await retype(here.getByLabel('Name'), 'Mine');
  await retype(there.getByLabel('City'), 'Oslo');
  await save(there);
  await eventually(() => values(here)).toEqual(['Mine', 'Oslo']);
  await retype(there.getByLabel('Name'), 'Theirs');
  await save(there);
  await here.getByText('Someone else has saved “Theirs”.').waitFor();
  expect(await here.getByRole('button', { name: 'Save' }).isDisabled()).toBe(true);
  await here.getByRole('button', { name: 'Keep mine' }).click();
  await save(here);
  await eventually(() => values(there)).toEqual(['Mine', 'Oslo']);

  const stored = await page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    return result(
      (await result(indexedDB.open('xamlet'))).transaction('records').objectStore('records').get('customers/1'),
    );
  });
  expect(stored).toEqual({
    format: 1,
    version: expect.any(String),
    value: { name: 'Mine', address: { city: 'Oslo' } },
  });
});

test.each([
  ['an observer', true],
  ['polling', false],
])('new PDF files appear in the list, by %s', async (_, hasObserver) => {
  const { page, live, button } = await livePage('watch-folder');
  const listed = () => live.getByRole('option').allTextContents();
  await pickFromPrivateFolder(page, { 'b.pdf': '', 'notes.txt': '' });
  if (!hasObserver) await page.evaluate(() => delete globalThis.FileSystemObserver);
  await button('Choose a folder…').click();
  await eventually(listed).toEqual(['b.pdf']);
  await page.evaluate(() => Promise.all([disk.write('a.PDF', ''), disk.remove('b.pdf')]));
  await eventually(listed).toEqual(['a.PDF']);
});

test('each till has its own drawer, which goes to the one safe when its scope ends', async () => {
  const { live, shows, lacks, button } = await livePage('services');
  for (const till of [0, 1]) {
    await button('Open a till').click();
    for (let sold = 0; sold <= till; sold++) await button('Sell a ticket').nth(till).click();
  }
  await eventually(() => live.getByText('in the drawer').allTextContents()).toEqual([
    '$12.50 in the drawer',
    '$25.00 in the drawer',
  ]);
  await button('Close').last().click();
  await shows('$25.00 in the safe');
  await lacks('$25.00 in the drawer');
});

test('files are opened and saved in place, through pickers that get the filter', async () => {
  const { page, shows, button, field } = await livePage('open-and-save');
  await pickFromPrivateFolder(page, { 'a.xml': '<a/>', 'b.xml': '<b/>' });
  await button('Open…').click();
  await shows('Opened a.xml.');
  await button('Append files…').click();
  await eventually(() => field('Document').inputValue()).toBe('<a/>\n<a/>\n<b/>');
  await button('Save').click();
  await shows('Saved a.xml.');
  await retype(field('Document'), '<é/>');
  await button('Save as…').click();
  await shows('Saved copy of a.xml.');
  const [first, copy, [{ types }]] = await page.evaluate(() =>
    Promise.all([disk.read('a.xml'), disk.read('copy of a.xml'), disk.requests]),
  );
  expect([first, copy]).toEqual(['<a/>\n<a/>\n<b/>', '<é/>']);
  expect([types[0].description, Object.values(types[0].accept)]).toEqual(['Xml Files (*.xml)', [['.xml']]]);
});

test('a browser with no pickers uploads and downloads', async () => {
  const { page, button, field } = await livePage('open-and-save');
  await page.evaluate(() =>
    Object.assign(globalThis, { showOpenFilePicker: undefined, showSaveFilePicker: undefined }),
  );
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Append files…').click()]);
  expect(await chooser.element().getAttribute('accept')).toBe('.xml');
  await chooser.setFiles(
    ['a', 'b'].map((name) => ({ name: `${name}.xml`, mimeType: 'text/xml', buffer: Buffer.from(`<${name}/>`) })),
  );
  await eventually(() => field('Document').inputValue()).toBe('<order/>\n<a/>\n<b/>');
  const [download] = await Promise.all([page.waitForEvent('download'), button('Save').click()]);
  const content = Buffer.concat(await (await download.createReadStream()).toArray());
  expect([download.suggestedFilename(), String(content)]).toEqual(['order.xml', '<order/>\n<a/>\n<b/>']);
});

test('a save dialog that comes too long after the click becomes a download', async () => {
  const { page, shows, button } = await livePage('open-and-save');
  await page.evaluate(() => {
    Object.defineProperty(navigator, 'userActivation', { value: { isActive: false } });
    globalThis.showSaveFilePicker = () => Promise.reject(new DOMException('No gesture', 'SecurityError'));
  });
  await Promise.all([page.waitForEvent('download'), button('Save').click()]);
  await shows('Downloaded order.xml.');
});

test("the shell's menu works the drawing, and follows its state", async () => {
  const { page, live, shows } = await livePage('view-service');
  const item = (name) => page.getByRole(name === 'Show' ? 'menuitemcheckbox' : 'menuitem', { name });
  const pick = async (name, enabledBefore) => {
    await item('Drawing').click();
    await eventually(() => Promise.all(['Fit', 'Select All'].map((each) => item(each).isEnabled()))).toEqual(
      enabledBefore,
    );
    await item(name).click();
  };
  await pick('Fit', [true, true]);
  await live.getByRole('option', { name: 'Workshop' }).click();
  await shows('Selected: Workshop');
  const [room, plan] = await Promise.all(
    [live.getByRole('option').last(), live.getByRole('listbox')].map((each) => each.boundingBox()),
  );
  expect(room.x + room.width).toBeLessThan(plan.x + plan.width);
  await pick('Select All', [false, true]);
  await shows('Selected: Workshop, Office, Store');
  await pick('Show', [false, false]);
  await shows('No drawing is shown.');
  await pick('Show', [false, false]);
  await pick('Fit', [true, true]);
});

test('the peg travels to each score of the game that is shown, and the club hears of it', async () => {
  const gallery = await livePage('events-and-messages');
  const { live, shows, button } = gallery;
  const start = (await live.getByTestId('peg').boundingBox()).x;
  const hole = async () => ((await live.getByTestId('peg').boundingBox()).x - start) / 8;
  await button('A perfect hand').click();
  await shows('Window table is at 29.');
  await eventually(hole).toBe(29);
  await choose(gallery, 'Table', 'Corner table');
  await eventually(hole).toBe(0);
  await button('Fifteen for 2').click();
  await shows('Corner table is at 2.');
  await eventually(hole).toBe(2);
});

test("a page's class picks its view, the browser's history works, and a page can refuse to be left", async () => {
  const { page, shows, button, field } = await livePage('navigation');
  const question = partsOf(page.getByRole('alertdialog'));
  await button('Deliveries').click();
  await shows('Rope, on Monday');
  await button('Feedback').click();
  await retype(field('Your message'), 'Late');
  await page.goBack();
  await question.button('No').click();
  await page.waitForURL(/account=feedback/);
  expect(await field('Your message').inputValue()).toBe('Late');
  await button('Back').click();
  await question.button('Yes').click();
  await shows('Rope, on Monday');
  await page.reload();
  await shows('Rope, on Monday');
  await page.goForward();
  expect(await field('Your message').inputValue()).toBe('');
});

test('a view model closes its dialog directly, and can refuse to have it closed', async () => {
  const { page, shows, button } = await livePage('close-window');
  const dialog = page.getByRole('dialog', { name: 'Sign in' });
  await button('Sign in with a dialog…').click();
  await dialog.getByLabel('User name').and(page.locator(':focus')).pressSequentially('ada');
  await dialog.getByRole('button', { name: 'Close' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'No' }).click();
  await dialog.getByLabel('User name').press('Enter');
  await shows('Signed in as ada.');
  await dialog.waitFor({ state: 'detached' });

  await button('Sign in with a dialog…').click();
  await dialog.getByRole('button', { name: 'Close' }).click();
  await dialog.waitFor({ state: 'detached' });
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await shows('Signed in as ada.');
});

test('a ported window closes by a parameter, an event or a behaviour, and not while its view model objects', async () => {
  const { page, shows, button } = await livePage('close-window');
  const window = page.getByRole('dialog', { name: 'Log in' });
  const inside = partsOf(window);
  for (const way of ['a parameter', 'an event', 'a behaviour']) {
    await button('Sign in with a ported window…').click();
    await inside.field('User name').fill(way);
    await inside.button('Close').click();
    await inside.shows('Log in, or clear the name.');
    await inside.button(`Close by ${way}`).click();
    await window.waitFor({ state: 'detached' });
    await shows(`Signed in as ${way}.`);
  }
});

test('dialogs give typed results: modal, modeless, from a list and from a message box', async () => {
  const { page, shows, button } = await livePage('dialogs');
  const cargo = partsOf(page.getByRole('dialog', { name: 'Cargo' }));
  await button('Load cargo…').click();
  await retype(cargo.field('Crates'), '7');
  await page.keyboard.press('Enter');
  await shows('7 crates for Bergen');
  await button('Load cargo…').and(page.locator(':focus')).press('Enter');
  await cargo.field('Crates').press('Escape');
  await cargo.lacks('Crates');

  await button('Load cargo, modeless…').click();
  await button('Choose a port…').click();
  await page.getByRole('option', { name: 'Osaka' }).dblclick();
  await shows('7 crates for Osaka');
  await cargo.button('Load').click();
  await shows('17 crates for Osaka');

  await button('Unload…').click();
  const question = partsOf(page.getByRole('alertdialog', { name: 'Unload' }));
  await question.shows('Unload all 17 crates?');
  await question.button('Yes').click();
  await shows('0 crates for Osaka');
});

test('a view model makes a browser go back in each of four ways', async () => {
  const { live, button } = await livePage('call-a-method');
  const shows = (name) => live.frameLocator('iframe').getByRole('heading', { name }).waitFor();
  const ways = ['Back, by an interface', "By the control's command", 'By a message', 'By a flag', 'By a flag'];
  for (const _ of ways) await button('Open another page').click();
  await shows('Page 6');
  for (const [index, way] of ways.entries()) {
    await button(way).click();
    await shows(`Page ${5 - index}`);
  }
  await eventually(() => Promise.all(ways.map((way) => button(way).isEnabled()))).not.toContain(true);
});

test('Loaded calls a method, and a double-click or Enter on an item runs a command', async () => {
  const { page, live, shows } = await livePage('behaviors');
  await live.getByRole('option', { name: 'Lantern' }).dblclick();
  await shows('The order comes to $34.50.');
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await shows('The order comes to $43.75.');
});

test('a worker reports progress while the page is used, and is ended by Cancel', async () => {
  const { page, live, shows, button, field } = await livePage('long-work');
  const valueOf = async (name) => Number(await live.getByRole('progressbar', { name }).getAttribute('aria-valuenow'));
  const count = async (limit) => {
    await retype(field('Count the primes below'), limit);
    await button('Count').click();
  };
  const [worker] = await Promise.all([page.waitForEvent('worker'), count('1000000000')]);
  await eventually(() => valueOf('Progress')).toBeGreaterThan(0);
  await retype(field('The page stays responsive'), 'Yes');
  expect([await field('The page stays responsive').inputValue(), await button('Count').isDisabled()]).toEqual([
    'Yes',
    true,
  ]);
  await eventually(() => valueOf('Driven by a storyboard')).not.toBe(await valueOf('Driven by a storyboard'));
  await Promise.all([worker.waitForEvent('close'), button('Cancel').click()]);
  await count('100000');
  await shows('There are 9592.');
  await count('2.5');
  await shows('The limit must be a whole number.');
});
