import { expect, test } from 'vitest';
import { eventually, useProject } from '../support/browser.js';

const open = useProject('test/fixtures/browser');

test('the wheel scrolls natively, the bar follows, and a click lands on what has scrolled into view', async () => {
  const page = await open();
  await page.getByText('Offset 0').waitFor();
  await page.mouse.move(100, 100);
  await page.mouse.wheel(0, 2000);
  await page.getByText('Offset 815').waitFor();
  await page.mouse.click(8, 192);
  await eventually(() => page.getByRole('checkbox', { name: 'Far down' }).isChecked()).toBe(true);
});

test("a scroll bar's arrow, track and thumb each move the content", async () => {
  const page = await open();
  await page.getByText('Offset 0').waitFor();
  await page.mouse.click(291, 192);
  await page.getByText('Offset 16').waitFor();
  await page.mouse.click(291, 160);
  await page.getByText('Offset 216').waitFor();
  await page.mouse.move(291, 68);
  await page.mouse.down();
  await page.mouse.move(500, 400, { steps: 4 });
  await page.mouse.up();
  await page.getByText('Offset 815').waitFor();
  await eventually(async () =>
    Math.round((await page.getByRole('checkbox', { name: 'Far down' }).boundingBox()).y),
  ).toBe(185);
});

test('a viewport that is hidden and shown again is still scrolled', async () => {
  const page = await open();
  await page.getByText('Offset 0').waitFor();
  await page.mouse.move(100, 100);
  await page.mouse.wheel(0, 2000);
  await page.getByText('Offset 815').waitFor();
  const farDown = page.getByRole('checkbox', { name: 'Far down' });
  await page.getByRole('checkbox', { name: 'Show the list' }).click();
  await farDown.waitFor({ state: 'detached' });
  await page.getByRole('checkbox', { name: 'Show the list' }).click();
  await eventually(async () => Math.round((await farDown.boundingBox()).y)).toBe(185);
});

test('Enter adds a line, as CR LF, only where AcceptsReturn is set, and a handler of Pasting decides what is pasted', async () => {
  const page = await open();
  const notes = page.getByLabel('Notes');
  await notes.click();
  const { height } = await notes.boundingBox();
  await page.keyboard.type('a\nb');
  await page.getByText('Length 4').waitFor();
  await eventually(async () => Math.round((await notes.boundingBox()).height / height)).toBe(2);
  await page.keyboard.press('Tab');
  await page.keyboard.type('c\nd');
  expect(await page.getByLabel('Line').inputValue()).toBe('cd');

  for (const text of ['refused', 'e', 'F']) {
    await notes.fill(text);
    await notes.press('ControlOrMeta+a');
    await notes.press('ControlOrMeta+c');
    await page.getByLabel('Line').press('End');
    await page.keyboard.press('ControlOrMeta+v');
  }
  await eventually(() => page.getByTestId('echo').textContent()).toBe('cdEF');
});

test('markup in text stays text, and wrapping adds no line breaks to it', async () => {
  const page = await open();
  const text = '<img src=x onerror=alert(1)> and some more words';
  await page.getByLabel('Line').fill(text);
  await eventually(() => page.getByTestId('echo').innerText()).toBe(text);
  expect(await page.locator('img').count()).toBe(0);
  expect((await page.getByTestId('echo').boundingBox()).height).toBeGreaterThan(45);
});

test("a transparent element takes the click, and a screen reader's click needs no pointer", async () => {
  const page = await open();
  const box = page.getByRole('checkbox', { name: 'Covered' });
  const { x, y } = await box.boundingBox();
  await page.mouse.click(x + 8, y + 8);
  expect(await box.isChecked()).toBe(false);
  await box.dispatchEvent('click');
  await eventually(() => box.isChecked()).toBe(true);
});

test('the focus shows a ring after a key, and none after a click', async () => {
  const page = await open();
  const box = page.getByRole('checkbox', { name: 'Show the list' });
  const ring = () => box.evaluate((node) => node === document.activeElement && getComputedStyle(node).outlineStyle);
  await box.click();
  await eventually(ring).toBe('none');
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Tab');
  await eventually(ring).toBe('dotted');
});
