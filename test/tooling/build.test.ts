import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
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

const PLAIN = {
  'App.xaml': '<Application StartupUri="Shell.xaml"/>',
  'Shell.xaml': '<Window><TextBlock Text="It runs"/></Window>',
};

function contentsOf(folder) {
  const read = (path) => (statSync(path).isFile() ? readFileSync(path, 'latin1') : null);
  return listFiles(folder).map((name) => [name, read(join(folder, name))]);
}

test('a build into a folder of sources is refused, however the folder is named', async () => {
  const root = writeProject({
    ...PLAIN,
    'Models/Deep/order.ts': 'export class Order {}',
    'Images/logo.png': picture(1, 1),
    'Old/.xamlet-build': 'index.html',
    'Old/added.ts': '',
    'Data/rates.json': '[1]',
    'Shell.xaml.ts': `import View from './Shell.xaml'; import rates from './Data/rates.json';
      export default class Shell extends View { rates = rates; }`,
  });
  symlinkSync(join(root, 'Models'), join(root, 'link'), 'junction');
  const before = listFiles(root);
  for (const out of ['.', '..', 'Models', 'link', 'Images', 'Old', 'Data'])
    expect(await runToEnd(XAMLET, ['build', '--out', out], root), out).toEqual({
      code: 2,
      output: expect.stringMatching(/holds (the project's )?sources/),
    });
  expect(listFiles(root)).toEqual(before);
});

test.skipIf(process.platform === 'win32')('a build that cannot finish writing changes nothing', async () => {
  const root = writeProject({
    ...PLAIN,
    'site/.xamlet-build': 'index.html\nold.js',
    'site/index.html': 'old',
    'site/old.js': '',
  });
  const before = contentsOf(root);
  for (const out of ['site', 'new/site']) {
    const capped = [
      '-c',
      `trap '' XFSZ; ulimit -f 50; exec "$@"`,
      'sh',
      process.execPath,
      XAMLET,
      'build',
      '--out',
      out,
    ];
    expect(spawnSync('sh', capped, { cwd: root, encoding: 'utf8' })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/could not be written to '(new\/)?site'.*too large/),
    });
  }
  expect(contentsOf(root)).toEqual(before);
});

test('a build that cannot put a file in its place puts the earlier ones back', async () => {
  const root = writeProject({
    ...PLAIN,
    'site/.xamlet-build': 'blank.svg\nindex.html',
    'site/blank.svg': 'old',
    'site/index.html/in-the-way': '',
  });
  const before = contentsOf(root);
  expect(await runToEnd(XAMLET, ['build', '--out', 'site'], root)).toMatchObject({ code: 1 });
  expect(contentsOf(root)).toEqual(before);
});

test.each([
  ['no script', '<noscript>Needs JavaScript</noscript>', 'has added one'],
  ['a script that does something else', '<script type="module" src="./count.js"></script>', 'has added one'],
  ['a script that is no module', '<script src="./count.js"></script>', "'./count.js', which is not in the build"],
])('an index.html with %s still starts the application', async (_, body, note) => {
  const root = writeProject({
    ...PLAIN,
    'index.html': `<!doctype html><body>${body}</body>`,
    'count.js': 'window.visits = 1;',
  });
  expect(await runToEnd(XAMLET, ['build', '--out', 'site'], root)).toEqual({
    code: 0,
    output: expect.stringContaining(note),
  });
  await (await openSite(browser, join(root, 'site'))).page.getByText('It runs').waitFor();
});

test('a build that would show nothing is refused', async () => {
  const root = writeProject({ 'App.xaml': '<Application/>', 'Styles.xaml': '<ResourceDictionary/>' });
  expect((await runToEnd(XAMLET, ['build', '--out', 'site'], root)).output).toContain('has no view to show');
  expect((await runToEnd(XAMLET, ['build', 'Styles.xaml', '--out', 'site'], root)).output).toContain('nothing to show');
  expect(existsSync(join(root, 'site'))).toBe(false);
});

test('a page whose script never runs the application gets a warning', async () => {
  const root = writeProject({
    ...PLAIN,
    'index.html': `<script type="module">import App from './App.xaml'; new App();</script>`,
  });
  expect((await runToEnd(XAMLET, ['build', '--out', 'site'], root)).output).toContain('Call run(new App())');
});
