import axe from 'axe-core';
import { expect, test } from 'vitest';

import { eventually } from '../support/browser.js';
import { PAGES, partsOf, useBuiltGallery } from '../support/built-gallery.js';

const livePage = useBuiltGallery({ reducedMotion: 'reduce' });
const THEMES = ['Default theme', 'Fluent light', 'Fluent dark'];

/** The layers that a page opens over itself, and what opens each. */
const OVERLAYS = [
  ['choices', ({ role }) => role('combobox', 'From').click(), 'listbox'],
  ['menus', ({ role }) => role('menuitem', 'Edit').click(), 'menu'],
  ['dates', ({ live }) => live.getByRole('button', { name: /calendar/i }).click(), 'group'],
  ['tool-tip-target', ({ button }) => button('Point at me').hover(), 'tooltip'],
  ['windows', ({ button }) => button('Rename…').click(), 'dialog'],
  ['windows', ({ button }) => button('Discard…').click(), 'alertdialog'],
];

async function themedGallery(theme) {
  const parts = await livePage('');
  const { page } = parts;
  const { role } = partsOf(page);
  await page.evaluate(axe.source);
  await role('combobox', 'Theme').click();
  await role('option', theme).click();
  return {
    ...parts,

    violations: async (context) => {
      const { violations } = await page.evaluate(
        ([part, rules]) => window.axe.run(part ?? document, { iframes: false, resultTypes: ['violations'], ...rules }),
        // Dark has Light's elements, and differs only in its colours.
        [context, theme === 'Fluent dark' && { runOnly: ['color-contrast', 'link-in-text-block'] }],
      );
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, any }) => `${id}: ${any[0]?.message} ${html.replace(/ style="[^"]*"/g, '')}`),
      );
    },
  };
}

test.each(THEMES)('axe finds no fault on any page: %s', { timeout: 240_000 }, async (theme) => {
  const { page, goTo, violations } = await themedGallery(theme);
  const found = await violations();
  for (const { folder } of PAGES) {
    await goTo(folder);
    // Text that is still fading in has too little contrast, so a page gets time to come to rest.
    let faults = await violations('[data-testid=live]');
    for (let tries = 0; faults.length > 0 && tries < 3; tries++)
      faults = await page.waitForTimeout(400).then(() => violations('[data-testid=live]'));
    found.push(...faults.map((fault) => `${folder}: ${fault}`));
  }
  expect(found).toEqual([]);
});

test.each(THEMES)('axe finds no fault in an open popup or window: %s', { timeout: 120_000 }, async (theme) => {
  const gallery = await themedGallery(theme);
  const { page, press, goTo, violations } = gallery;
  const found = [];
  for (const [folder, open, role] of OVERLAYS) {
    await goTo(folder);
    const before = await page.getByRole(role).count();
    await open(gallery);
    await eventually(() => page.getByRole(role).count()).toBeGreaterThan(before);
    found.push(...(await violations()).map((fault) => `${String(folder)}: ${fault}`));
    await press('Escape', 'Escape');
  }
  expect(found).toEqual([]);
});
