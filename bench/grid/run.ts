// Times a DataGrid beside AG Grid Community. Usage: npm run bench:grid [-- ROWS [ROUNDS]]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { build, preview } from 'vite';
import { launchBrowser } from '#layers/tooling';
import { productionConfig } from '../bundle.js';

const LIBRARIES = ['xamlet', 'ag-grid'] as const;
const [ROWS = 1_000_000, ROUNDS = 5] = process.argv.slice(2).map(Number);
const FRAMES = 60;
const BURSTS = 10;

type Figures = Record<string, number>;

/** Times are the main thread's busy time: script, style, layout and paint. Memory is what the grid adds to its data. */
async function measure(browser: Browser, url: string): Promise<Figures> {
  const page = await browser.newPage({ viewport: { width: 1200, height: 700 } });
  await page.goto(url);
  await page.waitForFunction('globalThis.steps', null, { timeout: 120_000 });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  const busy = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  const heap = async (): Promise<number> => {
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return (usedSize + embedderHeapUsedSize + backingStorageSize) / 1e6;
  };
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

const outDir = mkdtempSync(join(tmpdir(), 'xamlet-bench-'));
const config = productionConfig('bench/grid', outDir);
await build(config);
const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
const browser = await launchBrowser();
const results = { xamlet: [] as Figures[], 'ag-grid': [] as Figures[] };
try {
  for (let round = 0; round < ROUNDS; round++) {
    for (const library of round % 2 ? LIBRARIES : LIBRARIES.toReversed())
      results[library].push(await measure(browser, `${server.resolvedUrls!.local[0]}?library=${library}&rows=${ROWS}`));
  }
  console.log(`${ROWS} rows of 20 columns in Chromium ${browser.version()}, median of ${ROUNDS}:`);
} finally {
  await browser.close();
  await server.close();
  rmSync(outDir, { recursive: true });
}

console.log(`${''.padEnd(38)}${[...LIBRARIES, 'ratio'].map((title) => title.padStart(9)).join('')}`);
for (const name of Object.keys(results.xamlet[0]!)) {
  const [own, peer] = LIBRARIES.map(
    (library) => results[library].map((each) => each[name]!).sort((a, b) => a - b)[ROUNDS >> 1]!,
  );
  console.log(
    `${name.padEnd(38)}${[own!.toFixed(1), peer!.toFixed(1), (own! / peer!).toFixed(2)].map((text) => text.padStart(9)).join('')}`,
  );
}
