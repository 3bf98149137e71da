import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { productionConfig } from '../../bench/bundle.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { runToEnd, writeProject, XAMLET } from './projects.js';
import { openSite } from './static-site.js';

const HOSTILE_RULES = `* { margin: 7px !important; letter-spacing: 4px !important; text-transform: uppercase !important;
  font-style: italic !important; word-spacing: 9px !important; } div, input { border: 3px solid red !important; padding: 5px !important; }`;

const PAGE = {
  'App.xaml': '<Application/>',
  'index.html': `<!doctype html><link rel="icon" href="data:,"><p class="xamlet"><b>Their text</b></p>
    <level-meter max-level="3"></level-meter><script type="module" src="./main.ts"></script>`,
  'main.ts': `import { defineElement } from 'xamlet';
    import { Meter } from './Meter.xaml';
    document.querySelector('level-meter').dataContext = { name: 'Tank' };
    addEventListener('level-raised', ({ detail }) => (document.title = 'Raised to ' + detail.source.maxLevel));
    defineElement('level-meter', Meter, { properties: [Meter.maxLevelProperty], events: [Meter.levelRaisedEvent] });`,
  'Meter.xaml': `<StackPanel x:Class="Tests.Meter" Name="meter" Width="200">
    <TextBlock Text="{Binding MaxLevel, ElementName=meter, StringFormat=Up to {0}}"/>
    <TextBox Text="{Binding Name, UpdateSourceTrigger=PropertyChanged}"/><TextBlock Text="{Binding Name}"/>
    <Button Content="Raise" Click="Raise"/></StackPanel>`,
  'Meter.xaml.ts': `import { dependencyProperty, MessageBox, RoutedEvent, RoutedEventArgs } from 'xamlet';
    import View from './Meter.xaml';
    export class Meter extends View {
      static maxLevelProperty = dependencyProperty(this, 'MaxLevel', Number);
      static levelRaisedEvent = new RoutedEvent('LevelRaised', 'Bubble');
      raise() { this.maxLevel++; this.raiseEvent(new RoutedEventArgs(Meter.levelRaisedEvent)); return MessageBox.show('It is raised.'); }
    }`,
};

let browser, site;
beforeAll(async () => {
  const root = writeProject(PAGE);
  site = join(root, 'dist');
  [browser] = await Promise.all([launchBrowser(), runToEnd(XAMLET, ['build', '--out', site], root)]);
});
afterAll(() => browser.close());

test('a custom element takes attributes and properties, is typed into, raises events, and outlasts a move', async () => {
  const { page, problems } = await openSite(browser, site, { policy: '' });
  await page.getByText('Up to 3').waitFor();
  await page.getByRole('textbox').click();
  await page.keyboard.press('End');
  await page.keyboard.type('er');
  await page.getByText('Tanker').waitFor();
  await page.locator('level-meter').evaluate((meter) => document.body.prepend(Object.assign(meter, { maxLevel: 7 })));
  await page.getByText('Up to 7').waitFor();
  await page.getByRole('button', { name: 'Raise' }).click();
  expect([await page.title(), problems]).toEqual(['Raised to 8', []]);
});

test('no styles pass from the page to a view or its dialogs, nor from the view to the page', async () => {
  const { page } = await openSite(browser, site, { policy: '' });
  await page.getByRole('button', { name: 'Raise' }).click();
  await page.getByText('It is raised.').waitFor();
  const looks = () =>
    Promise.all(
      [page.getByText('Up to 4'), page.locator('input'), page.getByText('It is raised.')].map((part) =>
        part.evaluate((node) =>
          ['margin', 'padding', 'border', 'font', 'letterSpacing', 'wordSpacing', 'textTransform'].map(
            (name) => getComputedStyle(node)[name],
          ),
        ),
      ),
    );
  const before = await looks();
  await page.addStyleTag({ content: HOSTILE_RULES });
  expect(await looks()).toEqual(before);
  expect(await page.getByText('Their text').evaluate((node) => getComputedStyle(node).position)).toBe('static');
});

test('React and a mounted view share a view model', async () => {
  const out = temporaryFolder();
  await build({ ...productionConfig('examples/react-page', out), oxc: { jsx: { development: false } } });
  const { page, problems } = await openSite(browser, out, { base: '/', policy: '' });
  await page.getByRole('button', { name: 'Fill' }).click();
  await page.getByText('React sees 100 litres.').waitFor();
  await page.getByRole('button', { name: 'Drain' }).click();
  await page.getByText('0 litres', { exact: true }).waitFor();
  expect(problems).toEqual([]);
});
