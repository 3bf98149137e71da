import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { CONTENTS } from '../../examples/gallery/contents.js';
import { eventually } from './browser.js';

export const PAGES = CONTENTS.flatMap(({ pages }) => pages);

/**
 * Opens pages of the gallery's production build, which shows that the build keeps what each page needs, and which opens
 * far sooner than `xamlet run`. Returns a function that opens the page of a folder.
 *
 * A test that passes hands its tab to the next, which loads the gallery anew from compiled code that is still warm.
 * Tests that use the storage or the clock of a tab must turn `sharesTab` off.
 */
export function useBuiltGallery({ sharesTab = true, ...pageOptions } = {}) {
  const url = String(inject('galleryUrl'));
  let ownBrowser;
  let spare;

  beforeAll(async () => {
    [ownBrowser] = await Promise.all([launchBrowser(), fetch(url)]);
  });
  afterAll(() => ownBrowser?.close());

  return async (folder, browser = ownBrowser) => {
    const page = spare ?? (await browser.newPage({ viewport: { width: 1100, height: 800 }, ...pageOptions }));
    const problems = [];
    spare = undefined;
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => problems.push(error.message));
    // The browser logs each request that fails, which some tests bring about.
    page.on('console', (message) => message.args().length > 0 && problems.push(message.text()));
    onTestFinished(async ({ task }) => {
      if (sharesTab && !spare && task.result.state === 'pass')
        await (spare = page.removeAllListeners()).goto('about:blank');
      else await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(`${url}#${folder}`);
    const live = page.getByTestId('live');
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const goTo = async (next) => {
      await page.evaluate((hash) => void (location.hash = hash), next);
      await eventually(() => page.title()).toContain(PAGES.find((each) => each.folder === next).title);
      // The title changes a frame before the last page's view is gone.
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await live.locator('*').first().waitFor({ state: 'attached' });
    };
    return { page, live, press, goTo, ...partsOf(live) };
  };
}

export function partsOf(area) {
  const role = (kind, name) => area.getByRole(kind, { name, exact: true });
  return {
    role,
    shows: (text) => area.getByText(text, { exact: true }).waitFor(),
    lacks: (text) => area.getByText(text, { exact: true }).waitFor({ state: 'detached' }),
    button: (name) => role('button', name),
    field: (name) => role('textbox', name),
  };
}
