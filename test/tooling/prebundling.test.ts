import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser, LAZY_LIBRARIES } from '#layers/tooling';
import { LAZY_PROJECT, useAllThatIsLazy } from './lazy-project.js';
import { CHECKOUT, listFiles, serve, writeProject } from './projects.js';
import { openWatched } from './static-site.js';

test('a development server is told of every library that a page can load', () => {
  const dist = join(CHECKOUT, 'dist');
  const runtime = listFiles(dist).filter((path) => /^(?!bundled|tooling|testing|node).*\.js$/.test(path));
  const imported = runtime.flatMap(
    (path) =>
      readFileSync(join(dist, path), 'utf8').match(/(?<=(?:^(?:import|export) .* from |\bimport\()')[^.][^']*/gm) ?? [],
  );
  expect(new Set(imported)).toEqual(new Set([...LAZY_LIBRARIES, 'alien-signals/system', 'bidi-js']));
});

test('under a cold xamlet run from a checkout, nothing that loads on first use reloads the page', async () => {
  const [browser, { url, output }] = await Promise.all([launchBrowser(), serve(writeProject(LAZY_PROJECT))]);
  onTestFinished(() => browser.close());
  const { page, problems } = await openWatched(browser, url);
  await useAllThatIsLazy(page);
  expect([problems, output()]).toEqual([[], `Running at ${url}\n`]);
}, 180_000);
