import { expect, test } from 'vitest';
import { eventually, focusIsOn, retype } from '../support/browser.js';
import { partsOf, useBuiltGallery } from '../support/built-gallery.js';
import { centreOf, clickOver, drag } from '../support/pointer.js';

const livePage = useBuiltGallery();
const gone = (target) => target.waitFor({ state: 'detached' });
const pointAt = async (target) => target.page().mouse.move(...(await centreOf(target)), { steps: 2 });

async function workbench() {
  const parts = await livePage('tool-tips');
  const { page, role, button } = parts;
  const tip = page.getByRole('tooltip');
  await button('Plain').waitFor();
  return {
    ...parts,
    tip,
    place: async (mode) => {
      await role('combobox', 'Placement').click();
      await partsOf(page).role('option', mode).click();
    },
    /** The tip's corner, from the corner of another element. */
    cornerFrom: async (origin) => {
      await gone(tip);
      await pointAt(button('Plain'));
      const [{ x, y }, from] = [await tip.boundingBox(), await origin.boundingBox()];
      await page.mouse.move(0, 0);
      return [Math.round(x - from.x) + 0, Math.round(y - from.y) + 0];
    },
  };
}

test('a tool tip follows its placement, offsets, rectangle and target as they are changed', async () => {
  const { live, role, button, field, place, cornerFrom } = await workbench();
  const owner = button('Plain');
  const { width, height } = await owner.boundingBox();
  await retype(field('Delay, ms'), '0');
  for (const [mode, corner] of Object.entries({ Bottom: [0, height], Right: [width, 0], Custom: [width, height] })) {
    await place(mode);
    expect(await cornerFrom(owner)).toEqual(corner);
  }
  await retype(field('Offset across'), '7');
  await place('Bottom');
  await role('checkbox', 'Place by a rectangle').click();
  expect(await cornerFrom(owner)).toEqual([7, 60]);
  await role('checkbox', 'Place by the frame').click();
  expect(await cornerFrom(live.getByTestId('frame'))).toEqual([7, 60]);
});

test('a tool tip has rich content, shows for the keyboard, and closes on Escape', async () => {
  const { press, role, button, tip } = await workbench();
  await role('checkbox', 'Buttons are enabled').focus();
  await press('Tab', 'Tab');
  await tip.getByText('Placed by Mouse').waitFor();
  await press('Escape');
  await gone(tip);
  await focusIsOn(button('Rich'));
});

test("a tool tip by another target keeps its owner's data", async () => {
  const { page, live, button } = await livePage('tool-tip-target');
  await button('Point at me').hover();
  const tip = page.getByRole('tooltip', { name: 'The data is that of the button.' });
  const caption = await live.getByText('Hints appear here:').boundingBox();
  expect((await tip.boundingBox()).y).toBeCloseTo(caption.y, 0);
});

test('a disabled button says why, in each of three ways', async () => {
  const { page, role, button } = await livePage('why-disabled');
  for (const text of ['The order is not paid.', 'Ships the order.']) {
    for (const name of ['By property', 'By trigger', 'By converter']) {
      await pointAt(button(name));
      await page.getByRole('tooltip', { name: text }).waitFor();
      await page.mouse.move(0, 0);
      await gone(page.getByRole('tooltip'));
    }
    await role('checkbox', 'Paid').click();
  }
});

test('one popup opens at the pointer and closes on a click outside, and another stays and takes input', async () => {
  const { page, press, role, button } = await livePage('popups');
  const scaled = page.getByText('Scaled', { exact: true });
  await button('At the pointer').click();
  const [x] = await centreOf(button('At the pointer'));
  const box = await scaled.boundingBox();
  expect(Math.abs(box.x - (x + 12))).toBeLessThanOrEqual(1);
  expect(box.width).toBeCloseTo(180, 0);
  await page.mouse.click(1000, 20);
  await gone(scaled);

  const signature = partsOf(page).field('Sign here');
  await role('checkbox', 'Stays open').focus();
  await press('Space');
  await retype(signature, 'Quay');
  await page.mouse.click(1000, 20);
  expect(await signature.inputValue()).toBe('Quay');
});

