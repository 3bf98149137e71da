import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { checkProject, XamlProject } from '#layers/tooling';
import { CSHARP_PROJECT } from './csharp-project.js';
import { PLACES, PLANTED_PROJECT } from './planted-mistakes.js';
import { CHECKOUT, linkPackage, listFiles, runToEnd, writeProject, XAMLET } from './projects.js';

async function check(path) {
  const { code, output } = await runToEnd(XAMLET, ['check', path, '--json'], CHECKOUT);
  return { code, ...JSON.parse(output) };
}

const placesOf = (problems) => problems.map(({ file, line, column }) => `${file}:${line}:${column}`);

describe('a project with planted mistakes', () => {
  let root, filesBefore, result;
  beforeAll(async () => {
    filesBefore = listFiles((root = writeProject(PLANTED_PROJECT)));
    result = await check(root);
  });

  test.each(PLACES)('$kind is found, once', ({ line, column, message }) => {
    expect(result.problems.filter((each) => each.file === 'Wrong.xaml' && each.line === line)).toEqual([
      { file: 'Wrong.xaml', line, column, severity: 'error', message: expect.stringContaining(message) },
    ]);
  });

  test('nothing is found once they are corrected, and nothing is written or needs installing', () => {
    expect(result.problems.filter(({ file }) => file !== 'Wrong.xaml')).toEqual([]);
    expect([result.code, listFiles(root)]).toEqual([1, filesBefore]);
  });

  test('tsc finds the same places through the content mapper', async () => {
    const { output } = await runToEnd(
      join(CHECKOUT, 'node_modules/typescript/bin/tsc'),
      ['--runExternalCode'],
      linkPackage(root),
    );
    const found = Array.from(output.matchAll(/^(\S+)\((\d+),(\d+)\)/gm), (match) => match.slice(1).join(':'));
    expect(found.sort()).toEqual(placesOf(result.problems).sort());
    expect(output).toContain("Property 'Titel' does not exist on type 'Shop'");
  });
});

test('the gallery has no mistakes', async () => {
  expect(await runToEnd(XAMLET, ['check', 'examples/gallery'], CHECKOUT)).toEqual({
    code: 0,
    output: expect.stringMatching(/^Checked \d+ XAML files: no errors.\n$/),
  });
});

test('a view takes its type from its code-behind or from the template that shows it, and is untyped otherwise', async () => {
  const view = (name, root = '') =>
    `<UserControl x:Class="Tests.${name}" ${root}>\n<Label Content="{Binding Age}"/></UserControl>`;
  const { problems } = await check(
    writeProject({
      'App.xaml': `<Application><Application.Resources>
        <DataTemplate DataType="{x:Type local:Person}"><local:Shown/></DataTemplate></Application.Resources></Application>`,
      'person.ts': 'export class Person { name = ""; }',
      'Shown.xaml': view('Shown'),
      'Free.xaml': view('Free'),
      'Coded.xaml': view('Coded'),
      'Coded.xaml.ts': `import View from './Coded.xaml'; import { Person } from './person.js';
        export class Coded extends View { constructor() { super(); this.dataContext = new Person(); } }`,
      'Broken.xaml': '<Grid>\n<Label></Grid>',
      'Undecodable.xaml': Buffer.from('<?xml version="1.0" encoding="klingon"?><Grid/>'),
    }),
  );
  expect(problems.map(({ file, line }) => `${file}:${line}`)).toEqual([
    'Broken.xaml:2',
    'Coded.xaml:2',
    'Shown.xaml:2',
    'Undecodable.xaml:1',
  ]);
});

test('one file is checked alone, a fault in its code-behind too, and a preview only warns of what is missing', async () => {
  const root = writeProject({
    ...PLANTED_PROJECT,
    'package.json': '{ "xamlet": { "preview": true } }',
    'Chart.xaml': '<Grid x:Class="Tests.Chart">\n<local:Plot/></Grid>',
    'Chart.xaml.ts': "import View from './Chart.xaml';\nexport class Chart extends View { size: number = ''; }",
  });
  const { code, output } = await runToEnd(XAMLET, ['check', 'Chart.xaml'], root);
  expect([code, ...output.trim().split('\n')]).toEqual([
    1,
    expect.stringMatching(/^Chart.xaml:2:2 Warning: The type 'Plot'/),
    "Chart.xaml.ts:2:35 Type 'string' is not assignable to type 'number'.",
    'Checked 1 XAML file: 1 error and 1 warning.',
  ]);
});

