import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { READERS, run, saved } from '../documents/support.js';
import { useBuiltGallery } from '../support/built-gallery.js';

const livePage = useBuiltGallery();

test('a letter is filled from its template, and what is typed stays text', async () => {
  const { live, field, button, shows } = await livePage('document-template');
  await field('Customer').fill('<Bold>[Date]</Bold>');
  await shows('Dear <Bold>[Date]</Bold>,');
  await shows('Packed for <Bold>[Date]</Bold> with care.');
  await button('Add a line').click();
  await shows('Total: $64.75');
  expect(await live.getByRole('row').allTextContents()).toEqual([
    'ItemPrice',
    'Mooring rope, 20 m$42.00',
    'Fender$18.50',
    'Shackle$4.25',
  ]);
});

/** Presses a button, and gives what the browser would have sent to the printer. */
async function printed({ page, button }, name) {
  await page.evaluate(() => (window.print = () => (window.isPrinting = true)));
  await button(name).click();
  await page.waitForFunction(() => window.isPrinting);
  const path = saved('printed.pdf', await page.pdf({ preferCSSPageSize: true }));
  await page.evaluate(() => (window.isPrinting = !dispatchEvent(new Event('afterprint'))));
  return { size: /Page size: +(\S+ x \S+)/.exec(run('pdfinfo', path))[1], pages: READERS.pdftotext(path) };
}

test('a report, labels and an element are each printed at their own size', async () => {
  const gallery = await livePage('print-and-save');
  await gallery.shows('1 of 2');
  const report = await printed(gallery, 'Print…');
  expect([report.size, report.pages]).toEqual([
    '612 x 792',
    [expect.stringContaining('Page 1 of 2'), expect.stringContaining('Number Port Weight')],
  ]);

  await gallery.role('checkbox', 'Labels').click();
  await gallery.shows('1 of 60');
  const labels = await printed(gallery, 'Print…');
  expect([labels.size, labels.pages.length, labels.pages[2]]).toEqual(['360 x 144', 60, 'Gdańsk S-1003 37.5 kg']);
  expect((await printed(gallery, 'Print this bar…')).pages).toEqual([
    expect.stringMatching(/^Labels Print….*this bar…$/),
  ]);
});

test.each([
  ['PDF', 'pdftotext'],
  ['XPS', 'libgxps'],
])('the report is saved as %s in the browser', async (format, reader) => {
  const { page, button } = await livePage('print-and-save');
  await page.evaluate(() => delete window.showSaveFilePicker);
  const [download] = await Promise.all([page.waitForEvent('download'), button(`Save as ${format}…`).click()]);
  const pages = READERS[reader](saved(download.suggestedFilename(), readFileSync(await download.path())));
  expect(pages).toEqual([expect.stringContaining('S-1003 Gdańsk 37.5 kg'), expect.stringContaining('Page 2 of 2')]);
});

test('a document is selected, searched and followed by its link', async () => {
  const { page, role, press, shows, button, field } = await livePage('document-reader');
  await role('heading', 'Reading the tide').click({ clickCount: 2, position: { x: 30, y: 15 } });
  expect((await page.evaluate(() => String(getSelection()))).trim()).toBe('Reading');
  await press('Control+f');
  await field('Find text').fill('strongest');
  await press('Enter');
  await shows('2 of 2');
  await button('Previous page').click();
  await role('link', 'the rule of twelfths').click();
  await role('heading', 'The rule of twelfths').waitFor();
});

test('rich text is typed, formatted, pasted and undone', async () => {
  const { page, live, press, button, field } = await livePage('rich-text');
  const memo = live.locator('[contenteditable=true][aria-label=Memo]');
  const xaml = () => field('Saved XAML').inputValue();
  // The click comes before the editor, which has to take over its focus and its place.
  const held = [];
  await page.route('**/rich-editor*', (route) => held.push(route));
  await page.reload({ waitUntil: 'commit' });
  await live.getByText('Bring a coat.').first().click({ force: true });
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await memo.waitFor();
  await press('End', 'Enter', 'Control+b');
  await page.keyboard.type('Tickets!');
  await press('Backspace');
  await button('Bullets').click();
  await expect
    .poll(xaml)
    .toMatch(/coat\."\/><\/Paragraph><List [^>]*><ListItem><Paragraph><Run Text="Tickets" FontWeight="Bold"\/>/);
  await press('Control+z');
  await expect.poll(xaml).not.toContain('<List');

  await memo.evaluate((element) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', '<i>x</i><script>throw 1</script><a href="javascript:1">y</a>');
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect.poll(xaml).toContain('<Run Text="x" FontStyle="Italic"/><Run Text="y"/>');
  await press('Tab');
  await expect.poll(() => field('Saved XAML').evaluate((element) => element === document.activeElement)).toBe(true);
});
