import type { Browser } from 'playwright-core';
import { heapOf, mainThreadClock, median, shuffled, withBuiltPage, withSpread } from '../harness.js';

const ROWS = Number(process.env.ROWS ?? 1_000_000);
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const FRAMES = 60;
const BURSTS = 10;

type Figures = Record<string, number>;

/** Times are the main thread's busy time: script, style, layout and paint. Memory is what the grid adds to its data. */
async function measure(browser: Browser, url: string): Promise<Figures> {
  const page = await browser.newPage({ viewport: { width: 1200, height: 700 } });
  await page.goto(url);
  await page.waitForFunction('globalThis.steps', null, { timeout: 120_000 });
  const busy = await mainThreadClock(page);
  const heap = async (): Promise<number> => (await heapOf(page)) / 1e6;
  const run = (step: string): Promise<unknown> => page.evaluate(`steps.${step}`);
  const time = async (step: string, times = 1): Promise<number> => {
    const before = await busy();
    for (let turn = 0; turn < times; turn++) await run(step);
    return ((await busy()) - before) / times;
  };

  const figures: Figures = {};
  const dataAlone = await heap();
  figures['First paint, ms'] = await time('firstPaint()');
  figures['Memory, MB'] = (await heap()) - dataAlone;
  await run('prepare()');
  await run(`scroll(${FRAMES}, 100)`);
  figures['A frame of scrolling by 100 px, ms'] = (await time(`scroll(${FRAMES}, 100)`)) / FRAMES;
  figures['A frame of scrolling by 1,000 px, ms'] = (await time(`scroll(${FRAMES / 3}, 1000)`)) / (FRAMES / 3);
  await run('rewind()');
  figures['1,000 live updates, ms'] = await time('update()', BURSTS);
  for (const [column, kind] of ['numbers', 'text'].entries()) {
    await run(`findLeast(${column})`);
    await heap();
    figures[`Sorting ${kind}, ms`] = await time(`sort(${column})`);
  }
  figures['Memory after all that, MB'] = (await heap()) - dataAlone;
  await page.close();
  return figures;
}

export function measureGrid(): Promise<void> {
  return withBuiltPage('bench/grid', async (browser, url) => {
    const results = { xamlet: [] as Figures[], 'ag-grid': [] as Figures[] };
    for (let round = 0; round < ROUNDS; round++) {
      for (const [library, runs] of shuffled(Object.entries(results)))
        runs.push(await measure(browser, `${url}?library=${library}&rows=${ROWS}`));
    }
    const rows = Object.keys(results.xamlet[0]!).map((name) => {
      const [own, peer] = Object.values(results).map((runs) => runs.map((figures) => figures[name]!));
      const ratio = (median(own!) / median(peer!)).toFixed(2);
      return [name, { DataGrid: withSpread(own!), 'AG Grid': withSpread(peer!), ratio }];
    });
    console.log(`A grid of ${ROWS} rows and 20 columns: the median and the range of ${ROUNDS}`);
    console.table(Object.fromEntries(rows));
  });
}
