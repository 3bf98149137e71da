import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { listFiles, picture, runToEnd, writeProject, XAMLET } from './projects.js';
import { openSite } from './static-site.js';

const SHELL = {
  'App.xaml': '<Application StartupUri="Shell.xaml"/>',
  'Shell.xaml': `<Window Title="Shell"><Window.DataContext><local:Pages/></Window.DataContext>
    <Window.Resources><DataTemplate DataType="{x:Type local:Report}"><local:ReportView/></DataTemplate></Window.Resources>
    <StackPanel>
      <Image Source="logo.png" Width="16"/><Ellipse Fill="Red" Height="9"/><TextBox Text="a"/>
      <Button Content="Open" Command="{Binding OpenCommand}"/><ContentControl Content="{Binding Current}"/>
    </StackPanel></Window>`,
  'ReportView.xaml': `<UserControl x:Class="Tests.ReportView"><Label Content="{Binding Number}" ContentStringFormat="Report {0}"/></UserControl>`,
  'pages.ts': `import { command, observable } from 'xamlet/mvvm';
    export class Report { constructor(readonly number: number) {} }
    export class Pages {
      @observable accessor current: Report | null = null;
      openCommand = command(() => (this.current = new Report((this.current?.number ?? 0) + 1)));
    }`,
  'logo.png': picture(16, 16),
};

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

test('a build runs under any path and a strict policy, and fetches a view when it is first shown', async () => {
  const root = writeProject({
    ...SHELL,
    'site/.xamlet-build': 'assets/old.js\n../App.xaml',
    'site/assets/old.js': '',
    'site/robots.txt': '',
  });
  expect(await runToEnd(XAMLET, ['build', '--out', 'site'], root)).toMatchObject({ code: 0 });
  expect(['site/assets/old.js', 'site/robots.txt', 'App.xaml'].map((path) => existsSync(join(root, path)))).toEqual([
    false,
    true,
    true,
  ]);

  const { page, problems, requests } = await openSite(browser, join(root, 'site'));
  const open = page.getByRole('button', { name: 'Open' });
  await open.waitFor();
  await expect.poll(() => page.evaluate(() => document.images[0].naturalWidth)).toBe(16);
  expect(requests.join()).not.toContain('ReportView');
  for (const text of ['Report 1', 'Report 2']) {
    await open.click();
    await page.getByText(text).waitFor();
  }
  expect(requests.join()).toContain('ReportView');
  expect(problems).toEqual([]);
});

test('a fault stops a build at its place, and the folder stays as it was', async () => {
  const root = writeProject({
    ...SHELL,
    'ReportView.xaml': '<UserControl x:Class="Tests.ReportView">\n<local:Chart/></UserControl>',
  });
  const before = listFiles(root);
  expect(await runToEnd(XAMLET, ['build', '--out', 'site'], root)).toEqual({
    code: 1,
    output: expect.stringMatching(/^ReportView.xaml:2:2 The type 'Chart' of Tests is missing.*\n$/),
  });
  expect(listFiles(root)).toEqual(before);
});

test("a build does not write over someone else's site, nor a new project over another", async () => {
  const root = writeProject({ ...SHELL, 'site/index.html': 'mine' });
  expect(await runToEnd(XAMLET, ['build', '--out', 'site'], root)).toEqual({
    code: 2,
    output: expect.stringContaining('no build of Xamlet wrote'),
  });
  writeFileSync(join(root, 'site/App.xaml'), 'mine');
  expect(await runToEnd(XAMLET, ['new', 'site'], root)).toEqual({
    code: 2,
    output: "'site' already has App.xaml. Name a new folder.\n",
  });
  expect([listFiles(join(root, 'site')), readFileSync(join(root, 'site/index.html'), 'utf8')]).toEqual([
    ['App.xaml', 'index.html'],
    'mine',
  ]);
});
