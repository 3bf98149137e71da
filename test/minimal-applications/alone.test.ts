// A production build must keep all that an application can reach, however it reaches it. So each case here is an application
// and a build of its own, which uses one thing, and where it can does so from a library that imports nothing.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { partsOf } from '../support/built-gallery.js';
import { serveApplication } from './application.js';
import { documents } from './documents.js';
import { drawing } from './drawing.js';
import { elements } from './elements.js';
import { input } from './input.js';
import { services } from './services.js';
import { text } from './text.js';
import { windows } from './windows.js';

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());

describe.for(Object.entries({ elements, input, drawing, text, windows, services, documents }))('%s', ([, cases]) => {
  test.for(Object.entries(cases))('%s', async ([, application], { onTestFinished }) => {
    const url = await serveApplication(application);
    const page = await browser.newPage({ viewport: { width: 500, height: 400 }, ...application.browser });
    const problems = [];
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await application.prepare?.(page);
    await page.goto(url);
    await application.check({ page, ...partsOf(page) });
  });
});
