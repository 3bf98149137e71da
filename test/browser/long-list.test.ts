import { expect, test } from 'vitest';
import { eventually, focusIsOn, useProject } from '../support/browser.js';
import { writeProject } from '../tooling/projects.js';

const rows = Array.from({ length: 1000 }, (_, index) => `<Button Height="20" Content="Row ${index}"/>`);
const open = useProject(
  writeProject({
    'App.xaml': '<Application StartupUri="List.xaml"/>',
    'List.xaml': `<Window><ScrollViewer Height="200" VerticalAlignment="Top">
      <StackPanel KeyboardNavigation.TabNavigation="Cycle">${rows.join('')}</StackPanel></ScrollViewer></Window>`,
  }),
);

test("a long panel's children come into the page as they near the view, by wheel or by keyboard", async () => {
  const page = await open();
  const row = (index) => page.getByRole('button', { name: `Row ${index}`, exact: true });
  await row(0).click();
  expect(await page.getByRole('button', { name: 'Row' }).count()).toBeLessThan(30);

  await page.mouse.wheel(0, 10_000);
  await eventually(async () => Math.round((await row(505).boundingBox()).y)).toBe(100);
  expect(await row(999).count()).toBe(0);

  await page.keyboard.press('Shift+Tab');
  await focusIsOn(row(999));
  await eventually(async () => Math.round((await row(998).boundingBox()).y)).toBe(160);
});
