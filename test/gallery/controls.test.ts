import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, focusIsOn, retype } from '../support/browser.js';
import { partsOf, useBuiltGallery } from '../support/built-gallery.js';
import { centreOf, clickOver, drag } from '../support/pointer.js';

const livePage = useBuiltGallery({ permissions: ['clipboard-read', 'clipboard-write'] });
const attribute = (target, name) => eventually(() => target.getAttribute(name));

test('a button answers a click, Space, Enter and its access key, and a repeat button repeats while held', async () => {
  const { page, live, press, shows, button } = await livePage('buttons');
  await button('Add one').click();
  await press('Space', 'Enter', 'Alt+a', 'Tab', 'Space');
  await shows('Count: 5');
  await button('Hold to add').hover();
  await page.mouse.down();
  await live.getByText(/Count: \d\d/).waitFor();
  await page.mouse.up();
  expect(await button('Disabled').isDisabled()).toBe(true);
});

test('toggle buttons, check boxes and radio buttons change by mouse and by keyboard', async () => {
  const { press, role, button, field } = await livePage('buttons');
  await button('Bold').click();
  await attribute(button('Bold'), 'aria-pressed').toBe('true');
  await press('Space');
  await attribute(button('Bold'), 'aria-pressed').toBe('false');
  await press('Tab', 'Space');
  await attribute(role('checkbox', 'Gift wrap'), 'aria-checked').toBe('false');
  await attribute(role('checkbox', 'Three states'), 'aria-checked').toBe('mixed');
  await role('checkbox', 'Three states').click();
  await attribute(role('checkbox', 'Three states'), 'aria-checked').toBe('false');
  await role('radio', 'Courier').click();
  await attribute(role('radio', 'Post'), 'aria-checked').toBe('false');
  await press('ArrowUp', 'Space');
  await attribute(role('radio', 'Post'), 'aria-checked').toBe('true');
  await attribute(role('radio', 'Courier'), 'aria-checked').toBe('false');
  await press('Alt+n');
  await focusIsOn(field('Note'));
});

test('a text box grows with its lines, selects, undoes and takes composed text', async () => {
  const { page, press, shows, button, field } = await livePage('text-input');
  const message = field('Message');
  await message.click();
  const { height } = await message.boundingBox();
  await page.keyboard.type('crate\n2\n3\n4');
  await eventually(async () => (await message.boundingBox()).height).toBeGreaterThan(height);
  await message.dblclick({ position: { x: 12, y: 8 } });
  await shows('Selected: crate');
  await press('Home', 'Shift+ArrowRight', 'Shift+ArrowRight');
  await shows('Selected: cr');
  await press('Delete');
  await button('Undo').click();
  await eventually(() => message.inputValue()).toBe('crate\n2\n3\n4');
  await button('Redo').click();
  await eventually(() => message.inputValue()).toBe('ate\n2\n3\n4');

  await retype(message, '');
  const input = await page.context().newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: 'は', selectionStart: 1, selectionEnd: 1 });
  await input.send('Input.imeSetComposition', { text: 'はこ', selectionStart: 2, selectionEnd: 2 });
  await input.send('Input.insertText', { text: '箱' });
  await press('Control+a');
  await shows('Selected: 箱');
});

test('a password is masked and bound', async () => {
  const { page, live, press, shows } = await livePage('text-input');
  const password = live.getByLabel('Password');
  await password.click();
  await page.keyboard.type('secret');
  await shows('6 characters');
  await press('Alt+m', 'Alt+p', 'End', 'Backspace');
  await shows('5 characters');
  expect(await password.getAttribute('type')).toBe('password');
});

test('a list box selects by click, Control, Shift, arrows and typing, into a bound collection', async () => {
  const { page, press, role, shows } = await livePage('choices');
  await attribute(role('option', 'Cork'), 'aria-selected').toBe('true');
  await role('option', 'Antwerp').click({ modifiers: ['Control'] });
  await shows('Bergen, Cork, Antwerp, Oslo');
  await role('option', 'Bilbao').click();
  await press('Shift+ArrowDown');
  await shows('Bergen, Bilbao, Cork, Oslo');
  await page.keyboard.type('ta');
  await shows('Bergen, Tallinn, Oslo');
  await focusIsOn(role('option', 'Tallinn'));
});

