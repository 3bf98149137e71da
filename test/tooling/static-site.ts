import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { listen } from '../support/http-server.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

/** Serves a built folder as a plain web server would: under a path, and with a strict policy unless told otherwise. */
async function serveSite(folder, { base = '/some/path/', policy = "default-src 'self'" } = {}) {
  const requests = [];
  const origin = await listen(({ url }, response) => {
    const file = join(folder, decodeURIComponent(url.slice(base.length)) || 'index.html');
    requests.push(url);
    if (!url.startsWith(base) || !existsSync(file)) return response.writeHead(404).end();
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    return response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': policy }).end(readFileSync(file));
  });
  return { url: origin + base, requests };
}

/** Opens a page that notes all that it logs or throws, and each time that it loads again. */
export async function openWatched(browser, url) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.text().startsWith('[vite] connect') || problems.push(message.text()));
  onTestFinished(() => page.close());
  await page.goto(url, { waitUntil: 'commit' });
  page.on('request', (request) => request.isNavigationRequest() && problems.push('The page loaded again.'));
  await page.waitForLoadState();
  return { page, problems };
}

export async function openSite(browser, folder, options?) {
  const { url, requests } = await serveSite(folder, options);
  return { ...(await openWatched(browser, url)), requests };
}
