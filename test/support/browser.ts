import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '#layers/tooling';

/** Runs `xamlet run` and a browser for the tests of one file. Returns a function that opens a page of it. */
export function useProject(path) {
  let server;
  let url;
  let browser;

  beforeAll(async () => {
    server = spawn(process.execPath, ['bin/xamlet.js', 'run', path, '--port', '0'], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    let output = '';
    url = await new Promise((resolve, reject) => {
      server.on('exit', () => reject(new Error(`xamlet run ended: ${output}`)));
      server.stdout.on('data', (chunk) => {
        const address = /http:\S+/.exec((output += chunk));
        if (address) resolve(address[0]);
      });
    });
    browser = await launchBrowser();
  });

  afterAll(async () => {
    await browser?.close();
    if (server.kill()) await once(server, 'exit');
  });

  return async (suffix = '') => {
    const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
    const errors = [];
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(async () => {
      // The preview's panel lists every warning and error, so a page that works has none.
      errors.push(...(await page.locator('details li').allTextContents()));
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(url + suffix);
    return page;
  };
}

/** Waits for a value of the page to settle on what a matcher expects. */
export function eventually(read) {
  return expect.poll(read, { timeout: 10_000 });
}

/** Replaces a field's text by keyboard. */
export async function retype(field, text) {
  await field.click();
  await field.press('ControlOrMeta+a');
  await (text ? field.pressSequentially(text) : field.press('Backspace'));
}

/** Waits for the browser's own focus to reach an element. */
export function focusIsOn(target) {
  return eventually(() => target.evaluate((node) => node.matches(':focus'))).toBe(true);
}