test('a combo box chooses by mouse, by arrows and by typing, and Escape takes a choice back', async () => {
  const { page, press, role, shows } = await livePage('choices');
  const choices = partsOf(page.getByRole('listbox', { name: 'Choices' }));
  await role('combobox', 'From').click();
  await choices.role('option', 'Riga').click();
  await shows('Riga, Cork, Oslo');
  await attribute(role('combobox', 'From'), 'aria-expanded').toBe('false');
  await press('ArrowUp', 'ArrowUp');
  await shows('Lisbon, Cork, Oslo');
  await press('F4', 'ArrowUp', 'Enter');
  await shows('Hamburg, Cork, Oslo');
  await press('Alt+ArrowDown', 'Home', 'Escape');
  await shows('Hamburg, Cork, Oslo');
  await press('v');
  await shows('Valencia, Cork, Oslo');
});

test('an editable combo box completes what is typed, and keeps text that is not in its list', async () => {
  const { page, press, role, shows } = await livePage('choices');
  await retype(role('combobox', 'To'), 'ge');
  await shows('Bergen, Cork, Genoa');
  await retype(role('combobox', 'To'), 'Quito');
  await shows('Bergen, Cork, Quito');
  await press('F4');
  await page.getByRole('listbox', { name: 'Choices' }).getByRole('option', { name: 'Riga' }).click();
  await shows('Bergen, Cork, Riga');
});

test('an enum combo box shows descriptions and binds the value', async () => {
  const { page, press, role, shows } = await livePage('enum-combo-box');
  await role('combobox', 'Status').click();
  await eventually(() => page.getByRole('option').allTextContents()).toEqual([
    'Packed',
    'On hold',
    'Returned to sender',
  ]);
  await page.getByRole('option', { name: 'Returned to sender' }).click();
  await shows('The value is Rts.');
  await press('ArrowUp');
  await shows('The value is OnHold.');
});

test('tabs change by click, arrows, Control+Tab and access key, and an expander opens and closes', async () => {
  const { press, role, shows, lacks, button } = await livePage('tabs-and-groups');
  await role('group', 'Address').waitFor();
  await button('Instructions').click();
  await shows('Ring twice.');
  await attribute(button('Instructions'), 'aria-expanded').toBe('true');
  await press('Space');
  await lacks('Ring twice.');
  await role('tab', 'Terms').click();
  await shows('Due in thirty days');
  await role('tabpanel', 'Terms').getByRole('separator').waitFor();
  await press('ArrowLeft');
  await shows('1 Quay Road, Oslo');
  await press('Alt+t');
  await attribute(role('tab', 'Terms'), 'aria-selected').toBe('true');
  await press('Control+Tab');
  await attribute(role('tab', 'Delivery'), 'aria-selected').toBe('true');
});

test.each(['Search now', 'Search, queued'])('a field on a tab just selected takes the focus: %s', async (name) => {
  const { button, field } = await livePage('focus-after-tab');
  await button(name).click();
  await focusIsOn(field('Query'));
});

test('a slider moves by key, track and thumb, and the bars follow', async () => {
  const { page, press, role, shows } = await livePage('ranges');
  const slider = role('slider', 'Load');
  await shows('40 kg');
  const { x, y, width } = await slider.boundingBox();
  await page.mouse.click(x + width - 20, y + 9);
  await shows('60 kg');
  await press('ArrowLeft', 'PageDown');
  await shows('30 kg');
  await press('End');
  await attribute(role('progressbar', 'Loaded'), 'aria-valuenow').toBe('100');
  await drag(page, [x + width - 5, y + 9], -width / 2, 0);
  await attribute(slider, 'aria-valuenow').toBe('50');
  await page.getByLabel('Load, as a bar').click({ position: { x: 6, y: 8 } });
  await shows('40 kg');
});

test('a busy overlay keeps the mouse and the keyboard from what it covers', async () => {
  const { page, press, role, shows, lacks } = await livePage('ranges');
  await shows('40 kg');
  const { x, y } = await role('slider', 'Load').boundingBox();
  await role('checkbox', 'Busy').click();
  await shows('Weighing…');
  await page.mouse.click(x + 20, y + 9);
  await role('checkbox', 'Busy').focus();
  await press('Shift+Tab', 'Home');
  await role('checkbox', 'Busy').click();
  await lacks('Weighing…');
  await shows('40 kg');
});

test('a splitter moves by drag and by arrow, and a thumb keeps the mouse outside its box', async () => {
  const { page, live, press, role, shows } = await livePage('ranges');
  await shows('150 wide');
  await drag(page, await centreOf(role('separator', 'Divider')), 40, 0);
  await shows('190 wide');
  await press('ArrowLeft');
  await shows('180 wide');
  const [x, y] = await centreOf(live.getByTestId('crate'));
  await drag(page, [x, y], 120, 16);
  await eventually(() => centreOf(live.getByTestId('crate'))).toEqual([x + 120, y + 16]);
});

