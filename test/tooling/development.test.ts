import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { eventually } from '../support/browser.js';
import { serve, writeProject } from './projects.js';

const counter = (name, source = '') =>
  `<Button Content="{Binding Count${source}}" ContentStringFormat="${name} {0}" Command="{Binding AddCommand${source}}"/>`;

const PROJECT = {
  'App.xaml': `<Application StartupUri="Main.xaml"><Application.Resources><ResourceDictionary>
    <ResourceDictionary.MergedDictionaries><ResourceDictionary Source="Shared.xaml"/></ResourceDictionary.MergedDictionaries>
    </ResourceDictionary></Application.Resources></Application>`,
  'Shared.xaml': `<ResourceDictionary><local:Counter x:Key="shared"/><sys:String x:Key="motto">Slow</sys:String>
    <Style x:Key="wide" TargetType="Label"><Setter Property="Padding" Value="9"/></Style></ResourceDictionary>`,
  'Main.xaml': `<Window x:Class="Tests.Main" Title="First" PreviewKeyDown="OnKey">
    <Window.DataContext><local:Counter/></Window.DataContext>
    <StackPanel Width="300" HorizontalAlignment="Left">
      <Label Name="heading" Content="{StaticResource motto}" Style="{StaticResource wide}" Margin="5"/>
      <TextBlock Text="Before"/>
      ${counter('Own')}${counter('Shared', ', Source={StaticResource shared}')}
      <local:Part Margin="1"/>
      <TextBox Name="note" AutomationProperties.Name="Note"/>
      <Button Name="wired" Content="Wired"/><TextBlock Name="log"/>
      <ContentControl Content="{Binding Element}"/>
      <ListBox ItemsSource="{Binding Sizes}" SelectedItem="{Binding Size}"/><TextBlock Text="{Binding Size, StringFormat=Size {0}}"/>
    </StackPanel></Window>`,
  'Main.xaml.ts': `import { Button } from 'xamlet';
    import View from './Main.xaml';
    export class Main extends View {
      events = '';
      constructor() { super(); this.wired.addHandler(Button.clickEvent, () => this.tell('click')); }
      onKey(_, { key }) { if (key === 'F2') this.tell('key'); }
      tell(event) { this.log.text = this.events += ' ' + event; }
    }`,
  'Part.xaml': `<UserControl x:Class="Tests.Part">${counter('Part')}</UserControl>`,
  'Part.xaml.ts': `import { Counter } from './counter.js';
    import View from './Part.xaml';
    export class Part extends View { constructor() { super(); this.dataContext = new Counter(); } }`,
  'counter.ts': `import { TextBlock } from 'xamlet';
    import { command, observable } from 'xamlet/mvvm';
    export class Counter {
      @observable accessor count = 0;
      @observable accessor size = 'S';
      sizes = ['S', 'M'];
      element = Object.assign(new TextBlock(), { text: 'Borrowed' });
      addCommand = command(() => this.count++);
    }`,
};

let browser, page, root, url;
const errors = [];
const shows = (text) => page.getByText(text, { exact: true }).waitFor();
const click = (name) => page.getByRole('button', { name, exact: true }).click();
const overlay = () => page.locator('vite-error-overlay');

function edit(path, from, to) {
  writeFileSync(join(root, path), readFileSync(join(root, path), 'utf8').replace(from, to));
}

async function expectStateKept() {
  for (const text of ['Own 1', 'Shared 1', 'Part 1', 'Borrowed', 'Size M']) await shows(text);
  expect(await page.getByRole('textbox', { name: 'Note' }).inputValue()).toBe('typed');
  expect(errors.splice(0)).toEqual([]);
}

beforeAll(async () => {
  root = writeProject(PROJECT);
  [browser, { url }] = await Promise.all([launchBrowser(), serve(root)]);
  page = await browser.newPage();

  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(url);
  for (const name of ['Own 0', 'Shared 0', 'Part 0']) await click(name);
  await page.getByRole('option', { name: 'M' }).click();
  await page.getByRole('textbox', { name: 'Note' }).fill('typed');
});
afterAll(() => browser.close());

