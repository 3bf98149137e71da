import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { firefox } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, focusIsOn, retype } from '../support/browser.js';
import { PAGES, partsOf, useBuiltGallery } from '../support/built-gallery.js';

const livePage = useBuiltGallery();
const firefoxPath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ['firefox-esr', 'firefox'].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

/** Opens every page, and uses a field, a list, a popup and a dialog. Any error or warning fails the test. */
async function tour(browser) {
  const { page, live, goTo, press, role, shows, button, field } = await livePage('', browser);
  for (const { folder } of PAGES) await goTo(folder);

  await goTo('derived-values');
  await retype(field('Customer'), 'Quay Stores');
  await shows('For Quay Stores');
  await goTo('choices');
  await role('combobox', 'From').click();
  await partsOf(page.getByRole('listbox', { name: 'Choices' }))
    .role('option', 'Riga')
    .click();
  await press('ArrowUp');
  await shows('Oslo, Cork, Oslo');
  await goTo('ranges');
  await eventually(() => live.getByText(/^\d+ wide$/).textContent()).toBe('150 wide');
  await goTo('windows');
  await button('Rename…').click();
  await focusIsOn(partsOf(page.getByRole('dialog')).field('Name'));
  await press('P', 'Enter');
  await shows('The crate is called P.');
  expect(await page.getByRole('dialog').count()).toBe(0);
}

test('the gallery works in Chromium', { timeout: 240_000 }, () => tour());

test.skipIf(!firefoxPath)('the gallery works in Firefox', { timeout: 240_000 }, async () => {
  // This channel drives a stock Firefox over WebDriver BiDi.
  const browser = await firefox.launch({ channel: 'moz-firefox', executablePath: firefoxPath });
  onTestFinished(() => browser.close());
  await tour(browser);
});
