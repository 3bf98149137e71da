import { expect, test } from 'vitest';
import { focusIsOn } from '../support/browser.js';
import { useGallery } from '../support/gallery.js';

const livePage = useGallery();

test('the result follows the XAML and the data, and outlasts a fault in either', async () => {
  const { live, shows, field } = await livePage('playground');
  await field('Ship').fill('Tern');
  await shows('The crew of Tern');
  await field('Data, as JSON').fill('{ "Ship": "<b>Skua" }, ');
  await live.getByText(/^The data is not JSON/).waitFor();
  await field('Data, as JSON').fill('{ "Ship": "<b>Skua", "Crew": [] }');
  await shows('The crew of <b>Skua');

  const xaml = await field('XAML').inputValue();
  await field('XAML').fill(xaml.replace('FontSize', 'FontSise'));
  await live.getByText(/^XAML:2:\d+ TextBlock has no property 'FontSise'/).waitFor();
  await shows('The crew of <b>Skua');
  await field('XAML').fill(xaml.replace('The crew of', 'Aboard'));
  await shows('Aboard <b>Skua');
});

const NAMESPACE = 'xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation"';

test('a Window opens beside the editor, follows the edits, and stays behind with its problems when the page is left', async () => {
  const { page, live, field, button } = await livePage('playground');
  const window = page.getByRole('dialog', { name: 'Bridge' });
  const write = (path) =>
    field('XAML').fill(
      `<Window ${NAMESPACE} Title="Bridge" Width="800" Height="450"><TextBlock Text="{Binding ${path}}"/></Window>`,
    );
  await write('Ship');
  await window.getByText('Petrel').waitFor();
  await focusIsOn(field('XAML'));
  await window.getByRole('button', { name: 'Close' }).click();
  await window.waitFor({ state: 'detached' });
  await button('Show the window again').click();
  await window.getByText('Petrel').waitFor();
  await write('Shop');
  await live.getByText(/has no property 'Shop'/).waitFor();
  expect(await window.count()).toBe(1);
  await page.getByText('Converters', { exact: true }).click();
  await window.waitFor({ state: 'detached' });
  expect(await page.getByText(/has no property 'Shop'/).count()).toBe(0);
});