test('a menu opens by click, hover, access key and arrows, and gives the focus back', async () => {
  const { page, press, shows, field } = await livePage('menus');
  const { role } = partsOf(page);
  await field('Document').click();
  await role('menuitem', 'File').click();
  expect(await role('menuitem', 'Print').isDisabled()).toBe(true);
  await role('menuitem', 'Recent').hover();
  await role('menuitem', 'Invoice.txt').click();
  await shows('Chose Invoice.txt');
  await press('Alt+f', 'ArrowDown', 'ArrowRight', 'Enter');
  await shows('Chose Manifest.txt');
  await press('Alt+f', 'ArrowRight', 'o');
  await eventually(() => field('Document').isEditable()).toBe(false);
  await press('Alt+e');
  await attribute(role('menuitemcheckbox', 'Read only'), 'aria-checked').toBe('true');
  await press('Escape', 'Escape');
  await focusIsOn(field('Document'));
});

test("a tool bar's and a menu's commands go to the text box, through the system's clipboard", async () => {
  const { page, press, shows, button, field } = await livePage('menus');
  const { role } = partsOf(page);
  await field('Document').click();
  await button('Select all').click();
  await role('menuitem', 'Edit').click();
  await role('menuitem', 'Cut').click();
  await shows('0 characters');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('Twelve crates');
  await page.evaluate(() => navigator.clipboard.writeText('Tea'));
  await role('menuitem', 'Edit').click();
  await role('menuitem', 'Paste').click();
  await shows('3 characters');
  await button('Select all').focus();
  await press('End', 'Space');
  await attribute(button('Lock'), 'aria-pressed').toBe('true');
});

test('a context menu opens at the pointer and by Shift+F10', async () => {
  const { page, press, shows, field } = await livePage('menus');
  await field('Document').click({ button: 'right' });
  const [x, y] = await centreOf(field('Document'));
  const box = await page.getByRole('menu').boundingBox();
  expect(Math.hypot(box.x - x, box.y - y)).toBeLessThan(2);
  await page.getByRole('menuitem', { name: 'Translate' }).click();
  await shows('Chose Translate');
  await press('Shift+F10', 'Enter');
  await shows('Chose Select All');
});

test('a calendar picks by click and arrows, and refuses a day that is blacked out', async () => {
  const { press, role, shows, field } = await livePage('dates');
  const { button } = partsOf(role('group', 'Delivery calendar'));
  await button('Saturday, March 16, 2030').click();
  await eventually(() => field('Delivery').inputValue()).toBe('3/16/2030');
  await press('ArrowDown');
  await shows('Saturday, March 23, 2030');
  await clickOver(button('Monday, March 25, 2030'));
  await shows('Saturday, March 23, 2030');
  await press('PageDown');
  await shows('Tuesday, April 23, 2030');
  await button('April 2030').click();
  await button('Jun').click();
  await button('Monday, June 10, 2030').click();
  await shows('Monday, June 10, 2030');
});

test('a date picker takes a typed date or one from its calendar, and puts back text that is no date', async () => {
  const { page, live, press, shows, field } = await livePage('dates');
  await retype(field('Delivery'), '5/2/2030');
  await press('Enter');
  await shows('Thursday, May 2, 2030');
  await retype(field('Delivery'), 'soon');
  await press('Enter');
  await eventually(() => field('Delivery').inputValue()).toBe('5/2/2030');
  await press('Alt+ArrowDown', 'ArrowRight', 'Enter');
  await shows('Friday, May 3, 2030');
  await live.getByRole('button', { name: /calendar/i }).click();
  await partsOf(partsOf(page).role('group', 'Calendar')).button('Friday, May 10, 2030').click();
  await shows('Friday, May 10, 2030');
});

test('a frame follows links and goes through its journal', async () => {
  const { press, role, shows, lacks, button } = await livePage('frames');
  await role('link', 'the harbour of Bergen').click();
  await shows('Bergen has deep water.');
  await button('Back').click();
  await lacks('Bergen has deep water.');
  await button('Forward').click();
  await role('link', 'Back to the list').focus();
  await press('Enter');
  await role('link', 'the harbour of Bergen').focus();
  await press('Enter');
  await role('link', 'Back to the list').focus();
  await press('Alt+ArrowLeft');
  await lacks('Bergen has deep water.');
});

test('a web browser is a sandboxed frame that takes input, and a media element plays to its end', async () => {
  const { page, live, press, shows, button } = await livePage('web-and-media');
  const notice = live.frameLocator('iframe');
  await notice.getByLabel('Reply').click();
  await page.keyboard.type('Yes');
  expect(await notice.getByLabel('Reply').inputValue()).toBe('Yes');
  expect(await notice.locator('body').evaluate(() => origin)).toBe('null');
  await button('Next notice').click();
  await notice.getByText('Notice 2').waitFor();
  await press('Tab', 'Enter');
  await notice.getByText('Notice 1').waitFor();
  await button('Play a tone').click();
  await shows('Played 250 ms');
});

