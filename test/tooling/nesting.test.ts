// Each command runs in a fresh process, whose code takes the most stack because none of it has been optimised.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { DEEP_FILES, deepTree } from '../support/nesting.js';
import { CHECKOUT, linkPackage, runToEnd, serve, writeProject, XAMLET } from './projects.js';
import { TYPESCRIPT_PROJECT } from './typescript-project.js';

const names = Object.keys(DEEP_FILES);
const { 'package.json': manifest, 'tsconfig.json': settings } = TYPESCRIPT_PROJECT;

/** An application that shows a view of each shape. */
const application = (depth) => ({
  'App.xaml': '<Application x:Class="Tests.App" StartupUri="Main.xaml"/>',
  'Main.xaml': `<Window x:Class="Tests.Main"><UniformGrid>${names.map((name) => `<local:${name}/>`).join('')}</UniformGrid></Window>`,
  ...Object.fromEntries(
    names.map((name) => [
      `${name}.xaml`,
      `<UserControl x:Class="Tests.${name}">${DEEP_FILES[name](depth - 1)}</UserControl>`,
    ]),
  ),
});
const project = (depth) =>
  linkPackage(writeProject({ ...application(depth), 'package.json': manifest ?? '{}', 'tsconfig.json': settings }));

const TREES = {
  'Grids.xaml': (levels) => deepTree('<Grid RowDefinitions="Auto,*" ColumnDefinitions="*">', levels),
  'Layers.xaml': (levels) => deepTree('<Border Background="Red" ClipToBounds="True" Opacity="0.999">', levels),
};

test.each([
  ['xamlet check', XAMLET, ['check']],
  ['xamlet build', XAMLET, ['build', '--out', 'site']],
  ["the editor's content mapper", join(CHECKOUT, 'node_modules/typescript/bin/tsc'), ['--runExternalCode']],
])('%s takes files at the limit of nesting, and names the limit for deeper ones', async (_, script, args) => {
  expect(await runToEnd(script, args, project(400))).toMatchObject({ code: 0 });
  const { code, output } = await runToEnd(script, args, project(401));
  expect(code).not.toBe(0);
  expect(output).toMatch(/\.xaml.* Elements nest more than 400 deep/);
});

test('xamlet import keeps files at the limit of nesting whole, and names the limit for deeper ones', async () => {
  const folder = writeProject({
    'Shop/Shop.csproj':
      '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><UseWPF>true</UseWPF></PropertyGroup></Project>',
    'Shop/Grids.xaml': DEEP_FILES.Grids(400),
    'Shop/Over.xaml': DEEP_FILES.Grids(401),
  });
  const { output } = await runToEnd(XAMLET, ['import', 'Shop', 'Port'], folder);
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  expect(read('Port/Grids.xaml')).toBe(read('Shop/Grids.xaml'));
  expect(output + read('Port/PORTING.md')).toMatch(/Over.xaml.*Elements nest more than 400 deep/s);
  expect(output + read('Port/PORTING.md')).not.toMatch(/call stack/);
});

test('xamlet run shows files at the limit of nesting', async () => {
  const { url } = await serve(project(400));
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await page.goto(url);
  await expect.poll(() => page.getByText('deep').count(), { timeout: 40_000 }).toBe(names.length);
  expect(errors).toEqual([]);
});

test('xamlet snapshot takes trees just under the limit of depth, and names the limit for deeper ones', async () => {
  const files = Object.entries(TREES).map(([name, tree]) => [name, tree(995)]);
  const folder = writeProject({ ...Object.fromEntries(files), 'Over.xaml': TREES['Grids.xaml'](1002) });
  const { output } = await runToEnd(XAMLET, ['snapshot', '.', '--out', 'out'], folder);
  expect(output).toContain('2 of 3 snapshots written');
  expect(output).toContain('Over.xaml: Elements nest more than 1000 deep');
});

test.each(['pdf', 'xps'])('xamlet print does the same, as %s', async (type) => {
  const print = (xaml) => runToEnd(XAMLET, ['print', 'A.xaml', '--out', `A.${type}`], writeProject({ 'A.xaml': xaml }));
  for (const xaml of [TREES['Grids.xaml'](995), TREES['Layers.xaml'](995), DEEP_FILES.Blocks(400)])
    expect(await print(xaml)).toEqual({ code: 0, output: expect.stringContaining('Wrote 1 page') });
  expect((await print(TREES['Grids.xaml'](1002))).output).toContain('Elements nest more than 1000 deep');
});
