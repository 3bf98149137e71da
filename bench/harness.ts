import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { build, preview } from 'vite';
import { launchBrowser } from '#layers/tooling';
import { productionConfig } from './bundle.js';

type Measure<T> = (browser: Browser, url: string) => Promise<T>;

/** Serves a folder of static files, with a browser, for as long as `measure` runs. */
export async function withSite<T>(outDir: string, measure: Measure<T>): Promise<T> {
  const server = await preview({
    configFile: false,
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await launchBrowser();
  try {
    return await measure(browser, server.resolvedUrls!.local[0]!);
  } finally {
    await browser.close();
    await server.close();
  }
}

/** The same for a production build of a page of this repository. */
export async function withBuiltPage<T>(folder: string, measure: Measure<T>): Promise<T> {
  const outDir = mkdtempSync(join(tmpdir(), 'xamlet-bench-'));
  const config = productionConfig(folder, outDir);
  // Xamlet's plugin would give this hint to Xamlet's chunk alone. The peers gain from it too.
  config.build!.rolldownOptions = { output: { postBanner: '//# allFunctionsCalledOnLoad' } };
  try {
    await build(config);
    return await withSite(outDir, measure);
  } finally {
    rmSync(outDir, { recursive: true });
  }
}

/** Gives a function that reads how long, in ms, a page's main thread has been busy with script, style, layout and paint. */
export async function mainThreadClock(page: Page): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await session.send('HeapProfiler.collectGarbage');
  return async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
}

/** Gives a function that reads how much CPU time, in ms, all of a browser's processes have used. */
export async function browserClock(browser: Browser): Promise<() => Promise<number>> {
  const session = await browser.newBrowserCDPSession();
  return async () =>
    (await session.send('SystemInfo.getProcessInfo')).processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** `12.3 (11.9 to 14.0)` */
export function withSpread(values: readonly number[]): string {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map((value) =>
    value.toFixed(value < 100 ? 1 : 0),
  );
  return `${middle} (${least} to ${most})`;
}

export function shuffled<T>(items: readonly T[]): T[] {
  const keyed = items.map((item) => ({ item, key: Math.random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** The bytes that a page holds after a collection: JavaScript's objects and buffers, and the DOM's objects. */
export async function heapOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize + embedderHeapUsedSize + backingStorageSize;
}

/** The same by a heap snapshot, without the code that the engine has compiled, which comes and goes as it pleases. */
export async function objectsOf(page: Page): Promise<{ count: number; bytes: number }> {
  const session = await page.context().newCDPSession(page);
  let text = '';
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (text += chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  await session.detach();
  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size, code] = [fields.indexOf('type'), fields.indexOf('self_size'), types[0].indexOf('code')];
  const total = { count: 0, bytes: 0 };
  for (let start = 0; start < nodes.length; start += fields.length) {
    if (nodes[start + type] === code) continue;
    total.count++;
    total.bytes += nodes[start + size];
  }
  return total;
}

export function timed(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
