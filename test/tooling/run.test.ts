import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '#layers/tooling';
import { CSHARP_PROJECT } from './csharp-project.js';
import { listFiles, serve, writeProject } from './projects.js';

let browser, page, root, filesBefore, server;

beforeAll(async () => {
  root = writeProject(CSHARP_PROJECT);
  filesBefore = listFiles(root);
  [browser, server] = await Promise.all([launchBrowser(), serve(join(root, 'C#/Library'))]);
  page = await browser.newPage();
});
afterAll(() => browser.close());

test('a C# project is previewed with placeholders, and what it lacks is listed', async () => {
  await page.goto(server.url);
  expect((await page.getByRole('button', { name: 'Renew' }).boundingBox()).width).toBe(120);
  expect(await page.title()).toBe('Loans');
  for (const text of ['Shelf', 'Open daily', '<b>No date'])
    expect(await page.getByText(text, { exact: true }).isVisible(), text).toBe(true);
  await expect.poll(() => page.evaluate(() => document.images[0].naturalWidth)).toBe(16);

  await page.getByText(/^Preview:/).click();
  const listed = (await page.getByRole('listitem').allInnerTexts()).join('\n');
  for (const missing of [/App.xaml:3:\d+ .*'DueConverter'/, /Loans.xaml:5:\d+ .*'Shelf'/, /'Renew_Click'/, /'Year'/]) {
    expect(listed).toMatch(missing);
    await expect.poll(server.output).toMatch(missing);
  }
});

test('the panel explains an empty view and opens another, and a NavigationWindow shows its first page', async () => {
  await page.goto(`${server.url}?view=Pages/Host.xaml`);
  await page.getByText(/^This view is empty until its code/).waitFor();
  await page.getByLabel('View').selectOption('Pages/Shell.xaml');
  await expect.poll(() => page.getByText('Ask at the desk').isVisible(), { timeout: 20_000 }).toBe(true);
});

test('it listens on loopback, and serves no file from outside the project', async () => {
  expect(new URL(server.url).hostname).toBe('127.0.0.1');
  const outside = writeProject({ 'a.txt': 'private', 'b.xaml': '<Label Content="private"/>' });
  for (const file of ['a.txt', 'a.txt?raw', 'b.xaml', 'b.xaml?import', 'b.xaml?base']) {
    const response = await fetch(`${server.url}@fs/${join(outside, file).replace(/^\//, '')}`);
    expect(await response.text(), file).not.toMatch(/^private|"private"/);
  }
});

test('it writes nothing into the folder', () => {
  expect(listFiles(root)).toEqual(filesBefore);
});
