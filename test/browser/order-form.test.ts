import { expect, test } from 'vitest';
import { eventually, retype, useProject } from '../support/browser.js';

const open = useProject('examples/order-form/MainWindow.xaml');

test('typing a quantity changes the total, and Save runs the command', async () => {
  const page = await open();
  await page.getByText('$9.50').waitFor();
  await retype(page.getByRole('textbox'), '12');
  await page.getByText('$114.00').waitFor();
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByText('Saved an order of 12.').waitFor();
  expect(await page.title()).toBe('Orders');
});

test('Save is disabled while its command cannot run', async () => {
  const page = await open();
  await retype(page.getByRole('textbox'), '0');
  await eventually(() => page.getByRole('button').isDisabled()).toBe(true);
  await retype(page.getByRole('textbox'), '2');
  await eventually(() => page.getByRole('button').isDisabled()).toBe(false);
});

test('a decimal point can be typed into a bound number', async () => {
  const page = await open();
  await retype(page.getByRole('textbox'), '2.50');
  await page.getByText('$23.75').waitFor();
  expect(await page.getByRole('textbox').inputValue()).toBe('2.50');
});

test('the form can be worked by keyboard alone', async () => {
  const page = await open();
  await page.getByText('$9.50').waitFor();
  for (const key of ['Tab', 'End', '0', 'Tab', 'Space']) await page.keyboard.press(key);
  await eventually(() => page.locator('body').textContent()).toContain('Saved an order of 10.');
});
