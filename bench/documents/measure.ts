import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '#layers/tooling';
import { browserClock, median } from '../harness.js';
import { accountsFor } from './accounts.js';
import { reportHtml } from './report-html.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SIZES = [100, 300, 1000];

/** Has a process print what it has used as it ends. */
export const TELL_USAGE =
  "data:text/javascript,process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())))";

interface Run {
  readonly pages: number;
  readonly seconds: number;
  /** Of all its threads and processes. Other work on the machine changes this less than it does the time on the clock. */
  readonly cpuSeconds: number;
  readonly megabytes?: number;
}

/** The whole command, from the start of Node to the file on disk. */
function printWithXamlet(folder: string): Run {
  const job = ['bench/documents/Report.xaml', '--data', join(folder, 'data.json'), '--out', join(folder, 'report.pdf')];
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--import', TELL_USAGE, 'bin/xamlet.js', 'print', ...job],
    { encoding: 'utf8' },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(stderr);
  const [summary, usage] = stdout.trim().split('\n');
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(usage!);
  return {
    pages: Number(/\d+/.exec(summary!)![0]),
    seconds,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    megabytes: maxRSS / 1000,
  };
}

/** The browser is running and the HTML is made before the clock starts. */
async function printWithChromium(browser: Browser, html: string): Promise<Run> {
  const cpu = await browserClock(browser);
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  const [used, start] = [await cpu(), performance.now()];
  await page.setContent(html);
  await page.evaluate('document.fonts.ready');
  const pdf = await page.pdf({ preferCSSPageSize: true, printBackground: true });
  const [seconds, cpuSeconds] = [(performance.now() - start) / 1000, ((await cpu()) - used) / 1000];
  await page.close();
  return { pages: pdf.toString('latin1').match(/\/Type \/Page\b/g)!.length, seconds, cpuSeconds };
}

/** A report of tables and text as PDF: `xamlet print` from a template and data, and Chromium from HTML. */
export async function measureDocuments(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'xamlet-bench-'));
  const browser = await launchBrowser();
  try {
    for (const pages of SIZES) {
      const accounts = accountsFor(pages);
      writeFileSync(join(folder, 'data.json'), JSON.stringify({ accounts }));
      const [own, peer]: [Run[], Run[]] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        own.push(printWithXamlet(folder));
        peer.push(await printWithChromium(browser, reportHtml(accounts)));
      }
      const usual = (runs: readonly Run[], key: keyof Run): string => median(runs.map((run) => run[key]!)).toFixed(1);
      const times = (runs: readonly Run[]): string =>
        `${runs[0]!.pages} pages, ${usual(runs, 'seconds')} s, ${usual(runs, 'cpuSeconds')} s of CPU`;
      const ratio = (key: keyof Run): string =>
        median(own.map((run, round) => run[key]! / peer[round]![key]!)).toFixed(2);
      console.log(`Xamlet: ${times(own)}, ${usual(own, 'megabytes')} MB. Chromium: ${times(peer)}.`);
      console.log(`  Ratio: ${ratio('seconds')} by the clock, ${ratio('cpuSeconds')} by CPU`);
    }
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
