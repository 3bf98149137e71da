import { expect } from 'vitest';
import { eventually } from '../support/browser.js';

const HOLDER = '<Border Name="subject" Width="300" Height="200"/>';

/** A tenth of a second of silence, as a WAV file. */
const SILENCE = Buffer.concat([
  Buffer.from('524946464403000057415645666d74201000000001000100401f0000401f0000010008006461746120030000', 'hex'),
  Buffer.alloc(800, 128),
]);

export const services = {
  'a view model shows a message': {
    imports: { 'xamlet/mvvm': 'Dialogs, inject' },
    library: async ({ Dialogs, inject, say }) => say(await inject(Dialogs).showMessage('Sail?', { buttons: 'YesNo' })),
    async check({ button, shows }) {
      await button('No').click();
      await button('Yes').waitFor({ state: 'detached' });
      await shows('No');
    },
  },
  'a view model offers a list': {
    imports: { 'xamlet/mvvm': 'Dialogs, inject, ListSelector' },
    async library({ Dialogs, inject, ListSelector, say }) {
      say(`To ${await inject(Dialogs).showDialog(new ListSelector('Port', ['Oslo', 'Bergen']))}`);
    },
    async check({ button, role, shows }) {
      await role('option', 'Bergen').click();
      await button('OK').click();
      await shows('To Bergen');
    },
  },
  'a view model opens a file': {
    view: '<Button Name="subject" Content="Open"/>',
    imports: { 'xamlet/mvvm': 'FileDialogs, inject' },
    library({ subject, FileDialogs, inject, say }) {
      subject.addHandler(subject.constructor.clickEvent, async () => say((await inject(FileDialogs).openFile()).name));
    },
    // Playwright can answer an upload, and not the system's picker.
    prepare: (page) => page.addInitScript('delete window.showOpenFilePicker'),
    async check({ page, button, shows }) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Open').click()]);
      await chooser.setFiles({ name: 'tides.txt', mimeType: 'text/plain', buffer: Buffer.from('High') });
      await shows('tides.txt');
    },
  },
  'a record outlasts the page': {
    imports: { 'xamlet/mvvm': 'EditSession' },
    async library({ EditSession, say }) {
      const session = new EditSession('log', { visits: 0 });
      await session.load();
      session.draft.visits++;
      await session.save();
      say(`Visit ${session.draft.visits}`);
    },
    async check({ page, shows }) {
      await shows('Visit 1');
      await page.reload();
      await shows('Visit 2');
    },
  },
  "code writes to the system's clipboard": {
    browser: { permissions: ['clipboard-read', 'clipboard-write'] },
    imports: { xamlet: 'Clipboard' },
    library: ({ Clipboard }) => Clipboard.setText('Cargo'),
    check: ({ page }) => eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe('Cargo'),
  },
  "a grid copies its row to the system's clipboard": {
    view: '<DataGrid Name="subject" Width="300"/>',
    browser: { permissions: ['clipboard-read', 'clipboard-write'] },
    library: ({ subject }) => (subject.itemsSource = [{ port: 'Oslo', crates: 4 }]),
    async check({ page }) {
      await page.getByText('Oslo').click();
      await page.keyboard.press('Control+c');
      await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toContain('Oslo\t4');
    },
  },
  'a host shows DOM': {
    view: HOLDER,
    imports: { xamlet: 'DomHost' },
    library({ subject, DomHost }) {
      subject.child = new DomHost();
      subject.child.container.append('Chart');
    },
    check: ({ shows }) => shows('Chart'),
  },
  'a sound plays to its end': {
    view: '<MediaElement Name="subject" Source="silence.wav" LoadedBehavior="Manual" IsMuted="True"/>',
    files: { 'silence.wav': SILENCE },
    library({ subject, say }) {
      subject.addHandler(subject.constructor.mediaEndedEvent, () => say('Ended'));
      subject.play();
    },
    check: ({ shows }) => shows('Ended'),
  },
  'a web browser shows HTML': {
    view: HOLDER,
    imports: { xamlet: 'WebBrowser' },
    library({ subject, WebBrowser }) {
      subject.child = new WebBrowser();
      subject.child.navigateToString('<h1>Tides</h1>');
    },
    check: async ({ page }) =>
      expect(await page.frameLocator('iframe').getByRole('heading').textContent()).toBe('Tides'),
  },
};