test.each([
  ['popups', 'button', 'At the pointer', 'Scaled', ['Escape', 'outside']],
  ['popups', 'checkbox', 'Stays open', 'Sign here', ['Escape', 'Done', 'again']],
  ['custom-control', 'button', 'Help', 'The goods and their packing.', ['Escape', 'outside', 'again', 'Tab']],
])('in %s, the popup of the %s "%s" can be dismissed', async (folder, kind, name, text, ways) => {
  const { page, press, role } = await livePage(folder);
  const popup = page.getByText(text, { exact: true });
  const clicks = {
    outside: () => page.mouse.click(1000, 20),
    again: () => clickOver(role(kind, name)),
    Done: () => partsOf(page).button('Done').click(),
  };
  for (const way of ways) {
    await role(kind, name).click();
    await popup.waitFor();
    await (clicks[way]?.() ?? press(way));
    await gone(popup);
  }
});

test('an in-page dialog keeps the focus, and raises its event on Escape', async () => {
  const { press, shows, button } = await livePage('in-page-dialog');
  await button('Ship…').click();
  await focusIsOn(button('Confirm'));
  await press('Tab', 'Tab');
  await focusIsOn(button('Confirm'));
  await press('Escape');
  await shows('Cancelled.');
  await press('Enter');
  await button('Confirm').click();
  await shows('Confirmed.');
});

test('a dialog blocks its owner, can refuse to close, and gives its result by Enter, Escape or click', async () => {
  const { page, press, shows, button } = await livePage('windows');
  const frame = page.getByRole('dialog', { name: 'Rename' });
  const dialog = partsOf(frame);
  const behind = await centreOf(button('Open a note'));
  await button('Rename…').click();
  await focusIsOn(dialog.field('Name'));
  await page.mouse.click(...behind);
  await dialog.button('OK').click();
  await dialog.shows('A name is needed.');
  expect(await page.getByRole('dialog').count()).toBe(1);
  await retype(dialog.field('Name'), 'Pears');
  await press('Enter');
  await shows('The crate is called Pears.');
  await focusIsOn(button('Rename…'));
  await press('Enter');
  await frame.waitFor();
  await press('Escape');
  await shows('It keeps its name.');
});

test('a modeless window is moved, resized, maximized and closed, and F6 goes between windows', async () => {
  const { page, press, button } = await livePage('windows');
  const note = page.getByRole('dialog', { name: 'Note' });
  const box = () => eventually(() => note.boundingBox());
  await button('Open a note').click();
  await box().toEqual({ x: 420, y: 260, width: 300, height: 200 });
  await drag(page, [520, 275], 30, 40);
  await drag(page, [452, 400], 150, 0);
  await box().toEqual({ x: 550, y: 300, width: 200, height: 200 });
  await retype(partsOf(note).field('Note'), 'Fragile');
  await press('F6');
  await focusIsOn(button('Open a note'));
  await press('F6');
  await focusIsOn(partsOf(note).field('Note'));
  await partsOf(note).button('Maximize').click();
  await box().toEqual({ x: 0, y: 0, width: 1100, height: 800 });
  await partsOf(note).button('Close').click();
  await gone(note);
});

test('a window with its own chrome moves by its caption, and its button there still works', async () => {
  const { page, button } = await livePage('windows');
  const badge = page.getByRole('dialog', { name: 'Badge' });
  await button('Open a badge').click();
  await drag(page, await centreOf(badge.getByText('Drag me')), -60, 20);
  await eventually(() => badge.boundingBox()).toMatchObject({ x: 700, y: 280 });
  await clickOver(partsOf(badge).button('Dismiss'));
  await gone(badge);
});

test('a message box answers by click, arrows and Escape', async () => {
  const { page, press, shows, button } = await livePage('windows');
  const box = partsOf(page.getByRole('alertdialog', { name: 'Warehouse' }));
  await button('Discard…').click();
  await box.button('Yes').click();
  await shows('You chose Yes.');
  for (const [answer, keys] of Object.entries({ No: ['ArrowRight', 'Enter'], Cancel: ['Escape'] })) {
    await press('Enter');
    await focusIsOn(box.button('Yes'));
    await press(...keys);
    await shows(`You chose ${answer}.`);
  }
});
