import { expect } from 'vitest';
import { eventually } from '../support/browser.js';

export const documents = {
  'an element becomes a PDF with its font': {
    view: '<TextBlock Name="subject" Text="Manifest"/>',
    imports: { 'xamlet/documents': 'toPdf' },
    async library({ subject, toPdf, say }) {
      const file = new TextDecoder('latin1').decode(await toPdf(subject));
      say([file.slice(0, 4), file.includes('/FontFile2')]);
    },
    check: ({ shows }) => shows('%PDF,true'),
  },
  'an element is printed': {
    view: '<TextBlock Name="subject" Text="Manifest"/>',
    imports: { xamlet: 'PrintDialog' },
    library: ({ subject, PrintDialog }) => new PrintDialog().printVisual(subject),
    prepare: (page) =>
      page.addInitScript('print = () => (printed = document.querySelector(".xamlet-print").textContent)'),
    check: ({ page }) => eventually(() => page.evaluate('globalThis.printed')).toBe('Manifest'),
  },
  "a document's text can be selected": {
    view: `<FlowDocumentScrollViewer Width="300" Height="200">
      <FlowDocument><Paragraph>Manifest</Paragraph></FlowDocument></FlowDocumentScrollViewer>`,
    async check({ page }) {
      await page.getByText('Manifest').dblclick();
      expect(await page.evaluate(() => String(getSelection()))).toBe('Manifest');
    },
  },
  'rich text is typed': {
    view: '<Border Name="subject" Width="300" Height="200"/>',
    imports: { xamlet: 'RichTextBox' },
    library: ({ subject, RichTextBox }) => (subject.child = new RichTextBox()),
    async check({ page }) {
      await page.getByRole('textbox').click();
      await page.keyboard.type('Manifest');
      await eventually(() => page.locator('[contenteditable=true]').textContent()).toBe('Manifest');
    },
  },
};
