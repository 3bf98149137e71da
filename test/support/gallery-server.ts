import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { productionConfig } from '../../bench/bundle.js';

const ENTRY = `import { run } from 'xamlet'; import App from '/App.xaml'; await run(new App());`;
const PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="main.js"></script>';

async function buildGallery(outDir) {
  const config = productionConfig('examples/gallery', outDir);
  config.plugins.push({
    name: 'entry',
    resolveId: (id) => (id.endsWith('gallery-entry.js') ? id : undefined),
    load: (id) => (id.endsWith('gallery-entry.js') ? ENTRY : undefined),
  });
  config.build.rolldownOptions = { input: 'gallery-entry.js', output: { entryFileNames: 'main.js' } };
  const { output } = await build(config);
  const sheets = output.filter(({ fileName }) => fileName.endsWith('.css'));
  const links = sheets.map(({ fileName }) => `<link rel="stylesheet" href="${fileName}">`);
  writeFileSync(join(outDir, 'index.html'), PAGE + links.join(''));
}

/** Serves one production build of the gallery to all the test files. It is made when a page is first asked for. */
export default async function serveGallery({ provide }) {
  const outDir = mkdtempSync(join(tmpdir(), 'xamlet-gallery-'));
  let building;
  const buildFirst = (_request, _response, next) => void (building ??= buildGallery(outDir)).then(next, next);
  const server = await preview({
    ...productionConfig('examples/gallery', outDir),
    plugins: [{ name: 'build-first', configurePreviewServer: ({ middlewares }) => void middlewares.use(buildFirst) }],
    preview: { host: '127.0.0.1', port: 0 },
  });
  provide('galleryUrl', server.resolvedUrls.local[0]);
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}
