// What users get: the packed package, installed in another folder and run in processes of its own.
import { exec } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import manifest from '../../package.json';
import { tourOrders } from '../orders/tour.js';
import { withNamespaces } from '../support/xaml.js';
import { ENTRY_POINTS, ENTRY_POINT_FILES } from './entry-points.js';
import { LAZY_PROJECT, useAllThatIsLazy } from './lazy-project.js';
import { CHECKOUT, runToEnd, serve, startServer, writeProject } from './projects.js';
import { openSite, openWatched } from './static-site.js';

const INSTALL = 'install --ignore-scripts --prefer-offline --no-audit --no-fund';
/** As docs/command-line.md gives it, for an application that prints. */
const POLICY = "default-src 'self'; img-src 'self' data: blob:";
const SLOW = { timeout: 300_000 };

async function npm(command, cwd) {
  return (await promisify(exec)(`npm --silent ${command}`, { cwd })).stdout.trim();
}

async function expectGreeting(page) {
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await page.getByText('Hello, Ada!').waitFor();
}

let archive, browser, folder, installed;

// Each project finds the package in the folder above it, which spares further installs.
beforeAll(async () => {
  folder = writeProject({
    'package.json': '{ "type": "module" }',
    'Wpf/App.xaml': '<Application/>',
    'Wpf/Size.cs': 'enum Size { Small }',
    ...ENTRY_POINT_FILES,
  });
  archive = join(folder, await npm(`pack --ignore-scripts --pack-destination "${folder}"`, CHECKOUT));
  await npm(`${INSTALL} "${archive}"`, folder);
  installed = join(folder, 'node_modules/xamlet/bin/xamlet.js');
  cpSync(join(CHECKOUT, 'examples/orders'), join(folder, 'orders'), { recursive: true });
  cpSync(join(CHECKOUT, 'node_modules/zod'), join(folder, 'node_modules/zod'), { recursive: true });
  cpSync(writeProject(LAZY_PROJECT), join(folder, 'lazy'), { recursive: true });
  browser = await launchBrowser();
}, 600_000);
afterAll(() => browser?.close());

test('it starts a project on which every command works', SLOW, async () => {
  await npm('exec xamlet new shop', folder);
  const project = join(folder, 'shop');
  const read = (path) => readFileSync(join(project, path), 'latin1');

  expect(JSON.parse(read('package.json')).dependencies.xamlet).toMatch(/^file:.*\.tgz$/);
  expect(await npm('run check', project)).toContain('Checked 2 XAML files: no errors');
  const tested = await runToEnd(join(CHECKOUT, 'node_modules/vitest/vitest.mjs'), ['run'], project);
  expect(tested).toEqual({ code: 0, output: expect.stringContaining('2 passed') });
  await npm('run build', project);
  const { url } = await serve(project, installed);
  const [served, built] = await Promise.all([browser.newPage(), openSite(browser, join(project, 'dist'))]);
  await served.goto(url);
  for (const page of [served, built.page]) await expectGreeting(page);
  expect(built.problems).toEqual([]);

  writeFileSync(
    join(folder, 'Letter.xaml'),
    withNamespaces('<FlowDocument><Paragraph>Dear Ada</Paragraph></FlowDocument>'),
  );
  writeFileSync(join(folder, 'Hello.xaml'), withNamespaces('<Grid><Button Name="hello" Margin="20"/></Grid>'));
  for (const args of [
    'print ../Letter.xaml --out letter.pdf',
    'print ../Letter.xaml --out letter.xps',
    'snapshot ../Hello.xaml --out out',
    'import ../Wpf imported',
  ])
    expect(await runToEnd(installed, args.split(' '), project)).toMatchObject({ code: 0 });
  expect(read('letter.pdf')).toMatch(/^%PDF/);
  expect(read('letter.xps')).toMatch(/^PK/);
  expect(JSON.parse(read('out/Hello.snapshot.json'))).toEqual({ frames: [{ hello: [{ box: [20, 20, 760, 560] }] }] });
  expect(read('imported/Size.ts')).toContain("Small = 'Small'");
  expect((await runToEnd(installed, ['--version'], project)).output.trim()).toBe(manifest.version);
  const help = (await runToEnd(installed, ['--help'], project)).output;
  expect(help.match(/(?<=^  xamlet )\w+/gm), 'the commands that were run above').toEqual([
    'new',
    'import',
    'run',
    'check',
    'build',
    'snapshot',
    'print',
  ]);
});

