import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { runToEnd, writeProject, XAMLET } from '../tooling/projects.js';
import { openSite } from '../tooling/static-site.js';

const PROJECT = {
  'App.xaml': '<Application/>',
  'index.html':
    '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body><script type="module" src="./main.js"></script>',
  'main.js': `import * as xamlet from 'xamlet';
    const namespaces = ' xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" xmlns:xl="urn:xamlet"';
    const parse = (text) => xamlet.XamlReader.parse(text.replace(/<\\w+/, '$&' + namespaces));
    Object.assign(globalThis, { xamlet, parse });`,
};

/**
 * Builds, for the tests of one file, an empty page that has the package as `xamlet` and reads XAML with `parse`.
 * Returns a function that opens it. A test fails if the page logs anything that it leaves in `problems`.
 */
export function useReaderSite() {
  let browser, site;
  beforeAll(async () => {
    const root = writeProject(PROJECT);
    site = join(root, 'dist');
    [browser] = await Promise.all([launchBrowser(), runToEnd(XAMLET, ['build', '--out', site], root)]);
  });
  afterAll(() => browser.close());

  return async (policy = '') => {
    const opened = await openSite(browser, site, { policy });
    opened.page.setDefaultTimeout(10_000);
    onTestFinished(() => expect(opened.problems).toEqual([]));
    await opened.page.waitForFunction(() => 'parse' in globalThis);
    return opened;
  };
}
