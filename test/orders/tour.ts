import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { eventually } from '../support/browser.js';
import { partsOf } from '../support/built-gallery.js';

/** Signs in to examples/orders, enters an order, finds it, and saves and prints its invoice. */
export async function tourOrders(page) {
  const { button, field, shows } = partsOf(page);
  page.setDefaultTimeout(60_000);
  await page.getByLabel('Name').fill('Ada');
  await page.getByLabel('Password').fill('espresso');
  await button('Sign in').click();

  await button('New order').click();
  await field('Customer').fill('Corner Shop');
  await field('Email').fill('post@corner.example');
  await button('Add a product').click();
  await field('Quantity').fill('3');
  await field('Quantity').press('Tab');
  await shows('Total $72.00');
  await button('Save').click();
  await field('Customer').waitFor({ state: 'detached' });

  await field('Search').fill('Corner');
  await page.getByRole('gridcell', { name: 'Corner Shop' }).click();
  await button('Invoice').click();

  // No test can answer the system's dialogs. Without a file picker, a browser downloads the file.
  await page.evaluate(() => {
    window.showSaveFilePicker = undefined;
    window.print = () => (window.printed = document.querySelector('.xamlet-print').textContent);
  });
  const [download] = await Promise.all([page.waitForEvent('download'), button('Save as PDF').click()]);
  expect(download.suggestedFilename()).toMatch(/^Invoice \d+\.pdf$/);
  expect(readFileSync(await download.path(), 'latin1')).toMatch(/^%PDF-.*\/FontFile2.*%%EOF\s*$/s);
  await button('Print').last().click();
  await eventually(() => page.evaluate(() => window.printed)).toMatch(/Corner Shop.*Total \$72\.00/);
}
