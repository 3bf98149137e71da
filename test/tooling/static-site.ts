import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { onTestFinished } from 'vitest';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

/** Opens a built folder as a plain web server would have it: under a path, and with a strict policy unless told otherwise. */
export async function openSite(browser, folder, { base = '/some/path/', policy = "default-src 'self'" } = {}) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    const file = join(folder, decodeURIComponent(url.slice(base.length)) || 'index.html');
    requests.push(url);
    if (!url.startsWith(base) || !existsSync(file)) return response.writeHead(404).end();
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    return response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': policy }).end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    server.close();
  });
  await page.goto(`http://127.0.0.1:${server.address().port}${base}`);
  return { page, problems, requests };
}
