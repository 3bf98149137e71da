// The browser's platform in a production build: when it is there, and what happens while a part of it is on its way.
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { eventually } from '../support/browser.js';
import { deferred } from '../support/deferred.js';
import { runToEnd, writeProject, XAMLET } from '../tooling/projects.js';
import { openSite } from '../tooling/static-site.js';

const PROJECT = {
  'App.xaml': '<Application/>',
  'index.html':
    '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body><script type="module" src="./main.js"></script>',
  'main.js': `import { Dialogs, FileDialogs, inject, ListSelector, RecordStore } from 'xamlet/mvvm';
    Object.assign(globalThis, {
      early: { store: inject(RecordStore), files: inject(FileDialogs), dialogs: inject(Dialogs) },
      loadViews: async () => void Object.assign(globalThis, await import('./views.js')),
      ListSelector,
    });`,
  'views.js': `export { IndexedDbStore, mount, run } from 'xamlet';
    export { default as Clipped } from './Clipped.xaml';
    export { default as Plain } from './Plain.xaml';`,
  'Plain.xaml': '<Window><TextBlock Text="Plain"/></Window>',
  'Clipped.xaml': '<Border Background="Red" Width="40" Height="40" Clip="M0,0 L40,0 0,40z"/>',
};

let browser, site;
beforeAll(async () => {
  const root = writeProject(PROJECT);
  site = join(root, 'dist');
  [browser] = await Promise.all([launchBrowser(), runToEnd(XAMLET, ['build', '--out', site], root)]);
});
afterAll(() => browser.close());

async function open() {
  const opened = await openSite(browser, site, { policy: "default-src 'self'; img-src data:" });
  await opened.page.waitForFunction(() => 'early' in globalThis);
  return opened;
}

/** Keeps the chunks of this name from the page, until the result is called. */
async function hold(page, name) {
  const { promise, resolve } = deferred();
  await page.route(`**/${name}-*.js`, (route) => promise.then(() => route.continue()));
  return resolve;
}

test('a page that has only view models gets its store and its file dialogs, and no dialog windows', async () => {
  const { page, problems } = await open();
  const outcome = await page.evaluate(async () => {
    await early.store.save('a', { crates: 3 }, undefined);
    globalThis.showOpenFilePicker = async () => [{ name: 'picked.txt' }];
    const refusal = await early.dialogs.showMessage('Hello').catch(({ message }) => message);
    return [(await early.store.load('a')).value, (await early.files.openFile()).name, refusal];
  });
  expect(outcome).toEqual([{ crates: 3 }, 'picked.txt', expect.stringContaining('Call run() or mount() first')]);
  expect(problems).toEqual([]);
});

test('services that were injected before the views had loaded work with them', async () => {
  const { page, problems } = await open();
  await page.evaluate(() => loadViews().then(() => run(new Plain())));
  expect(await page.evaluate(() => early.store instanceof IndexedDbStore)).toBe(true);
  const answer = page.evaluate(() => early.dialogs.showMessage('Sail?', { buttons: 'YesNo' }));
  await page.getByRole('button', { name: 'No' }).click();
  expect(await answer).toBe('No');
  expect(problems).toEqual([]);
});

test('a dialog that closes while the code for its window is on its way gives its result, and opens no window', async () => {
  const { page, problems } = await open();
  const release = await hold(page, 'open-dialog');
  await page.evaluate(() => loadViews().then(() => run(new Plain())));
  await page.evaluate(() => {
    const dialog = new ListSelector('Crates', [7, 8]);
    globalThis.answer = early.dialogs.showDialog(dialog);
    dialog.close(7);
  });
  release();
  expect(await page.evaluate(() => answer)).toBe(7);
  expect(await page.locator('.xamlet').count()).toBe(1);
  expect(problems).toEqual([]);
});

test.each(['run', 'mount'])('%s shows no frame that lacks a part which the view has asked for', async (start) => {
  const { page, problems } = await open();
  await page.evaluate(() => loadViews());
  const release = await hold(page, 'extras');
  const shown = page.evaluate((name) => globalThis[name](new Clipped(), document.body).then(() => 'shown'), start);
  const opacity = () => page.locator('.xamlet').evaluate((view) => getComputedStyle(view).opacity);
  await eventually(opacity).toBe('0');
  release();
  await shown;
  expect(await opacity()).toBe('1');
  expect(await page.locator('[style*="path("]').count()).toBe(1);
  expect(problems).toEqual([]);
});
