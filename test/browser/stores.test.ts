import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { embeddedDatabase } from '../../examples/record-server/database.js';
import { serveRecords } from '../../examples/record-server/server.js';
import { eventually } from '../support/browser.js';
import { listen } from '../support/http-server.js';
import { runToEnd, writeProject, XAMLET } from '../tooling/projects.js';

let browser, database, server, site;

beforeAll(async () => {
  const root = writeProject({
    'App.xaml': '<Application/>',
    'index.html': '<script type="module" src="./main.js"></script>',
    'main.js': `import { IndexedDbStore } from 'xamlet';
      import { EditSession, HttpStore } from 'xamlet/mvvm';
      Object.assign(window, { EditSession, HttpStore, IndexedDbStore });`,
  });
  site = join(root, 'site');
  expect(await runToEnd(XAMLET, ['build', '--out', site], root)).toMatchObject({ code: 0 });
  [browser, database] = await Promise.all([launchBrowser(), embeddedDatabase()]);
  server = await serveRecords(database, { port: 0 });
});

afterAll(async () => {
  await browser.close();
  await server.close();
  await database.close();
});

/** Gives a function that opens one more tab of the site. The tabs share their connections, as a person's do. */
async function tabsOfSite() {
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  const url = await listen(({ url: path }, response) => {
    const isScript = path.endsWith('.js');
    response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
    response.end(readFileSync(join(site, isScript ? path : 'index.html')));
  });
  return async () => {
    const tab = await context.newPage();
    await tab.goto(url);
    return tab;
  };
}

const send = async (tab, ...command) => (await tab.context().newCDPSession(tab)).send(...command);

test('ten tabs save and stay live over HTTP/1.1, when the one with the stream closes, and when it crashes', async () => {
  const openTab = await tabsOfSite();
  let tabs = [];
  while (tabs.length < 10) tabs.push(await openTab());
  const inEach = (action, argument) => Promise.all(tabs.map((tab) => tab.evaluate(action, argument)));
  await inEach((url) => {
    const fetch = (address, init) => {
      if (address === url) window.stream = init.signal;
      return window.fetch(address, init);
    };
    window.store = new HttpStore(url, { fetch });
    window.order = new EditSession('order', { count: 0 }, { store });
  }, server.url);

  let count = 0;
  const eachSavesForAll = async () => {
    for (const tab of tabs) {
      const saved = await tab.evaluate((next) => ((order.draft.count = next), order.save()), ++count);
      expect(saved).toBe(true);
      await eventually(() => inEach(() => order.draft.count)).toEqual(tabs.map(() => count));
    }
  };
  const takeHolder = async () => {
    const holds = await inEach(() => window.stream?.aborted === false);
    expect(holds.filter(Boolean)).toHaveLength(1);
    expect(await inEach(() => store.isConnected)).not.toContain(false);
    const holder = tabs[holds.indexOf(true)];
    tabs = tabs.filter((tab) => tab !== holder);
    return holder;
  };

  await inEach(() => order.load());
  await eachSavesForAll();
  await (await takeHolder()).close();
  await eachSavesForAll();
  const crashing = await takeHolder();
  await Promise.race([send(crashing, 'Page.crash').catch(() => {}), crashing.waitForEvent('crash')]);
  await eachSavesForAll();
  await takeHolder();
}, 120_000);

test('a tab whose sign-in has expired does not keep the stream from one whose has not', async () => {
  const openTab = await tabsOfSite();
  const [expired, fresh] = [await openTab(), await openTab()];
  await expired.evaluate((url) => {
    const store = new HttpStore(url, { fetch: () => fetch('/sign-in') });
    window.order = new EditSession('order', {}, { store });
  }, server.url);
  await eventually(() => expired.evaluate(() => order.error)).toContain('sign-in page');
  await fresh.evaluate((url) => void (window.store = new HttpStore(url)).watch('order', () => {}), server.url);
  await eventually(() => fresh.evaluate(() => store.isConnected)).toBe(true);
});

test("a redirect to another site's sign-in page is reported as that", async () => {
  const tab = await (await tabsOfSite())();
  const Location = await listen((_, response) => response.end('<h1>Sign in</h1>'));
  const gateway = await listen((_, response) =>
    response.writeHead(302, { Location, 'Access-Control-Allow-Origin': '*' }).end(),
  );
  await expect(tab.evaluate((url) => new HttpStore(url).load('order'), gateway)).rejects.toThrow('sign-in page');
});

test("a save into the browser's full storage says so", async () => {
  const tab = await (await tabsOfSite())();
  await send(tab, 'Storage.overrideQuotaForOrigin', { origin: new URL(tab.url()).origin, quotaSize: 200_000 });
  const error = await tab.evaluate(async (text) => {
    const note = new EditSession('note', { text: '' }, { store: new IndexedDbStore() });
    await note.load();
    note.draft.text = text;
    await note.save();
    return note.error;
  }, randomBytes(600_000).toString('base64'));
  expect(error).toContain("The browser's storage for this site is full.");
});
