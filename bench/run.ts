// Prints the size of the order form, and the time to create rows beside React. Usage: npm run bench
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { build, preview } from 'vite';
import { launchBrowser } from '#layers/tooling';
import { measureBundle, productionConfig } from './bundle.js';

const LIBRARIES = ['xamlet', 'react'] as const;
const ROWS = 1000;
const ROUNDS = 9;
const WARM_UPS = 5;

/** The main thread's busy time, in ms, to create the rows in a warm page: script, style, layout and paint. */
async function timeCreation(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage();
  await page.goto(url);
  await page.waitForFunction('globalThis.show');
  for (let round = 0; round < WARM_UPS; round++) await page.evaluate(`show(${ROWS}).then(() => show(0))`);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await session.send('HeapProfiler.collectGarbage');
  const busy = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;
  const before = await busy();
  await page.evaluate(`show(${ROWS})`);
  const seconds = (await busy()) - before;
  const shown = await page.getByText('×').count();
  if (shown !== ROWS) throw new Error(`${url} has ${shown} rows in the page, not ${ROWS}.`);
  await page.close();
  return seconds * 1000;
}

const { bytes } = await measureBundle('examples/order-form');
console.log(`Order form: ${(bytes / 1000).toFixed(1)} kB of gzipped JavaScript`);

const outDir = mkdtempSync(join(tmpdir(), 'xamlet-bench-'));
const config = productionConfig('bench/rows', outDir);
await build(config);
const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
const browser = await launchBrowser();
const times = { xamlet: [] as number[], react: [] as number[] };
for (let round = 0; round < ROUNDS; round++) {
  for (const library of round % 2 ? LIBRARIES : LIBRARIES.toReversed()) {
    times[library].push(await timeCreation(browser, `${server.resolvedUrls!.local[0]}?library=${library}`));
  }
}
console.log(`Create ${ROWS} rows in Chromium ${browser.version()}, median and range of ${ROUNDS}:`);
await browser.close();
await server.close();
rmSync(outDir, { recursive: true });

const [own, peer] = LIBRARIES.map((library) => {
  const sorted = times[library].toSorted((a, b) => a - b);
  const median = sorted[ROUNDS >> 1]!;
  console.log(
    `  ${library.padEnd(8)}${median.toFixed(0)} ms (${sorted[0]!.toFixed(0)} to ${sorted.at(-1)!.toFixed(0)})`,
  );
  return median;
});
console.log(`  ratio   ${(own! / peer!).toFixed(2)}`);
