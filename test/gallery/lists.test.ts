import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, retype } from '../support/browser.js';
import { useBuiltGallery } from '../support/built-gallery.js';
import { centreOf, drag } from '../support/pointer.js';

const livePage = useBuiltGallery({ permissions: ['clipboard-read', 'clipboard-write'] });

/** The cells of each row, joined. */
const rowsOf = (live) =>
  live.getByRole('row').evaluateAll((rows) =>
    rows
      .map((row) =>
        [...row.querySelectorAll('[role=gridcell]')]
          .map(({ textContent }) => textContent)
          .join(' ')
          .trim(),
      )
      .filter(Boolean),
  );

/** Scrolls a list's viewport as a script or the device would, to a share of its height. */
const scrollTo = (list, share) =>
  list.evaluate((element, part) => {
    const viewport = [...element.querySelectorAll('*')].find(
      (each) => each.style.height && getComputedStyle(each).overflowY === 'auto',
    );
    viewport.scrollTop = viewport.scrollHeight * part;
  }, share);

async function isInside(inner, outer) {
  const [part, whole] = [await inner.boundingBox(), await outer.boundingBox()];
  return part.y >= whole.y && part.y + part.height <= whole.y + whole.height;
}

test("a grid of view models stays in step with the model's collection", async () => {
  const { live, role, button, press, shows } = await livePage('people-list');
  const after = async (command, rows) => {
    await button(command).click();
    await eventually(() => rowsOf(live)).toEqual(rows);
    await shows(`The model: ${rows.join(', ')}`);
  };
  await role('gridcell', '9').click();
  await press('1', '9', 'Enter');
  await after('Add', ['Parent 41', 'Child 19', 'Grandparent 73', 'Guest 30']);
  expect(await live.getByRole('checkbox', { checked: true }).count()).toBe(4);
  await after('Move to the top', ['Grandparent 73', 'Parent 41', 'Child 19', 'Guest 30']);
  await after('Replace', ['Lodger 22', 'Parent 41', 'Child 19', 'Guest 30']);
  await role('gridcell', 'Parent').click();
  await after('Remove', ['Lodger 22', 'Child 19', 'Guest 30']);
  await after('Reset', ['Parent 41', 'Child 9', 'Grandparent 73']);
});

test('a view sorts, groups and filters as its current item is edited', async () => {
  const { live, role, field, press, shows } = await livePage('sort-filter-group');
  const cargo = async () => (await rowsOf(live)).map((row) => row.split(' ')[0]);
  await shows('Entered twice: S-102');
  await role('gridcell', 'Coffee').click();
  await shows('Shipment of Coffee');
  await retype(field('Tonnes'), '90');
  await retype(field('Port'), 'Oslo');
  await eventually(cargo).toEqual(['Coffee', 'Copper', 'Cotton', 'Tea', 'Timber', 'Salmon']);
  await press('Tab');
  await shows('Oslo (3)');
  await shows('Shipment of Coffee');
  await retype(field('Search'), 'co');
  await eventually(cargo).toEqual(['Copper', 'Cotton', 'Coffee']);
});

test("a column's header and visibility follow the grid's data context", async () => {
  const { live, role, field } = await livePage('column-binding');
  const headers = () => live.getByRole('columnheader').allTextContents();
  await eventually(headers).toEqual(['Article', 'Price in EUR']);
  await role('checkbox', 'Show costs and suppliers').click();
  await retype(field('Currency'), 'NOK');
  await eventually(headers).toEqual(['Article', 'Price in NOK', 'Cost', 'Supplier']);
  expect((await rowsOf(live))[0]).toBe('Anchor 120.00 74.50 Foundry');
});

test('a tree builds its bindings from the names that it is given', async () => {
  const { role, button, press, shows } = await livePage('path-tree');
  await role('treeitem', 'Knots').getByText('Knots').click();
  await press('ArrowRight', 'ArrowDown', 'ArrowDown');
  await eventually(() => role('treeitem', 'Hitches').getAttribute('aria-selected')).toBe('true');
  await button('Go to Bergen').click();
  await eventually(() => role('treeitem', 'Bergen').getAttribute('aria-level')).toBe('3');
  await role('checkbox', 'Show codes').click();
  await eventually(() => role('treeitem', 'BGO').getAttribute('aria-selected')).toBe('true');
  await role('treeitem', 'OSL').getByText('OSL').click();
  await shows('Selected: Oslo');
});

