import { expect } from 'vitest';
import { eventually } from '../support/browser.js';
import { hasColor } from './application.js';

const FIELD = '<TextBox Name="subject" Width="200" Text="Cargo"/>';
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

const holds = (page, value) => eventually(() => page.getByRole('textbox').inputValue()).toBe(value);
const clipboardHolds = (page, value) =>
  eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe(value);

export const text = {
  "the keys, the browser's menu and code share a text box's history": {
    view: `${FIELD}<Button Name="back" Content="Back" Focusable="False"/>`,
    library: ({ window: { back }, subject }) => back.addHandler(back.constructor.clickEvent, () => subject.undo()),
    async check({ page, button }) {
      const field = page.getByRole('textbox');
      await field.click();
      await field.pressSequentially(' ship');
      await field.press('Control+z');
      await holds(page, 'Cargo');
      await field.press('Control+y');
      await holds(page, 'Cargo ship');
      await button('Back').click();
      await holds(page, 'Cargo');
      await field.evaluate((node) => node.dispatchEvent(new InputEvent('beforeinput', { inputType: 'historyRedo' })));
      await holds(page, 'Cargo ship');
    },
  },
  "a text box cuts to the system's clipboard": {
    view: FIELD,
    browser: CLIPBOARD,
    library: ({ subject }) => (subject.select(0, 3), subject.cut()),
    async check({ page }) {
      await holds(page, 'go');
      await clipboardHolds(page, 'Car');
    },
  },
  'a text box answers a command that XAML names': {
    view: `${FIELD}<Button Content="Insert" Command="Paste" CommandTarget="{Binding ElementName=subject}"/>`,
    browser: CLIPBOARD,
    async check({ page, button }) {
      await page.evaluate(() => navigator.clipboard.writeText('Dry '));
      await button('Insert').click();
      await holds(page, 'Dry Cargo');
    },
  },
  'a handler changes what is pasted': {
    view: FIELD,
    browser: CLIPBOARD,
    imports: { xamlet: 'DataObject' },
    library({ subject, DataObject }) {
      DataObject.addPastingHandler(subject, (_, args) => (args.dataObject = new DataObject('!')));
    },
    async check({ page }) {
      await page.evaluate(() => navigator.clipboard.writeText('?'));
      await page.getByRole('textbox').click();
      await page.keyboard.press('Control+v');
      await holds(page, 'Cargo!');
    },
  },
  'a selection has its own colour': {
    view: '<TextBox Name="subject" Width="200" Text="          " BorderBrush="Red"/>',
    library({ subject }) {
      Object.assign(subject, { selectionBrush: subject.borderBrush, selectionOpacity: 0.6 });
      subject.focus();
      subject.selectAll();
    },
    check: ({ page }) => hasColor(page, 15, 8, '#ff6666'),
  },
  'an input scope chooses the keyboard': {
    view: FIELD,
    library: ({ subject }) => (subject.inputScope = 'EmailSmtpAddress'),
    check: ({ page }) => eventually(() => page.getByRole('textbox').getAttribute('inputmode')).toBe('email'),
  },
  'an effect moves some of a text': {
    view: '<TextBlock Name="subject" Text="Cargo ship" Width="300"/>',
    imports: { xamlet: 'TextEffect, TranslateTransform' },
    library({ subject, TextEffect, TranslateTransform }) {
      const settings = { positionStart: 6, positionCount: 4, transform: new TranslateTransform(200, 0) };
      subject.textEffects.add(Object.assign(new TextEffect(), settings));
    },
    async check({ page }) {
      const leftOf = async (piece) => (await page.getByText(piece, { exact: true }).boundingBox()).x;
      expect(await leftOf('ship')).toBeGreaterThan(200);
      expect(await leftOf('Cargo')).toBeLessThan(5);
    },
  },
};
