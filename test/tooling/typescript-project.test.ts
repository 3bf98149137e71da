import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { xamlet } from 'xamlet/vite';
import { launchBrowser } from '#layers/tooling';
import { CHECKOUT, linkPackage, serve, writeProject } from './projects.js';
import { TYPESCRIPT_PROJECT } from './typescript-project.js';

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

const config = (root) => ({ root, configFile: false as const, logLevel: 'warn' as const, plugins: [xamlet()] });
const loopback = { host: '127.0.0.1', port: 0 };
const linesOf = async (page) => (await page.locator('body').innerText()).split('\n').map((line) => line.trim());

async function open(url, locale = 'en-US') {
  const page = await browser.newPage({ locale });
  onTestFinished(() => page.context().close());
  const complaints = [];
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.goto(url);
  await page
    .getByText('Gift')
    .waitFor({ timeout: 20_000 })
    .finally(() => expect(complaints).toEqual([]));
  return page;
}

async function expectWorkingApplication(page) {
  expect(await linesOf(page)).toEqual(
    expect.arrayContaining([
      'Log: checked',
      'Tenfold 30',
      'Priority High',
      'Static Low',
      'QUIET!!',
      'Level 3 kg',
      'Badge new',
      'relative rooted spaced component versioned',
      'Hello Bye',
    ]),
  );
  expect(await page.title()).toBe('Hello shop');
  expect((await page.getByText('Third step').boundingBox()).x).toBe(50);
  const widths = () => page.evaluate(() => [...document.images].map((image) => image.naturalWidth));
  await expect.poll(widths, { timeout: 10_000 }).toEqual([30, 12]);

  await page.getByRole('button', { name: 'Add' }).click();
  await page.getByText('Added').waitFor();
  expect(await linesOf(page)).toEqual(expect.arrayContaining(['Tenfold 40', 'Level 4 kg']));
  expect(await page.title()).toBe('At 4');
}

async function expectEditsToShow(page, root) {
  const edit = (path, from, to) => {
    const file = join(root, path);
    writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
    return page.getByText(to).waitFor();
  };
  await edit('Views/MainWindow.xaml', 'Gift', 'Wrapped');
  await edit('Properties/Strings.resx', 'Bye', 'Farewell');
}

test('a project that Vite has built runs, with the strings of the nearest culture', async () => {
  const root = linkPackage(writeProject(TYPESCRIPT_PROJECT));
  await build(config(root));
  const server = await preview({ ...config(root), preview: loopback });
  onTestFinished(() => server.close());
  await expectWorkingApplication(await open(server.resolvedUrls.local[0]));
  expect(await linesOf(await open(server.resolvedUrls.local[0], 'de-CH'))).toContain('Hallo Bye');
});

test("a project runs on Vite's development server, and shows each edit", async () => {
  const root = linkPackage(writeProject(TYPESCRIPT_PROJECT));
  const server = await createServer({ ...config(root), server: { ...loopback, fs: { allow: [root, CHECKOUT] } } });
  onTestFinished(() => server.close());
  const page = await open((await server.listen()).resolvedUrls.local[0]);
  await expectWorkingApplication(page);
  await expectEditsToShow(page, root);
});

test('xamlet run runs a project with nothing installed, and shows each edit', async () => {
  const root = writeProject(TYPESCRIPT_PROJECT);
  const { url, output } = await serve(root);
  const page = await open(url);
  await expectWorkingApplication(page);
  await expectEditsToShow(page, root);
  expect(output()).toBe(`Running at ${url}\n`);
});

test('a build fails at the place of a missing type', async () => {
  const broken = { 'Styles/Rooted.xaml': '<ResourceDictionary>\n<local:Ordr x:Key="a"/></ResourceDictionary>' };
  const root = linkPackage(writeProject({ ...TYPESCRIPT_PROJECT, ...broken }));
  await expect(build({ ...config(root), logLevel: 'silent' })).rejects.toThrow(
    "Styles/Rooted.xaml:2:2 The type 'Ordr' of Tests is missing. Did you mean 'Order'?",
  );
});
