import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { RoutedEventArgs } from 'xamlet';
import { watch } from 'xamlet/mvvm';
import { launchBrowser } from '#layers/tooling';
import { linkPackage, listFiles, runToEnd, writeProject, XAMLET } from './projects.js';
import { openSite } from './static-site.js';
import { SOLUTION } from './wpf-solution.js';

let source, target, result;
const load = (path) => import(join(target, path));
const read = (path) => readFileSync(join(target, path), 'utf8');

beforeAll(async () => {
  source = writeProject({
    ...SOLUTION,
    'Pantry/Price.cs': Buffer.from('public class Price { public string Label = "5 \x80"; }', 'latin1'),
  });
  target = writeProject({ '.gitignore': 'mine' });
  result = await runToEnd(XAMLET, ['import', join(source, 'Pantry.sln'), target]);
  linkPackage(target);
});

test('C# that is not Unicode is read as Windows-1252, and listed', () => {
  expect(read('Price.ts')).toContain('5 €');
  expect(result.output).toContain('read as Windows-1252:\n  MainWindow.xaml.cs\n  Price.cs\n');
});

test('XAML and assets are copied as they are, with the projects that it refers to, and no file is overwritten', () => {
  expect(result).toEqual({
    code: 0,
    output: expect.stringContaining('Already there, and left as they are:\n  .gitignore\n'),
  });
  for (const path of ['MainWindow.xaml', 'Art/Jar.png'])
    expect(readFileSync(join(target, path))).toEqual(readFileSync(join(source, 'Pantry', path)));
  expect(read('.gitignore')).toBe('mine');
  expect([listFiles(join(target, 'Core')), listFiles(join(target, 'ViewModels'))]).toEqual([
    ['Models.ts'],
    ['Cook.ts', 'Larder.ts'],
  ]);
});

test('the project type-checks, with a warning for the control that nothing supplies', async () => {
  expect(await runToEnd(XAMLET, ['check'], target)).toEqual({
    code: 0,
    output: expect.stringMatching(
      /^MainWindow.xaml:2:\d+ Warning: The type 'Spinner'.*\nChecked 2 XAML files: no errors and 1 warning.\n$/,
    ),
  });
});

test('translated code gives what the C# does', async () => {
  const { Diet, Jar, Shelf, Sums } = await load('Core/Models.ts');
  expect([Shelf.Middle, Diet.Both, Sums.half(7), Sums.ratio(1, 2), Sums.sizes()]).toEqual(['Middle', 3, 3, 0.5, 'gx']);
  expect(Sums.heavy([new Jar('a', 99), new Jar('b', 100), new Jar('c', 150)])).toBe(250);
  expect([new Date(2024, 0, 1, 9), new Date(2024, 1, 1)].map((day) => Sums.isNewYear(day))).toEqual([true, false]);
  expect(Sums.quote('x')).toBe('{x} `$1.50` a\\b "c" \'d\'\n');
  expect([null, 12, 3, new Jar('Jam', 1)].map((value) => Sums.kind(value))).toEqual(['none', 'many', 'other', 'Jam']);
  expect([Sums.tally(['a', 'b', 'a']), Sums.tally([])]).toEqual([2, -8]);
});

test('a body that is not translated keeps its C#, throws, and is listed', async () => {
  const { Sums } = await load('Core/Models.ts');
  expect(() => Sums.read('a')).toThrow('Sums.read is not ported yet.');
  expect(read('Core/Models.ts')).toContain('// return File.ReadAllText(path);');
  expect(result.output).toContain('Core/Models.ts: Sums.read throws');
  expect(
    Array.from(read('PORTING.md').matchAll(/: `(\w+\.\w+)`/g), ([, name]) => name)
      .filter((name) => !/^(Broken|Wiring)/.test(name))
      .sort(),
  ).toEqual(['App.onStartup', 'MainWindow.constructor', 'MainWindow.print_Click', 'Sums.read']);
  expect(read('Broken.ts')).toContain('if (');
});

