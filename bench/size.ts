import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { withBuiltPage, withSite } from './harness.js';

const COMMAND = fileURLToPath(new URL('../bin/xamlet.js', import.meta.url));

/** The most bytes of gzipped JavaScript before the first screen. The form's is the size of the same form in Fluent UI React. */
const BUDGETS = { newProject: 85_000, form: 97_000 };

/** Both budgets are missed. Until they are met, a test holds the sizes at these, so that neither grows unnoticed. */
export const CEILINGS = { newProject: 93_000, form: 104_000 };

/** The gzipped bytes of all the scripts that a page asks for before it first paints anything. */
async function firstScreenBytes(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage();
  await page.goto(url);
  const paintTime = await page.evaluate<number>(`new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The page painted nothing.')), 30_000);
    new PerformanceObserver((list) => {
      for (const entry of list.getEntriesByName('first-contentful-paint')) resolve(entry.startTime);
    }).observe({ type: 'paint', buffered: true });
  })`);
  // A download is listed only once it has ended.
  await page.waitForLoadState('networkidle');
  const downloads = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name, startTime }) => ({ name, startTime })),
  );
  await page.close();
  const scripts = downloads.filter(({ name, startTime }) => name.endsWith('.js') && startTime < paintTime);
  let bytes = 0;
  for (const address of new Set(scripts.map(({ name }) => name)))
    bytes += gzipSync(await (await fetch(address)).arrayBuffer()).length;
  return bytes;
}

/** Of a page of this repository, given its folder from the root. */
export function sizeOfPage(folder: string): Promise<number> {
  return withBuiltPage(folder, firstScreenBytes);
}

/** Of what `xamlet new` makes, as `xamlet build` builds it. */
export async function sizeOfNewProject(): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'xamlet-size-'));
  try {
    execFileSync(process.execPath, [COMMAND, 'new', 'shop'], { cwd: folder });
    execFileSync(process.execPath, [COMMAND, 'build', 'shop', '--out', 'site'], { cwd: folder });
    return await withSite(join(folder, 'site'), firstScreenBytes);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function measureSize(): Promise<void> {
  console.log('Bytes of gzipped JavaScript before the first screen');
  console.table({
    'A new project': { bytes: await sizeOfNewProject(), budget: BUDGETS.newProject },
    'A form with 60 controls': { bytes: await sizeOfPage('bench/form'), budget: BUDGETS.form },
    'The order form': { bytes: await sizeOfPage('examples/order-form') },
  });
}
