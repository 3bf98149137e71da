import { expect } from 'vitest';
import { eventually } from '../support/browser.js';
import { withNamespaces } from '../support/xaml.js';
import { hasColor, RED_PICTURE } from './application.js';

const brightness = (page) => page.evaluate(() => getComputedStyle(document.querySelector('.xamlet')).colorScheme);

export const windows = {
  'an action hides the window': {
    attributes: 'Name="main" xmlns:b="http://schemas.microsoft.com/xaml/behaviors"',
    view: `<Button Content="Away"><b:Interaction.Triggers><b:EventTrigger EventName="Click">
      <b:CallMethodAction TargetObject="{Binding ElementName=main}" MethodName="Hide"/>
    </b:EventTrigger></b:Interaction.Triggers></Button>`,
    async check({ button }) {
      await button('Away').click();
      await button('Away').waitFor({ state: 'hidden' });
    },
  },
  'a second window is a dialog with a frame': {
    async library({ window, say }) {
      let Window = window.constructor;
      while (!Object.hasOwn(Window, 'titleProperty')) Window = Object.getPrototypeOf(Window);
      const dialog = Object.assign(new Window(), { title: 'Question', width: 300, height: 200, owner: window });
      say(await dialog.showDialog());
    },
    async check({ button, role, shows }) {
      await role('dialog', 'Question').waitFor();
      await button('Close').click();
      await shows('false');
    },
  },
  "a bound icon is the tab's": {
    attributes: 'Icon="{Binding}"',
    files: { 'red.png': RED_PICTURE },
    library: ({ window }) => (window.dataContext = 'red.png'),
    check: ({ page }) =>
      eventually(() => page.locator('link[rel=icon]').last().getAttribute('href')).toMatch(/red.*\.png$/),
  },
  'the application finds a resource': {
    imports: { xamlet: 'Application' },
    library({ Application: { current }, say }) {
      current.resources.set('Port', 'Bergen');
      say(current.findResource('Port'));
    },
    check: ({ shows }) => shows('Bergen'),
  },
  'the application hears that the page has lost the focus': {
    imports: { xamlet: 'Application' },
    library({ Application: { current }, say }) {
      current.addHandler(current.constructor.deactivatedEvent, () => say('Away'));
      say('Here');
    },
    async check({ page, shows }) {
      await shows('Here');
      await page.evaluate(() => dispatchEvent(new Event('blur')));
      await shows('Away');
    },
  },
  'a library turns Fluent on': {
    view: '<Button Name="subject" Content="Ship"/>',
    library({ window, subject, say }) {
      const before = subject.actualHeight;
      window.themeMode = 'Dark';
      setInterval(() => say(subject.actualHeight > before + 5 ? 'Taller' : 'The same'), 20);
    },
    async check({ page, shows }) {
      await shows('Taller');
      await hasColor(page, 400, 300, '#202020');
    },
  },
  "Fluent follows the system's choice of dark": {
    attributes: 'ThemeMode="System"',
    view: '<TextBlock Text="Ship"/>',
    browser: { colorScheme: 'dark' },
    async check({ page }) {
      await hasColor(page, 400, 300, '#202020');
      expect(await brightness(page)).toBe('dark');
      await page.emulateMedia({ colorScheme: 'light' });
      await hasColor(page, 400, 300, '#fafafa');
    },
  },
  'a frame goes to a page and back': {
    view: '<Frame Name="subject" Content="Oslo" Width="300" Height="200"/>',
    files: { 'Bergen.xaml': withNamespaces('<Page><TextBlock Text="Bergen"/></Page>') },
    library({ subject, say }) {
      subject.addHandler(subject.constructor.navigatedEvent, () => say(`${subject.backStack.length} behind`));
      subject.navigate('Bergen.xaml');
    },
    async check({ button, shows }) {
      await shows('Bergen');
      await shows('1 behind');
      await button('Back').click();
      await shows('Oslo');
    },
  },
  'a frame shows a web page': {
    view: '<Frame Name="subject" Width="300" Height="200"/>',
    library: ({ subject }) => subject.navigate(`${location.origin}/blank.svg`),
    check: ({ page }) => page.frameLocator('iframe').locator('svg').waitFor({ state: 'attached' }),
  },
  'a link opens a new tab': {
    view: '<TextBlock Name="subject"/>',
    imports: { xamlet: 'Hyperlink' },
    library({ subject, Hyperlink }) {
      const link = Object.assign(new Hyperlink(), { navigateUri: `${location.origin}/blank.svg` });
      link.inlines.add('Tides');
      subject.inlines.add(link);
    },
    async check({ page, role }) {
      const [tab] = await Promise.all([page.context().waitForEvent('page'), role('link', 'Tides').click()]);
      await tab.waitForURL('**/blank.svg');
    },
  },
};