test('what only snapshot and import need is no package of its own', () => {
  for (const name of ['playwright-core', 'web-tree-sitter'])
    expect(existsSync(join(folder, 'node_modules', name))).toBe(false);
});

test('it asks for the versions of Node that Vite does', () => {
  const vite = JSON.parse(readFileSync(join(CHECKOUT, 'node_modules/vite/package.json'), 'utf8'));
  expect(manifest.engines).toEqual(vite.engines);
});

const oldest = (name) => `${name}@${manifest.dependencies[name].slice(1)}`;

test.each([
  ['shares the oldest Vite and TypeScript that it admits', `${oldest('vite')} ${oldest('typescript')}`, false],
  ['brings its own Vite and TypeScript to a project that has other majors', 'vite@7 typescript@5', true],
])('it %s', SLOW, async (_, packages, hasOwn) => {
  const project = writeProject({ 'package.json': '{ "type": "module" }' });
  await npm(`${INSTALL} --save-exact ${packages}`, project);
  await npm(`${INSTALL} "${archive}"`, project);
  for (const name of ['vite', 'typescript'])
    expect(existsSync(join(project, 'node_modules/xamlet/node_modules', name))).toBe(hasOwn);
  await npm('exec xamlet new shop', project);
  expect(await npm('run check', join(project, 'shop'))).toContain('no errors');
  expect(await runToEnd('node_modules/xamlet/bin/xamlet.js', ['build', 'shop', '--out', 'site'], project)).toEqual({
    code: 0,
    output: expect.stringMatching(/^Wrote/),
  });
  const { page, problems } = await openSite(browser, join(project, 'site'));
  await expectGreeting(page);
  expect(problems).toEqual([]);
});

test('each entry point has a program below', () => {
  expect(new Set(ENTRY_POINTS.map(({ entry }) => entry))).toEqual(new Set(Object.keys(manifest.exports)));
});

test.each(ENTRY_POINTS)('in a fresh Node, $entry $does', async ({ code, prints }) => {
  writeFileSync(join(folder, 'program.js'), code);
  expect(await runToEnd('program.js', [], folder)).toEqual({ code: 0, output: `${prints}\n` });
});

async function openBuilt(name, policy?) {
  const site = join(folder, name, 'dist');
  expect(await runToEnd(installed, ['build', name, '--out', site], folder)).toEqual({
    code: 0,
    output: expect.stringMatching(/^Wrote/),
  });
  return openSite(browser, site, { policy });
}

async function openServed(name) {
  return openWatched(browser, (await serve(join(folder, name), installed)).url);
}

async function openWithVite(name) {
  const vite = join(folder, 'node_modules/vite/bin/vite.js');
  const { url } = await startServer(vite, ['--host', '127.0.0.1', '--port', '0'], join(folder, name));
  return openWatched(browser, url);
}

test.each([
  ['under a cold xamlet run', () => openServed('orders')],
  ['as a build under the documented policy', () => openBuilt('orders', POLICY)],
])('the order book works %s, export included', SLOW, async (_, open) => {
  const { page, problems } = await open();
  await tourOrders(page);
  expect(problems).toEqual([]);
});

test.each([
  ['under a cold xamlet run', () => openServed('lazy')],
  ['under a cold Vite with the plugin', () => openWithVite('lazy')],
  ['in a build under the strictest policy', () => openBuilt('lazy')],
])('all that loads on first use does so %s, and the page stays', SLOW, async (_, open) => {
  const { page, problems } = await open();
  await useAllThatIsLazy(page);
  expect(problems).toEqual([]);
});