test('saving a view updates the page, and keeps view models, typed text, the focus and each handler once', async () => {
  edit('Main.xaml', /First(.*)Before(.*)Margin="1"/s, 'Second$1After$2Margin="2"');
  await shows('After');
  await expectStateKept();
  expect(await page.title()).toBe('Second');
  await eventually(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe('Note');
  await click('Wired');
  await page.keyboard.press('F2');
  await shows('click key');
});

test('saving a user control or a dictionary updates its users', async () => {
  edit('Part.xaml', '<Button', '<Button Height="50"');
  await eventually(async () => (await page.getByRole('button', { name: 'Part 1' }).boundingBox())?.height).toBe(50);
  edit('Shared.xaml', 'Slow', 'Steady');
  await shows('Steady');
  await expectStateKept();
});

test.each([
  ['the compiler', 'Txet="After"', "TextBlock has no property 'Txet'"],
  ['loading', 'Text="After" Style="{StaticResource motto}"', 'Main.xaml:5:'],
])('a fault that %s finds shows in an overlay with its line, and nothing is lost', async (_, wrong, message) => {
  edit('Main.xaml', 'Text="After"', wrong);
  await eventually(() => overlay().locator('.message').textContent()).toContain(message);
  expect(await overlay().locator('.frame').textContent()).toContain(`5 |       <TextBlock ${wrong}/>`);
  edit('Main.xaml', wrong, 'Text="After"');
  await overlay().waitFor({ state: 'detached' });
  await expectStateKept();
});

test('the inspector shows a picked element: its place in the tree, its box, its values with their sources, and its data', async () => {
  const { x, y } = await page.getByText('Steady').boundingBox();
  await page.keyboard.press('Control+Shift+X');
  await page.mouse.click(x + 2, y + 2);
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  const row = (name) =>
    inspector
      .getByRole('row')
      .filter({ has: page.getByRole('rowheader', { name, exact: true }) })
      .getByRole('cell')
      .allTextContents();
  expect(await inspector.getByRole('treeitem', { selected: true }).textContent()).toContain('Label #heading');
  expect([await row('Position'), await row('Padding'), await row('count')]).toEqual([
    ['5, 5'],
    ['9,9,9,9', 'Style'],
    ['1'],
  ]);
  expect((await row('DataContext'))[1]).toBe('Inherited');

  await inspector.getByRole('tree').press('ArrowDown');
  await inspector.getByRole('tree').press('ArrowDown');
  expect(await row('Content')).toEqual(['1', expect.stringMatching(/^Local · \{Binding Count\} · Main.xaml:6:/)]);
});

test('the inspector lists the bindings that fail, and leads to their elements', async () => {
  edit('Main.xaml', 'Text="After"', 'Name="broken" Text="{Binding Cuont}"');
  const failure = page.getByRole('list', { name: 'Failing bindings' }).getByRole('button');
  await eventually(() => failure.allTextContents()).toEqual([
    expect.stringMatching(/Main.xaml:5:.*Counter has no property 'Cuont'/),
  ]);
  await failure.click();
  expect(await page.getByRole('treeitem', { selected: true }).textContent()).toContain('TextBlock #broken');
  const { x, y } = await page.getByRole('textbox', { name: 'Note' }).boundingBox();
  await click('Pick');
  await page.mouse.click(x + 9, y + 9);
  expect(await page.getByRole('treeitem', { selected: true }).textContent()).toContain('TextBox #note');
  await click('Close');
  expect(await page.getByRole('tree').count()).toBe(0);
});

test('a page that could not start starts once its fault is corrected', async () => {
  edit('Part.xaml', 'Height', 'Hieght');
  await overlay().waitFor({ state: 'attached' });
  await page.reload();
  await overlay().waitFor({ state: 'attached' });
  edit('Part.xaml', 'Hieght', 'Height');
  await shows('Part 0');
});
