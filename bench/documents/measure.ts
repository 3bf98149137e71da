import { execFileSync } from 'node:child_process';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '#layers/tooling';
import { median } from '../harness.js';
import { accountsFor } from './accounts.js';
import { reportHtml } from './report-html.js';

const ROUNDS = 3;

interface Run {
  readonly pages: number;
  readonly milliseconds: number;
  readonly megabytes?: number;
}

function writeWithXamlet(pages: number): Run {
  const script = 'bench/documents/write-report.ts';
  return JSON.parse(execFileSync(process.execPath, ['--import', 'tsx', script, String(pages)], { encoding: 'utf8' }));
}

/** The browser is running and the HTML is made before the clock starts. */
async function printWithChromium(browser: Browser, pages: number): Promise<Run> {
  const html = reportHtml(accountsFor(pages));
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  const start = performance.now();
  await page.setContent(html);
  await page.evaluate('document.fonts.ready');
  const pdf = await page.pdf({ preferCSSPageSize: true, printBackground: true });
  const milliseconds = performance.now() - start;
  await page.close();
  return { pages: pdf.toString('latin1').match(/\/Type \/Page\b/g)!.length, milliseconds };
}

/** A report of tables and text as PDF: Xamlet in Node from a template and data, and Chromium from HTML. */
export async function measureDocuments(): Promise<void> {
  const browser = await launchBrowser();
  try {
    for (const pages of [100, 300, 1000]) {
      const [own, peer]: [Run[], Run[]] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        own.push(writeWithXamlet(pages));
        peer.push(await printWithChromium(browser, pages));
      }
      const seconds = (runs: readonly Run[]): string => (median(runs.map((run) => run.milliseconds)) / 1000).toFixed(1);
      const ratios = own.map(({ milliseconds }, round) => (milliseconds / peer[round]!.milliseconds).toFixed(2));
      console.log(
        `Report of ${own[0]!.pages} pages: ${seconds(own)} s and ${median(own.map((run) => run.megabytes!)).toFixed(0)} MB. ` +
          `Chromium, ${peer[0]!.pages} pages: ${seconds(peer)} s. Ratio of each pair of runs: ${ratios.join(', ')}`,
      );
    }
  } finally {
    await browser.close();
  }
}
