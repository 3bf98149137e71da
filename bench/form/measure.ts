import type { Browser, Page } from 'playwright-core';
import { heapOf, median, objectsOf, shuffled, withBuiltPage, withSpread } from '../harness.js';

const ROUNDS = 9;
const OPENINGS = 1000;

/** Milliseconds from navigation to the first paint of the form, with nothing cached and the CPU at a quarter of its speed. */
async function coldStart(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.goto(url);
  const time = await page.evaluate<number>(`new Promise((resolve) => new PerformanceObserver((list) => {
    for (const entry of list.getEntriesByName('first-contentful-paint')) resolve(entry.startTime);
  }).observe({ type: 'paint', buffered: true }))`);
  await page.getByRole('button').nth(14).waitFor();
  await page.close();
  return time;
}

async function compareStarts(browser: Browser, urls: Record<'Xamlet' | 'React', string>): Promise<void> {
  const times = { Xamlet: [] as number[], React: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const library of shuffled(['Xamlet', 'React'] as const))
      times[library].push(await coldStart(browser, urls[library]));
  }
  console.log(`Cold start of a form with 60 controls: milliseconds, the median and the range of ${ROUNDS}`);
  const ratio = (median(times.Xamlet) / median(times.React)).toFixed(2);
  console.table([{ Xamlet: withSpread(times.Xamlet), React: withSpread(times.React), ratio }]);
}

/** Each library's form is a site of its own, as an application is. */
export function measureStart(): Promise<void> {
  return withBuiltPage('bench/form', (browser, Xamlet) =>
    withBuiltPage('bench/form/react', (_, React) => compareStarts(browser, { Xamlet, React })),
  );
}

async function held(page: Page): Promise<Record<string, string | number>> {
  const heap = await heapOf(page);
  const session = await page.context().newCDPSession(page);
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  const { count, bytes } = await objectsOf(page);
  const megabytes = (size: number): string => (size / 1e6).toFixed(2);
  return {
    'heap, MB': megabytes(heap),
    'without code, MB': megabytes(bytes),
    objects: count,
    nodes,
    listeners: jsEventListeners,
  };
}

export function measureLeaks(): Promise<void> {
  return withBuiltPage('bench/form', async (browser, url) => {
    const page = await browser.newPage();
    await page.goto(url);
    await page.waitForFunction('globalThis.reopen');
    // The first openings make the engine compile code, which stays in the heap.
    await page.evaluate('reopen(200)');
    const table = [await held(page)];
    for (let round = 0; round < 3; round++)
      table.push(await page.evaluate(`reopen(${OPENINGS})`).then(() => held(page)));
    console.log(`What a page holds at the start, and after each ${OPENINGS} openings and closings of that form`);
    console.table(table);
  });
}