test('properties that notify by hand become observable, with their events and commands', async () => {
  const cook = new (await load('ViewModels/Cook.ts')).Cook();
  const heard = [];
  watch(
    () => cook.full,
    (full) => heard.push(full),
  );
  cook.aged.subscribe((age) => heard.push(age));
  cook.first = 'Grace';
  cook.last = 'H';
  for (let count = 0; count < 3; count++) await cook.growCommand.execute();
  expect(heard).toEqual(['Grace ', 'Grace H', 1, 2]);
  expect(read('ViewModels/Cook.ts')).toContain("@observable accessor first: string = 'Ada';");
});

test("the MVVM Toolkit's attributes become observable fields, rules and commands", async () => {
  const larder = new (await load('ViewModels/Larder.ts')).Larder();
  larder.grams = 30;
  await larder.addCommand.execute();
  await larder.removeCommand.execute(larder.jars.at(0));
  larder.label = ' ';
  expect([larder.total, larder.log, larder.errors, larder.addCommand.canExecute()]).toEqual([
    30,
    ['10 to 30'],
    ['Name it.'],
    false,
  ]);
});

test("a host's registrations are carried over, and those of libraries are left out and listed", async () => {
  const reported = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => reported.mockRestore());
  const { Kitchen, Wiring } = await load('Services.ts');
  expect(Wiring.open()).toBeInstanceOf(Kitchen);
  expect(reported.mock.calls).toEqual([[new Error('Wiring.open is not ported yet.')]]);
  expect(Array.from(read('PORTING.md').matchAll(/`Wiring.open` leaves out (.*)/g), ([, call]) => call)).toEqual([
    'UseSerilog',
    'Configure',
    'AddSingleton<IOven, VendorOven>',
  ]);
});

test('-= ends the subscription to that object, and no other', async () => {
  const [{ Kitchen, Scale }, { Cook }] = await Promise.all([load('Services.ts'), load('ViewModels/Cook.ts')]);
  const [kitchen, fired, kept] = [new Kitchen(new Scale()), new Cook(), new Cook()];
  for (const cook of [fired, kept]) kitchen.hire(cook);
  kitchen.fire(fired);
  fired.age = kept.age = 1;
  expect(kitchen.grams).toBe(7);
});

test('an override for an event is called by a class handler', async () => {
  const { Dial } = await load('Controls/Dial.ts');
  const dial = new Dial();
  dial.raiseEvent(new RoutedEventArgs(Dial.mouseWheelEvent));
  expect(dial.turns).toBe(1);
});

test('it builds, and shows its main window although its start is not ported', async () => {
  const [browser, built] = await Promise.all([launchBrowser(), runToEnd(XAMLET, ['build', '--out', 'dist'], target)]);
  onTestFinished(() => browser.close());
  expect(built.code).toBe(0);
  const { page, problems } = await openSite(browser, join(target, 'dist'));
  await page.getByText('Level 5 at Middle').waitFor();
  for (const name of ['Add', 'Print', 'Ask', 'Yes']) await page.getByRole('button', { name }).click();
  for (const text of ['210 grams', 'Crème']) await page.getByText(text).waitFor();
  expect(problems.join('\n')).toMatch(/App.onStartup is not ported yet.*MainWindow.print_Click is not ported yet/s);
});

test('a folder with several applications, or with none, is refused', async () => {
  const root = writeProject({
    'A/A.csproj': '',
    'A/App.xaml': '<Application/>',
    'B/B.csproj': '',
    'B/App.xaml': '<Application/>',
    'C/a.cs': '',
  });
  expect(await Promise.all(['.', 'C'].map((path) => runToEnd(XAMLET, ['import', path, 'out'], root)))).toEqual([
    { code: 2, output: "'.' holds 2 applications. Name the folder of one, such as A.\n" },
    { code: 2, output: "'C' has no .xaml files.\n" },
  ]);
});