test('an error that comes of a habit from C# says what to write', () => {
  const root = writeProject({
    'tsconfig.json': '{ "compilerOptions": { "target": "esnext", "module": "preserve", "types": [] } }',
    'habits.ts': `import { Window, type StartupEventArgs } from 'xamlet';
      import { observable, ObservableCollection, ObservableObject, RelayCommand } from 'xamlet/mvvm';
      export class Shelf extends Window {
        @observable label = '';
        add = new RelayCommand(() => new ObservableCollection().count);
        override onKeyDown() {}
        closer = new Window().closing;
      }`,
  });
  const advice = checkProject(new XamlProject(root), () => true).map(({ message }) => message);
  for (const words of [
    'plain RoutedEventArgs',
    'needs no base class',
    "Write 'accessor'",
    'Write command(',
    'Write length',
    'keyDownEvent',
    'addHandler(Window.closingEvent, handler)',
  ])
    expect(advice).toContainEqual(expect.stringContaining(words));
});

test('a method that is passed as a delegate, and a field that hides a dependency property, are warned of', () => {
  const root = writeProject({
    'dial.ts': `export class Dial { // Größe
      static levelProperty = dependencyProperty(this, 'Level', Number);
      static unitProperty = dependencyProperty(this, 'Unit', String);
      level = 0;
      declare unit: string;
      turnCommand = command(this.turn, { canExecute: this.#isFree });
      fine = [command(() => this.turn()), command(this.beep), command(this.stop.bind(this)), [].map(this.turn, this)];
      turn() { this.level++; }
      stop() { this.level = 0; }
      beep() {}
      #isFree() { return this.level < 9; }
    }`,
  });
  const found = checkProject(new XamlProject(root), () => true);
  expect(found.map(({ line, column, severity }) => `${severity} ${line}:${column}`)).toEqual([
    'warning 4:7',
    'warning 6:29',
    'warning 6:54',
  ]);
  expect(found[1].message).toContain('Write () => this.turn().');
});

test('for a C# project it reports what is ready, and what the rest needs', async () => {
  const root = writeProject({ ...CSHARP_PROJECT, 'C#/Library/Mail.xaml': '<Grid><WindowsFormsHost/></Grid>' });
  const { code, porting } = await check(join(root, 'C#/Library'));
  const names = (needed) => needed.map(({ name }) => name);
  expect(code).toBe(1);
  expect(porting.views).toContainEqual({ file: 'Pages/Shell.xaml', ready: true });
  expect(porting.features).toEqual([{ name: 'WindowsFormsHost', files: ['Mail.xaml'] }]);
  expect(names(porting.types)).toContainEqual(expect.stringMatching(/\.DueConverter$/));
  expect(names(porting.handlers)).toContain('Renew_Click');
  expect((await runToEnd(XAMLET, ['check', root])).output).toMatch(/^Handlers that need TypeScript \(\d\)$/m);
});

test("the Fluent theme's resources are known in a project that has a ThemeMode, and in no other", async () => {
  const messages = async (attribute) => {
    const { problems } = await check(
      writeProject({
        'App.xaml': `<Application ${attribute}/>`,
        'Main.xaml': `<Button Style="{DynamicResource AccentButtonStyle}" Foreground="{DynamicResource TextFillColorPrimeryBrush}"/>`,
      }),
    );
    return problems.map(({ message }) => message);
  };
  expect(await messages('ThemeMode="Light"')).toEqual([
    "There is no resource 'TextFillColorPrimeryBrush'. Did you mean 'TextFillColorPrimaryBrush'?",
  ]);
  expect(await messages('')).toHaveLength(2);
});

test('an On… method that nothing calls is warned of, and one in a class that has asked for them is typed', () => {
  const root = writeProject({
    'tsconfig.json': '{ "compilerOptions": { "target": "esnext", "module": "preserve", "types": [], "strict": true } }',
    'Main.xaml': '<Window x:Class="Tests.Main" KeyUp="OnKeyUp"><local:Dial Padding="2"/></Window>',
    'Main.xaml.ts': `import { type CancelEventArgs, withOverrides } from 'xamlet';
      import View from './Main.xaml';
      export class Main extends withOverrides(View) {
        protected override onClosing(args: CancelEventArgs): void { super.onClosing(args); this.title = ''; }
      }`,
    'dial.ts': `import { Control, type KeyEventArgs, withOverrides } from 'xamlet';
      export class Dial extends withOverrides(Control) {
        protected override onKeyDown(args: KeyEventArgs): void { super.onKeyDown(args); }
      }
      export class Knob extends Control {
        onKeyDown(): void {}
        onKeyUp(): void {}
      }`,
  });
  const found = checkProject(new XamlProject(root), () => true).filter(({ file }) => file.endsWith('.ts'));
  expect(found.map(({ file, line, severity, message }) => `${file}:${line} ${severity} ${message}`)).toEqual([
    "dial.ts:6 warning Nothing calls onKeyDown. To have onKeyDown called as in WPF, write 'extends withOverrides(…)' around the base class.",
  ]);
});
