// Runs the same work in this checkout and in that of a release, in turns, and compares their processor times.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { preview } from 'vite';
import { launchBrowser } from '#layers/tooling';
import { accountsFor } from '../documents/accounts.js';
import { TELL_USAGE } from '../documents/measure.js';
import { mainThreadClock, median } from '../harness.js';
import { treeOf } from '../tree.js';
import { type BenchPage, PAGES, TREE_PROGRAM } from './trials.js';

const ROUNDS = Number(process.env.ROUNDS ?? 9);
const ONLY = new RegExp(process.env.ONLY ?? '');

type Times = [name: string, milliseconds: number][];

function node(checkout: string, ...parameters: string[]): string {
  return execFileSync(process.execPath, parameters, { cwd: checkout, encoding: 'utf8' });
}

/** Gives each piece of work its median times, and the median of the ratios of the rounds. */
async function inTurns(sides: readonly (() => Times | Promise<Times>)[]): Promise<[string, object][]> {
  const rounds: Times[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++)
    for (const side of round % 2 ? [0, 1] : [1, 0]) rounds[side]!.push(await sides[side]!());
  return rounds[0]![0]!.map(([name], index) => {
    const [now, released] = rounds.map((side) => side.map((times) => times[index]![1])) as [number[], number[]];
    const ratio = median(now.map((time, round) => time / released[round]!));
    return [name, { now: +median(now).toFixed(1), released: +median(released).toFixed(1), ratio: +ratio.toFixed(2) }];
  });
}

/** Gives a function that does one round of a page's trials. */
function roundsOf(browser: Browser, url: string, { query, ready, isCold, trials }: BenchPage): () => Promise<Times> {
  let page: Page | undefined;
  return async () => {
    const isNew = !page;
    page ??= await browser.newPage({ viewport: { width: 1200, height: 700 } });
    const busy = await mainThreadClock(page);
    if (isNew) await page.goto(`${url}?${query}`).then(() => page!.waitForFunction(ready, null, { polling: 50 }));
    const times: Times = [];
    for (const { name, before, work } of trials) {
      if (before) await page.evaluate(before);
      const start = work ? await busy() : 0;
      if (work) await page.evaluate(work);
      times.push([name, (await busy()) - start]);
    }
    if (isCold) page = await page.close().then(() => undefined);
    return times;
  };
}

async function comparePage(checkouts: string[], scratch: string, bench: BenchPage): Promise<[string, object][]> {
  const servers = await Promise.all(
    checkouts.map((checkout, side) => {
      const outDir = join(scratch, `site-${side}`);
      const program = `import { build } from 'vite'; import { productionConfig } from './bench/bundle.js';
        await build(productionConfig(...process.argv.slice(1)));`;
      node(checkout, '--import', 'tsx', '--input-type=module', '--eval', program, bench.folder, outDir);
      return preview({ configFile: false, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
    }),
  );
  const browser = await launchBrowser();
  try {
    return await inTurns(servers.map(({ resolvedUrls }) => roundsOf(browser, resolvedUrls!.local[0]!, bench)));
  } finally {
    await Promise.all([browser, ...servers].map((each) => each.close()));
  }
}

function layOutTree(checkout: string, scratch: string): Times {
  return JSON.parse(
    node(checkout, '--single-threaded', '--input-type=module', '--eval', TREE_PROGRAM, join(scratch, 'Tree.xaml')),
  );
}

function printReport(checkout: string, scratch: string): Times {
  const job = ['bench/documents/Report.xaml', '--data', join(scratch, 'data.json'), '--out', join(scratch, 'out.pdf')];
  const output = node(checkout, '--import', TELL_USAGE, 'bin/xamlet.js', 'print', ...job);
  const { userCPUTime, systemCPUTime }: NodeJS.ResourceUsage = JSON.parse(output.trim().split('\n').at(-1)!);
  return [['PDF: 100 pages', (userCPUTime + systemCPUTime) / 1000]];
}

/** RELEASE names a checkout of the release, in which `node tools/setup.js` has run. ONLY picks some of the work. */
export async function measureAgainstRelease(): Promise<void> {
  if (!process.env.RELEASE) return console.log('To compare with a release, set RELEASE to the folder of its checkout.');
  const checkouts = ['.', process.env.RELEASE].map((folder) => resolve(folder));
  const scratch = mkdtempSync(join(tmpdir(), 'xamlet-bench-'));
  try {
    writeFileSync(join(scratch, 'Tree.xaml'), treeOf(10_000));
    writeFileSync(join(scratch, 'data.json'), JSON.stringify({ accounts: accountsFor(100) }));
    const rows: [string, object][] = [];
    for (const page of PAGES)
      if (ONLY.test(page.trials[0]!.name)) rows.push(...(await comparePage(checkouts, scratch, page)));
    for (const [name, job] of Object.entries({ Tree: layOutTree, PDF: printReport }))
      if (ONLY.test(name)) rows.push(...(await inTurns(checkouts.map((checkout) => () => job(checkout, scratch)))));
    console.log(`Against the release: milliseconds of processor time, the median of ${ROUNDS} rounds`);
    console.table(Object.fromEntries(rows));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
