import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { CHECKOUT, runToEnd, serve, writeProject } from './projects.js';

test('the packed package, installed elsewhere, snapshots and runs a view', { timeout: 300_000 }, async () => {
  const folder = writeProject({
    'package.json': '{}',
    'Hello.xaml': '<Grid><Button Name="hello" Content="Hello" Margin="20"/></Grid>',
  });
  const npm = (command, cwd) => execSync(`npm ${command} --ignore-scripts --silent`, { cwd, encoding: 'utf8' }).trim();
  const tarball = npm(`pack --pack-destination "${folder}"`, CHECKOUT);
  npm(`install ./${tarball} --prefer-offline --no-audit --no-fund`, folder);
  const installed = join(folder, 'node_modules/xamlet/bin/xamlet.js');

  expect(await runToEnd(installed, ['snapshot', 'Hello.xaml', '--out', 'out'], folder)).toMatchObject({ code: 0 });
  expect(JSON.parse(readFileSync(join(folder, 'out/Hello.snapshot.json'), 'utf8'))).toEqual({
    frames: [{ hello: [{ box: [20, 20, 760, 560] }] }],
  });

  const [browser, { url }] = await Promise.all([launchBrowser(), serve(join(folder, 'Hello.xaml'), installed)]);
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 400, height: 300 } });
  await page.goto(url);
  expect(await page.getByRole('button', { name: 'Hello' }).boundingBox()).toEqual({
    x: 20,
    y: 20,
    width: 360,
    height: 260,
  });
});
