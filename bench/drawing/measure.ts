import type { Browser } from 'playwright-core';
import { browserClock, mainThreadClock, median, withBuiltPage } from '../harness.js';

const WAYS = ['svg', 'shapes', 'visuals', 'onRender'] as const;
const MOVES = ['pan', 'zoom'] as const;
const COUNT = 10_000;
const FRAMES = 12;
const ROUNDS = 7;

/** Milliseconds a frame: by the clock, of the main thread, and of all the browser's processes, which takes in rasterising. */
type Times = [wall: number, main: number, all: number];

async function openDrawing(browser: Browser, url: string): Promise<(move: string) => Promise<Times>> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(url);
  await page.waitForFunction('globalThis.move');
  await page.evaluate(`move('zoom', ${FRAMES})`);
  const shown = await page.locator('path, rect, circle, ellipse').count();
  if (shown !== COUNT) throw new Error(`${url} has ${shown} figures in the page, not ${COUNT}.`);
  const mainThread = await mainThreadClock(page);
  const allProcesses = await browserClock(browser);
  const clocks = async (): Promise<Times> => {
    const used = await allProcesses();
    return [performance.now(), await mainThread(), used];
  };
  return async (move) => {
    const before = await clocks();
    await page.evaluate(`move('${move}', ${FRAMES})`);
    return (await clocks()).map((time, index) => (time - before[index]!) / FRAMES) as Times;
  };
}

/** Prints the frame times of a drawing that pans and zooms, and their ratios to those of plain SVG. */
export function measureDrawing(): Promise<void> {
  return withBuiltPage('bench/drawing', async (browser, url) => {
    const pages = [];
    for (const way of WAYS) pages.push({ way, time: await openDrawing(browser, `${url}?way=${way}&count=${COUNT}`) });
    console.log(`A frame of ${COUNT} figures, median of ${ROUNDS} runs (by the clock, main thread, all processes):`);
    for (const move of MOVES) {
      const runs = { svg: [] as Times[], shapes: [] as Times[], visuals: [] as Times[], onRender: [] as Times[] };
      for (let round = 0; round < ROUNDS; round++)
        for (const { way, time } of round % 2 ? pages : pages.toReversed()) runs[way].push(await time(move));
      for (const way of WAYS) {
        const columns = [0, 1, 2].map((clock) => {
          const times = runs[way].map((each) => each[clock]!);
          const ratio = median(times.map((time, round) => time / runs.svg[round]![clock]!));
          return `${median(times).toFixed(1)} ms, ratio ${ratio.toFixed(2)}`.padEnd(24);
        });
        console.log(`  ${move.padEnd(6)}${way.padEnd(10)}${columns.join('').trimEnd()}`);
      }
    }
  });
}
