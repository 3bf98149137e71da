import { expect, test } from 'vitest';
import { eventually, retype } from '../support/browser.js';
import { useBuiltGallery } from '../support/built-gallery.js';

const livePage = useBuiltGallery();

test('a page is reached from the list, and shows its XAML and its TypeScript', async () => {
  const { page, shows } = await livePage('');
  await page.getByRole('button', { name: 'Converters' }).click();
  await shows('40 cm wide');
  expect(await page.getByLabel('ParcelPage.xaml', { exact: true }).textContent()).toContain('<MultiBinding');
  expect(await page.getByLabel('parcel.ts').textContent()).toContain('class LengthConverter');
  await page.goBack();
  await page.getByRole('checkbox', { name: 'Summer season' }).click();
  await shows('$134,960');
  expect(await page.title()).toBe('Welcome · Xamlet');
  await page.getByRole('button', { name: 'Await a dialog' }).click();
  await shows('0 crates for Bergen');
});

test('derived text follows either of its parts, and a field of a nested object', async () => {
  const { shows, button, field } = await livePage('derived-values');
  await button('Pick one').click();
  await shows('1 picked / 2 open');
  await button('Order one more').click();
  await shows('1 picked / 3 open');
  await retype(field('Customer'), 'Quay Stores');
  await shows('For Quay Stores');
  for (let count = 0; count < 3; count++) await button('Pick one').click();
  await eventually(() => button('Pick one').isDisabled()).toBe(true);
});

test('converters refresh with their own setting, and a binding is updated by hand', async () => {
  const { live, shows, lacks, button, field } = await livePage('converters');
  await live.getByRole('checkbox', { name: 'In inches' }).click();
  await shows('15.7 in wide');
  await shows('11.8 in deep');
  await retype(field('Width in cm'), '50');
  await button('Revert').click();
  await eventually(() => field('Width in cm').inputValue()).toBe('40');
  await shows('1,200 cm² of shelf');
  await retype(field('Width in cm'), '50');
  await button('Apply').click();
  await shows('1,500 cm² of shelf');
  await live.getByRole('checkbox', { name: 'Show the size' }).click();
  await lacks('1,500 cm² of shelf');
});

test('each kind of validation error shows beside its field and disables Save', async () => {
  const { shows, lacks, button, field } = await livePage('validation');
  const cases = [
    ['Name', '', 'A name is needed.', 'Quay Stores'],
    ['Quantity', '0', 'Order at least one.', '2'],
    ['Quantity', 'x', "Value 'x' could not be converted.", '3'],
    ['Discount code', 'abc', 'A code has six letters.', ''],
    ['Discount code', 'SPRING', 'This code has been used.', 'SUMMER'],
  ];
  for (const [name, wrong, message, right] of cases) {
    await retype(field(name), wrong);
    await shows(message);
    expect([await button('Save').isDisabled(), await field(name).getAttribute('aria-invalid')]).toEqual([true, 'true']);
    await retype(field(name), right);
    await lacks(message);
    await eventually(() => button('Save').isEnabled()).toBe(true);
  }
  await button('Save').click();
  await shows('Saved 3 for Quay Stores.');
});

test('a reset brings back declared values, a replaced binding and the view model', async () => {
  const { live, shows, button, field } = await livePage('reset-form');
  await retype(field('Note'), 'Ring twice');
  await retype(field('Carrier'), 'rail');
  await live.getByRole('checkbox').click();
  await button('Overwrite in code').click();
  await shows('The binding is gone');
  await button('Reset').click();
  await shows('Goes by post');
  expect([await field('Note').inputValue(), await field('Carrier').inputValue()]).toEqual([
    'Leave at the door',
    'post',
  ]);
  expect(await live.getByRole('checkbox').isChecked()).toBe(true);
  await retype(field('Carrier'), 'sea');
  await shows('Goes by sea');
});

test("a dependency property's callback runs for a binding, a style and code", async () => {
  const { shows, button, field } = await livePage('dependency-property');
  await shows('50 of 100 litres');
  await retype(field('Level'), '35');
  await shows('35 of 100 litres');
  await button('Fill the first').click();
  await shows('100 of 100 litres, full');
  expect(await field('Level').inputValue()).toBe('100');
  await button('Overfill the tank').click();
  await shows('500 of 500 litres, full');
});

test('only a tab with the attached property asks before it closes', async () => {
  const { live, shows, lacks, button } = await livePage('attached-property');
  await button('Close this tab').click();
  await lacks('Inbox');
  await button('Close this tab').click();
  await shows('Your draft has unsaved changes.');
  await button('Keep it').click();
  await button('Close this tab').click();
  await button('Close it').click();
  await eventually(() => live.getByRole('tab').allTextContents()).toEqual(['Archive']);
});

test("an address control edits its own property, and its labels line up with its host's", async () => {
  const { page, shows, field } = await livePage('address-control');
  await retype(field('Street'), '2 Dock Lane');
  await page.keyboard.press('Tab');
  await retype(field('City'), 'Lima');
  await retype(field('Registered company name'), 'Quay Stores');
  await shows('Quay Stores, 2 Dock Lane, Lima');
  expect((await field('City').boundingBox()).x).toBe((await field('Registered company name').boundingBox()).x);
});

test("a view's own property is bound from its root tag", async () => {
  const { live, shows, button } = await livePage('own-property');
  const before = await live.getByText('The view is at 100%').boundingBox();
  await button('Larger').click();
  await shows('The view is at 150%');
  expect((await live.getByText('The view is at 150%').boundingBox()).height).toBeGreaterThan(before.height);
});

test('properties that depend on each other can be set in any order', async () => {
  const { shows, button } = await livePage('dependent-properties');
  await shows('quick');
  await shows('brown');
  await button('Change all three').click();
  await shows('over');
});
