import { rmSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { productionConfig } from '../../bench/bundle.js';
import { eventually } from '../support/browser.js';
import { partsOf } from '../support/built-gallery.js';

async function serveBuild() {
  const outDir = await mkdtemp(join(tmpdir(), 'xamlet-orders-'));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  await build(productionConfig('examples/orders', outDir));
  const server = await preview({
    ...productionConfig('examples/orders', outDir),
    preview: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  return server.resolvedUrls.local[0];
}

test('an order that is entered in one tab arrives in another, where its invoice is printed', async () => {
  const [url, browser] = await Promise.all([serveBuild(), launchBrowser()]);
  onTestFinished(() => browser.close());
  const context = await browser.newContext({ viewport: { width: 1100, height: 800 } });
  const problems = [];
  context.setDefaultTimeout(20_000);
  context.on('weberror', (error) => problems.push(error.error().message));
  context.on('console', (message) => ['warning', 'error'].includes(message.type()) && problems.push(message.text()));
  const signIn = async (name, password) => {
    const page = await context.newPage();
    await page.goto(url);
    await page.getByLabel('Name').fill(name);
    await page.getByLabel('Password').fill(password);
    await page.keyboard.press('Enter');
    return { page, ...partsOf(page) };
  };

  const ben = await signIn('Ben', 'latte');
  await ben.shows('The name or the password is wrong.');
  await ben.page.getByLabel('Password').fill('espresso');
  await ben.button('Sign in').click();
  await ben.shows('Copper Kettle');

  const ada = await signIn('Ada', 'espresso');
  await ada.button('New order').click();
  await ada.field('Customer').fill('Corner <b>Shop</b>');
  await ada.field('Email').fill('post');
  await ada.button('Add a product').click();
  await ada.field('Quantity').fill('3');
  await ada.shows('Total $72.00');
  await ada.shows('Enter an address such as name@example.com.');
  expect(await ada.button('Save').isDisabled()).toBe(true);
  await ada.field('Email').fill('post@corner.example');
  await ada.button('Save').click();
  await ada.lacks('New order 1011');

  await ben.shows('$1,508.50');
  await ben.page.getByText('Corner <b>Shop</b>').click();
  await ben.button('Invoice').click();
  await ben.page.evaluate(() => {
    window.print = () => (window.printed = document.querySelector('.xamlet-print').textContent);
  });
  await ben.button('Print').last().click();
  await eventually(() => ben.page.evaluate(() => window.printed)).toMatch(
    /Invoice 1011.*Corner <b>Shop<\/b>.*House blend, 1 kg.*Total \$72\.00/,
  );
  expect(problems).toEqual([]);
}, 180_000);
