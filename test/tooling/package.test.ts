import { exec } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { withNamespaces } from '../support/xaml.js';
import { CHECKOUT, runToEnd, serve, writeProject } from './projects.js';
import { openSite } from './static-site.js';

const INSTALL = 'install --ignore-scripts --prefer-offline --no-audit --no-fund';

async function npm(command, cwd) {
  return (await promisify(exec)(`npm --silent ${command}`, { cwd })).stdout.trim();
}

async function expectGreeting(page) {
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await page.getByText('Hello, Ada!').waitFor();
}

test(
  'the packed package, installed elsewhere, starts a project on which every command works',
  { timeout: 600_000 },
  async () => {
    const folder = writeProject({
      'package.json': '{}',
      'Wpf/App.xaml': '<Application/>',
      'Wpf/Size.cs': 'enum Size { Small }',
    });
    await npm(`${INSTALL} ./${await npm(`pack --ignore-scripts --pack-destination "${folder}"`, CHECKOUT)}`, folder);
    await npm('exec xamlet new shop', folder);
    const project = join(folder, 'shop');
    // The project finds the package in the folder above it, which spares a second install.
    const installed = join(folder, 'node_modules/xamlet/bin/xamlet.js');
    const read = (path) => readFileSync(join(project, path), 'latin1');

    expect(JSON.parse(read('package.json')).dependencies.xamlet).toMatch(/^file:.*\.tgz$/);
    expect(await npm('run check', project)).toContain('Checked 2 XAML files: no errors');
    const tested = await runToEnd(join(CHECKOUT, 'node_modules/vitest/vitest.mjs'), ['run'], project);
    expect(tested).toEqual({ code: 0, output: expect.stringContaining('2 passed') });
    await npm('run build', project);
    const [browser, { url }] = await Promise.all([launchBrowser(), serve(project, installed)]);
    onTestFinished(() => browser.close());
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
      'snapshot ../Hello.xaml --out out',
      'import ../Wpf imported',
    ])
      expect(await runToEnd(installed, args.split(' '), project)).toMatchObject({ code: 0 });
    expect(read('letter.pdf')).toMatch(/^%PDF/);
    expect(JSON.parse(read('out/Hello.snapshot.json'))).toEqual({ frames: [{ hello: [{ box: [20, 20, 760, 560] }] }] });
    expect(read('imported/Size.ts')).toContain("Small = 'Small'");
  },
);