test('a grid is edited, added to, sorted, rearranged, copied and exported', async () => {
  const { page, live, role, button, press, shows } = await livePage('editing-grid');
  await page.evaluate(() => void (globalThis.showSaveFilePicker = undefined));
  await role('gridcell', '12').click();
  await press('0', 'Enter');
  await eventually(() => live.getByRole('textbox').getAttribute('aria-invalid')).toBe('true');
  await press('Backspace', '3', 'Enter');
  await role('gridcell', 'Sea').click();
  await press('F4');
  await page.getByRole('option', { name: 'Rail' }).click();
  await press('Enter', 'ArrowDown', 'Home');
  await press('=', 'B', 'u', 'o', 'y', 'Tab', '7', 'Enter');
  await shows('4 orders');
  await role('columnheader', 'Quantity').click();
  await drag(page, await centreOf(role('columnheader', 'Price')), -110, 0);
  await role('gridcell', 'Anchor').click();
  await press('ControlOrMeta+c');
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^Anchor\t\$120.00\t2\tRail\tFalse\t/,
  );

  const saved = async (name) =>
    readFileSync(await (await Promise.all([page.waitForEvent('download'), button(name).click()]))[0].path());
  expect(
    String(await saved('Export CSV…'))
      .split('\r\n')
      .map((line) => line.split(',', 6).join()),
  ).toEqual([
    '\uFEFFArticle,Price,Quantity,Carrier,Paid,Due',
    'Anchor,120,2,Rail,FALSE,2026-04-15',
    'Rope,9.25,3,Post,TRUE,2026-03-04',
    'Lantern,34.5,6,Rail,FALSE,2026-02-27',
    "'=Buoy,0,7,Post,FALSE,",
    '',
  ]);
  expect(String(await saved('Export a workbook…'))).toContain('xl/worksheets/sheet1.xml');
});

test('a million rows take as many nodes anywhere, and the last can be reached and edited', async () => {
  const { page, live, role, press, shows } = await livePage('million-rows');
  const grid = role('grid', 'Readings');
  const nodes = () => grid.locator('*').count();
  await role('gridcell', '1').click();
  const atTop = await nodes();
  expect([await grid.getAttribute('aria-rowcount'), await grid.getAttribute('aria-colcount')]).toEqual([
    '1000001',
    '20',
  ]);

  await page.mouse.wheel(0, 1000);
  await shows('60');
  await scrollTo(grid, 0.5);
  await live
    .getByText(/^500,\d+$/)
    .first()
    .waitFor();
  expect(await nodes()).toBeLessThan(atTop * 1.3);
  await scrollTo(grid, 1);
  await role('gridcell', '1,000,000').click();
  await press('ArrowRight');
  await page.keyboard.type('last\n');
  expect([await isInside(role('gridcell', 'last'), grid), (await nodes()) < atTop * 1.3]).toEqual([true, true]);

  await press('Control+Home');
  await shows('2');
  expect((await rowsOf(live)).filter((row) => /^\d+ last/.test(row))).toEqual([]);
  expect(await live.getByRole('row', { selected: true }).getAttribute('aria-rowindex')).toBe('2');
  await press('Control+End');
  await role('columnheader', 'Sensor 18').waitFor();
  await press('Home', 'ArrowRight');
  await eventually(async () => (await rowsOf(live)).at(-1)).toMatch(/^1,000,000 last/);
});

test('a tree of 100,000 nodes takes few nodes anywhere, loads a branch on demand, and its last can be edited', async () => {
  const { role, button, field, press, shows } = await livePage('large-tree');
  const tree = role('tree', 'Places');
  const nodes = () => tree.locator('*').count();
  await tree.getByText('Other site').click();
  const atTop = await nodes();
  await press('ArrowRight');
  await shows('Bay 3');
  await button('Go to the middle').click();
  await eventually(() => isInside(role('treeitem', 'Bin 50.5.50'), tree)).toBe(true);
  expect(await nodes()).toBeLessThan(atTop * 1.5);
  await scrollTo(tree, 1);
  await tree.getByText('Bin 100.10.100').click();
  await retype(field('Name'), 'The last bin');
  expect([await isInside(role('treeitem', 'The last bin'), tree), (await nodes()) < atTop * 1.5]).toEqual([true, true]);
});

test('a million tiles scroll natively, follow the keys, and tell screen readers their place', async () => {
  const { page, live, role, press, shows } = await livePage('million-tiles');
  const [list, tile] = [role('listbox', 'Tiles'), (number) => role('option', String(number))];
  await tile(2).click();
  const { y } = await tile(20).boundingBox();
  await page.mouse.wheel(0, 50);
  await eventually(async () => Math.round(y - (await tile(20).boundingBox()).y)).toBe(50);

  await scrollTo(list, 0.5);
  const last = live.getByRole('option').last();
  await eventually(async () => Math.round((await last.getAttribute('aria-posinset')) / 1000)).toBe(500);
  await press('ArrowRight');
  await shows('Tile 3 is chosen.');
  await press('End');
  await eventually(() => isInside(tile(1_000_000), list)).toBe(true);
  expect(await tile(1_000_000).getAttribute('aria-setsize')).toBe('1000000');
  await page.keyboard.type('4321');
  await shows('Tile 4321 is chosen.');
  await eventually(() => isInside(tile(4321), list)).toBe(true);
  expect(await live.getByRole('option').count()).toBeLessThan(100);
});
