import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { productionConfig } from '../../bench/bundle.js';

const ENTRY = `import { run } from 'xamlet'; import App from '/App.xaml'; await run(new App());`;
const PAGE =
  '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="main.js"></script>';

/**
 * Serves a production build of the gallery, which shows that the build keeps the services that a page injects, and
 * which opens far sooner than `xamlet run`. Returns a function that opens the page of a folder.
 */
export function useBuiltGallery() {
  const outDir = mkdtempSync(join(tmpdir(), 'xamlet-gallery-'));
  let server;
  let ownBrowser;

  beforeAll(async () => {
    const config = productionConfig('examples/gallery', outDir);
    config.plugins.push({
      name: 'entry',
      resolveId: (id) => (id.endsWith('gallery-entry.js') ? id : undefined),
      load: (id) => (id.endsWith('gallery-entry.js') ? ENTRY : undefined),
    });
    config.build.rolldownOptions = { input: 'gallery-entry.js', output: { entryFileNames: 'main.js' } };
    [ownBrowser] = await Promise.all([launchBrowser(), build(config)]);
    writeFileSync(join(outDir, 'index.html'), PAGE);
    server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  });

  afterAll(async () => {
    await ownBrowser?.close();
    await server?.close();
    rmSync(outDir, { recursive: true });
  });

  return async (folder, browser = ownBrowser) => {
    const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
    const problems = [];
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => problems.push(error.message));
    // The browser logs each request that fails, which some tests bring about.
    page.on('console', (message) => message.args().length > 0 && problems.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(`${server.resolvedUrls.local[0]}#${folder}`);
    const live = page.getByTestId('live');
    return { page, live, ...partsOf(live) };
  };
}

export function partsOf(area) {
  return {
    shows: (text) => area.getByText(text, { exact: true }).waitFor(),
    lacks: (text) => area.getByText(text, { exact: true }).waitFor({ state: 'detached' }),
    button: (name) => area.getByRole('button', { name, exact: true }),
    field: (name) => area.getByRole('textbox', { name, exact: true }),
  };
}
