import type { Browser } from 'playwright-core';
import { mainThreadClock, median, withBuiltPage } from '../harness.js';

const LIBRARIES = ['xamlet', 'react'] as const;
const ROWS = 1000;
const ROUNDS = 9;
const WARM_UPS = 5;

/** The main thread's busy time, in ms, to create the rows in a warm page. */
async function timeCreation(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage();
  await page.goto(url);
  await page.waitForFunction('globalThis.show');
  for (let round = 0; round < WARM_UPS; round++) await page.evaluate(`show(${ROWS}).then(() => show(0))`);
  const busy = await mainThreadClock(page);
  const before = await busy();
  await page.evaluate(`show(${ROWS})`);
  const time = (await busy()) - before;
  const shown = await page.getByText('×').count();
  if (shown !== ROWS) throw new Error(`${url} has ${shown} rows in the page, not ${ROWS}.`);
  await page.close();
  return time;
}

/** Prints the time to create rows, beside React. */
export function measureRows(): Promise<void> {
  return withBuiltPage('bench/rows', async (browser, url) => {
    const times = { xamlet: [] as number[], react: [] as number[] };
    for (let round = 0; round < ROUNDS; round++) {
      for (const library of round % 2 ? LIBRARIES : LIBRARIES.toReversed())
        times[library].push(await timeCreation(browser, `${url}?library=${library}`));
    }
    console.log(`Create ${ROWS} rows in Chromium ${browser.version()}, median and range of ${ROUNDS}:`);
    for (const library of LIBRARIES) {
      const [middle, least, most] = [median(times[library]), Math.min(...times[library]), Math.max(...times[library])];
      console.log(`  ${library.padEnd(8)}${middle.toFixed(0)} ms (${least.toFixed(0)} to ${most.toFixed(0)})`);
    }
    console.log(`  ratio   ${(median(times.xamlet) / median(times.react)).toFixed(2)}`);
  });
}
