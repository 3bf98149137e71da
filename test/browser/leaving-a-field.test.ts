import { expect, test } from 'vitest';
import { eventually, focusIsOn } from '../support/browser.js';
import { clickOver } from '../support/pointer.js';
import { useReaderSite } from '../support/reader-site.js';

const open = useReaderSite();
const FIELD = '<TextBox Name="field" Text="{Binding Title}" AutomationProperties.Name="Title"/>';
const FRAME = '<iframe sandbox srcdoc="<textarea></textarea>"></iframe>';

/** Mounts a form, fills its DomHost and the page after it with HTML, and types into its field. */
async function typedForm(content, { inside = '', after = '' } = {}) {
  const { page } = await open();
  await page.evaluate(
    async (given) => {
      globalThis.view = Object.assign(parse(`<StackPanel>${given.content}</StackPanel>`), {
        dataContext: { title: '' },
      });
      await xamlet.mount(view, document.body.appendChild(document.createElement('div')));
      view.findName('host')?.container.insertAdjacentHTML('beforeend', given.inside);
      view.findName('web')?.navigateToString('<textarea></textarea>');
      document.body.insertAdjacentHTML('beforeend', given.after);
    },
    { content, inside, after },
  );
  const field = page.getByRole('textbox', { name: 'Title' });
  await field.click();
  await page.keyboard.type('Valve');
  const source = () => page.evaluate(() => view.dataContext.title);
  expect(await source()).toBe('');
  return { page, field, source };
}

const host = (isFocusable) => `<xl:DomHost Name="host" Focusable="${isFocusable}" Height="80"/>`;
const PLACES = {
  'a DomHost': [host(true), { inside: '<textarea></textarea>' }],
  'a DomHost that is not focusable': [host(false), { inside: '<textarea></textarea>' }],
  'an iframe in a DomHost': [host(false), { inside: FRAME }],
  'a WebBrowser': ['<WebBrowser Name="web" Height="80"/>', {}],
  'the page around the view': ['', { after: '<textarea></textarea>' }],
  'an iframe beside the view': ['', { after: FRAME }],
};

test.each(Object.keys(PLACES))('a click into %s writes the binding, and the keys go there', async (place) => {
  const [content, html] = PLACES[place];
  const { page, source } = await typedForm(FIELD + content, html);
  const area = (/iframe|WebBrowser/.test(place) ? page.frameLocator('iframe') : page).locator('textarea');
  await area.click();
  await eventually(source).toBe('Valve');
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.keyboard.type('ok');
  expect(await area.inputValue()).toBe('ok');
});

test.each(Object.keys(PLACES))('Tab into %s writes the binding', async (place) => {
  const { page, source } = await typedForm(FIELD + PLACES[place][0], PLACES[place][1]);
  await page.keyboard.press('Tab');
  await eventually(source).toBe('Valve');
});

test('Shift+Tab into foreign content writes the binding, and its host then has the keyboard', async () => {
  const { page, source } = await typedForm(host(false) + FIELD, { inside: '<textarea></textarea>' });
  await page.keyboard.press('Shift+Tab');
  await focusIsOn(page.locator('textarea'));
  expect([await source(), await page.evaluate(() => view.isKeyboardFocusWithin)]).toEqual(['Valve', true]);
});

test('Tab out of the page writes the binding', async () => {
  const { page, source } = await typedForm(FIELD);
  await page.keyboard.press('Tab');
  await eventually(source).toBe('Valve');
});

test("a page's own button finds the source written, each time that the field is left", async () => {
  const after = '<button onclick="this.textContent = view.dataContext.title">Save</button>';
  const { page, field } = await typedForm(FIELD, { after });
  await page.getByRole('button').click();
  await field.click();
  await page.keyboard.type('s');
  await page.getByRole('button', { name: 'Valve', exact: true }).click();
  expect(await page.getByRole('button').textContent()).toBe('Valves');
});

test('a click into another mounted view writes the binding', async () => {
  const { page, source } = await typedForm(FIELD);
  await page.evaluate(() =>
    xamlet.mount(parse('<Button Content="Other"/>'), document.body.appendChild(document.createElement('div'))),
  );
  await clickOver(page.getByRole('button', { name: 'Other' }));
  expect(await source()).toBe('Valve');
});

test('a field that was disabled while it had the focus is written when the person leaves the view', async () => {
  const { page, source } = await typedForm(FIELD, { after: '<textarea></textarea>' });
  await page.evaluate(() => void (view.findName('field').isEnabled = false));
  await eventually(() => page.evaluate(() => view.isKeyboardFocusWithin)).toBe(false);
  await page.locator('textarea').click();
  await eventually(source).toBe('Valve');
});

test('as in WPF, a field keeps its logical focus while a dialog is open', async () => {
  const { page, field, source } = await typedForm(FIELD);
  await page.evaluate(() => void xamlet.MessageBox.show('Wait'));
  await focusIsOn(page.getByRole('button', { name: 'OK' }));
  expect(await source()).toBe('');
  await page.keyboard.press('Enter');
  await field.click();
  await page.keyboard.press('Tab');
  await eventually(source).toBe('Valve');
});
