// What a production build downloads later for windows and themes, and how it behaves meanwhile.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { deferred } from '../support/deferred.js';
import { listFiles, runToEnd, writeProject, XAMLET } from './projects.js';
import { openSite } from './static-site.js';

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

async function built(files) {
  const folder = writeProject(files);
  const { code, output } = await runToEnd(XAMLET, ['build', '.', '--out', 'site'], folder);
  expect(code, output).toBe(0);
  return join(folder, 'site');
}

/** The scripts that a page has asked for and that have some text in them. */
function downloadedWith(text, site, requests) {
  return listFiles(site)
    .filter((file) => file.endsWith('.js') && requests.some((url) => url.endsWith(file.replaceAll('\\', '/'))))
    .filter((file) => readFileSync(join(site, file), 'utf8').match(text));
}

const APP = '<Application x:Class="App" StartupUri="Main.xaml"/>';
const appWith = (members) => `import Base from './App.xaml';\nexport default class App extends Base { ${members} }`;
const MAIN = `import Base from './Main.xaml';
export default class Main extends Base {
  constructor() {
    super();
    Object.assign(globalThis, { main: this, app: Application.current });
  }
}`.replace('\n', "\nimport { Application } from 'xamlet';\n");

test('a dialog is modal and takes keys before its frame has come, and is first seen in that frame', async () => {
  const site = await built({
    'App.xaml': APP,
    'Main.xaml': `<Window x:Class="Main" Icon="{Binding}">
      <Window.Resources>
        <Window x:Key="Ask" Title="Ask" Width="300" Height="200">
          <TextBox/>
        </Window>
      </Window.Resources>
      <TextBlock Text="Main"/>
    </Window>`,
    'Main.xaml.ts': MAIN,
  });
  const { page, problems, requests } = await openSite(browser, site);
  await page.getByText('Main').waitFor();
  expect(downloadedWith('window-frame.theme.xaml', site, requests)).toEqual([]);

  const held = deferred();
  await page.route('**/*.js', (route) => held.promise.then(() => route.continue()));
  const state = await page.evaluate(`
    const ask = (globalThis.ask = main.resources.get('Ask'));
    globalThis.events = [];
    for (const name of ['activated', 'loaded', 'unloaded', 'contentRendered', 'isVisibleChanged'])
      ask.addHandler(ask.constructor[name + 'Event'], () => events.push(name));
    globalThis.answer = ask.showDialog();
    ask.content.focus();
    [ask.isActive, ask.isVisible, main.isActive, main.activate(), app.windows.length]`);
  expect(state).toEqual([true, true, false, false, 2]);
  const box = page.getByRole('textbox');
  await expect.poll(() => page.evaluate('document.activeElement.localName')).toBe('input');
  await page.keyboard.type('ab');
  const isSeen = () => box.evaluate((input) => input.checkVisibility({ opacityProperty: true }));
  const before = await box.boundingBox();
  expect(await isSeen()).toBe(false);

  held.resolve();
  const frame = await page.getByRole('dialog', { name: 'Ask' }).boundingBox();
  const inside = await page.evaluate(
    '(({ x, y }) => [x, y, ask.actualWidth, ask.actualHeight])(ask.transformToAncestor().transform({ x: 0, y: 0 }))',
  );
  expect(inside).toEqual([frame.x + 8, frame.y + 31, 284, 161]);
  await page.keyboard.type('c');
  expect([await box.inputValue(), await isSeen(), await box.boundingBox()]).toEqual(['abc', true, before]);
  expect(await page.evaluate('events')).toEqual(['isVisibleChanged', 'activated', 'loaded', 'contentRendered']);
  await page.getByRole('button', { name: 'Close' }).click();
  expect(await page.evaluate('answer')).toBe(false);

  await page.evaluate("main.dataContext = 'blank.svg?bound'");
  await expect.poll(() => page.locator('link[rel=icon]').getAttribute('href')).toContain('blank.svg?bound');
  expect(downloadedWith('.fluent.xaml', site, requests)).toEqual([]);
  expect(problems).toEqual([]);
});

