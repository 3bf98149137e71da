import type { Browser, Page } from 'playwright-core';
import { heapOf, mainThreadClock, median, shuffled, withBuiltPage, withSpread } from '../harness.js';
import { OPERATIONS } from './operations.js';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const WARM_UPS = 3;

/** Times each operation in each library, in one warm page for each, and prints the first beside the second. */
async function compare(browser: Browser, url: string, libraries: readonly string[]): Promise<void> {
  const pages = new Map<string, Page>();
  const heaps = new Map<string, number[]>();
  for (const library of libraries) {
    const page = await browser.newPage();
    await page.goto(`${url}?library=${library}`);
    await page.waitForFunction('globalThis.run');
    const sizes: number[] = [];
    for (const count of [0, 1000, 10_000]) sizes.push(await page.evaluate(`show(${count})`).then(() => heapOf(page)));
    heaps.set(library, sizes);
    for (let round = 0; round < WARM_UPS; round++) await page.evaluate('show(1000)');
    await page.getByText('×').nth(20).waitFor();
    pages.set(library, page);
  }

  const table: Record<string, Record<string, string>> = {};
  const products = libraries.map(() => 1);
  for (const name of Object.keys(OPERATIONS)) {
    const times = new Map(libraries.map((library) => [library, [] as number[]]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const [library, page] of shuffled([...pages])) {
        await page.evaluate(`prepare('${name}')`);
        const busy = await mainThreadClock(page);
        const before = await busy();
        await page.evaluate('run()');
        times.get(library)!.push((await busy()) - before);
      }
    }
    table[name] = Object.fromEntries([...times].map(([library, values]) => [library, withSpread(values)]));
    libraries.forEach((library, index) => (products[index]! *= median(times.get(library)!)));
  }
  const row = (cell: (library: string, index: number) => number): Record<string, string> =>
    Object.fromEntries(libraries.map((library, index) => [library, cell(library, index).toFixed(2)]));
  table[`geometric mean, over ${libraries[1]}`] = row(
    (_, index) => (products[index]! / products[1]!) ** (1 / Object.keys(OPERATIONS).length),
  );
  ['no', '1,000', '10,000'].forEach(
    (count, at) => (table[`heap with ${count} rows, MB`] = row((library) => heaps.get(library)![at]! / 1e6)),
  );
  console.table(table);
  for (const page of pages.values()) await page.close();
}

/** Prints the main thread's time for each operation on a list of rows, and the heap that the rows take. */
export function measureRows(): Promise<void> {
  return withBuiltPage('bench/rows', async (browser, url) => {
    console.log(`Rows in Chromium ${browser.version()}: milliseconds, the median and the range of ${ROUNDS}`);
    const peers = process.env.PEERS?.split(',').filter(Boolean) ?? ['Solid', 'Knockout', 'DOM'];
    await compare(browser, url, ['ItemsControl', 'React', ...peers]);
    await compare(browser, url, ['ListBox', 'TanStack Virtual']);
  });
}