test('an item is dragged to another list, and a file from outside is dropped on it', async () => {
  const { page, press, role } = await livePage('drag-and-drop');
  const van = role('group', 'Van');
  await role('option', 'Rope').waitFor();
  await drag(page, await centreOf(role('option', 'Rope')), 200, 0);
  await eventually(() => van.textContent()).toBe('VanRope');
  await role('option', 'Tea').click();
  await press('Enter');
  await eventually(() => role('listbox', 'Depot').textContent()).toBe('Apples');

  const [x, y] = await centreOf(van);
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files: [resolve('LICENSE')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await input.send('Input.dispatchDragEvent', { type, x, y, data });
  await eventually(() => van.textContent()).toBe('VanRopeTeaLICENSE');
});

test('a drag takes the parcel that was pressed, though it crosses others or another is selected', async () => {
  const { page, role } = await livePage('drag-and-drop');
  const van = role('group', 'Van');
  const dragToVan = async ([x, y], down) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x, y + down, { steps: 4 });
    await page.mouse.move(...(await centreOf(van)), { steps: 8 });
    await page.mouse.up();
  };
  await role('option', 'Tea').click();
  const depot = await role('listbox', 'Depot').boundingBox();
  await dragToVan([depot.x + 20, depot.y + depot.height - 2], 0);
  await dragToVan(await centreOf(role('option', 'Apples')), 32);
  await eventually(() => van.textContent()).toBe('VanApples');
});

test('a page opens at its top, wherever the last one was scrolled to', async () => {
  const { page, live, goTo } = await livePage('drag-and-drop');
  await page.getByText('LoadingPage.xaml.ts', { exact: true }).waitFor();
  await goTo('menus');
  await page.getByText('MenusPage.xaml.ts', { exact: true }).waitFor();
  const top = async () => (await live.boundingBox()).y;
  await page.mouse.move(1080, 40);
  await page.mouse.wheel(0, 400);
  await eventually(top).toBeLessThan(0);
  await goTo('drag-and-drop');
  await page.getByText('LoadingPage.xaml.ts', { exact: true }).waitFor();
  expect(await top()).toBeGreaterThan(50);
});

test('one finger moves the card, and two spread it', async () => {
  const { page, live } = await livePage('drag-and-drop');
  const card = live.getByTestId('card');
  const [x, y] = await centreOf(card);
  const input = await page.context().newCDPSession(page);
  const gesture = async (from, to) => {
    const points = (offsets) => offsets.map((across, id) => ({ x: x + across, y, id }));
    await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: points(from) });
    await input.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: points(to) });
    await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  await gesture([0], [30]);
  await eventually(() => centreOf(card)).toEqual([x + 30, y]);
  await gesture([-20, 20], [-40, 40]);
  await eventually(async () => Math.round((await card.boundingBox()).width)).toBe(140);
});

test('a two-list picker moves items that it knows nothing about', async () => {
  const { press, role, shows, button } = await livePage('two-list-picker');
  await role('option', 'Rope 12 kg').dblclick();
  await shows('12 kg on board');
  await role('option', 'Apples 40 kg').click();
  await press('Control+a', 'Tab', 'Enter');
  await shows('57 kg on board');
  await role('listbox', 'Chosen').getByText('Apples').click();
  await button('Remove').click();
  await shows('17 kg on board');
});

test('a custom control gets its template from Generic.xaml, and raises its own event', async () => {
  const { page, press, shows, button } = await livePage('custom-control');
  const help = page.getByText('The goods and their packing.', { exact: true });
  await button('Help').click();
  await shows('Times asked: 1');
  const owner = await button('Help').boundingBox();
  expect((await help.boundingBox()).x).toBeGreaterThan(owner.x + owner.width);
  await press('Space');
  await help.waitFor({ state: 'detached' });
  await press('Enter');
  await shows('Times asked: 2');
});

test('a foreign widget has its place in the layout and the tab order, and is bound both ways', async () => {
  const { live, press, role, button } = await livePage('foreign-widget');
  const level = () => live.locator('meter').evaluate(({ value }) => value);
  await live.getByText('Fresh water, 420 px wide').waitFor();
  await role('slider', 'Level').focus();
  await press('ArrowRight');
  await eventually(level).toBe(40);
  await button('Drain').click();
  await attribute(role('slider', 'Level'), 'aria-valuenow').toBe('0');
  await press('Tab');
  await focusIsOn(button('After the widget'));
});