const THEMED = {
  'Main.xaml': `<Window x:Class="Main">
    <Window.Resources>
      <Border x:Key="page" Background="{StaticResource {x:Static SystemColors.WindowBrushKey}}"/>
      <DataTemplate DataType="{x:Type local:Report}"><local:ReportView/></DataTemplate>
    </Window.Resources>
    <StackPanel><Button Name="ok" Content="OK"/><ContentControl Name="later"/></StackPanel>
  </Window>`,
  'Main.xaml.ts': `${MAIN}\nimport { Report } from './report';\nObject.assign(globalThis, { Report });`,
  'report.ts': 'export class Report {}',
  'ReportView.xaml': `<UserControl x:Class="Tests.ReportView">
    <CheckBox Content="Paid"/>
  </UserControl>`,
};

/** The heights of a button in the first view, and of a check box in one that is fetched later. */
async function heightsIn(page) {
  const button = await page.getByRole('button').boundingBox();
  await page.evaluate('void (main.later.content = new Report())');
  return [button.height, (await page.getByRole('checkbox').boundingBox()).height];
}

test('Fluent that code asks for at the start looks as it does when XAML asks, also in later views', async () => {
  const byXaml = await built({ ...THEMED, 'App.xaml': APP.replace('/>', ' ThemeMode="Dark"/>') });
  const byCode = await built({
    ...THEMED,
    'App.xaml': APP,
    'App.xaml.ts': appWith(`protected override onStartup(): void {
      if (!location.hash) Reflect.set(this, 'theme' + 'Mode', 'Dark');
    }`),
  });
  const first = await openSite(browser, byXaml);
  await first.page.getByRole('button').waitFor();
  expect(downloadedWith('check-box.fluent.xaml', byXaml, first.requests)).toEqual([]);
  const fluent = await heightsIn(first.page);

  const { page, problems, requests } = await openSite(browser, byCode);
  expect(await heightsIn(page)).toEqual(fluent);
  expect(downloadedWith('slider.fluent.xaml', byCode, requests)).toEqual([]);
  expect([...first.problems, ...problems]).toEqual([]);

  requests.length = 0;
  await page.evaluate("location.hash = 'plain'");
  await page.reload();
  const standard = await heightsIn(page);
  expect(standard.map((height, i) => height < fluent[i])).toEqual([true, true]);
  expect(downloadedWith(/\.fluent\.xaml|TextFillColorPrimary/, byCode, requests)).toEqual([]);
  await page.evaluate("app.themeMode = 'Light'");
  await expect.poll(() => page.evaluate('main.fontSize')).toBe(14);
});

test("a StaticResource that misses Fluent says so, and the application hears of its page's focus", async () => {
  const site = await built({
    ...THEMED,
    'App.xaml': APP.replace('/>', ' Deactivated="onLeft"/>'),
    'App.xaml.ts': appWith("onLeft(): void { document.title = 'Left'; }"),
  });
  const { page, problems } = await openSite(browser, site);
  await page.getByRole('button').waitFor();
  await page.evaluate("app.themeMode = 'Dark'; void new main.constructor().resources.get('page')");
  await expect.poll(() => problems).toEqual([expect.stringMatching(/^Main\.xaml:3:\d+ .* before Fluent had been/)]);
  expect(await page.evaluate("dispatchEvent(new Event('blur')); document.title")).toBe('Left');
});

test.each([
  [
    'a StaticResource for one of its keys',
    { 'Key.xaml': '<Button Style="{StaticResource AccentButtonStyle}"/>' },
    "import Key from './Key.xaml';",
  ],
  [
    'a style that is based on a default one',
    {
      'Key.xaml':
        '<ResourceDictionary><Style TargetType="Button" BasedOn="{StaticResource {x:Type Button}}"/></ResourceDictionary>',
    },
    "import Key from './Key.xaml';",
  ],
  ['XamlReader', {}, "import { XamlReader as Key } from 'xamlet';"],
])('with %s, setting themeMode takes effect at once', async (_, files, line) => {
  const site = await built({
    ...files,
    'App.xaml': APP,
    'Main.xaml': '<Window x:Class="Main"><Button Content="OK"/></Window>',
    'Main.xaml.ts': `${line}\n${MAIN}\nObject.assign(globalThis, { Key });`,
  });
  const { page, problems } = await openSite(browser, site);
  await page.getByRole('button').waitFor();
  const found = "app.themeMode = 'Dark'; [main.fontSize, String(main.findResource('TextFillColorPrimary'))]";
  expect(await page.evaluate(found)).toEqual([14, '#FFFFFFFF']);
  expect(problems).toEqual([]);
});
