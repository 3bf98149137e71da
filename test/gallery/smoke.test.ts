// Puppeteer drives this test, because Playwright needs commands of WebDriver BiDi that Firefox ESR lacks.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { launch } from 'puppeteer-core';
import { expect, inject, onTestFinished, test } from 'vitest';
import { findBrowser } from '#layers/tooling';
import { eventually } from '../support/browser.js';
import { PAGES } from '../support/built-gallery.js';

const firefoxPath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ['firefox-esr', 'firefox'].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

/** Opens every page, and uses a field, a list, a popup and a dialog. Any error or warning fails the test. */
async function tour(options) {
  const url = inject('galleryUrl');
  const [browser] = await Promise.all([
    launch({ ...options, defaultViewport: { width: 1100, height: 800 } }),
    fetch(url),
  ]);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.args().length > 0 && problems.push(message.text()));

  const find = (role, name) => page.waitForSelector(`::-p-aria([role="${role}"][name="${name}"])`);
  const click = async (role, name) => (await find(role, name)).click();
  const shows = (text) =>
    eventually(() => page.$eval('[data-testid=live]', (node) => node.textContent)).toContain(text);
  const goTo = async (folder) => {
    await page.evaluate((hash) => void (location.hash = hash), folder);
    await eventually(() => page.title()).toContain(PAGES.find((each) => each.folder === folder).title);
    await page.waitForSelector('[data-testid=live] *');
  };

  await page.goto(url);
  for (const { folder } of PAGES) await goTo(folder);

  await goTo('derived-values');
  await (await find('textbox', 'Customer')).click({ count: 3 });
  await page.keyboard.type('Quay Stores');
  await shows('For Quay Stores');
  await goTo('choices');
  await click('combobox', 'From');
  await (await page.waitForSelector('[role=listbox][aria-label=Choices] ::-p-text(Riga)')).click();
  await page.keyboard.press('ArrowUp');
  await shows('Oslo, Cork, Oslo');
  await goTo('ranges');
  await shows('150 wide');
  await goTo('windows');
  await click('button', 'Rename…');
  await page.waitForSelector('[role=dialog] input:focus');
  await page.keyboard.type('P\n');
  await shows('The crate is called P.');
  expect(await page.$('[role=dialog]')).toBeNull();
  expect(problems).toEqual([]);
}

// The other tests cover Chromium, so it makes the tour only where there is no Firefox.
test(`the gallery works in ${firefoxPath ? 'Firefox' : 'Chromium'}`, { timeout: 240_000 }, () =>
  tour(
    firefoxPath
      ? { browser: 'firefox', executablePath: firefoxPath }
      : { executablePath: findBrowser(), args: ['--no-sandbox'] },
  ),
);
